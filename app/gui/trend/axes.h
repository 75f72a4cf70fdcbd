#pragma once

// Ranges, ticks and their labels. Nothing here draws.

#include "core/history/axisrange.h"
#include "core/history/history.h"
#include "core/history/timeline.h"

namespace md::gui {

struct Tick {
    double at = 0;
    QString label;
    QString date; ///< On a time axis, where it is not that of the tick before.
};

/// The least and greatest of what is in view.
struct ValueExtent {
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    double leastPositive = std::numeric_limits<double>::infinity();

    void include(double value);
    void include(const Trace &trace);
};

class ValueAxis
{
public:
    ValueAxis(const QString &unit, const ValueExtent &values, const AxisRange &range, int mostTicks);

    /// 0 at the bottom and 1 at the top. On a logarithmic axis, what is not above 0 lies below the bottom.
    double fractionOf(double value) const;
    const std::vector<Tick> &ticks() const { return m_ticks; }
    /// The unit, with the prefix that the ticks share.
    const QString &title() const { return m_title; }

private:
    void tickEvenly(double low, double high, int most);
    void tickDecades(int most);

    bool m_logarithmic;
    double m_bottom = 0; // Of the logarithm, on such an axis.
    double m_top = 1;
    std::vector<Tick> m_ticks;
    QString m_title;
};

/// At round local times, across changes of the clock.
std::vector<Tick> timeTicks(const Timeline &timeline, Span span, int most);
/// "2 d 03:00:07.5"
QString spellDuration(qint64 milliseconds);

} // namespace md::gui
