#pragma once

#include "core/link/frame.h"
#include "core/link/linksettings.h"
#include "core/model/profile.h"

#include <set>

namespace md {

/// Chooses the reads that fetch some values in the least time on the wire, within what the profile allows and
/// what the device has been seen to refuse. It never splits a value.
class MD_EXPORT ReadPlanner
{
public:
    /// Whether the reply to a read could be confused with a frame that comes unasked.
    using Unsafe = std::function<bool(const Block &)>;

    struct Plan {
        std::vector<Block> reads;
        std::vector<Block> unreadable; ///< Values for which every possible read is unsafe.
    };

    explicit ReadPlanner(const Profile &profile);

    /// `values` are the blocks of the wanted values, sorted and unique.
    Plan plan(const std::vector<Block> &values, const LinkSettings &link, const Unsafe &unsafe) const;

    /// Learns from a refusal. Returns true if other reads may fetch the same values, and false if `read` was
    /// a single value, which from now on is read alone.
    bool refused(const Block &read, const std::vector<Block> &values);
    void answered(const Block &read);
    /// Rises whenever something is learnt, so that a plan can be kept until then.
    int revision() const { return m_revision; }

    /// Short reads of different lengths that the device should answer.
    std::vector<Block> probes() const;

    /// The cost that plan() minimises for one read, in characters.
    static int cost(const Block &read, const LinkSettings &link);

private:
    using Boundary = std::pair<Table, int>;

    /// A read that was cut in two. If both halves are answered, it was its size that was refused.
    struct Split {
        Block left;
        Block right;
        bool leftAnswered = false;
        bool rightAnswered = false;
    };

    Plan planFixed(const std::vector<Block> &values, const LinkSettings &link, const Unsafe &unsafe) const;
    int largestRead(Table table) const;
    int widestGap(Table table, int from, int to) const;
    bool mayExtend(const Block &read, int newEnd) const;
    std::optional<Block> padded(const Block &value, const Unsafe &unsafe) const;

    const Profile &m_profile;
    std::vector<Block> m_values;    // Of all readable parameters.
    std::vector<Block> m_described; // The same, merged into runs.

    std::set<Boundary> m_barriers; // No read spans one of these.
    std::set<Block> m_refusedAlone;
    std::map<Table, int> m_largestAnswered;
    std::map<Table, int> m_learntLargest;
    std::optional<Split> m_lastSplit;
    int m_gapRefusals = 0;
    int m_revision = 0;
};

} // namespace md
