#pragma once

#include "core/derive/formula.h"
#include "core/poll/busreports.h"

#include <atomic>
#include <mutex>

namespace md {

/// A user's formula, as one more parameter of a device.
struct DerivedChannel {
    ParamIndex index = 0;
    std::shared_ptr<Formula> formula; ///< Null if it is faulty; the channel then has no value.
    std::vector<Channel> inputs;      ///< In the formula's order.
    int decimals = 0;
};

/// Adds derived values to each poll as it leaves its link, so that everything downstream treats them like any
/// other reading. A poll waits for those of the same tick that its formulas use, or a row would mix two
/// ticks. Every link's thread may call it.
class MD_EXPORT Deriver
{
public:
    using Sink = std::function<void(const BatchPtr &)>;

    /// Once this returns, no batch with the device's former channels is passed on any more.
    void setChannels(DeviceId device, std::vector<DerivedChannel> channels);
    /// `passOn` may be called later, and from another thread.
    void process(const BatchPtr &batch, const Sink &passOn);
    /// Passes on this device's poll, if one is waiting.
    void release(DeviceId device);
    /// Call it several times a second.
    void releaseOverdue(TimePoint now);

private:
    struct Latest {
        Value value;
        TimePoint freshUntil;
    };
    struct LastPoll {
        TimePoint due = TimePoint::min();
        TimePoint nextDue = TimePoint::min();
    };
    struct Waiting {
        BatchPtr batch;
        Sink passOn;
    };

    bool awaitsInputs(const Batch &batch);
    void releaseIf(const std::function<bool(const Batch &)> &done);
    void complete(const BatchPtr &batch, const Sink &passOn);
    void remember(const Batch &batch, const Reading &reading);
    void derive(Batch &batch, const DerivedChannel &channel);

    std::mutex m_mutex;
    std::atomic<bool> m_inUse = false;
    std::map<DeviceId, std::vector<DerivedChannel>> m_channels;
    std::map<Channel, Latest> m_inputs;
    std::map<DeviceId, LastPoll> m_lastPolls;
    std::vector<Waiting> m_waiting; // At most one for each device.
};

} // namespace md
