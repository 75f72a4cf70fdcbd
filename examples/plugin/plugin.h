#pragma once

#include <core/plugin/deviceplugin.h>
#include <core/simulator/simulateddevice.h>

/// In the simulator: a 24 V supply that feeds 16 Ω.
class Load final : public md::Physics
{
public:
    void advance(md::SimulatedDevice &device, double /*seconds*/) override
    {
        device.setNumber("voltage", 24);
        device.setNumber("current", 24.0 / 16);
    }
};

class Logic final : public md::DeviceLogic
{
public:
    /// The power, which the meter has no register for.
    std::optional<md::Value> derive(const md::Profile &profile, const md::Parameter & /*parameter*/,
                                    md::Inputs &inputs) const override
    {
        const std::optional<md::Value> voltage = inputs.get(profile.require("voltage"));
        const std::optional<md::Value> current = inputs.get(profile.require("current"));
        if (!voltage || !current)
            return std::nullopt; // They are read next, and this is called again.
        if (!voltage->isGood() || !current->isGood())
            return voltage->isGood() ? current : voltage; // It is missing for the same reason.
        return md::Value(*voltage->number() * *current->number());
    }

    std::unique_ptr<md::Physics> makePhysics() const override { return std::make_unique<Load>(); }
};

class Plugin final : public QObject, public md::DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<md::DeviceOffer> devices() const override
    {
        return {{":/devices/example-meter/profile.json", std::make_shared<Logic>()}};
    }
};
