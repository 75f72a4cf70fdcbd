#pragma once

#include "core/base/clock.h"

#include <QDateTime>

#include <vector>

namespace md {

/// The time axis of a trend, in milliseconds. It follows the wall clock, except that it never runs backwards:
/// after the clock is set back it goes on, and only its labels change.
class MD_EXPORT Timeline
{
public:
    struct Segment {
        qint64 from = 0;
        qint64 ahead = 0; ///< Of the wall clock.
        int utcOffset = 0;

        /// What turns a time on the axis into local milliseconds since 1970.
        qint64 toLocal() const { return qint64{utcOffset} * 1000 - ahead; }
    };

    /// What the wall clock said at a time, which must not be before the last one noted.
    void note(qint64 time, qint64 epochMs, int utcOffsetSeconds);
    /// In order. The first also holds before its start.
    const std::vector<Segment> &segments() const { return m_segments; }
    QDateTime wallAt(qint64 time) const;
    /// The last time at which the wall clock said this.
    qint64 timeOf(qint64 epochMs) const;

    /// For a log that has lost its dates. The axis is then the time since its first row.
    void forgetClock() { m_knowsClock = false; }
    bool knowsClock() const { return m_knowsClock; }
    /// "2026-03-05 14:02:07.250", or hours, minutes and seconds where the clock is not known.
    QString spell(qint64 time) const;

private:
    std::vector<Segment> m_segments;
    bool m_knowsClock = true;
};

/// Places live samples on a timeline, by the steady clock.
class MD_EXPORT LiveTimeline : public Timeline
{
public:
    /// Call it often, to notice a clock that was set or a computer that slept.
    void follow(const Timestamp &now);
    qint64 place(TimePoint steady) const { return steady.time_since_epoch() / 1ms + m_axisOffset; }

private:
    qint64 m_axisOffset = 0;
    qint64 m_wallOffset = 0;
};

} // namespace md
