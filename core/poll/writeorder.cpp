#include "core/poll/writeorder.h"

#include "core/model/codec.h"
#include "core/model/valuetext.h"

#include <set>

namespace md {
namespace {

void checkItem(const Parameter &parameter, const Value &value, const WriteOrder &order)
{
    if (!parameter.isWritable())
        throw InputError(Text::tr("It is read-only."));
    if (!parameter.fitted)
        throw InputError(Text::tr("It is not fitted; see the option %1.").arg(parameter.lastChannelOption));
    if (!parameter.decimalsFrom)
        encodeValue(parameter, value);
    if (order.broadcast && (parameter.decimalsFrom || parameter.writableWhen))
        throw InputError(Text::tr("It depends on another setting, which a broadcast cannot read first."));
    if (parameter.isHazardous() && !order.hazardsConfirmed)
        throw InputError(parameter.hazard.then(Text::tr("Confirm it with --yes.")));
    if (order.broadcast && parameter.bits)
        throw InputError(Text::tr("It shares a register, which a broadcast cannot read first."));
    if (order.broadcast && parameter.setsUnitAddress)
        throw InputError(Text::tr("A broadcast would give every device the same address."));
}

} // namespace

void checkOrder(const Profile &profile, int unit, const WriteOrder &order)
{
    if (profile.isBroadcast(unit) && !order.broadcast)
        throw InputError(
            Text::tr("Unit %1 is a broadcast address. Add --broadcast to write to every device.").arg(unit));
    if (order.broadcast && profile.hasOwnProtocol())
        throw InputError(Text::tr("This device's protocol has no broadcast."));
    if (!profile.isBroadcast(unit) && order.broadcast)
        throw InputError(Text::tr("Unit %1 is not a broadcast address. Use unit 0.").arg(unit));

    Text problems;
    std::set<ParamIndex> seen;
    for (const WriteItem &item : order.items) {
        const Parameter &parameter = profile[item.parameter];
        try {
            if (!seen.insert(item.parameter).second)
                throw InputError(Text::tr("It is given twice."));
            checkItem(parameter, item.value, order);
        } catch (const InputError &error) {
            problems = problems.then(Text::tr("%1: %2").arg(parameter.id, error.message()));
        }
    }
    if (!problems.isEmpty())
        throw InputError(problems);
}

Text WriteOutcome::describe(const Profile &profile) const
{
    const auto shown = [&](const Value &value) { return displayWithUnit(profile[parameter], value); };
    const auto headline = [&] {
        switch (status) {
        case WriteStatus::Verified: return Text::tr("Verified: %1.").arg(shown(after));
        case WriteStatus::NeedsRestart:
            return Text::
                tr("Stored as %1, but the device still answers at the old setting. Restart it, then change the connection to match.")
                    .arg(shown(after));
        case WriteStatus::Acknowledged: return Text::tr("Acknowledged. It cannot be read back.");
        case WriteStatus::Broadcast: return Text::tr("Broadcast, and so unverifiable.");
        case WriteStatus::NotKept:
            return Text::tr("Not kept: wrote %1, but read back %2.").arg(shown(requested), shown(after));
        case WriteStatus::Refused: return Text::tr("Refused.");
        case WriteStatus::Unknown: return Text::tr("Outcome unknown.");
        case WriteStatus::NotSent:
        case WriteStatus::Invalid: break;
        }
        return Text::tr("Not written.");
    };
    return headline().then(detail);
}

} // namespace md
