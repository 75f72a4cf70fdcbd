#include "core/history/timeline.h"

#include <QTimeZone>

#include <ranges>

namespace md {

void Timeline::note(qint64 time, qint64 epochMs, int utcOffsetSeconds)
{
    const Segment segment{time, time - epochMs, utcOffsetSeconds};
    if (m_segments.empty() || m_segments.back().ahead != segment.ahead ||
        m_segments.back().utcOffset != segment.utcOffset)
        m_segments.push_back(segment);
}

QDateTime Timeline::wallAt(qint64 time) const
{
    const auto next = std::ranges::upper_bound(m_segments, time, {}, &Segment::from);
    Segment segment;
    if (!m_segments.empty())
        segment = next == m_segments.begin() ? *next : next[-1];
    return QDateTime::fromMSecsSinceEpoch(time - segment.ahead, QTimeZone(segment.utcOffset));
}

qint64 Timeline::timeOf(qint64 epochMs) const
{
    for (std::size_t i = m_segments.size(); i-- > 0;) {
        if (i == 0 || epochMs + m_segments[i].ahead >= m_segments[i].from)
            return epochMs + m_segments[i].ahead;
    }
    return epochMs;
}

QString Timeline::spell(qint64 time) const
{
    if (m_knowsClock)
        return wallAt(time).toString("yyyy-MM-dd HH:mm:ss.zzz");
    const qint64 size = std::abs(time);
    return (time < 0 ? "-" : "") + QString::number(size / 3'600'000) +
           QTime::fromMSecsSinceStartOfDay(static_cast<int>(size % 3'600'000)).toString(":mm:ss.zzz");
}

void LiveTimeline::follow(const Timestamp &now)
{
    // Reading the two clocks can itself be interrupted, so a small difference is no step.
    constexpr qint64 leastStepMs = 1000;
    const qint64 steady = now.steady.time_since_epoch() / 1ms;
    const qint64 step = now.epochMs - steady - m_wallOffset;
    if (segments().empty() || std::abs(step) >= leastStepMs) {
        m_wallOffset += step;
        m_axisOffset += segments().empty() ? step : std::max<qint64>(step, 0);
    }
    note(place(now.steady), steady + m_wallOffset,
         QDateTime::fromMSecsSinceEpoch(now.epochMs).offsetFromUtc());
}

} // namespace md
