#pragma once

#include "core/plugin/deviceplugin.h"

namespace md::zht08r {

inline constexpr int channelCount = 8;

inline const Parameter &ofChannel(const Profile &profile, int channel, const char *name)
{
    return profile.require("ch" + QString::number(channel) + '.' + QLatin1String(name));
}

/// A simulated bench: a part on each channel, in a room whose temperature drifts.
std::unique_ptr<Physics> makeBench();

} // namespace md::zht08r
