#include "core/history/history.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace md {
namespace {

constexpr std::size_t pointsPerEnvelopeKept = 24;
constexpr std::size_t leastPerLevel = 64;
constexpr qint64 longestUnbrokenPauseMs = 5000;

Envelope envelopeOf(const Point &point)
{
    const Span instant{point.time, point.time};
    return std::isnan(point.value) ? Envelope{.span = instant, .hasGap = true}
                                   : Envelope{instant, point.value, point.value};
}

Envelope envelopeOf(const Envelope &envelope)
{
    return envelope;
}

void extend(Envelope &envelope, const Envelope &later)
{
    envelope.span.to = later.span.to;
    envelope.min = std::min(envelope.min, later.min);
    envelope.max = std::max(envelope.max, later.max);
    envelope.hasGap |= later.hasGap;
}

template <class T>
Envelope envelopeOfLast(const std::deque<T> &items, std::size_t count)
{
    auto item = items.end() - static_cast<std::ptrdiff_t>(count);
    Envelope envelope = envelopeOf(*item);
    while (++item != items.end())
        extend(envelope, envelopeOf(*item));
    return envelope;
}

} // namespace

/// Walks from the coarsest envelopes down, only as far as a column of pixels can show.
class History::Tracer
{
public:
    Tracer(const History &history, Span span, int columns)
        : m_history(history), m_span(span), m_width(std::max<qint64>(1, span.length() / columns))
    {
    }

    Trace run()
    {
        const std::deque<Point> &points = m_history.m_points.items;
        // One sample beyond each end lets the line run to the edges.
        if (const auto first = std::ranges::lower_bound(points, m_span.from, {}, &Point::time);
            first != points.begin())
            take(envelopeOf(first[-1]));
        endColumn();
        std::size_t covered = m_history.m_levels.back().dropped;
        for (std::size_t level = levelCount; level-- > 0;) {
            const std::size_t end = m_history.m_levels[level].end();
            takeEnvelopes(level, covered, end);
            covered = end * fanOut(level);
        }
        takePoints(covered, m_history.m_points.end());
        endColumn();
        if (const auto next = std::ranges::upper_bound(points, m_span.to, {}, &Point::time);
            next != points.end() && next != points.begin())
            take(envelopeOf(*next));
        endColumn();
        return std::move(m_trace);
    }

private:
    void takeEnvelopes(std::size_t level, std::size_t first, std::size_t end)
    {
        const std::size_t droppedBelow =
            level == 0 ? m_history.m_points.dropped : m_history.m_levels[level - 1].dropped;
        auto envelope = m_history.m_levels[level].at(first);
        for (std::size_t position = first; position < end; ++position, ++envelope) {
            const std::size_t child = position * fanOut(level);
            if (envelope->span.to < m_span.from || envelope->span.from > m_span.to)
                continue;
            if (envelope->span.length() <= m_width)
                take(*envelope);
            else if (child < droppedBelow)
                takeBand(*envelope);
            else if (level == 0)
                takePoints(child, child + fanOut(level));
            else
                takeEnvelopes(level - 1, child, child + fanOut(level));
        }
    }

    void takePoints(std::size_t first, std::size_t end)
    {
        for (auto point = m_history.m_points.at(first); first < end; ++first, ++point) {
            if (m_span.contains(point->time))
                take(envelopeOf(*point));
        }
    }

    void takeBand(const Envelope &envelope)
    {
        endColumn();
        m_joined = false;
        m_trace.bands.push_back(envelope);
    }

    void take(const Envelope &envelope)
    {
        // The line runs right up to where a gap begins.
        if (m_column && envelope.span.from < m_columnEnd && (m_column->hasGap || envelope.hasValues())) {
            extend(*m_column, envelope);
            return;
        }
        endColumn();
        m_column = envelope;
        // Columns stand on a fixed grid, so that a curve does not shimmer while it is panned.
        m_columnEnd = (envelope.span.from / m_width + 1) * m_width;
    }

    void endColumn()
    {
        if (!m_column)
            return;
        const Envelope column = *std::exchange(m_column, {});
        if (column.hasGap)
            m_trace.gaps.push_back(column.span.from);
        if (column.hasValues()) {
            if (!m_joined || column.hasGap)
                m_trace.stretches.emplace_back();
            std::vector<Point> &line = m_trace.stretches.back();
            // Starting at the nearer end halves the ink.
            const bool downwards = !line.empty() && line.back().value > column.min / 2 + column.max / 2;
            line.push_back({column.span.from, downwards ? column.max : column.min});
            if (column.min != column.max)
                line.push_back({column.span.from, downwards ? column.min : column.max});
        }
        m_joined = !column.hasGap;
    }

    const History &m_history;
    Span m_span;
    qint64 m_width;
    Trace m_trace;
    std::optional<Envelope> m_column;
    qint64 m_columnEnd = 0;
    bool m_joined = false;
};

void History::shareBudget(std::size_t histories)
{
    // A tenth is allowed for what the containers add.
    constexpr std::size_t bytesEach =
        (pointsPerEnvelopeKept * sizeof(Point) + levelCount * sizeof(Envelope)) * 11 / 10;
    m_perLevel = std::clamp(budgetBytes / std::max<std::size_t>(histories, 1) / bytesEach, leastPerLevel,
                            mostPerLevel);
}

void History::append(Point point)
{
    if (isEmpty()) {
        m_firstTime = point.time;
    } else {
        const qint64 last = m_points.items.back().time;
        point.time = std::max(point.time, last);
        // Polls stand still during a scan or while the computer sleeps, and no line may be drawn across that.
        if (m_lastStep && point.time - last > 3 * *m_lastStep + longestUnbrokenPauseMs)
            breakLine();
        m_lastStep = point.time - last;
    }
    store(point);
}

void History::breakLine()
{
    if (!isEmpty() && !std::isnan(m_points.items.back().value))
        store({m_points.items.back().time + 1, std::numeric_limits<double>::quiet_NaN()});
}

void History::store(Point point)
{
    if (!isEmpty())
        point.time = std::max(point.time, m_points.items.back().time);
    m_points.push(point, m_perLevel * pointsPerEnvelopeKept);
    if (m_points.end() % fanOut(0) != 0)
        return;
    m_levels[0].push(envelopeOfLast(m_points.items, fanOut(0)), m_perLevel);
    for (std::size_t level = 1; level < levelCount && m_levels[level - 1].end() % fanOut(level) == 0; ++level)
        m_levels[level].push(envelopeOfLast(m_levels[level - 1].items, fanOut(level)), m_perLevel);
}

bool History::hasSamplesFrom(qint64 time) const
{
    return m_points.dropped == 0 || m_points.items.front().time < time;
}

std::vector<Point> History::samplesIn(Span span) const
{
    return {std::ranges::lower_bound(m_points.items, span.from, {}, &Point::time),
            std::ranges::upper_bound(m_points.items, std::max(span.from, span.to), {}, &Point::time)};
}

std::optional<Point> History::sampleNear(qint64 time, qint64 slack) const
{
    const std::deque<Point> &points = m_points.items;
    const auto after = std::ranges::lower_bound(points, time, {}, &Point::time);
    if (points.empty())
        return std::nullopt;
    const bool between = after != points.begin() && after != points.end();
    const bool takeAfter = between ? after->time - time <= time - after[-1].time : after != points.end();
    const Point nearest = takeAfter ? *after : after[-1];
    const bool onLine = between && !std::isnan(after->value) && !std::isnan(after[-1].value);
    if (onLine || std::abs(nearest.time - time) <= slack)
        return nearest;
    return between ? std::optional(Point{time, std::numeric_limits<double>::quiet_NaN()}) : std::nullopt;
}

Trace History::trace(Span span, int columns) const
{
    return Tracer(*this, span, std::max(columns, 1)).run();
}

} // namespace md
