#pragma once

#include "core/base/clock.h"
#include "core/link/frame.h"

#include <map>
#include <vector>

namespace md {

/// Which replies may still come, on a line whose frames do not say what they answer.
///
/// A device answers in order or not at all. So a frame is credited to the oldest unanswered request that it
/// fits, and all requests before that one are written off. A reply is trusted only if it fits nothing older.
/// When a new request would look like an unanswered one, a probe of another shape goes first: once that is
/// answered, nothing older can follow.
class MD_EXPORT ReplyLedger
{
public:
    enum class Match {
        None,
        Older,  ///< It fits a request before the unit's newest.
        Newest, ///< It can only be for the last request sent to that unit.
    };

    void sent(const Shape &expected, TimePoint when);
    Match settle(const Frame &reply);

    /// Whether a reply of this shape could be mistaken for an older one.
    bool isOutstanding(const Shape &shape) const;
    /// Whether it fits a request before the unit's newest.
    bool hasOlder(const Shape &shape) const;
    /// Whether an answer to `probe` would prove that no reply of the shape `wanted` is still to come.
    bool wouldClear(const Shape &probe, const Shape &wanted) const;
    void writeOffBefore(quint8 unit, TimePoint cutoff);

    /// Frames of this shape come unasked, so for a while none can be trusted as a reply.
    void noteUnasked(const Shape &shape, TimePoint now);
    bool isUnasked(const Shape &shape, TimePoint now) const;
    std::vector<Shape> unaskedShapes(quint8 unit, TimePoint now) const;

    /// Whether bytes that begin like this are worth waiting for.
    bool expects(const Shape &shape, TimePoint now) const;

private:
    /// Consecutive requests of one shape.
    struct Run {
        Shape shape;
        qint64 count;
        TimePoint lastSent;
    };

    const std::vector<Run> &runsOf(quint8 unit) const;

    std::map<quint8, std::vector<Run>> m_runs;
    std::map<Shape, TimePoint> m_unaskedUntil;
};

} // namespace md
