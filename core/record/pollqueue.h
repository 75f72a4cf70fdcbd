#pragma once

#include "core/poll/busreports.h"

#include <atomic>
#include <mutex>

namespace md {

/// Carries polls from the links' threads to the recorder's. It is bounded, since a disk that hangs stops the
/// recorder without any error.
class MD_EXPORT PollQueue
{
public:
    static constexpr std::size_t mostReadings = 2'000'000;

    struct Contents {
        std::vector<BatchPtr> batches;
        qint64 rowsDropped = 0; ///< They came after those.
    };

    void post(BatchPtr batch);
    Contents collect();
    /// It stands still while the recorder does.
    qint64 timesCollected() const { return m_timesCollected; }

private:
    std::mutex m_mutex;
    Contents m_contents;
    std::size_t m_readings = 0;
    TimePoint m_droppedDue = TimePoint::min();
    std::atomic<qint64> m_timesCollected = 0;
};

} // namespace md
