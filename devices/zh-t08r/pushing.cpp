#include "devices/zh-t08r/pushing.h"

#include "devices/zh-t08r/physics.h"

namespace md::zht08r {

PushPlan pushPlanOfPort(const Profile &profile, Transport port, const ValueLookup &valueOf)
{
    const QString prefix = port == Transport::Serial ? "push.rs485" : "push.ethernet";
    const auto code = [&](const char *suffix) {
        return valueOf(profile.require(prefix + suffix).index).code().value_or(0);
    };
    PushPlan plan{code("") == 1};
    const auto add = [&](const char *name) {
        const Block first = ofChannel(profile, 1, name).block;
        plan.blocks.push_back({first.table, first.address, channelCount * first.count});
    };
    if (const qint64 copy = code("_resistance"); copy >= 1 && copy <= std::ssize(fixedScales))
        add(fixedScales.at(copy - 1));
    if (code("_temperature") == 1)
        add("temperature");
    if (code("_diode") == 1)
        add("diode");
    if (const Value interval = valueOf(profile.require("push.interval").index); interval.isGood())
        plan.interval = std::chrono::microseconds(qRound(interval.plotted() * 1000));
    return plan;
}

PushPlan pushPlanOfLink(const Profile &profile, const LinkSettings &link, const ValueLookup &valueOf)
{
    const bool serial = link.transport == Transport::Serial;
    PushPlan usual = pushPlanOfPort(profile, link.transport, valueOf);
    PushPlan other = pushPlanOfPort(profile, serial ? Transport::Network : Transport::Serial, valueOf);
    // RTU on a network is either the Ethernet port or a serial server on the RS-485 port.
    if (serial || link.framing == Framing::Tcp || !other.on)
        return usual;
    if (!usual.on)
        return other;
    for (const Block &block : other.blocks) {
        if (std::ranges::count(usual.blocks, block) == 0)
            usual.blocks.push_back(block);
    }
    return usual;
}

} // namespace md::zht08r
