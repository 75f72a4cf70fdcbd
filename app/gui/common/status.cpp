#include "app/gui/common/status.h"

#include <QDateTime>

namespace md::gui {

Shown stateOf(const LiveLink &link)
{
    switch (link.status.state) {
    case LinkState::Connecting: return {Tone::Pending, Text::tr("Connecting")};
    case LinkState::Retrying: return {Tone::Error, Text::tr("Cannot connect")};
    case LinkState::Connected:
        return link.overloaded ? Shown{Tone::Warning, Text::tr("Overloaded")}
                               : Shown{Tone::Good, Text::tr("Connected")};
    case LinkState::Closed: break;
    }
    return {Tone::Muted, Text::tr("Disconnected")};
}

Shown stateOf(const Session &session, const LiveDevice &device)
{
    const LiveLink &link = session.links().at(device.link);
    if (!device.isUsable())
        return {Tone::Error, Text::tr("Unavailable")};
    if (link.status.state == LinkState::Closed || link.status.state == LinkState::Retrying)
        return stateOf(link);
    switch (device.status.state) {
    case DeviceState::Answering: return {Tone::Good, Text::tr("Online")};
    case DeviceState::Troubled: return {Tone::Warning, Text::tr("Some reads fail")};
    case DeviceState::Silent: return {Tone::Error, Text::tr("No reply")};
    case DeviceState::Offline: break;
    }
    return {Tone::Pending, Text::tr("Connecting")};
}

Shown problemOf(const Session &session, const LiveDevice &device)
{
    const LiveLink &link = session.links().at(device.link);
    if (device.isUsable() && link.status.state == LinkState::Retrying)
        return {Tone::Error, link.status.problem};
    if (device.isUsable() && link.status.state == LinkState::Closed)
        return {};
    if (device.status.problem.isEmpty() && link.overloaded)
        return {Tone::Warning, overloadAdvice(link.health)};
    return {device.status.state == DeviceState::Troubled ? Tone::Warning : Tone::Error,
            device.status.problem};
}

Shown qualityOf(const LiveDevice &device, ParamIndex parameter)
{
    const Sample &sample = device.samples[parameter];
    const Quality quality = sample.value.quality();
    const auto readAt = [&] {
        return QDateTime::fromMSecsSinceEpoch(sample.time.epochMs).toString("HH:mm:ss");
    };
    if (device.isStale(parameter, Clock::system().now()))
        return {Tone::Muted, Text::tr("Stale, read at %1").arg(readAt())};
    switch (quality) {
    case Quality::Good:
        // A measurement that is not polled is only a snapshot.
        if (device.profile()[parameter].role == Role::Measurement && !device.polled.contains(parameter))
            return {Tone::Muted, Text::tr("Read at %1").arg(readAt())};
        return {Tone::Normal, qualityLabel(quality)};
    case Quality::NotApplicable:
    case Quality::NotRead: return {Tone::Muted, qualityLabel(quality)};
    default: return {deviceAnswered(quality) ? Tone::Warning : Tone::Error, qualityLabel(quality)};
    }
}

Text nameOf(const Session &session, Channel channel)
{
    const LiveDevice &device = session.device(channel.device);
    return Text::tr("%1 · %2").arg(device.title(), device.profile()[channel.parameter].name);
}

Text titleOf(const LiveLink &link)
{
    return link.simulated ? Text::tr("Simulator") : Text::verbatim(link.settings.address());
}

} // namespace md::gui
