#pragma once

#include "core/base/clock.h"
#include "core/poll/busreports.h"
#include <QDateTime>

namespace md {

enum class CsvStyle { Commas, Semicolons }; ///< Semicolons go with decimal commas.

struct LogColumn {
    DeviceId device{};
    ParamIndex parameter = 0;
    QString name; ///< DEVICE/PARAM
    QString unit;
};

struct LogRow {
    Timestamp time;
    std::vector<Value> cells; ///< One per column.
};

/// A cell that a spreadsheet shows as the text that it is, on one line.
MD_EXPORT QByteArray csvText(const QString &text);
/// "+08:00"
QByteArray utcOffsetOf(const QDateTime &time);

/// Spells the lines of a log, whatever the locale. See docs/files.md.
class MD_EXPORT CsvFormat
{
public:
    CsvFormat(std::vector<LogColumn> columns, CsvStyle style);

    /// With its line ending, and without a byte-order mark.
    QByteArray header() const;
    /// Elapsed time counts from the first row.
    void appendRow(QByteArray &out, const LogRow &row);

private:
    void appendTime(QByteArray &out, const Timestamp &time);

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
