#include "core/review/loglines.h"

#include "core/files/textfile.h"

#include <QDir>
#include <QStringDecoder>

namespace md {
namespace {

constexpr qint64 blockBytes = qint64{256} << 10;
constexpr int longestLineMiB = 1;

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && text.front() == ' ')
        text.remove_prefix(1);
    while (!text.empty() && text.back() == ' ')
        text.remove_suffix(1);
    return text;
}

// Just after the last line ending, or 0. A carriage return at the very end may be half of one.
qsizetype endOfLastLine(const QByteArray &bytes, std::optional<QStringConverter::Encoding> utf16)
{
    const qsizetype width = utf16 ? 2 : 1;
    const qsizetype low = utf16 == QStringConverter::Utf16BE ? 1 : 0;
    for (qsizetype i = bytes.size() / width * width - width; i >= 0; i -= width) {
        const char character = !utf16 || bytes[i + 1 - low] == 0 ? bytes[i + low] : '\0';
        if (character == '\n' || (character == '\r' && i + width < bytes.size()))
            return i + width;
    }
    return 0;
}

} // namespace

LogLines::LogLines(const QString &path)
{
    openToRead(m_file, path);
    const QByteArray start = m_file.peek(4);
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(start);
    if (marked == QStringConverter::Utf16LE || marked == QStringConverter::Utf16BE)
        m_utf16 = marked;
    else if (start.size() == 4 && (start[0] == 0) != (start[1] == 0))
        m_utf16 = start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

bool LogLines::readBlock(qint64 end)
{
    const qint64 from = position();
    for (qint64 wanted = blockBytes;; wanted *= 2) {
        m_block = m_file.read(std::clamp<qint64>(end - from, 0, wanted));
        const qsizetype whole = m_block.size() < wanted ? m_block.size() : endOfLastLine(m_block, m_utf16);
        m_file.seek(from + whole);
        m_block.truncate(whole);
        if (whole > 0 || m_file.atEnd() || from >= end)
            break;
        if (wanted >= qint64{longestLineMiB} << 20)
            throw InputError(Text::tr("%1: a line is longer than the limit of %2 MiB.")
                                 .arg(QDir::toNativeSeparators(m_file.fileName()), longestLineMiB));
    }
    if (m_utf16)
        m_block = QString(QStringDecoder(*m_utf16).decode(m_block)).toUtf8();
    m_rest = {m_block.constData(), static_cast<std::size_t>(m_block.size())};
    return !m_rest.empty();
}

std::optional<std::string_view> LogLines::nextLine()
{
    if (m_rest.empty())
        return std::nullopt;
    const auto ending = std::ranges::find_if(m_rest, [](char c) { return c == '\n' || c == '\r'; });
    std::string_view line(m_rest.begin(), ending);
    m_ended = ending != m_rest.end();
    m_rest.remove_prefix(line.size());
    m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, m_rest.size()));
    while (line.starts_with("\xEF\xBB\xBF"))
        line.remove_prefix(3);
    return line;
}

void splitCells(std::string_view line, char separator, std::vector<std::string_view> &cells)
{
    cells.clear();
    for (std::size_t start = 0; start <= line.size();) {
        std::size_t end = start;
        while (end < line.size() && line[end] == ' ')
            ++end;
        const bool startsQuoted = end < line.size() && line[end] == '"';
        for (bool quoted = false; end < line.size() && (quoted || line[end] != separator); ++end)
            quoted ^= startsQuoted && line[end] == '"';
        std::string_view cell = trimmed(line.substr(start, end - start));
        if (startsQuoted && cell.size() >= 2 && cell.back() == '"')
            cell = trimmed(cell.substr(1, cell.size() - 2));
        cells.push_back(cell);
        start = end + 1;
    }
}

} // namespace md
