#pragma once

#include "core/derive/formula.h"
#include "core/poll/busreports.h"

#include <atomic>
#include <mutex>

namespace md {

/// A user's formula, as one more parameter of a device.
struct DerivedChannel {
    ParamIndex index = 0;
    std::shared_ptr<Formula> formula;
    std::vector<Channel> inputs; ///< In the formula's order.
    int decimals = 0;
};

/// Adds derived values to each poll as it leaves its link, so that everything downstream treats them like any
/// other reading. Every link's thread may call it.
class MD_EXPORT Deriver
{
public:
    /// Once this returns, no batch with the device's former channels is passed on any more.
    void setChannels(DeviceId device, std::vector<DerivedChannel> channels);
    void process(BatchPtr batch, const std::function<void(BatchPtr)> &passOn);

private:
    struct Latest {
        Value value;
        TimePoint freshUntil;
    };

    void remember(const Batch &batch, const Reading &reading);
    void derive(Batch &batch, const DerivedChannel &channel);

    std::mutex m_mutex;
    std::atomic<bool> m_inUse = false;
    std::map<DeviceId, std::vector<DerivedChannel>> m_channels;
    std::map<Channel, Latest> m_inputs;
};

} // namespace md
