#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::dzzb6::legacy {

/// A simulated device that takes both request forms, and answers a write with its own frame.
std::unique_ptr<VendorServer> makeServer(SimulatedDevice &device);

} // namespace md::dzzb6::legacy
