// The commands that make one visit to one device: read and write.

#include "app/cli/commands.h"
#include "app/cli/valuejson.h"
#include "app/cli/visit.h"
#include "core/model/valuetext.h"

namespace md::cli {
namespace {

void printReadingsAsJson(const Profile &profile, int unit, const std::vector<Reading> &readings)
{
    JsonWriter json;
    json.beginObject();
    json.add("device", profile.id);
    json.add("unit", unit);
    json.beginObject("values");
    for (const auto &[index, value] : readings) {
        const Parameter &parameter = profile[index];
        json.beginObject(parameter.id, JsonWriter::Layout::OneLine);
        addValue(json, "value", value);
        if (!parameter.choices.empty() && value.isGood())
            json.add("text", displayValue(parameter, value).str());
        if (!parameter.unit.isEmpty())
            json.add("unit", parameter.unit);
        json.add("quality", nameOf(qualityNames, value.quality()));
        if (value.exceptionCode() != 0)
            json.add("exception", value.exceptionCode());
        if (const Text reason = unconfirmedReason(parameter, value); !reason.isEmpty())
            json.add("unconfirmed", reason.str());
        json.end();
    }
    json.end();
    json.end();
    printJson(json.result());
}

void printReadings(const Profile &profile, const std::vector<Reading> &readings)
{
    QList<QStringList> rows;
    for (const auto &[index, value] : readings) {
        const Parameter &parameter = profile[index];
        const Text reason = unconfirmedReason(parameter, value);
        rows.append({parameter.id, displayWithUnit(parameter, value).str(),
                     reason.isEmpty() || value.quality() >= Quality::NotApplicable
                         ? QString()
                         : Text::tr("[unconfirmed: %1]").arg(reason).str()});
    }
    printTable(rows);
}

ExitStatus read(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTargets(registry, arguments, {arguments.words()[1]}).front();
    std::vector<ParamIndex> wanted;
    for (const QString &id : arguments.words().mid(2)) {
        const Parameter &parameter = target.profile().require(id);
        requireReadable(parameter);
        if (std::ranges::count(wanted, parameter.index) == 0)
            wanted.push_back(parameter.index);
    }
    if (wanted.empty())
        wanted = target.profile().select(&Parameter::isReadable);

    Visit visit(arguments, target);
    Profile profile = target.profile();
    std::vector<ParamIndex> units;
    for (const ParamIndex index : wanted) {
        if (const std::optional<ConditionalUnit> &unit = profile[index].conditionalUnit)
            units.push_back(unit->when.parameter);
    }
    const PassResult result = runToEnd(visit.reader().readAndRest(wanted, units));
    applyScaling(profile, lookupIn(result.context));
    if (arguments.has("json"))
        printReadingsAsJson(profile, target.unit, result.readings);
    else
        printReadings(profile, result.readings);
    if (result.problem.isEmpty())
        return ExitStatus::Done;
    report(result.problem.str());
    return ExitStatus::Failed;
}

WriteOrder parseOrder(const Target &target, const Arguments &arguments)
{
    WriteOrder order{{}, arguments.has("yes"), arguments.has("broadcast")};
    for (const QString &word : arguments.words().mid(2)) {
        if (!word.contains('='))
            throw InputError(Text::tr("“%1” is not PARAM=VALUE.").arg(word));
        const Parameter &parameter = target.profile().require(word.section('=', 0, 0).trimmed());
        try {
            if (!parameter.isWritable())
                throw InputError(Text::tr("It is read-only."));
            order.items.push_back({parameter.index, parseValue(parameter, word.section('=', 1))});
        } catch (const InputError &error) {
            throw InputError(Text::tr("%1: %2").arg(parameter.id, error.message()));
        }
    }
    checkOrder(target.profile(), target.unit, order);
    return order;
}

ExitStatus write(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTarget(registry, arguments, arguments.words()[1]);
    WriteOrder order;
    try {
        order = parseOrder(target, arguments);
    } catch (const InputError &error) {
        throw InputError(error.message().then(Text::tr("Nothing was written.")));
    }

    return Visit(arguments, target).write(order);
}

} // namespace

Command readCommand()
{
    return {"read",
            {"LINK DEVICE@UNIT [PARAM...] [--json]"},
            Text::tr("Read some parameters, or all."),
            2,
            Command::any,
            true,
            {jsonOption(), traceOption()},
            read};
}

Command writeCommand()
{
    return {"write",
            {"LINK DEVICE@UNIT PARAM=VALUE... [--yes]"},
            Text::tr("Check values, write them and read them back."),
            3,
            Command::any,
            true,
            {{"yes", {}, Text::tr("Confirm hazardous writes")},
             {"broadcast", {}, Text::tr("Write to every device through a broadcast address, unverified")},
             traceOption()},
            write};
}

} // namespace md::cli
