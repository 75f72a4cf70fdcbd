#include "app/cli/arguments.h"
#include "core/workspace/workspace.h"

#include <set>

namespace md::cli {

namespace {

Target parseWord(const DeviceRegistry &registry, const QString &word)
{
    const qsizetype at = word.lastIndexOf('@');
    bool valid = false;
    const int unit = word.mid(at + 1).toInt(&valid);
    if (at <= 0 || !valid || unit < 0 || unit > 255)
        throw InputError(Text::tr("“%1” is not DEVICE@UNIT, with a unit address from 0 to 255.").arg(word));
    const DeviceType type = registry.resolve(word.left(at));
    return {type.profileFile.isEmpty() ? type.profile->id : type.profileFile, type, unit};
}

void giveOptions(std::span<Target> targets, const Arguments &arguments)
{
    std::vector<const Profile *> profiles;
    for (const Target &target : targets)
        profiles.push_back(&target.profile());
    const std::vector<OptionValues> options = parseOptions(arguments, profiles);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        targets[i].options = options[i];
        targets[i].type = targets[i].type.withOptions(options[i]);
    }
}

} // namespace

std::vector<OptionValues> parseOptions(const Arguments &arguments,
                                       const std::vector<const Profile *> &profiles)
{
    std::vector<OptionValues> values(profiles.size());
    for (const QString &given : arguments.values("option")) {
        const QString id = given.section('=', 0, 0).trimmed();
        if (std::ranges::none_of(profiles,
                                 [&](const Profile *profile) { return profile->option(id) != nullptr; }))
            throw InputError(Text::tr("None of these devices has an option “%1”.").arg(id));
        for (std::size_t i = 0; i < profiles.size(); ++i) {
            if (profiles[i]->option(id))
                values[i][id] = given.section('=', 1);
        }
    }
    return values;
}

Target parseTarget(const DeviceRegistry &registry, const Arguments &arguments, const QString &word)
{
    Target target = parseWord(registry, word);
    giveOptions({&target, 1}, arguments);
    return target;
}

std::vector<Target> parseTargets(const DeviceRegistry &registry, const Arguments &arguments,
                                 const QStringList &words)
{
    std::vector<Target> targets;
    std::set<int> units;
    for (const QString &word : words) {
        const Target target = parseWord(registry, word);
        if (words.size() > 1 && target.profile().hasOwnProtocol())
            refuseSharedLink();
        if (target.profile().isBroadcast(target.unit))
            throw InputError(
                Text::tr("Unit %1 is a broadcast address, which cannot be read.").arg(target.unit));
        if (!units.insert(target.unit).second)
            throw InputError(Text::tr("Unit %1 is given twice.").arg(target.unit));
        targets.push_back(target);
    }
    giveOptions(targets, arguments);
    return targets;
}

void requireReadable(const Parameter &parameter)
{
    if (!parameter.isReadable())
        throw InputError(Text::tr("%1 is write-only.").arg(parameter.id));
}

std::vector<Option> linkOptions()
{
    return {
        {"baud", "RATE", Text::tr("Baud rate (default: the first device's, or 9600)")},
        {"parity", "none|even|odd", Text::tr("Parity")},
        {"stop-bits", "1|2", Text::tr("Stop bits")},
        {"data-bits", "7|8", Text::tr("Data bits")},
        {"framing", "rtu|tcp|ascii", Text::tr("Framing (default: rtu on a serial port, tcp on a network)")},
        {"timeout", "MS", Text::tr("Timeout, beyond the frames' time on the wire (default: 500)")},
        {"retries", "N", Text::tr("Retries of a read (default: 1); writes are not retried")},
        {"pause", "MS", Text::tr("Pause between a reply and the next request")},
        {"option", "KEY=VALUE", Text::tr("One of a device's own options")},
    };
}

LinkSettings withLinkOptions(LinkSettings settings, const Arguments &arguments)
{

    LineFormat &line = settings.line;
    line.baud = arguments.integer("baud", lowestBaud, highestBaud).value_or(line.baud);
    line.parity = arguments.oneOf("parity", parityNames).value_or(line.parity);
    line.stopBits = arguments.integer("stop-bits", 1, 2).value_or(line.stopBits);
    line.dataBits = arguments.integer("data-bits", 7, 8).value_or(line.dataBits);
    settings.framing = arguments.oneOf("framing", framingNames).value_or(settings.framing);
    settings.retries = arguments.integer("retries", 0, mostRetries).value_or(settings.retries);
    if (const std::optional<int> timeout = arguments.integer("timeout", 1, longestTimeoutMs))
        settings.timeout = Milliseconds(*timeout);
    if (const std::optional<int> pause = arguments.integer("pause", 0, longestPauseMs))
        settings.pause = Milliseconds(*pause);
    if (line.dataBits == 7 && settings.framing != Framing::Ascii)
        throw InputError(Text::tr("Seven data bits need ASCII framing."));
    return settings;
}

LinkSettings parseLink(const Arguments &arguments, const Target &first)
{
    LinkSettings settings = LinkSettings::fromAddress(arguments.words().value(0));
    settings.line = first.profile().line;
    settings.pause = first.profile().pause;
    return withLinkOptions(settings, arguments);
}

} // namespace md::cli
