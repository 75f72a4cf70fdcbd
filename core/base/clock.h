#pragma once

#include "core/base/export.h"

#include <chrono>
#include <functional>
#include <memory>

namespace md {

using Duration = std::chrono::nanoseconds;
using TimePoint = std::chrono::time_point<std::chrono::steady_clock, Duration>;
using Milliseconds = std::chrono::milliseconds;
using namespace std::chrono_literals;

inline double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

/// One instant on both clocks: the steady one orders and measures, the wall one is for people.
struct Timestamp {
    TimePoint steady;
    qint64 epochMs = 0;

    bool operator==(const Timestamp &) const = default;
};

/// Fires once, never early, and never from inside startAt().
class Timer
{
public:
    enum class Precision {
        Millisecond,
        Exact ///< May block its thread for the last fraction of a millisecond.
    };

    virtual ~Timer() = default;
    virtual void startAt(TimePoint when) = 0;
    virtual void stop() = 0;
};

/// The source of time for links, polling and the simulator, so that tests can run hours in seconds.
class MD_EXPORT Clock
{
public:
    virtual ~Clock() = default;
    virtual TimePoint now() const = 0;
    virtual qint64 epochMs() const = 0;
    /// The timer belongs to the calling thread.
    virtual std::unique_ptr<Timer> makeTimer(std::function<void()> onExpiry, Timer::Precision precision) = 0;

    Timestamp stamp() const { return {now(), epochMs()}; }
    static Clock &system();
};

} // namespace md
