#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::zht08r {

/// The copies of the resistances, in the order of their push codes 1 to 9.
inline constexpr std::array fixedScales{"r32_milli", "r32_centi", "r32_deci",  "r32_ohm", "r16_milli",
                                        "r16_centi", "r16_ohm",   "r16_hecto", "r16_kilo"};

/// What the module pushes on its RS-485 or its Ethernet port.
PushPlan pushPlanOfPort(const Profile &profile, Transport port, const ValueLookup &valueOf);
/// What arrives over a link, which need not end at the port that its kind suggests.
PushPlan pushPlanOfLink(const Profile &profile, const LinkSettings &link, const ValueLookup &valueOf);

} // namespace md::zht08r
