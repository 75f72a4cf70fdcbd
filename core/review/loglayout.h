#pragma once

#include "core/record/csvformat.h"
#include "core/review/loglines.h"

namespace md {

inline constexpr std::size_t mostLogColumns = 4096;

/// Where things stand in the lines of one log, as its header says.
struct LogLayout {
    struct Channel {
        std::size_t position = 0;
        QString name; ///< DEVICE/PARAM
        QString unit;
        std::string spelledName; ///< As the status column has it, in the file's own encoding.
    };

    char separator = ',';
    std::size_t cellCount = 0;
    std::size_t time = 0;
    std::optional<std::size_t> utcOffset;
    std::optional<std::size_t> elapsed;
    std::optional<std::size_t> status;
    std::vector<Channel> channels;
    std::string header;
    int headerLine = 0; ///< From 1. Titles may stand above it.
    bool encodingIsGuessed = false;

    QStringList headings() const;
    /// Leaves `lines` after the header, in its first block. Throws InputError.
    static LogLayout read(LogLines &lines, const QString &path);
};

} // namespace md
