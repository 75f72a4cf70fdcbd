#pragma once

#include "core/record/csvformat.h"

namespace md {

/// Turns rows into one for each period, with the mean, minimum, maximum and count of every column. Periods
/// begin on round local times, and a row has the time of its first sample.
class MD_EXPORT Summariser
{
public:
    using Sink = std::function<void(const LogRow &)>;

    Summariser(int periodSeconds, Sink sink)
        : m_periodMs(qint64{periodSeconds} * 1000), m_sink(std::move(sink))
    {
    }

    static std::vector<LogColumn> columnsFor(const std::vector<LogColumn> &columns);
    void add(const LogRow &row);
    /// The period in progress, as far as it has come.
    std::optional<LogRow> unfinished() const;
    /// Gives out the period in progress.
    void flush();

private:
    struct Sum {
        Decimal total;
        Decimal min;
        Decimal max;
        qint64 count = 0;
        Value otherwise; ///< The last text, or the last reason why there was no number.

        void add(const Value &value);
    };

    /// Its number in local time, and what tells apart two of the same number when the clock goes back.
    using Period = std::pair<qint64, int>;

    Period periodAt(qint64 epochMs);

    qint64 m_periodMs;
    Sink m_sink;
    Period m_period;
    std::optional<qint64> m_offsetMinute; // Finding the UTC offset is slow, so it is kept for a minute.
    int m_utcOffset = 0;
    Timestamp m_start;
    std::vector<Sum> m_sums;
};

} // namespace md
