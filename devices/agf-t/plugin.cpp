#include "core/simulator/simulateddevice.h"

#include <cmath>

namespace md::agft {

/// An array under passing clouds, with one string shaded and one dead.
class Array final : public Physics
{
public:
    void advance(SimulatedDevice &device, double seconds) override
    {
        constexpr int strings = 16;
        constexpr int shaded = 5;
        constexpr int dead = 14;
        const double sun = 0.9 + 0.06 * std::sin(seconds / 11) + 0.02 * std::sin(seconds / 2.3);
        const bool starting = !std::exchange(m_started, true);
        double total = 0;
        for (int n = 1; n <= strings; ++n) {
            const QString string = "string" + QString::number(n);
            const bool live = n != dead && device.profile().require(string + ".current").fitted;
            const double amperes = live ? 9.8 * sun * (n == shaded ? 0.6 : 1 + 0.015 * std::sin(n * 2.1)) : 0;
            device.setNumber(string + ".current", amperes);
            total += amperes;
            if (starting)
                device.setNumber(string + ".overcurrent_limit", 12);
        }
        const double volts = 640 + 20 * sun;
        device.setNumber("bus_voltage", volts);
        device.setNumber("total_current", total);
        device.setNumber("total_power", volts * total / 1000);
        device.setNumber("temperature", 20 + 18 * sun);
        if (starting)
            device.setNumber("di3", 1);
    }

private:
    bool m_started = false;
};

class Logic final : public DeviceLogic
{
public:
    std::unique_ptr<Physics> makePhysics() const override { return std::make_unique<Array>(); }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/agf-t/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::agft

#include "plugin.moc"
