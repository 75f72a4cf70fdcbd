#pragma once

#include "core/poll/readpass.h"
#include "core/poll/unitclient.h"

namespace md {

/// The values of one pass over a device.
struct PassResult {
    std::vector<Reading> readings;
    std::vector<Reading> context; ///< Read along with them. A failure here is no problem of the pass.
    TimePoint startedAt;
    TimePoint finishedAt;
    Text problem;
    bool unitHeard = false;
    bool waitingOut = false;   ///< It failed without anything being sent.
    std::vector<Shape> shapes; ///< Of the replies behind the values.
    Duration timeOnWire{};
};

/// Reads parameters from one device, one request at a time, and adapts to what the device refuses.
class MD_EXPORT DeviceReader
{
public:
    /// A pass in progress. Other requests can go between its steps.
    struct Progress {
        ReadPass pass;
        std::size_t wantedCount = 0;
        int retries = 0;
        std::vector<Block> reads; ///< Still to do in this stage, last first.
        PassResult result;
    };

    DeviceReader(Link &link, DeviceType type, int unit);

    const Profile &profile() const { return *m_type.profile; }
    const DeviceType &type() const { return m_type; }
    Link &link() const { return m_link; }
    UnitClient &client() { return m_client; }

    Progress begin(std::vector<ParamIndex> wanted, int retries,
                   const std::vector<ParamIndex> &context = {}) const;
    /// Plans ahead if need be. False when the pass is complete.
    bool hasNext(Progress &progress);
    Task<> step(Progress &progress);
    PassResult finish(Progress &progress) const;

    /// A frame that comes unasked can beat the real reply. The real one then follows and gives it away, so
    /// values are held for this long before discardIfDoubtful() is called.
    Duration holdTime(const PassResult &result) const;
    /// True if it has turned every value into a failure.
    bool discardIfDoubtful(PassResult &result) const;

    /// A whole pass, held and checked.
    Task<PassResult> read(std::vector<ParamIndex> wanted, std::vector<ParamIndex> context = {});
    /// The same, when nothing else is to follow.
    Task<PassResult> readAndRest(std::vector<ParamIndex> wanted, std::vector<ParamIndex> context = {});

private:
    struct CachedPlan {
        std::vector<Block> values;
        std::vector<Shape> unsafe;
        int revision = 0;
        LinkSettings link;
        ReadPlanner::Plan plan;
    };

    void planStage(Progress &progress);
    const ReadPlanner::Plan &planFor(const std::vector<Block> &values, const std::vector<Shape> &unsafe);
    void handleFailure(Progress &progress, const Block &read, const UnitClient::ReadResult &outcome);
    bool isSilentRefusal(const Block &read, const UnitClient::ReadResult &outcome);

    Link &m_link;
    DeviceType m_type;
    ReadPlanner m_planner;
    UnitClient m_client;
    Sleeper m_sleeper;

    std::deque<CachedPlan> m_plans;
    std::map<Block, int> m_timesIgnored; // Starts below zero for a read that has worked before.
    std::map<Block, TimePoint> m_restingUntil;
};

/// The quality that a failed request gives its values.
MD_EXPORT Value failureOf(const Reply &reply);

} // namespace md
