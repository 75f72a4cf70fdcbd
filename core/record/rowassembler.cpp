#include "core/record/rowassembler.h"

namespace md {

RowAssembler::RowAssembler(const std::vector<LogColumn> &columns, Sink sink) : m_sink(std::move(sink))
{
    m_row.cells.resize(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        m_sources[columns[i].device].columns[columns[i].parameter] = i;
}

void RowAssembler::add(const Batch &batch)
{
    const auto found = m_sources.find(batch.device);
    if (found == m_sources.end() || !batch.isPoll)
        return;
    Source &source = found->second;
    // A slow link must not hold back the others. What it brings later goes into the next row.
    if (m_rowDue && batch.due > *m_rowDue && (source.inRow || batch.interval > 0ns))
        flush();

    if (!m_rowDue && batch.due > m_flushedDue) {
        m_rowDue = batch.due;
        m_row.time = batch.time;
        m_awaited = std::ranges::count_if(
            m_sources, [&](const auto &entry) { return entry.second.nextDue <= batch.due; });
    }
    for (const Reading &reading : batch.readings) {
        if (const auto column = source.columns.find(reading.parameter); column != source.columns.end())
            m_row.cells[column->second] = reading.value;
    }
    const bool wasAwaited = m_rowDue && !source.inRow && source.nextDue <= *m_rowDue;
    source.nextDue = batch.nextDue;
    if (!m_rowDue)
        return;
    source.inRow = true;
    m_awaited -= wasAwaited ? 1 : 0;
    if (m_awaited == 0)
        flush();
}

void RowAssembler::flush()
{
    if (!m_rowDue)
        return;
    m_flushedDue = *std::exchange(m_rowDue, {});
    m_sink(m_row);
    // A failure stays the reason for an empty cell until the device is asked again. A value never stays.
    for (Value &cell : m_row.cells) {
        if (deviceAnswered(cell.quality()))
            cell = Value();
    }
    for (auto &[device, source] : m_sources)
        source.inRow = false;
}

} // namespace md
