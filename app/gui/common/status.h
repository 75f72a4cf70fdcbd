#pragma once

#include "app/gui/common/appearance.h"
#include "core/workspace/session.h"

namespace md::gui {

/// A state as every view shows it.
struct Shown {
    Tone tone = Tone::Normal;
    Text text;

    bool operator==(const Shown &) const = default;
};

Shown stateOf(const LiveLink &link);
Shown stateOf(const Session &session, const LiveDevice &device);
/// What is wrong with a device or its link, and what to try; empty if nothing.
Shown problemOf(const Session &session, const LiveDevice &device);
/// The quality of a value, or that it is stale.
Shown qualityOf(const LiveDevice &device, ParamIndex parameter);
Text titleOf(const LiveLink &link);
/// With its device's.
Text nameOf(const Session &session, Channel channel);

} // namespace md::gui
