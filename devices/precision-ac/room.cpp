#include "devices/precision-ac/room.h"

#include "core/simulator/simulateddevice.h"

#include <cmath>

namespace md::precisionac {
namespace {

constexpr double uncooledRoom = 29;
constexpr double timeConstant = 20;

class Room final : public Physics
{
public:
    void advance(SimulatedDevice &device, double seconds) override
    {
        const double passed = seconds - std::exchange(m_seconds, seconds);
        const bool on = device.number("power") == 1;
        const double wanted = device.number("control_target") == 1
                                  ? device.number("supply.temperature_set") + 8
                                  : device.number("return.temperature_set");
        const double share = 1 - std::exp(-passed / timeConstant);
        m_celsius += ((on ? wanted : uncooledRoom) - m_celsius) * share;
        m_humidity += ((on ? device.number("return.humidity_set") : 42) - m_humidity) * share;
        m_runSeconds += on ? passed : 0;

        const double sway = std::sin(seconds / 5);
        const double opening = on ? std::clamp(45 + 15 * (m_celsius - wanted) + 3 * sway, 0.0, 100.0) : 0;
        const double dryness = on ? device.number("return.humidity_set") - m_humidity : 0;
        const double supply = m_celsius - (on ? 5 + opening / 16 : 0);
        const std::initializer_list<std::pair<const char *, double>> readings{
            {"return.temperature", m_celsius + 0.1 * sway},
            {"return.temperature2", m_celsius + 0.3},
            {"return.temperature3", m_celsius - 0.3},
            {"supply.temperature", supply},
            {"supply.temperature2", supply + 0.2},
            {"return.humidity", m_humidity + 0.4 * sway},
            {"supply.humidity", m_humidity + (on ? 18 : 0)},
            {"water.inlet_temperature", 9 + 0.2 * sway},
            {"water.outlet_temperature", 9 + opening / 9},
            {"water.inlet_pressure", 3.2},
            {"water.outlet_pressure", 3.2 - opening / 120},
            {"valve.opening", opening},
            {"valve.feedback", opening},
            {"fan.speed", on ? 75 : 0},
            {"air.pressure_difference", on ? 85 + sway : 0},
            {"humidifier.current", dryness > 1 ? 6.4 : 0},
            {"humidifier.conductivity", 420},
            {"mains.voltage_a", 229 + sway},
            {"mains.voltage_b", 231 - sway},
            {"mains.voltage_c", 230},
            {"mains.frequency", 50},
            {"fan.hours", std::floor(12'480 + m_runSeconds / 3600)},
            {"valve.hours", std::floor(9215 + m_runSeconds / 3600)},
            {"status.on", on},
            {"status.fan", on},
            {"status.cooling", opening > 0},
            {"status.humidifying", dryness > 1},
            {"status.dehumidifying", dryness < -1}};
        for (const auto &[id, number] : readings)
            device.setNumber(id, number);
        // This sensor is not fitted.
        device.setWords(device.profile().require("supply.temperature3").block,
                        std::array<quint16, 1>{0x7FFF});
        raiseAlarms(device);
    }

    void written(SimulatedDevice &device, const Parameter &parameter) override
    {
        if (parameter.id == "clear_alarms")
            device.setWords(alarmWords, std::array<quint16, alarmWords.count>{});
    }

private:
    static constexpr Block alarmWords{Table::Holding, 6, 6};

    static void raiseAlarms(SimulatedDevice &device)
    {
        const auto check = [&](const QString &reading, const QString &limit, const QString &alarm) {
            for (const QString side : {"_high", "_low"}) {
                if (!device.profile().find("limit." + limit + side))
                    continue;
                const double excess = device.number(reading) - device.number("limit." + limit + side);
                if (side == "_high" ? excess > 0 : excess < 0)
                    device.setNumber("alarm." + alarm + side, 1);
            }
        };
        for (const QString name : {"return_temperature", "return_humidity", "supply_temperature"})
            check(QString(name).replace('_', '.'), name, name);
        check("water.inlet_temperature", "water_temperature", "water_temperature");
        for (const QString phase : {"voltage_a", "voltage_b", "voltage_c"})
            check("mains." + phase, "voltage", phase);
        device.setNumber("status.alarm",
                         std::ranges::count(device.words(alarmWords), 0) < alarmWords.count ? 1 : 0);
    }

    double m_seconds = 0;
    double m_runSeconds = 0;
    double m_celsius = 27;
    double m_humidity = 45;
};

} // namespace

std::unique_ptr<Physics> makeRoom()
{
    return std::make_unique<Room>();
}

} // namespace md::precisionac
