#pragma once

#include "core/base/text.h"

#include <QFile>
#include <QStringConverter>

#include <string_view>
#include <vector>

namespace md {

/// Reads a text file of any size in blocks of whole lines. UTF-16 is turned into UTF-8; other encodings are
/// left as they are, since they all spell numbers and separators alike.
class LogLines
{
public:
    /// Throws InputError.
    explicit LogLines(const QString &path);

    qint64 size() const { return m_file.size(); }
    /// Where the next block begins in the file.
    qint64 position() const { return m_file.pos(); }
    void seek(qint64 position) { m_file.seek(position); }
    /// Reads on, but not beyond `end`. False if there is no more. Throws InputError for an endless line.
    bool readBlock(qint64 end);

    /// The next line of the block, without its ending.
    std::optional<std::string_view> nextLine();
    /// Whether that line had an ending. Only the last of a file can lack one.
    bool lineWasEnded() const { return m_ended; }

private:
    QFile m_file;
    std::optional<QStringConverter::Encoding> m_utf16;
    QByteArray m_block;
    std::string_view m_rest;
    bool m_ended = true;
};

/// Splits a line at the separators outside quotes. Cells are trimmed and lose their outer quotes; doubled
/// quotes stay doubled.
void splitCells(std::string_view line, char separator, std::vector<std::string_view> &cells);

} // namespace md
