#pragma once

#include "core/base/task.h"
#include "core/link/link.h"
#include "core/plugin/deviceregistry.h"
#include "core/poll/readplanner.h"

namespace md {

/// Requests to one unit: it probes after a timeout so that no late reply is mistaken, retries reads, waits
/// out "busy", and finds which write function the device takes.
class MD_EXPORT UnitClient
{
public:
    struct ReadResult {
        Reply reply;
        bool unitHeard = false;   ///< It answered something meanwhile, if only a probe.
        bool unitWasLate = false; ///< A reply to an earlier request came.
        int ignored = 0;          ///< How often this very request met with silence.
        bool waitingOut = false;  ///< Nothing was sent, because an older reply may still come.
    };

    UnitClient(Link &link, const DeviceType &type, const ReadPlanner &planner, int unit);

    quint8 unit() const { return m_unit; }
    void setUnit(int unit) { m_unit = static_cast<quint8>(unit); }

    Task<ReadResult> read(Block block, int retries);
    /// Sends the write once. It is sent again only if the device says that it did not act on it: in the
    /// other function after exception 1, and, if `patient`, after "busy".
    Task<Reply> write(Block block, Words words, bool patient);
    Task<Reply> broadcast(Block block, Words words);
    /// Ends a run of requests. Only a maker's own protocol has anything to do then.
    Task<> rest();
    /// Null unless the device speaks such a protocol.
    RawLine *rawLine() const { return m_rawLine.get(); }

    /// For a device that may have ignored a write because of its function. False if there is no other to try.
    bool tryOtherWriteFunction(const Block &block);
    /// Makes sure that the link can tell a write's confirmation from the adapter's echo.
    Task<> learnEcho(Block fallback);

    /// The shapes of the replies that were relied on since the last call.
    std::vector<Shape> takeShapesUsed() { return std::exchange(m_shapesUsed, {}); }
    /// What went wrong with a request, and what to try.
    Text explain(const Reply &reply) const;

private:
    struct Exchange;
    Exchange exchange(Frame frame, Request::Purpose purpose);
    Task<Reply> exchangePatiently(Frame frame, bool patient);
    Task<ReadResult> readByOwnProtocol(Block block, int retries);
    Task<bool> clearWayFor(Shape wanted, ReadResult &result);
    std::optional<Block> chooseProbe(const Shape &wanted) const;
    Task<bool> checkAlive(Shape wanted, ReadResult &result);
    Task<bool> probe(Block read, ReadResult &result);
    void noteAnswered(const Block &read, const Frame &reply);
    quint8 writeFunction(const Block &block) const;
    Task<Reply> writeWith(quint8 function, Block block, Words words, bool patient);

    Link &m_link;
    const Profile &m_profile;
    const ReadPlanner &m_planner;
    quint8 m_unit;
    Sleeper m_sleeper;
    std::unique_ptr<RawLine> m_rawLine;
    std::unique_ptr<VendorProtocol> m_protocol;

    std::map<Shape, Block> m_answeredReads; // The best probes are reads that are known to work.
    std::size_t m_unansweredProbes = 0;
    bool m_wasIgnored = false;
    std::vector<Shape> m_shapesUsed;
    std::set<quint8> m_avoidedFunctions;
};

} // namespace md
