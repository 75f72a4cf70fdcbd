#include "core/link/replyledger.h"

#include <algorithm>

namespace md {
namespace {

constexpr std::size_t mostRunsPerUnit = 64;
constexpr std::size_t mostUnaskedShapes = 1024;
// One stray frame may be an accident; a second one is a habit, and push intervals can be long.
constexpr Duration distrustAfterOne = 1min;
constexpr Duration distrustAfterMore = 10min;

// An exception reply has no length to tell it by, so it fits any request with its function.
bool fits(const Shape &reply, const Shape &expected)
{
    return reply == expected || reply.function == (expected.function | fc::exceptionFlag);
}

} // namespace

const std::vector<ReplyLedger::Run> &ReplyLedger::runsOf(quint8 unit) const
{
    static const std::vector<Run> none;
    const auto found = m_runs.find(unit);
    return found == m_runs.end() ? none : found->second;
}

void ReplyLedger::sent(const Shape &expected, TimePoint when)
{
    std::vector<Run> &runs = m_runs[expected.unit];
    if (runs.empty() || runs.back().shape != expected)
        runs.push_back({expected, 0, when});
    ++runs.back().count;
    runs.back().lastSent = when;
    if (runs.size() > mostRunsPerUnit)
        runs.erase(runs.begin());
}

ReplyLedger::Match ReplyLedger::settle(const Frame &reply)
{
    std::vector<Run> &runs = m_runs[reply.unit];
    const auto oldest =
        std::ranges::find_if(runs, [&](const Run &run) { return fits(shapeOf(reply), run.shape); });
    if (oldest == runs.end())
        return Match::None;
    runs.erase(runs.begin(), --oldest->count == 0 ? oldest + 1 : oldest);
    return runs.empty() ? Match::Newest : Match::Older;
}

bool ReplyLedger::isOutstanding(const Shape &shape) const
{
    return std::ranges::count(runsOf(shape.unit), shape, &Run::shape) > 0;
}

bool ReplyLedger::hasOlder(const Shape &shape) const
{
    const std::vector<Run> &runs = runsOf(shape.unit);
    return std::ranges::any_of(runs, [&](const Run &run) {
        return fits(shape, run.shape) && (&run != &runs.back() || run.count > 1);
    });
}

bool ReplyLedger::wouldClear(const Shape &probe, const Shape &wanted) const
{
    const std::vector<Run> &runs = runsOf(wanted.unit);
    const auto credited = std::ranges::find(runs, probe, &Run::shape);
    return probe != wanted && std::ranges::count(credited, runs.end(), wanted, &Run::shape) == 0;
}

void ReplyLedger::writeOffBefore(quint8 unit, TimePoint cutoff)
{
    std::erase_if(m_runs[unit], [&](const Run &run) { return run.lastSent <= cutoff; });
}

void ReplyLedger::noteUnasked(const Shape &shape, TimePoint now)
{
    if (!fc::isRead(shape.function))
        return;
    if (m_unaskedUntil.size() >= mostUnaskedShapes)
        m_unaskedUntil.erase(
            std::ranges::min_element(m_unaskedUntil, {}, [](const auto &entry) { return entry.second; }));
    const bool again = isUnasked(shape, now);
    m_unaskedUntil[shape] = now + (again ? distrustAfterMore : distrustAfterOne);
}

bool ReplyLedger::isUnasked(const Shape &shape, TimePoint now) const
{
    const auto found = m_unaskedUntil.find(shape);
    return found != m_unaskedUntil.end() && now < found->second;
}

std::vector<Shape> ReplyLedger::unaskedShapes(quint8 unit, TimePoint now) const
{
    std::vector<Shape> shapes;
    for (const auto &[shape, until] : m_unaskedUntil) {
        if (shape.unit == unit && now < until)
            shapes.push_back(shape);
    }
    return shapes;
}

bool ReplyLedger::expects(const Shape &shape, TimePoint now) const
{
    return isUnasked(shape, now) ||
           std::ranges::any_of(runsOf(shape.unit), [&](const Run &run) { return fits(shape, run.shape); });
}

} // namespace md
