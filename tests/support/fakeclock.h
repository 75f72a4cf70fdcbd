#pragma once

#include "core/base/clock.h"

#include <map>

namespace md::test {

/// Time that moves only when told to, straight from one timer to the next.
class FakeClock final : public Clock
{
public:
    TimePoint now() const override { return m_now; }
    qint64 epochMs() const override;
    std::unique_ptr<Timer> makeTimer(std::function<void()> onExpiry, Timer::Precision precision) override;

    void advance(Duration duration);
    /// As when somebody sets the wall clock.
    void setWallBy(Duration step) { m_wallStep += step; }
    /// False if `limit` passed first.
    bool runUntil(const std::function<bool()> &done, Duration limit = 10min);

private:
    class FakeTimer;

    TimePoint m_now{1h};
    Duration m_wallStep{};
    std::multimap<TimePoint, FakeTimer *> m_due;
};

} // namespace md::test
