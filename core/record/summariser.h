#pragma once

#include "core/history/history.h"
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

    qint64 m_periodMs;
    Sink m_sink;
    Span m_period;
    Timestamp m_start;
    std::vector<Sum> m_sums;
};

} // namespace md
