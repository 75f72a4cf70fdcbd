#include "devices/zh-t08r/physics.h"

#include "core/simulator/simulateddevice.h"
#include "devices/zh-t08r/pushing.h"

#include <array>
#include <cmath>

namespace md::zht08r {
namespace {

constexpr int holdCode = 0x5A;
constexpr int firstRangeCode = 200;
constexpr std::array<double, 8> topOfRange{25, 1e3, 5e3, 2e4, 1e5, 1e6, 1e7, 4e7};

// What is on each channel at 23 °C while it is set to a resistance range. The last is beyond the 0.001 Ω
// copy.
constexpr std::array<double, channelCount> resistors{108.96, 100.02, 120.4,  0.47,
                                                     65.792, 4700,   25'600, 6.8e6};

double thermistor(double nominal, double beta, double celsius)
{
    return nominal * std::exp(beta * (1 / (celsius + 273.15) - 1 / 298.15));
}

// As if the user had wired up the sensor that they chose.
double resistanceOf(qint64 sensor, int channel, double celsius)
{
    const double platinum = 1 + 3.9083e-3 * celsius - 5.775e-7 * celsius * celsius;
    const double copper = 1 + 4.28e-3 * celsius;
    switch (sensor) {
    case 9: return 100 * platinum;
    case 10: return 1000 * platinum;
    case 11: return thermistor(1e4, 3435, celsius);
    case 12: return 1000 * (1 + 7.9e-3 * (celsius - 25));
    case 14: return 50 * copper;
    case 15: return 100 * copper;
    case 16: return thermistor(1e5, 3950, celsius);
    case 17:
    case 30: return thermistor(1e4, 3950, celsius);
    case 18: return thermistor(5e3, 4100, celsius);
    default: return resistors[channel - 1] * (1 + 3.5e-3 * (celsius - 23));
    }
}

class Bench final : public Physics
{
public:
    void advance(SimulatedDevice &device, double seconds) override
    {
        const Profile &profile = device.profile();
        if (!std::exchange(m_started, true)) {
            device.setWords(profile.require("info.version").block, std::array<quint16, 1>{0x0616});
            device.setWords(profile.require("info.date").block, std::array<quint16, 1>{0x2405});
        }
        if (device.value(profile.require("hold")).code() == holdCode)
            return;
        for (int channel = 1; channel <= channelCount; ++channel)
            convert(device, channel, seconds);
        const Words mirrored = device.words(
            {Table::Holding, ofChannel(profile, 1, "r32_centi").block.address, 2 * channelCount});
        for (const Table table : {Table::Holding, Table::Input})
            device.setWords({table, 0, 2 * channelCount}, mirrored);
    }

    PushPlan pushPlan(const SimulatedDevice &device, Transport port) const override
    {
        return pushPlanOfPort(device.profile(), port,
                              [&](ParamIndex index) { return device.value(device.profile()[index]); });
    }

private:
    static void convert(SimulatedDevice &device, int channel, double seconds)
    {
        const auto setting = [&](const char *name) {
            return device.value(ofChannel(device.profile(), channel, name));
        };
        // Measurements answer FC04 as well as FC03.
        const auto publish = [&](const char *name, double number) {
            const Parameter &parameter = ofChannel(device.profile(), channel, name);
            device.setNumber(parameter, number);
            const Words words = device.words(parameter.block);
            device.setWords({Table::Input, parameter.block.address, parameter.block.count}, words);
        };

        const double phase = channel * 1.7 + device.unit();
        const double celsius =
            23 + 3 * std::sin(seconds / (6 + channel) + phase) + 0.2 * std::sin(seconds * 1.3 + 2 * phase);
        const qint64 sensor = setting("sensor").code().value_or(0);
        const double measured = resistanceOf(sensor, channel, celsius);
        const auto range = static_cast<std::size_t>(sensor - firstRangeCode);
        const bool overRange = range < topOfRange.size() && measured > topOfRange[range];
        const double ohms = overRange ? 1e30 : std::max(0.0, measured + setting("lead_offset").plotted());
        for (const char *name : fixedScales)
            publish(name, ohms);

        const double reading = celsius + setting("temperature_offset").plotted();
        publish("temperature", reading);
        publish("temperature_f", reading * 1.8 + 32);
        publish("diode", 650 - 2 * celsius);
    }

    bool m_started = false;
};

} // namespace

std::unique_ptr<Physics> makeBench()
{
    return std::make_unique<Bench>();
}

} // namespace md::zht08r
