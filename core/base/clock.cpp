#include "core/base/clock.h"

#include <QDateTime>
#include <QTimer>

#include <algorithm>
#include <optional>
#include <thread>

namespace md {
namespace {

class SystemTimer final : public Timer
{
public:
    SystemTimer(std::function<void()> onExpiry, Precision precision)
        : m_onExpiry(std::move(onExpiry)), m_precision(precision)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        m_timer.callOnTimeout([this] { wake(); });
    }

    // Deadlines are moved or cancelled thousands of times a second and are rarely reached, so a
    // QTimer that will wake early enough is left running and wake() sorts it out.
    void startAt(TimePoint when) override
    {
        m_due = when;
        if (!m_timer.isActive() || when < m_armedFor)
            arm();
    }

    void stop() override { m_due.reset(); }

private:
    void arm()
    {
        m_armedFor = m_due.value_or(TimePoint());
        const Duration left = std::clamp<Duration>(m_armedFor - std::chrono::steady_clock::now(), 0ns, 1h);
        m_timer.start(m_precision == Precision::Exact ? std::chrono::floor<Milliseconds>(left)
                                                      : std::chrono::ceil<Milliseconds>(left));
    }

    void wake()
    {
        if (!m_due)
            return;
        const Duration left = *m_due - std::chrono::steady_clock::now();
        if (left >= (m_precision == Precision::Exact ? 1ms : 1ns)) {
            arm();
            return;
        }
        std::this_thread::sleep_until(*m_due);
        m_due.reset();
        m_onExpiry();
    }

    std::function<void()> m_onExpiry;
    Precision m_precision;
    QTimer m_timer;
    std::optional<TimePoint> m_due;
    TimePoint m_armedFor;
};

class SystemClock final : public Clock
{
public:
    TimePoint now() const override { return std::chrono::steady_clock::now(); }
    qint64 epochMs() const override { return QDateTime::currentMSecsSinceEpoch(); }
    std::unique_ptr<Timer> makeTimer(std::function<void()> onExpiry, Timer::Precision precision) override
    {
        return std::make_unique<SystemTimer>(std::move(onExpiry), precision);
    }
};

} // namespace

Clock &Clock::system()
{
    static SystemClock clock;
    return clock;
}

} // namespace md
