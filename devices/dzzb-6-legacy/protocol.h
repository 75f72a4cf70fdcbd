#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::dzzb6::legacy {

std::unique_ptr<VendorProtocol> makeProtocol(RawLine &line, const Profile &profile);

} // namespace md::dzzb6::legacy
