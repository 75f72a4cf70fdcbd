#include "core/review/loglayout.h"

#include "core/files/textfile.h"

#include <QDir>

namespace md {
namespace {

constexpr int mostTitleLines = 50;

QString columnKey(std::string_view cell)
{
    return plainForm(QString::fromUtf8(cell)).toLower().replace(' ', '_').replace('-', '_');
}

// "DEVICE/PARAM [unit]". An id has no brackets, but a device's name may.
template <class String>
std::pair<String, String> splitHeading(const String &heading)
{
    const qsizetype bracket = heading.lastIndexOf(" [");
    if (bracket < 0 || !heading.endsWith(']'))
        return {heading, {}};
    return {heading.left(bracket), heading.mid(bracket + 2).chopped(1)};
}

LogLayout::Channel channelOf(std::size_t position, std::string_view cell, const QString &decoded)
{
    const auto [name, unit] = splitHeading(withoutFormulaGuard(QString(decoded).replace("\"\"", "\"")));
    const QByteArray spelled = splitHeading(QByteArrayView(cell).toByteArray()).first;
    return {position, name, unit, (spelled.startsWith('\'') ? spelled.mid(1) : spelled).toStdString()};
}

// The encoding is judged from the whole header, in which one heading alone could pass for another's.
std::vector<QString> decodeHeadings(LogLayout &layout)
{
    const QByteArray bytes = QByteArray::fromStdString(layout.header);
    const std::optional<QString> decoded = decodeText(bytes);
    layout.encodingIsGuessed = !decoded;
    const std::string utf8 = decoded.value_or(QString::fromLatin1(bytes)).toStdString();
    std::vector<std::string_view> cells;
    splitCells(utf8, layout.separator, cells);
    std::vector<QString> headings;
    for (const std::string_view cell : cells)
        headings.push_back(QString::fromUtf8(cell).trimmed());
    headings.resize(layout.cellCount);
    return headings;
}

LogLayout layoutOf(std::string_view header, char separator, const std::vector<std::string_view> &cells)
{
    LogLayout layout{.separator = separator, .cellCount = cells.size(), .header = std::string(header)};
    const std::vector<QString> headings = decodeHeadings(layout);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const QString key = columnKey(cells[i]);
        if (key == "time")
            layout.time = i;
        else if (key == "utc_offset")
            layout.utcOffset = i;
        else if (key == "elapsed_s")
            layout.elapsed = i;
        else if (key == "status")
            layout.status = i;
        else if (!key.isEmpty())
            layout.channels.push_back(channelOf(i, cells[i], headings[i]));
    }
    return layout;
}

} // namespace

QStringList LogLayout::headings() const
{
    QStringList all;
    for (const Channel &channel : channels)
        all << LogColumn{.name = channel.name, .unit = channel.unit}.heading();
    return all;
}

LogLayout LogLayout::read(LogLines &lines, const QString &path)
{
    const QString shown = QDir::toNativeSeparators(path);
    lines.seek(0);
    if (!lines.readBlock(lines.size()))
        throw InputError(Text::tr("%1: the file is empty.").arg(shown));
    std::vector<std::string_view> cells;
    for (int number = 1; number <= mostTitleLines; ++number) {
        const std::optional<std::string_view> line = lines.nextLine();
        for (const char separator : {',', ';', '\t', '|'}) {
            splitCells(line.value_or(""), separator, cells);
            if (cells.size() < 2 || std::ranges::count(cells, "time", columnKey) != 1)
                continue;
            LogLayout layout = layoutOf(*line, separator, cells);
            layout.headerLine = number;
            if (layout.channels.size() > mostLogColumns)
                throw InputError(
                    Text::tr("%1: there are more than the limit of %2 channels.").arg(shown, mostLogColumns));
            return layout;
        }
    }
    throw InputError(Text::tr("%1: this is not a log. None of its first %2 lines has the heading “time”.")
                         .arg(shown, mostTitleLines));
}

} // namespace md
