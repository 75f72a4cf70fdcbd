#include "devices/pid-1300/oven.h"

#include "core/simulator/simulateddevice.h"

#include <cmath>

namespace md::pid1300 {
namespace {

constexpr double ambient = 23;
constexpr double degreesAtFullPower = 400;
constexpr double timeConstant = 60;
constexpr double step = 0.05;
constexpr double longestCatchUp = 600;
constexpr int lowestCount = -1999;
constexpr int highestCount = 9999;
constexpr int tooManyRegisters = 1;

class Oven final : public Physics
{
public:
    void advance(SimulatedDevice &device, double seconds) override
    {
        if (!std::exchange(m_started, true))
            setUp(device);
        const double perDegree = std::pow(10, device.number("dp"));
        const auto counts = [&] { return m_celsius * perDegree * device.number("pk") + device.number("pb"); };

        m_seconds = std::max(m_seconds, seconds - longestCatchUp);
        while (m_seconds + step <= seconds) {
            m_seconds += step;
            if (device.number("manual") == 0)
                device.setNumber("output", regulate(device, counts()));
            else
                m_integral = device.number("output"); // So that going back to automatic makes no bump.
            m_celsius += (ambient + degreesAtFullPower * device.number("output") / 100 - m_celsius) * step /
                         timeConstant;
        }

        const double measured = std::round(counts());
        const int under = measured < lowestCount ? 1 : 0;
        device.setNumber("pv", std::clamp<double>(measured, lowestCount, highestCount));
        device.setNumber("input_status", measured > highestCount ? 2 : under);
        device.setNumber("cold_junction", ambient + 1.5);
        for (const char *number : {"1", "2"})
            updateAlarm(device, number, measured);
    }

    quint8 refusalOf(const Block &addressed) const override
    {
        return addressed.count > 24 ? tooManyRegisters : 0;
    }

private:
    static void setUp(SimulatedDevice &device)
    {
        for (const int reserved : {2, 6, 7, 8, 9, 18, 19, 35, 45, 46, 47, 48, 49})
            device.setWords({Table::Holding, reserved, 1}, std::array<quint16, 1>{0});
        const std::initializer_list<std::pair<const char *, double>> counts{
            {"pn", 2},          {"dp", 1},          {"sv", 1500},       {"svh", 4000},
            {"mode", 1},        {"p", 400},         {"i", 40},          {"d", 2},
            {"t", 8},           {"ahsu", 10},       {"alm1", 2},        {"al1", 2000},
            {"ah1", 10},        {"alm2", 1},        {"al2", 500},       {"ah2", 10},
            {"pk", 1},          {"o_pk", 1},        {"t_pk", 1000},     {"ph", 4000},
            {"pidh", 4000},     {"sdis", 3},        {"seg00.sv", 300},  {"seg00.time", 5},
            {"seg01.sv", 1500}, {"seg01.time", 20}, {"seg02.sv", 1500}, {"seg02.time", 30},
            {"seg03.sv", 2400}, {"seg03.time", 15}, {"seg04.sv", 2400}, {"seg04.time", 25},
            {"seg05.sv", 400},  {"seg05.time", 40}};
        for (const auto &[id, value] : counts)
            device.setNumber(id, value);
    }

    double regulate(const SimulatedDevice &device, double measured)
    {
        const double sense = device.number("mode") == 1 ? 1 : -1;
        const double error = sense * (device.number("sv") - measured);
        const double slope = sense * (measured - m_lastMeasured.value_or(measured)) / step;
        m_lastMeasured = measured;
        if (device.number("pidm") == 1 || device.number("p") == 0) {
            const double switched = error > 0 ? 100 : 0;
            return std::abs(error) > device.number("ahsu") ? switched : device.number("output");
        }
        const double gain = 100 / device.number("p");
        const double proportional = gain * (error - device.number("d") * slope);
        if (proportional + m_integral > 0 && proportional + m_integral < 100)
            m_integral += gain * error * step / device.number("i");
        return std::clamp(proportional + m_integral, 0.0, 100.0);
    }

    static void updateAlarm(SimulatedDevice &device, const QString &number, double measured)
    {
        const double limit = device.number("al" + number);
        const double deviation = measured - device.number("sv");
        const std::array beyond{-1e9,
                                limit - measured,
                                measured - limit,
                                -deviation - limit,
                                deviation - limit,
                                limit - std::abs(deviation)};
        const double excess = beyond.at(static_cast<std::size_t>(device.number("alm" + number)));
        if (excess > 0 || excess < -device.number("ah" + number))
            device.setNumber("alarm" + number, excess > 0 ? 1 : 0);
    }

    bool m_started = false;
    double m_seconds = 0;
    double m_celsius = 120;
    double m_integral = 24;
    std::optional<double> m_lastMeasured;
};

} // namespace

std::unique_ptr<Physics> makeOven()
{
    return std::make_unique<Oven>();
}

} // namespace md::pid1300
