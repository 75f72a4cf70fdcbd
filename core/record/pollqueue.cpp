#include "core/record/pollqueue.h"

namespace md {
namespace {

// What a batch takes besides its readings, counted in readings.
constexpr std::size_t batchOverhead = 2;

} // namespace

void PollQueue::post(BatchPtr batch)
{
    const std::scoped_lock lock(m_mutex);
    if (m_readings < mostReadings) {
        m_readings += batch->readings.size() + batchOverhead;
        m_contents.batches.push_back(std::move(batch));
    } else if (batch->origin == Batch::Origin::Push) {
        ++m_contents.rowsDropped;
    } else if (batch->due > m_droppedDue) {
        m_droppedDue = batch->due;
        ++m_contents.rowsDropped;
    }
}

PollQueue::Contents PollQueue::collect()
{
    const std::scoped_lock lock(m_mutex);
    ++m_timesCollected;
    m_readings = 0;
    return std::exchange(m_contents, {});
}

} // namespace md
