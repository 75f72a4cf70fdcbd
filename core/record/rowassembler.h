#pragma once

#include "core/record/csvformat.h"

#include <map>

namespace md {

/// Gathers the polls of several devices, on links of any speed, into one row per tick.
class MD_EXPORT RowAssembler
{
public:
    using Sink = std::function<void(const LogRow &)>;

    RowAssembler(const std::vector<LogColumn> &columns, Sink sink);

    void add(const Batch &batch);
    /// Ends the row in progress, if there is one.
    void flush();

private:
    struct Source {
        std::map<ParamIndex, std::size_t> columns;
        bool inRow = false;
        TimePoint nextDue = TimePoint::min();
    };

    Sink m_sink;
    std::map<DeviceId, Source> m_sources;
    LogRow m_row;
    std::optional<TimePoint> m_rowDue;
    TimePoint m_flushedDue = TimePoint::min();
    std::size_t m_awaited = 0;
};

} // namespace md
