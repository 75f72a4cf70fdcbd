#pragma once

#include "core/base/export.h"

#include <array>
#include <deque>
#include <limits>
#include <optional>
#include <vector>

namespace md {

/// A sample. Its time is in milliseconds on a Timeline, and NaN stands for a value that is missing.
struct Point {
    qint64 time = 0;
    double value = 0;
};

/// From one time to another, both included.
struct Span {
    qint64 from = 0;
    qint64 to = 0;

    qint64 length() const { return to - from; }
    bool contains(qint64 time) const { return from <= time && time <= to; }
    bool contains(const Span &other) const { return from <= other.from && other.to <= to; }
    bool operator==(const Span &) const = default;
};

/// The least and the greatest of a run of samples.
struct Envelope {
    Span span;
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    bool hasGap = false;

    bool hasValues() const { return min <= max; }
};

/// What there is to draw of a history, with at most a few points for each column of pixels.
struct Trace {
    std::vector<std::vector<Point>> stretches; ///< Unbroken lines. Their ends may lie outside the span.
    std::vector<qint64> gaps;                  ///< Where values are missing.
    std::vector<Envelope> bands; ///< Where only envelopes that are wider than a column are left.
};

/// One channel's past, in bounded memory. It keeps the newest samples, and envelopes that are coarser the
/// further back they reach. So drawing costs the same for a minute as for a year, and neither a one-sample
/// spike nor a gap is averaged away.
class MD_EXPORT History
{
public:
    /// What the histories of one trend take together, at most.
    static constexpr std::size_t budgetBytes = std::size_t{256} << 20;

    /// Divides the budget among this many histories.
    void shareBudget(std::size_t histories);
    /// A time before the last one counts as equal to it. A pause far longer than the step before it is a gap.
    void append(Point point);
    /// Keeps the next sample from being joined to the last.
    void breakLine();

    bool isEmpty() const { return m_points.items.empty(); }
    /// From the first sample ever to the last. It must not be empty.
    Span span() const { return {m_firstTime, m_points.items.back().time}; }
    /// Whether every sample from this time on is still here.
    bool hasSamplesFrom(qint64 time) const;
    std::vector<Point> samplesIn(Span span) const;
    /// The sample that a line shows at this time: the nearest, unless the time is in a gap or beyond the ends
    /// by more than `slack`.
    std::optional<Point> sampleNear(qint64 time, qint64 slack) const;
    Trace trace(Span span, int columns) const;

private:
    class Tracer;

    /// The newest items of a sequence, by their position in the whole of it.
    template <class T>
    struct Tail {
        std::deque<T> items;
        std::size_t dropped = 0;

        std::size_t end() const { return dropped + items.size(); }
        auto at(std::size_t position) const { return items.begin() + std::ptrdiff_t(position - dropped); }
        void push(const T &item, std::size_t capacity)
        {
            for (; items.size() >= capacity; ++dropped)
                items.pop_front();
            items.push_back(item);
        }
    };

    static constexpr std::size_t levelCount = 8;
    static constexpr std::size_t mostPerLevel = 16'384;
    /// How many items of the level below, or samples, one envelope covers.
    static constexpr std::size_t fanOut(std::size_t level) { return level == 0 ? 64 : 4; }

    void store(Point point);

    Tail<Point> m_points;
    std::array<Tail<Envelope>, levelCount> m_levels;
    std::size_t m_perLevel = mostPerLevel;
    qint64 m_firstTime = 0;
    std::optional<qint64> m_lastStep;
};

} // namespace md
