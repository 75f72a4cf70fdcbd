#include "core/poll/readplanner.h"

#include "core/link/framing.h"

#include <limits>

namespace md {
namespace {

// One refused gap may be special; after two, the device evidently refuses them all.
constexpr int mostGapRefusals = 2;
// A round trip on a network costs about as much as this many more bytes in a reply.
constexpr int networkRoundTrip = 1000;
constexpr std::size_t mostProbes = 8;

Block hull(const Block &a, const Block &b)
{
    const int address = std::min(a.address, b.address);
    return {a.table, address, std::max(a.end(), b.end()) - address};
}

Block hull(std::span<const Block> blocks)
{
    Block whole = blocks.front();
    for (const Block &block : blocks)
        whole = hull(whole, block);
    return whole;
}

} // namespace

ReadPlanner::ReadPlanner(const Profile &profile) : m_profile(profile)
{
    std::set<Block> values;
    for (const Parameter &parameter : profile.parameters) {
        if (parameter.isReadable() && !parameter.isDerived())
            values.insert(parameter.block);
    }
    m_values.assign(values.begin(), values.end());
    for (const Block &value : m_values) {
        if (!m_described.empty() && m_described.back().table == value.table &&
            value.address <= m_described.back().end())
            m_described.back() = hull(m_described.back(), value);
        else
            m_described.push_back(value);
    }
}

int ReadPlanner::cost(const Block &read, const LinkSettings &link)
{
    if (!link.hasLineTiming())
        return networkRoundTrip + read.byteCount();
    const Duration idle = link.silence() + std::max<Duration>(link.silence(), link.pause);
    return frameSize(link.framing, 4) + frameSize(link.framing, 1 + read.byteCount()) +
           static_cast<int>((idle + link.timeOnWire(1) / 2) / link.timeOnWire(1));
}

int ReadPlanner::largestRead(Table table) const
{
    if (const auto learnt = m_learntLargest.find(table); learnt != m_learntLargest.end())
        return learnt->second;
    return holdsBits(table) ? mostBitsPerRead : m_profile.largestRead;
}

// The longest run of undescribed addresses in [from, to).
int ReadPlanner::widestGap(Table table, int from, int to) const
{
    auto run = std::ranges::upper_bound(m_described, Boundary{table, from}, {}, [](const Block &block) {
        return Boundary{block.table, block.end()};
    });
    int widest = 0;
    for (; run != m_described.end() && run->table == table && run->address < to; ++run) {
        widest = std::max(widest, run->address - from);
        from = run->end();
    }
    return std::max(widest, to - from);
}

bool ReadPlanner::mayExtend(const Block &read, int newEnd) const
{
    const auto barrier = m_barriers.upper_bound({read.table, read.address});
    const int allowedGap = m_gapRefusals >= mostGapRefusals ? 0 : m_profile.largestGap;
    return newEnd - read.address <= largestRead(read.table) && newEnd <= addressSpace &&
           (barrier == m_barriers.end() || *barrier >= Boundary{read.table, newEnd}) &&
           widestGap(read.table, read.end(), newEnd) <= allowedGap;
}

// A lone value whose own length is unsafe is read with its neighbours, or failing that with spare addresses.
std::optional<Block> ReadPlanner::padded(const Block &value, const Unsafe &unsafe) const
{
    std::optional<Block> best;
    const auto consider = [&](const Block &read) {
        if (!unsafe(read) && mayExtend({read.table, read.address, 0}, read.end()) &&
            (!best || read.count < best->count))
            best = read;
    };
    for (const Block &other : m_values) {
        const Block read = hull(value, other);
        if (other.table == value.table && widestGap(read.table, read.address, read.end()) == 0)
            consider(read);
    }
    for (int extra = 1; extra <= 3 && !best; ++extra)
        consider({value.table, value.address, value.count + extra * (holdsBits(value.table) ? 8 : 1)});
    return best;
}

ReadPlanner::Plan ReadPlanner::plan(const std::vector<Block> &values, const LinkSettings &link,
                                    const Unsafe &unsafe) const
{
    if (!m_profile.fixedReads.empty())
        return planFixed(values, link, unsafe);

    // best[i] is the cheapest way to read values i onwards.
    struct Step {
        qint64 cost = 0;
        std::size_t next = 0;
        std::optional<Block> read;
    };
    constexpr qint64 unreadableCost = std::numeric_limits<int>::max();
    std::vector<Step> best(values.size() + 1);
    for (std::size_t first = values.size(); first-- > 0;) {
        Step &step = best[first];
        step = {unreadableCost + best[first + 1].cost, first + 1};
        const auto consider = [&](const Block &read, std::size_t next) {
            if (const qint64 total = cost(read, link) + best[next].cost; total <= step.cost)
                step = {total, next, read};
        };
        Block read = values[first];
        if (const std::optional<Block> alone = unsafe(read) ? padded(read, unsafe) : read)
            consider(*alone, first + 1);
        for (std::size_t last = first + 1; last < values.size() && values[last].table == read.table; ++last) {
            if (!mayExtend(read, std::max(read.end(), values[last].end())))
                break;
            read = hull(read, values[last]);
            if (!unsafe(read))
                consider(read, last + 1);
        }
    }

    Plan plan;
    for (std::size_t i = 0; i < values.size(); i = best[i].next)
        (best[i].read ? plan.reads : plan.unreadable).push_back(best[i].read.value_or(values[i]));
    return plan;
}

ReadPlanner::Plan ReadPlanner::planFixed(const std::vector<Block> &values, const LinkSettings &link,
                                         const Unsafe &unsafe) const
{
    Plan plan;
    for (const Block &value : values) {
        if (std::ranges::any_of(plan.reads, [&](const Block &read) { return read.contains(value); }))
            continue;
        std::optional<Block> best;
        double bestCost = 0;
        for (const Block &read : m_profile.fixedReads) {
            if (!read.contains(value) || unsafe(read))
                continue;
            const auto fetched =
                std::ranges::count_if(values, [&](const Block &v) { return v >= value && read.contains(v); });
            if (const double each = cost(read, link) / static_cast<double>(fetched);
                !best || each < bestCost) {
                best = read;
                bestCost = each;
            }
        }
        (best ? plan.reads : plan.unreadable).push_back(best.value_or(value));
    }
    return plan;
}

bool ReadPlanner::refused(const Block &read, const std::vector<Block> &values)
{
    std::vector<Block> inside;
    std::ranges::copy_if(values, std::back_inserter(inside),
                         [&](const Block &value) { return read.contains(value); });
    if (inside.empty() || !m_profile.fixedReads.empty())
        return false;

    const std::size_t barriersBefore = m_barriers.size();
    const auto learnt = [&] {
        m_revision += m_barriers.size() != barriersBefore ? 1 : 0;
        return m_barriers.size() != barriersBefore;
    };
    m_lastSplit.reset();
    if (inside.size() == 1) {
        m_barriers.insert({{read.table, inside[0].address}, {read.table, inside[0].end()}});
        if (read == inside[0])
            m_refusedAlone.insert(read);
        return learnt() && read != inside[0];
    }

    // Cut at the widest gap if there is one, as the likeliest cause; otherwise in the middle.
    std::size_t cut = inside.size() / 2;
    int widest = 0;
    for (std::size_t i = 1; i < inside.size(); ++i) {
        if (const int gap = widestGap(read.table, inside[i - 1].end(), inside[i].address); gap > widest) {
            widest = gap;
            cut = i;
        }
    }
    if (widest > 0)
        ++m_gapRefusals;
    else
        m_lastSplit = Split{hull(std::span(inside).first(cut)), hull(std::span(inside).subspan(cut))};
    // Values that start at one address can only be parted at the end of the shorter.
    m_barriers.insert(
        {read.table, inside[cut].address > read.address ? inside[cut].address : inside[0].end()});
    return learnt();
}

void ReadPlanner::answered(const Block &read)
{
    int &largest = m_largestAnswered[read.table];
    largest = std::max(largest, read.count);

    // The refusal was a passing state, such as a restart, so all that was learnt from it is suspect.
    if (m_refusedAlone.erase(read) > 0 && m_refusedAlone.empty()) {
        m_barriers.clear();
        m_learntLargest.clear();
        m_gapRefusals = 0;
        ++m_revision;
    }
    if (!m_lastSplit)
        return;
    m_lastSplit->leftAnswered |= read.contains(m_lastSplit->left);
    m_lastSplit->rightAnswered |= read.contains(m_lastSplit->right);
    if (m_lastSplit->leftAnswered && m_lastSplit->rightAnswered) {
        if (largest < hull(m_lastSplit->left, m_lastSplit->right).count) {
            m_learntLargest[read.table] = largest;
            ++m_revision;
        }
        m_lastSplit.reset();
    }
}

std::vector<Block> ReadPlanner::probes() const
{
    if (!m_profile.fixedReads.empty())
        return m_profile.fixedReads;

    std::vector<Block> probes;
    // Two of each length, in case one is a register that the device ignores.
    const auto offer = [&](const Block &read) {
        const auto alike = [&](const Block &other) { return replyShape(0, other) == replyShape(0, read); };
        if (probes.size() < mostProbes && std::ranges::count_if(probes, alike) < 2 &&
            std::ranges::count(probes, read) == 0)
            probes.push_back(read);
    };
    for (std::size_t length = 1; length <= 3; ++length) {
        for (std::size_t first = 0; first + length <= m_values.size(); ++first) {
            const Block read = hull(std::span(m_values).subspan(first, length));
            const bool whole = m_values[first + length - 1].table == read.table &&
                               widestGap(read.table, read.address, read.end()) == 0;
            if (whole && !m_refusedAlone.contains(read) &&
                mayExtend({read.table, read.address, 0}, read.end()))
                offer(read);
        }
    }
    // Last, spare addresses: an exception in reply clears the way just as well.
    for (int extra = 1; extra <= 2 && !m_described.empty() && m_profile.largestGap > 0; ++extra) {
        const Block &last = m_values.back();
        const Block read{last.table, last.address, last.count + extra * (holdsBits(last.table) ? 8 : 1)};
        if (read.end() <= addressSpace && read.count <= largestRead(read.table))
            offer(read);
    }
    return probes;
}

} // namespace md
