#pragma once

// What a device plugin implements. docs/plugins.md is the guide.

#include "core/link/rawline.h"
#include "core/model/profile.h"

#include <QtPlugin>

#include <memory>

namespace md {

class SimulatedDevice;

/// The values read so far in one poll, straight from their registers.
class Inputs
{
public:
    virtual ~Inputs() = default;
    /// Empty if the parameter has not been read yet. Asking is what gets it read: return empty too, and you
    /// are called again when it is there. In a frame that came unasked, what it lacks has the quality
    /// NotRead.
    virtual std::optional<Value> get(const Parameter &parameter) = 0;
};

/// What a device's settings say about the frames that it pushes.
struct PushPlan {
    bool on = false;
    std::vector<Block> blocks; ///< One frame each. While off, what it would push.
    Duration interval{};
};

/// A maker's own protocol, presented as the blocks that the profile lists under "fixed_reads".
class VendorProtocol
{
public:
    virtual ~VendorProtocol() = default;
    /// Both give the reply that a Modbus device would. A write is sent once, whatever happens.
    virtual Task<Reply> read(Block block) = 0;
    virtual Task<Reply> write(Block block, Words words) = 0;
    /// A run of reads and writes is over: leave the device as it should be left.
    virtual Task<> rest() = 0;
};

/// The device's end of such a protocol, for one connection to the simulator.
class VendorServer
{
public:
    virtual ~VendorServer() = default;
    /// Both give the bytes to send, if any. speak() is called twenty times a second.
    virtual QByteArray hear(const QByteArray &bytes, TimePoint now) = 0;
    virtual QByteArray speak(TimePoint now) = 0;
};

/// How one simulated device behaves, beyond holding its registers.
class Physics
{
public:
    virtual ~Physics() = default;
    /// Moves the measurements. The first call, at 0 seconds, also sets the device up.
    virtual void advance(SimulatedDevice &device, double seconds) = 0;
    /// An exception code, or 0 to let the profile decide.
    virtual quint8 refusalOf(const Block & /*addressed*/) const { return 0; }
    virtual void written(SimulatedDevice & /*device*/, const Parameter & /*parameter*/) {}
    virtual PushPlan pushPlan(const SimulatedDevice & /*device*/, Transport /*port*/) const { return {}; }
    virtual std::unique_ptr<VendorServer> makeServer(SimulatedDevice & /*device*/) { return nullptr; }
};

/// What a profile cannot say about a kind of device. Every link's thread shares one, so it must keep no
/// state.
class DeviceLogic
{
public:
    virtual ~DeviceLogic() = default;
    /// The value of a parameter that the profile marks "derived".
    virtual std::optional<Value> derive(const Profile & /*profile*/, const Parameter & /*parameter*/,
                                        Inputs & /*inputs*/) const
    {
        return Value::missing(Quality::NotApplicable);
    }
    /// What reaches us over this link. `valueOf` knows the profile's push switches and settings.
    virtual PushPlan pushPlan(const Profile & /*profile*/, const LinkSettings & /*link*/,
                              const ValueLookup & /*valueOf*/) const
    {
        return {};
    }
    /// Asked for only if the profile's numbering is "vendor". The line and the profile outlive it.
    virtual std::unique_ptr<VendorProtocol> makeProtocol(RawLine & /*line*/,
                                                         const Profile & /*profile*/) const
    {
        return nullptr;
    }
    /// Null to let every measurement wander within its range.
    virtual std::unique_ptr<Physics> makePhysics() const { return nullptr; }
};

/// One kind of device that a plugin offers.
struct DeviceOffer {
    QString profilePath;                      ///< Usually a resource in the plugin.
    std::shared_ptr<const DeviceLogic> logic; ///< Null if the profile says it all.
};

class DevicePlugin
{
public:
    virtual ~DevicePlugin() = default;
    virtual std::vector<DeviceOffer> devices() const = 0;
};

} // namespace md

// The number rises with every incompatible change. It is checked before any of a plugin's code runs.
#define METERDESK_DEVICE_PLUGIN_IID "org.meterdesk.DevicePlugin/1"
Q_DECLARE_INTERFACE(md::DevicePlugin, METERDESK_DEVICE_PLUGIN_IID)
