#pragma once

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
    /// are called again when it is there.
    virtual std::optional<Value> get(const Parameter &parameter) = 0;
};

/// Moves a simulated device's measurements, as its settings dictate.
class Physics
{
public:
    virtual ~Physics() = default;
    virtual void advance(SimulatedDevice &device, double seconds) = 0;
};

/// What a profile cannot say about a kind of device. Every link's thread shares one, so it must keep no
/// state.
class DeviceLogic
{
public:
    virtual ~DeviceLogic() = default;
    /// The value of a parameter that the profile marks "derived".
    virtual std::optional<Value> derive(const Profile &profile, const Parameter &parameter,
                                        Inputs &inputs) const = 0;
    /// Null to let every measurement wander within its range.
    virtual std::unique_ptr<Physics> makePhysics() const = 0;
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
