#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::pid1300 {

/// A first-order oven under the controller's own settings. The manual gives P, I and D no units, so here they
/// are a proportional band in counts, and seconds. The programme is stored but not run.
std::unique_ptr<Physics> makeOven();

} // namespace md::pid1300
