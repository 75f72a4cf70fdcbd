#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

#include <vector>

namespace md {

/// Something to know about a log at one time. See docs/logs.md.
struct Note {
    enum class Kind {
        Remark,  ///< A person's.
        Setting, ///< How a device was set when the file began.
        Change,  ///< Of such a setting, in mid-run.
        Gap,
    };

    qint64 epochMs = 0;
    Kind kind = Kind::Remark;
    Text text;
};

inline constexpr int notesLimitMiB = 16;

/// "log.csv" gives "log.notes.txt".
MD_EXPORT QString notesPathOf(const QString &logPath);
/// Both throw InputError. A log need have no notes.
MD_EXPORT void appendNotes(const QString &logPath, const std::vector<Note> &notes);
MD_EXPORT std::vector<Note> readNotes(const QString &logPath);

} // namespace md
