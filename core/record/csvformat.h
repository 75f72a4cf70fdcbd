#pragma once

#include "core/base/clock.h"
#include "core/poll/busreports.h"
#include "core/record/logoptions.h"

#include <QDateTime>

namespace md {

/// It lets Excel know that a file is UTF-8.
inline constexpr const char *byteOrderMark = "\xEF\xBB\xBF";

struct LogColumn {
    DeviceId device{};
    ParamIndex parameter = 0;
    QString name; ///< DEVICE/PARAM
    QString unit;

    QString heading() const { return unit.isEmpty() ? name : name + " [" + unit + ']'; }
};

struct LogRow {
    Timestamp time;
    std::vector<Value> cells;     ///< One per column.
    std::optional<int> utcOffset; ///< In seconds, if not this computer's.
};

/// A cell that a spreadsheet shows as the text that it is, on one line.
MD_EXPORT QByteArray csvText(const QString &text);
/// Such a cell, once unquoted, as the text that it stood for.
QString withoutFormulaGuard(const QString &cell);
/// A line of a list of events: the local time, its UTC offset, and cells of which plain numbers stay numbers.
QByteArray csvLine(qint64 epochMs, const QStringList &cells);

/// Spells the lines of a log, whatever the locale. See docs/logs.md.
class MD_EXPORT CsvFormat
{
public:
    CsvFormat(std::vector<LogColumn> columns, CsvStyle style);

    /// With its line ending, and without a byte-order mark.
    QByteArray header() const;
    /// Elapsed time counts from the first row.
    QByteArray line(const LogRow &row);

private:
    void appendTime(QByteArray &out, const LogRow &row);

    std::vector<LogColumn> m_columns;
    char m_separator;
    char m_decimalMark;
    std::optional<TimePoint> m_start;
    // Finding the local time is slow, and rows can come thousands to the second.
    std::optional<qint64> m_cachedSecond;
    QByteArray m_cachedTime;
    QByteArray m_cachedOffset;
};

} // namespace md
