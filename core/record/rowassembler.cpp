#include "core/record/rowassembler.h"

namespace md {

RowAssembler::RowAssembler(const std::vector<LogColumn> &columns, Sink sink) : m_sink(std::move(sink))
{
    m_row.cells.resize(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        m_sources[columns[i].device].columns[columns[i].parameter] = i;
}

bool RowAssembler::Source::fill(LogRow &row, const Batch &batch) const
{
    bool filled = false;
    for (const Reading &reading : batch.readings) {
        if (const auto column = columns.find(reading.parameter); column != columns.end()) {
            row.cells[column->second] = reading.value;
            filled = true;
        }
    }
    return filled;
}

void RowAssembler::add(const Batch &batch)
{
    const auto found = m_sources.find(batch.device);
    if (found == m_sources.end())
        return;
    if (batch.origin == Batch::Origin::Push) {
        LogRow row{batch.time, std::vector<Value>(m_row.cells.size())};
        if (found->second.fill(row, batch))
            m_waiting.emplace(row.time.steady, std::move(row));
    } else if (batch.origin == Batch::Origin::Poll) {
        notePendingPushes(batch);
        addPoll(found->second, batch);
        release(std::min(pushesPendingFrom(), m_rowDue ? m_row.time.steady : TimePoint::max()));
    }
}

void RowAssembler::addPoll(Source &source, const Batch &batch)
{
    // A slow link must not hold back the others. What it brings later goes into the next row.
    if (m_rowDue && batch.due > *m_rowDue && (source.inRow || batch.interval > 0ns))
        endRow();
    if (!m_rowDue && batch.due > m_flushedDue) {
        m_rowDue = batch.due;
        m_row.time = batch.time;
        m_awaited = std::ranges::count_if(
            m_sources, [&](const auto &entry) { return entry.second.nextDue <= batch.due; });
    }
    m_rowHasNews |= source.fill(m_row, batch) || batch.pushesPendingFrom == TimePoint::max();

    const bool wasAwaited = m_rowDue && !source.inRow && source.nextDue <= *m_rowDue;
    source.nextDue = batch.nextDue;
    if (!m_rowDue)
        return;
    source.inRow = true;
    m_awaited -= wasAwaited ? 1 : 0;
    if (m_awaited == 0)
        endRow();
}

void RowAssembler::notePendingPushes(const Batch &batch)
{
    if (batch.origin != Batch::Origin::Poll || !m_sources.contains(batch.device))
        return;
    if (batch.pushesPendingFrom == TimePoint::max())
        m_pendingPushes.erase(batch.device);
    else
        m_pendingPushes[batch.device] = batch.pushesPendingFrom;
}

TimePoint RowAssembler::pushesPendingFrom() const
{
    TimePoint earliest = TimePoint::max();
    for (const auto &[device, time] : m_pendingPushes)
        earliest = std::min(earliest, time);
    return earliest;
}

void RowAssembler::endRow()
{
    if (!m_rowDue)
        return;
    m_flushedDue = *std::exchange(m_rowDue, {});
    // A poll that only confirmed a device's push settings makes no row.
    if (std::exchange(m_rowHasNews, false)) {
        if (m_waiting.empty() && m_pendingPushes.empty())
            emitRow(m_row);
        else
            m_waiting.emplace(m_row.time.steady, m_row);
    }
    // A failure stays the reason for an empty cell until the device is asked again. A value never stays.
    for (Value &cell : m_row.cells) {
        if (deviceAnswered(cell.quality()))
            cell = Value();
    }
    for (auto &[device, source] : m_sources)
        source.inRow = false;
}

void RowAssembler::release(TimePoint upTo)
{
    while (!m_waiting.empty() && m_waiting.begin()->first <= upTo) {
        emitRow(m_waiting.begin()->second);
        m_waiting.erase(m_waiting.begin());
    }
}

// A slow poll is stamped with its start, which can be before a row that is already out.
void RowAssembler::emitRow(LogRow &row)
{
    if (m_lastTime && row.time.steady < m_lastTime->steady)
        row.time = *m_lastTime;
    m_lastTime = row.time;
    m_sink(row);
}

void RowAssembler::flush()
{
    endRow();
    release(TimePoint::max());
}

} // namespace md
