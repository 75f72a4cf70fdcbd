#include "tests/support/fakeclock.h"

#include <optional>

namespace md::test {

class FakeClock::FakeTimer final : public Timer
{
public:
    FakeTimer(FakeClock &clock, std::function<void()> onExpiry)
        : m_clock(clock), m_onExpiry(std::move(onExpiry))
    {
    }
    ~FakeTimer() override { stop(); }
    Q_DISABLE_COPY_MOVE(FakeTimer)

    void startAt(TimePoint when) override
    {
        stop();
        m_entry = m_clock.m_due.emplace(std::max(when, m_clock.m_now), this);
    }

    void stop() override
    {
        if (const auto entry = std::exchange(m_entry, {}))
            m_clock.m_due.erase(*entry);
    }

    void fire()
    {
        stop();
        m_onExpiry();
    }

private:
    FakeClock &m_clock;
    std::function<void()> m_onExpiry;
    std::optional<std::multimap<TimePoint, FakeTimer *>::iterator> m_entry;
};

qint64 FakeClock::epochMs() const
{
    constexpr qint64 start = 1'772'690'527'250; // 2026-03-05 14:02:07.250 in China.
    return start + (m_now - TimePoint(1h) + m_wallStep) / 1ms;
}

std::unique_ptr<Timer> FakeClock::makeTimer(std::function<void()> onExpiry, Timer::Precision /*precision*/)
{
    return std::make_unique<FakeTimer>(*this, std::move(onExpiry));
}

void FakeClock::advance(Duration duration)
{
    runUntil([] { return false; }, duration);
}

bool FakeClock::runUntil(const std::function<bool()> &done, Duration limit)
{
    const TimePoint end = m_now + limit;
    while (!done()) {
        if (m_due.empty() || m_due.begin()->first > end) {
            m_now = end;
            return false;
        }
        m_now = m_due.begin()->first;
        m_due.begin()->second->fire();
    }
    return true;
}

} // namespace md::test
