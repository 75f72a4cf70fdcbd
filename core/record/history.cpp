#include "core/record/history.h"

#include <algorithm>
#include <cmath>

namespace md {
namespace {

constexpr std::size_t mostPointsPerColumn = 4;

History::Extent extentOfValue(double value)
{
    return std::isnan(value) ? History::Extent{.hasGap = true} : History::Extent{value, value};
}

} // namespace

void History::Extent::add(const Extent &other)
{
    min = std::min(min, other.min);
    max = std::max(max, other.max);
    hasGap |= other.hasGap;
}

void History::append(double time, double value)
{
    if (!m_samples.empty())
        time = std::max(time, m_samples.back().x());
    // Dropping one bucket of the coarsest level keeps all levels aligned.
    if (m_samples.size() == capacity) {
        std::ptrdiff_t dropped = 1 << (bitsPerLevel * levelCount);
        m_samples.erase(m_samples.begin(), m_samples.begin() + dropped);
        for (std::deque<Extent> &level : m_levels)
            level.erase(level.begin(), level.begin() + (dropped >>= bitsPerLevel));
    }
    std::size_t bucket = m_samples.size();
    m_samples.emplace_back(time, value);
    for (std::deque<Extent> &level : m_levels) {
        bucket >>= bitsPerLevel;
        if (bucket == level.size())
            level.emplace_back();
        level.back().add(extentOfValue(value));
    }
}

std::size_t History::indexAt(double time) const
{
    return std::ranges::lower_bound(m_samples, time, {}, &QPointF::x) - m_samples.begin();
}

History::Extent History::extentOf(std::size_t first, std::size_t end) const
{
    Extent extent;
    while (first < end) {
        int level = 0;
        const auto sizeAt = [](int l) { return std::size_t{1} << (bitsPerLevel * l); };
        while (level < levelCount && first % sizeAt(level + 1) == 0 && first + sizeAt(level + 1) <= end)
            ++level;
        extent.add(level == 0 ? extentOfValue(m_samples[first].y())
                              : m_levels[level - 1][first / sizeAt(level)]);
        first += sizeAt(level);
    }
    return extent;
}

History::Extent History::extent(double from, double to) const
{
    return extentOf(indexAt(from), indexAt(std::nextafter(to, to + 1)));
}

std::vector<QList<QPointF>> History::trace(double from, double to, int columns) const
{
    std::vector<QList<QPointF>> stretches(1);
    const auto add = [&](QPointF point) {
        if (!std::isnan(point.y()))
            stretches.back().append(point);
        else if (!stretches.back().isEmpty())
            stretches.emplace_back();
    };

    // One sample beyond each end lets the line run to the edges.
    std::size_t first = indexAt(from);
    if (first > 0)
        add(m_samples[first - 1]);
    for (int column = 1; column <= columns; ++column) {
        const std::size_t end = indexAt(from + (to - from) * column / columns);
        if (end - first <= mostPointsPerColumn) {
            for (; first < end; ++first)
                add(m_samples[first]);
            continue;
        }
        const Extent extent = extentOf(first, end);
        const double time = m_samples[first].x();
        const QPointF gap(time, std::nan(""));
        add(extent.hasGap ? gap : m_samples[first]);
        if (!extent.isEmpty()) {
            add({time, extent.min});
            add({time, extent.max});
        }
        add(extent.hasGap ? gap : m_samples[end - 1]);
        first = end;
    }
    if (first < m_samples.size())
        add(m_samples[first]);
    if (stretches.back().isEmpty())
        stretches.pop_back();
    return stretches;
}

} // namespace md
