#pragma once

#include "core/base/clock.h"

#include <atomic>

namespace md {

/// The ticks on which all links poll, so that devices with one interval land in one row of a log.
class PollGrid
{
public:
    /// The latest tick up to `now`. The first call, from any thread, fixes where ticks fall.
    TimePoint tickBefore(TimePoint now, Duration interval)
    {
        TimePoint origin = TimePoint::min();
        if (m_origin.compare_exchange_strong(origin, now))
            origin = now;
        if (interval <= 0ns)
            return now;
        return now < origin ? origin : now - (now - origin) % interval;
    }

private:
    std::atomic<TimePoint> m_origin = TimePoint::min();
};

} // namespace md
