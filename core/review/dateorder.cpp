#include "core/review/dateorder.h"

#include "core/review/review.h"

#include <QDir>

namespace md {
namespace {

/// How well a file's dates make sense in one order.
struct Interpretation {
    TimeParser parser;
    bool possible = true;
    bool passesMidnight = false; ///< One date is followed by the next.
    std::optional<qint64> firstDay;
    std::optional<qint64> lastDay;

    void take(const std::optional<SpelledTime> &time)
    {
        if (!time || !time->localMs) {
            possible = false;
            return;
        }
        const qint64 day = *time->localMs / dayMs;
        passesMidnight |= lastDay == day - 1;
        firstDay = firstDay.value_or(day);
        lastDay = day;
    }

    // Logs are usually named after the day on which they begin.
    int merit(const QString &fileName) const
    {
        const bool named =
            fileName.contains(QDate(1970, 1, 1).addDays(firstDay.value_or(0)).toString(Qt::ISODate));
        return possible ? 1 + (passesMidnight ? 2 : 0) + (named ? 1 : 0) : 0;
    }
};

} // namespace

DateOrder dateOrderOf(const QString &path, std::optional<DateOrder> chosen, const Progress &progress)
{
    LogLines lines(path);
    const LogLayout layout = LogLayout::read(lines, path);
    Interpretation dayFirst{TimeParser(DateOrder::DayFirst)};
    Interpretation monthFirst{TimeParser(DateOrder::MonthFirst)};
    std::vector<std::string_view> cells;
    std::string lastDate;
    QString ambiguous;
    do {
        while (const std::optional<std::string_view> line = lines.nextLine()) {
            splitCells(*line, layout.separator, cells);
            const std::string_view cell = layout.time < cells.size() ? cells[layout.time] : "";
            if (!lastDate.empty() && cell.starts_with(lastDate))
                continue;
            const std::optional<SpelledTime> one = dayFirst.parser.parse(cell);
            const std::optional<SpelledTime> other = monthFirst.parser.parse(cell);
            if (!one && !other)
                continue;
            if (!(one ? one : other)->dependsOnOrder && lastDate.empty())
                return DateOrder::DayFirst;
            lastDate = cell.substr(0, std::min(cell.find(' '), cell.size() - 1) + 1);
            dayFirst.take(one);
            monthFirst.take(other);
            if (ambiguous.isEmpty() && dayFirst.lastDay != monthFirst.lastDay)
                ambiguous = QString::fromUtf8(cell);
        }
    } while (dayFirst.possible && monthFirst.possible && !progress.cancelled &&
             lines.readBlock(lines.size()));

    const QString name = QFileInfo(path).fileName();
    if (dayFirst.merit(name) != monthFirst.merit(name) || ambiguous.isEmpty() || progress.cancelled)
        return dayFirst.merit(name) >= monthFirst.merit(name) ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (!chosen)
        throw AmbiguousDates(
            Text::tr("%1: “%2” may have the day or the month first, and nothing in the file shows which.")
                .arg(QDir::toNativeSeparators(path), ambiguous));
    return *chosen;
}

} // namespace md
