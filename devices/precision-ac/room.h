#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::precisionac {

/// A room that settles at the setpoint while the unit is on and warms up while it is off. Alarms follow the
/// limits, and stay until they are cleared.
std::unique_ptr<Physics> makeRoom();

} // namespace md::precisionac
