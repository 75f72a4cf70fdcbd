#pragma once

#include "core/base/export.h"

#include <QList>
#include <QPointF>

#include <array>
#include <deque>
#include <limits>

namespace md {

/// One channel's past, for charts. It keeps minima and maxima at coarser and coarser levels, so drawing costs
/// the same for a minute as for a week, and neither a one-sample spike nor a gap is averaged away.
class MD_EXPORT History
{
public:
    struct Extent {
        double min = std::numeric_limits<double>::infinity();
        double max = -std::numeric_limits<double>::infinity();
        bool hasGap = false;

        bool isEmpty() const { return min > max; }
        void add(const Extent &other);
    };

    /// Older samples are dropped: twelve days at one a second, in 17 MB.
    static constexpr std::size_t capacity = std::size_t{1} << 20;

    /// NaN marks a gap. A time before the last one counts as equal to it.
    void append(double time, double value);
    bool isEmpty() const { return m_samples.empty(); }
    double firstTime() const { return m_samples.front().x(); }

    double lastTime() const { return m_samples.back().x(); }
    Extent extent(double from, double to) const;
    /// The unbroken stretches between two times, with at most a few points for each of `columns` pixels.
    std::vector<QList<QPointF>> trace(double from, double to, int columns) const;

private:
    static constexpr int bitsPerLevel = 4;
    static constexpr int levelCount = 3;

    std::size_t indexAt(double time) const;
    Extent extentOf(std::size_t first, std::size_t end) const;

    std::deque<QPointF> m_samples;
    std::array<std::deque<Extent>, levelCount> m_levels;
};

} // namespace md
