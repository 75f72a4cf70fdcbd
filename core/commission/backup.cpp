#include "core/commission/backup.h"

#include "core/files/jsonwriter.h"
#include "core/files/parameterreader.h"
#include "core/files/textfile.h"
#include "core/model/valuetext.h"

#include <QFileInfo>

namespace md {
namespace {

constexpr const char *formatName = "meterdesk-backup";
constexpr int formatVersion = 1;
// JSON readers keep no more digits than this.
constexpr qsizetype mostExactDigits = 15;
constexpr qsizetype mostNamed = 8;

bool isIdentity(const Parameter &parameter)
{
    return parameter.role == Role::Info && parameter.isReadable() && !parameter.isWritable();
}

JsonNode openBackup(const QString &path)
{
    return JsonNode::openDocument(path, formatName, formatVersion, backupLimitMiB);
}

Value readValue(const JsonNode &entry, const Parameter &parameter)
{
    const bool described = entry.json().isObject();
    if (described)
        entry.allowKeys({"value", "text", "unit"});
    const JsonNode node = described ? entry["value"] : entry;
    if (parameter.isText())
        return Value(node.string());
    if (parameter.type == DataType::Bool && !node.json().isBool())
        node.failExpecting(Text::tr("true or false"));
    Value value = parameter.type == DataType::Bool ? Value(node.booleanOr(false)) : Value(readDecimal(node));

    // Someone who edits the label means it to count.
    const QString label = described ? entry["text"].stringOr({}) : QString();
    const auto isLabel = [&](const Text &text) {
        return label == text.in(Language::English) || label == text.in(Language::Chinese);
    };
    if (std::ranges::any_of(parameter.choices, isLabel, &Choice::label) &&
        !isLabel(displayValue(parameter, value)))
        entry["text"].fail(
            Text::tr("“%1” is not what the value means. Change both, or remove the text.").arg(label));
    return value;
}

// They decide which settings the backup should have.
DeviceType withOptionsOf(const JsonNode &node, const DeviceType &type)
{
    OptionValues options;
    for (const QString &id : node.keys())
        options[id] = node[id].string();
    try {
        return type.withOptions(options);
    } catch (const InputError &error) {
        node.fail(error.message());
    }
}

// JSON forgets that 25 was 25.0.
void restoreResolution(Backup &backup)
{
    const Profile profile = backup.tailored();
    for (auto &[index, value] : backup.values) {
        if (value.number() && !profile[index].isFloat()) {
            const Decimal padded = *value.number() + Decimal() * profile[index].scale;
            value = Value(padded);
        }
    }
}

void writeValues(JsonWriter &json, const QString &key, const Backup &backup,
                 bool (*belongs)(const Parameter &))
{
    const Profile profile = backup.tailored();
    json.beginObject(key);
    for (const auto &[index, value] : backup.values) {
        const Parameter &parameter = profile[index];
        if (!belongs(parameter))
            continue;
        json.beginObject(parameter.id, JsonWriter::Layout::OneLine);
        if (const Decimal *number = value.number(); number && number->toLatin1().size() <= mostExactDigits)
            json.addNumber("value", number->toLatin1());
        else if (const bool *bit = value.bit())
            json.add("value", *bit);
        else
            json.add("value", number ? number->toString() : *value.text());
        if (!parameter.choices.empty())
            json.add("text", displayValue(parameter, value).str());
        if (!parameter.unit.isEmpty())
            json.add("unit", parameter.unit);
        json.end();
    }
    json.end();
}

} // namespace

bool isSetting(const Parameter &parameter)
{
    return parameter.isReadable() && parameter.isWritable() && parameter.fitted &&
           parameter.role != Role::State && parameter.role != Role::Command;
}

ValueLookup Backup::lookup() const
{
    return [this](ParamIndex index) { return values.contains(index) ? values.at(index) : Value(); };
}

Profile Backup::tailored() const
{
    Profile copy = profile();
    applyScaling(copy, lookup());
    return copy;
}

std::vector<ParamIndex> Backup::missing() const
{
    return profile().select([this](const Parameter &p) { return isSetting(p) && !values.contains(p.index); });
}

Text Backup::describeMissing() const
{
    QList<Text> ids;
    for (const ParamIndex index : missing())
        ids << Text::verbatim(profile()[index].id);
    const Text named = Text::list(ids.size() > mostNamed ? ids.first(mostNamed) << Text::verbatim("…") : ids);
    return ids.isEmpty() ? Text()
                         : Text::tr("The backup is incomplete. Settings that it lacks: %1 (%2).")
                               .arg(ids.size(), named);
}

Task<BackupRead> readBackup(DeviceReader &reader)
{
    const DeviceType type = reader.type();
    const std::vector<ParamIndex> wanted =
        type.profile->select([](const Parameter &p) { return isSetting(p) || isIdentity(p); });
    const PassResult result = co_await reader.readAndRest(wanted);
    const LinkSettings &link = reader.link().settings();
    BackupRead read{{type, reader.client().unit(), link.address() + ' ' + link.describeFormat(),
                     QDateTime::currentDateTime()}};
    for (const auto &[index, value] : result.readings) {
        if (value.isGood())
            read.backup.values[index] = value;
    }
    if (!read.backup.missing().empty() || read.backup.values.empty())
        read.problem = result.problem;
    co_return read;
}

Backup defaultsOf(const DeviceType &type)
{
    Backup defaults{type, 0, {}, QDateTime::currentDateTime()};
    for (const Parameter &parameter : type.profile->parameters) {
        if (isSetting(parameter) && parameter.defaultValue.isGood() && !parameter.decimalsFrom)
            defaults.values[parameter.index] = parameter.defaultValue;
    }
    return defaults;
}

QString deviceIdOfBackup(const QString &path)
{
    return openBackup(path)["device"].string();
}

Backup loadBackup(const QString &path, const DeviceType &type)
{
    const JsonNode root = openBackup(path);
    const Profile &profile = *type.profile;
    root.allowKeys({"format", "version", "device", "unit", "link", "time", "complete", "missing", "options",
                    "identity", "settings"});
    if (root["device"].string() != profile.id)
        root["device"].fail(
            Text::tr("this is a backup of %1, not of %2.").arg(root["device"].string(), profile.id));
    if (!root["settings"].exists())
        root["settings"].failExpecting(Text::tr("an object in { }"));

    Backup backup{withOptionsOf(root["options"], type), root["unit"].integerOr(0, 0, 255),
                  root["link"].stringOr({}), QDateTime::fromString(root["time"].stringOr({}), Qt::ISODate)};
    for (const JsonNode &section : {root["identity"], root["settings"]}) {
        for (const QString &id : section.keys()) {
            const Parameter *parameter = profile.find(id);
            if (!parameter)
                section[id].fail(Text::tr("%1 has no parameter “%2”.").arg(profile.id, id));
            backup.values[parameter->index] = readValue(section[id], *parameter);
        }
    }
    restoreResolution(backup);
    return backup;
}

void saveBackup(const QString &path, const Backup &backup)
{
    JsonWriter json;
    json.beginObject();
    json.add("format", formatName);
    json.add("version", formatVersion);
    json.add("device", backup.profile().id);
    json.add("unit", backup.unit);
    json.add("link", backup.link);
    json.add("time", backup.time.toOffsetFromUtc(backup.time.offsetFromUtc()).toString(Qt::ISODate));
    json.add("complete", backup.missing().empty());
    json.beginArray("missing", JsonWriter::Layout::OneLine);
    for (const ParamIndex index : backup.missing())
        json.add({}, backup.profile()[index].id);
    json.end();
    json.beginObject("options", JsonWriter::Layout::OneLine);
    for (const DeviceOption &option : backup.profile().options)
        json.add(option.id, option.spelled());
    json.end();
    writeValues(json, "identity", backup, isIdentity);
    writeValues(json, "settings", backup, [](const Parameter &p) { return !isIdentity(p); });
    json.end();
    saveFile(path, json.result());
}

QString saveFreshBackup(const QString &path, const Backup &backup)
{
    QString used = backup.missing().empty() ? path : unusedSibling(path);
    saveBackup(used, backup);
    return used;
}

std::vector<Difference> compare(const Backup &left, const Backup &right, bool onlyShared)
{
    const Profile leftProfile = left.tailored();
    const Profile rightProfile = right.tailored();
    std::vector<Difference> differences;
    for (const ParamIndex index :
         leftProfile.select([](const Parameter &p) { return isSetting(p) && !p.setsUnitAddress; })) {
        const Value a = left.lookup()(index);
        const Value b = right.lookup()(index);
        const auto shown = [&](const Profile &profile, const Value &value) {
            return value.isGood() ? displayWithUnit(profile[index], value) : Text::tr("(missing)");
        };
        // Two codes can mean the same baud rate.
        const bool same = a == b || (!leftProfile[index].choices.empty() &&
                                     shown(leftProfile, a) == shown(rightProfile, b));
        if (!same && (!onlyShared || (a.isGood() && b.isGood())))
            differences.push_back({index, shown(leftProfile, a), shown(rightProfile, b)});
    }
    return differences;
}

} // namespace md
