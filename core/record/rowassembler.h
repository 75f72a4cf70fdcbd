#pragma once

#include "core/record/csvformat.h"

#include <map>

namespace md {

/// Gathers the polls of several devices, on links of any speed, into one row per tick. Each pushed frame is a
/// row too. Those are reported late, so while a device pushes, rows wait until they can go out in order of
/// time.
class MD_EXPORT RowAssembler
{
public:
    using Sink = std::function<void(const LogRow &)>;

    RowAssembler(const std::vector<LogColumn> &columns, Sink sink);

    void add(const Batch &batch);
    /// For a batch that is not to be added.
    void notePendingPushes(const Batch &batch);
    TimePoint pushesPendingFrom() const;
    /// Gives out every row that is in progress or waiting.
    void flush();

private:
    struct Source {
        std::map<ParamIndex, std::size_t> columns;
        bool inRow = false;
        TimePoint nextDue = TimePoint::min();

        /// False if the batch has nothing for these columns.
        bool fill(LogRow &row, const Batch &batch) const;
    };

    void addPoll(Source &source, const Batch &batch);
    void endRow();
    void release(TimePoint upTo);
    void emitRow(LogRow &row);

    Sink m_sink;
    std::map<DeviceId, Source> m_sources;
    LogRow m_row;
    std::optional<TimePoint> m_rowDue;
    TimePoint m_flushedDue = TimePoint::min();
    std::size_t m_awaited = 0;
    bool m_rowHasNews = false;
    std::map<DeviceId, TimePoint> m_pendingPushes;
    std::multimap<TimePoint, LogRow> m_waiting;
    std::optional<Timestamp> m_lastTime;
};

} // namespace md
