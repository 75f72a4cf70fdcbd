// The commands that need no link: devices and describe.

#include "app/cli/commands.h"
#include "app/cli/valuejson.h"
#include "core/model/codec.h"
#include "core/model/valuetext.h"

namespace md::cli {
namespace {

using Layout = JsonWriter::Layout;

void addIdentity(JsonWriter &json, const DeviceType &type)
{
    json.add("id", type.profile->id);
    json.add("name", type.profile->name.str());
    json.add("description", type.profile->description.str());
    if (!type.profileFile.isEmpty())
        json.add("file", type.profileFile);
}

ExitStatus listDevices(const DeviceRegistry &registry, const Arguments &arguments)
{
    JsonWriter json;
    QList<QStringList> rows;
    json.beginArray();
    for (const DeviceType &type : registry.types()) {
        json.beginObject({}, Layout::OneLine);
        addIdentity(json, type);
        json.end();
        rows.append({type.profile->id, type.profile->name.str()});
    }
    json.end();
    if (arguments.has("json"))
        printJson(json.result());
    else
        printTable(rows);
    return ExitStatus::Done;
}

void addParameter(JsonWriter &json, const Profile &profile, const Parameter &p)
{
    const auto addIfAny = [&](const char *key, const QString &text) {
        if (!text.isEmpty())
            json.add(key, text);
    };
    json.beginObject({}, Layout::OneLine);
    json.add("id", p.id);
    json.add("name", p.name.str());
    json.add("group", profile.groups[p.group].id);
    json.add("access", nameOf(accessNames, p.access));
    json.add("role", nameOf(roleNames, p.role));
    if (p.isDerived()) {
        json.add("derived", true);
    } else {
        json.add("table", nameOf(tableNames, p.block.table));
        json.add("address", p.block.address);
        if (p.numbering == Numbering::Plc)
            json.add("register", plcNumber(p.block).toInt());
        json.add("type", nameOf(dataTypeNames, p.type));
        json.add("order", nameOf(byteOrderNames, p.order));
        json.addNumber("scale", p.scale.toLatin1());
        json.addNumber("offset", p.offset.toLatin1());
    }
    if (p.bits) {
        json.beginArray("bits");
        json.add({}, p.bits->lowest);
        json.add({}, p.bits->lowest + p.bits->width - 1);
        json.end();
    }
    addIfAny("unit", p.conditionalUnit ? p.conditionalUnit->unit : p.unit);
    if (p.conditionalUnit)
        json.add("unit_depends_on", profile[p.conditionalUnit->when.parameter].id);
    if (p.decimalsFrom)
        json.add("decimals_from", profile[*p.decimalsFrom].id);
    const bool ranged =
        p.isWritable() && !p.isText() && !p.isFloat() && p.type != DataType::Bool && p.choices.empty();
    if (ranged || p.min)
        json.addNumber("min", allowedRange(p).min.toLatin1());
    if (ranged || p.max)
        json.addNumber("max", allowedRange(p).max.toLatin1());
    if (p.defaultValue.isGood())
        addValue(json, "default", p.defaultValue);
    if (!p.choices.empty()) {
        json.beginArray("enum");
        for (const Choice &choice : p.choices) {
            json.beginObject();
            json.add("code", choice.code);
            json.add("label", choice.label.str());
            json.add("offered", choice.offered);
            json.end();
        }
        json.end();
    }
    addIfAny("hazardous", p.hazard.str());
    addIfAny("unconfirmed", p.unconfirmed.str());
    addIfAny("help", p.help.str());
    json.add("where", displayAddress(p).str());
    if (p.isWritable())
        json.add("allowed", describeAllowed(p).str());
    json.end();
}

QStringList tableRow(const Parameter &p)
{
    Text notes = p.isWritable() ? describeAllowed(p) : Text();
    if (p.isWritable() && p.defaultValue.isGood())
        notes = notes.then(Text::tr("[default: %1]").arg(displayValue(p, p.defaultValue)));
    if (p.isHazardous())
        notes = notes.then(Text::tr("[hazardous: %1]").arg(p.hazard));
    if (!p.unconfirmed.isEmpty())
        notes = notes.then(Text::tr("[unconfirmed: %1]").arg(p.unconfirmed));
    return {"  " + p.id, nameOf(accessNames, p.access), displayAddress(p).str(), p.unit, p.name.str(),
            notes.str()};
}

QString valuesOf(const DeviceOption &option)
{
    QStringList ids;
    for (const Group &choice : option.choices)
        ids << choice.id;
    return ids.isEmpty() ? QString("%1..%2").arg(option.min).arg(option.max) : ids.join('|');
}

ExitStatus describe(const DeviceRegistry &registry, const Arguments &arguments)
{
    const DeviceType type = registry.resolve(arguments.words().first());
    const Profile &profile = *type.profile;
    if (arguments.has("json")) {
        JsonWriter json;
        json.beginObject();
        addIdentity(json, type);
        json.add("unit", profile.defaultUnit);
        json.add("line", profile.line.toString());
        json.beginArray("options");
        for (const DeviceOption &option : profile.options) {
            json.beginObject({}, Layout::OneLine);
            json.add("id", option.id);
            json.add("name", option.name.str());
            json.add("values", valuesOf(option));
            json.add("default", option.spelled());
            json.end();
        }
        json.end();
        json.beginArray("parameters");
        for (const Parameter &parameter : profile.parameters)
            addParameter(json, profile, parameter);
        json.end();
        json.end();
        printJson(json.result());
        return ExitStatus::Done;
    }

    print(profile.id + "  " + profile.name.str());
    print(
        profile.description
            .then(
                Text::tr("By default it is unit %1 at %2.").arg(profile.defaultUnit, profile.line.toString()))
            .str());
    for (const DeviceOption &option : profile.options)
        print(QString("  --option %1=%2  ").arg(option.id, valuesOf(option)) +
              Text::tr("%1: %2")
                  .arg(option.name, option.help)
                  .then(Text::tr("Default: %1.").arg(option.spelled()))
                  .str());
    for (int group = 0; group < std::ssize(profile.groups); ++group) {
        QList<QStringList> rows;
        for (const ParamIndex index : profile.select([&](const Parameter &p) { return p.group == group; }))
            rows << tableRow(profile[index]);
        print('\n' + profile.groups[group].name.str());
        printTable(rows);
    }
    return ExitStatus::Done;
}

} // namespace

Command devicesCommand()
{
    return {"devices",      {"[--json]"}, Text::tr("List the known kinds of device."), 0, 0, false,
            {jsonOption()}, listDevices};
}

Command describeCommand()
{
    return {
        "describe", {"DEVICE [--json]"}, Text::tr("List a device's parameters."), 1, 1, false, {jsonOption()},
        describe};
}

} // namespace md::cli
