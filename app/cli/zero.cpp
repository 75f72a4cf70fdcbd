#include "app/cli/commands.h"
#include "app/cli/visit.h"
#include "core/model/valuetext.h"
#include "core/poll/zeroing.h"

namespace md::cli {
namespace {

ExitStatus zero(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTargets(registry, arguments, {arguments.words()[1]}).front();
    const Profile &profile = target.profile();
    const std::vector<ParamIndex> offsets =
        profile.select([](const Parameter &p) { return p.zeroes.has_value(); });
    const auto channelOf = [&](ParamIndex index) {
        return QString::number(profile[index].channel.value_or(1));
    };
    const QStringList channels = arguments.words().mid(2);
    for (const QString &channel : channels) {
        if (std::ranges::count(offsets, channel, channelOf) == 0)
            throw InputError(Text::tr("%1 has no channel “%2” that can be zeroed.").arg(profile.id, channel));
    }

    Visit visit(arguments, target);
    const PassResult result = runToEnd(visit.reader().read(zeroingInputs(profile)));
    if (!result.problem.isEmpty()) {
        report(result.problem.str());
        return ExitStatus::Failed;
    }
    WriteOrder order;
    bool leftAlone = false;
    for (const ZeroingStep &step : planZeroing(profile, lookupIn(result.readings))) {
        if (!channels.contains(channelOf(step.offset)))
            continue;
        if (step.newOffset)
            order.items.push_back({step.offset, *step.newOffset});
        else
            report(Text::tr("%1: %2")
                       .arg(profile[step.offset].id, Text::tr("Not written.").then(step.reason))
                       .str());
        leftAlone |= !step.newOffset;
    }
    return std::max(visit.write(order), leftAlone ? ExitStatus::Failed : ExitStatus::Done);
}

} // namespace

Command zeroCommand()
{
    return {"zero",
            {"LINK DEVICE@UNIT CHANNEL..."},
            Text::tr("Zero the leads of channels whose ends are shorted."),
            3,
            Command::any,
            true,
            {traceOption()},
            zero};
}

} // namespace md::cli
