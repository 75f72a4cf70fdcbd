// The commands that make one visit to one device: read and write.

#include "app/cli/commands.h"
#include "app/cli/valuejson.h"
#include "core/base/interruption.h"
#include "core/model/valuetext.h"
#include "core/poll/trafficlog.h"
#include "core/poll/writer.h"

namespace md::cli {
namespace {

class Visit
{
public:
    Visit(const Arguments &arguments, const Target &target)
        : m_link(parseLink(arguments, target), Clock::system(), makeSystemWire),
          m_reader(m_link, target.type, target.unit)
    {
        if (arguments.has("trace")) {
            m_link.setTrafficSink([profile = target.type.profile](TrafficEntry entry) {
                report(TrafficRecord{std::move(entry), {}, profile}.toLine());
            });
        }
        QObject::connect(&m_link, &Link::notice, [](const Text &message) { report(message.str()); });
        m_link.open();
    }

    DeviceReader &reader() { return m_reader; }

private:
    Link m_link;
    DeviceReader m_reader;
};

void printReadingsAsJson(const Target &target, const std::vector<Reading> &readings)
{
    JsonWriter json;
    json.beginObject();
    json.add("device", target.profile().id);
    json.add("unit", target.unit);
    json.beginObject("values");
    for (const auto &[index, value] : readings) {
        const Parameter &parameter = target.profile()[index];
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

void printReadings(const Target &target, const std::vector<Reading> &readings)
{
    QList<QStringList> rows;
    for (const auto &[index, value] : readings) {
        const Parameter &parameter = target.profile()[index];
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
    const Target target = parseTargets(registry, {arguments.words()[1]}).front();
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
    const PassResult result = runToEnd(visit.reader().read(wanted));
    (arguments.has("json") ? printReadingsAsJson : printReadings)(target, result.readings);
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
    const Target target = parseTarget(registry, arguments.words()[1]);
    WriteOrder order;
    try {
        order = parseOrder(target, arguments);
    } catch (const InputError &error) {
        throw InputError(error.message().then(Text::tr("Nothing was written.")));
    }

    Visit visit(arguments, target);
    onInterruption(&visit.reader().link(), [] {
        report(Text::tr("Finishing the write first, so that the device is not left unlocked.").str());
    });
    Writer writer(visit.reader());
    bool succeeded = true;
    for (const WriteOutcome &outcome : runToEnd(writer.run(order))) {
        const QString line =
            Text::tr("%1: %2")
                .arg(target.profile()[outcome.parameter].id, outcome.describe(target.profile()))
                .str();
        (outcome.succeeded() ? print : report)(line);
        succeeded &= outcome.succeeded();
    }
    return succeeded ? ExitStatus::Done : ExitStatus::Failed;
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
