#include "devices/dzzb-6/synchroniser.h"

#include "core/simulator/simulateddevice.h"

#include <cmath>

namespace md::dzzb6 {

std::optional<Value> SynchroniserLogic::derive(const Profile &profile, const Parameter &parameter,
                                               Inputs &inputs) const
{
    const bool slip = parameter.id == "slip";
    std::optional<Value> system = inputs.get(profile.require(slip ? "system.frequency" : "system.voltage"));
    std::optional<Value> incoming =
        inputs.get(profile.require(slip ? "incoming.frequency" : "incoming.voltage"));
    if (!system || !incoming)
        return std::nullopt;
    if (!system->isGood() || !incoming->isGood())
        return system->isGood() ? incoming : system;

    const Decimal difference = *incoming->number() - *system->number();
    if (slip)
        return Value(difference);
    if (system->number()->isZero())
        return Value::missing(Quality::NotApplicable);
    const qint64 hundredths = std::llround(difference.toDouble() / system->plotted() * 10'000);
    return Value(Decimal::fromInteger(hundredths) * Decimal::parse("0.01").value());
}

void Generator::advance(SimulatedDevice &device, double seconds)
{
    if (!std::exchange(m_started, true)) {
        const std::initializer_list<std::pair<const char *, double>> settings{
            {"frequency_gain", 5}, {"voltage_gain", 5},      {"lead_time", 80},        {"slip_high", 0.2},
            {"slip_low", -0.2},    {"voltage_diff_high", 5}, {"voltage_diff_low", -5}, {"breaker_time", 87}};
        for (const auto &[id, number] : settings)
            device.setNumber(id, number);
    }
    const double passed = seconds - std::exchange(m_seconds, seconds);
    const bool running = device.number("running") == 1;
    const auto approach = [&](double &value, double target, const char *gain) {
        value += (target - value) * (1 - std::exp(-passed * (1 + device.number(gain)) / 20));
    };
    approach(m_slip, running ? device.number("slip_high") / 2 : 0.15 + 0.1 * std::sin(seconds / 9),
             "frequency_gain");
    approach(m_voltageDiff, running ? 0 : -4 + 2 * std::sin(seconds / 13), "voltage_gain");

    const bool slipOk = m_slip >= device.number("slip_low") && m_slip <= device.number("slip_high");
    const bool voltageOk = m_voltageDiff >= device.number("voltage_diff_low") &&
                           m_voltageDiff <= device.number("voltage_diff_high");
    m_phase += 360 * m_slip * passed;
    const bool passedZero = m_phase >= 360;
    m_phase = std::fmod(m_phase, 360);
    m_closed = running && (m_closed || (passedZero && slipOk && voltageOk));
    if (m_closed)
        m_phase = m_slip = m_voltageDiff = 0;

    const double hertz = 50 + 0.02 * std::sin(seconds / 7);
    const double volts = 100 + 0.3 * std::sin(seconds / 5);
    device.setNumber("system.frequency", hertz);
    device.setNumber("incoming.frequency", hertz + m_slip);
    device.setNumber("system.voltage", volts + device.number("system_voltage_trim") / 10);
    device.setNumber("incoming.voltage",
                     volts * (1 + m_voltageDiff / 100) + device.number("incoming_voltage_trim") / 10);
    device.setNumber("close_state", m_closed || m_pulseSent ? 0 : 1);
    if (device.profile().hasOwnProtocol()) {
        device.setNumber("phase_angle", std::remainder(m_phase + device.number("phase_trim"), 360));
        device.setNumber("closed", m_closed ? 1 : 0);
        device.setNumber("slip_ok", slipOk ? 1 : 0);
        device.setNumber("voltage_ok", voltageOk ? 1 : 0);
        device.setNumber("automatic", 1);
    }
}

void Generator::written(SimulatedDevice &device, const Parameter &parameter)
{
    if (parameter.id != "close_test" && parameter.id != "running")
        return;
    m_pulseSent = parameter.id == "close_test";
    device.setNumber("close_state", m_pulseSent ? 0 : 1);
}

} // namespace md::dzzb6
