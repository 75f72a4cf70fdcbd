#include "core/derive/movingwindow.h"

#include <cmath>
#include <limits>

namespace md {
namespace {

constexpr std::size_t mostSamples = 1'000'000;

} // namespace

void MovingWindow::add(double seconds, double value, double length)
{
    bool afresh = m_entries.empty();
    while (!m_entries.empty() &&
           (seconds - m_entries.front().time >= length || m_entries.size() >= mostSamples)) {
        const Entry oldest = m_entries.front();
        m_entries.pop_front();
        sum(oldest, -1);
        // A spike that dwarfs the rest has taken their digits with it.
        afresh |=
            ++m_droppedSinceFresh >= m_entries.size() || std::abs(oldest.value) > 1e6 * (std::abs(value) + 1);
    }
    m_entries.push_back({seconds, value});
    if (!afresh) {
        sum(m_entries.back(), 1);
        return;
    }
    m_origin = m_entries.back();
    m_droppedSinceFresh = 0;
    m_times = m_values = m_timeSquares = m_products = 0;
    for (const Entry &entry : m_entries)
        sum(entry, 1);
}

void MovingWindow::sum(const Entry &entry, double sign)
{
    const double time = entry.time - m_origin.time;
    const double value = entry.value - m_origin.value;
    m_times += sign * time;
    m_values += sign * value;
    m_timeSquares += sign * time * time;
    m_products += sign * time * value;
}

double MovingWindow::mean() const
{
    return m_origin.value + m_values / static_cast<double>(m_entries.size());
}

double MovingWindow::slope() const
{
    const auto count = static_cast<double>(m_entries.size());
    const double spread = m_timeSquares - m_times * m_times / count;
    return count > 1 && spread > 0 ? (m_products - m_times * m_values / count) / spread
                                   : std::numeric_limits<double>::quiet_NaN();
}

} // namespace md
