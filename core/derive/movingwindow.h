#pragma once

#include <deque>

namespace md {

/// The samples of the last so many seconds, with their mean and slope.
class MovingWindow
{
public:
    void add(double seconds, double value, double length);
    double mean() const;
    /// Of the least-squares line, per second. NaN until there are two samples.
    double slope() const;

private:
    struct Entry {
        double time = 0;
        double value = 0;
    };

    void sum(const Entry &entry, double sign);

    std::deque<Entry> m_entries;
    // Sums are kept relative to an origin, and made afresh now and then, so that no rounding builds up.
    Entry m_origin;
    std::size_t m_droppedSinceFresh = 0;
    double m_times = 0;
    double m_values = 0;
    double m_timeSquares = 0;
    double m_products = 0;
};

} // namespace md
