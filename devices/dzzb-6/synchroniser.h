#pragma once

// What the synchroniser's two protocols have in common.

#include "core/plugin/deviceplugin.h"

namespace md::dzzb6 {

/// Derives slip and voltage_diff.
class SynchroniserLogic : public DeviceLogic
{
public:
    std::optional<Value> derive(const Profile &profile, const Parameter &parameter,
                                Inputs &inputs) const override;
};

/// A generator beside the grid. In service, it is pulled within the limits and closed in step. Taking the
/// device out of service opens the breaker again.
class Generator : public Physics
{
public:
    void advance(SimulatedDevice &device, double seconds) override;
    void written(SimulatedDevice &device, const Parameter &parameter) override;

private:
    bool m_started = false;
    bool m_closed = false;
    bool m_pulseSent = false;
    double m_seconds = 0;
    double m_slip = 0.12;
    double m_voltageDiff = -4;
    double m_phase = 90;
};

} // namespace md::dzzb6
