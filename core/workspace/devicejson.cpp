#include "core/workspace/devicejson.h"

#include <QDir>

namespace md {
namespace {

constexpr double largestNumber = std::numeric_limits<double>::max();
constexpr int lastTilePosition = 9999;
constexpr auto oneLine = JsonWriter::Layout::OneLine;

Limits readLimits(const JsonNode &node)
{
    node.allowKeys({"high_high", "high", "low", "low_low", "deadband", "delay_s"});
    Limits limits;
    for (const AlarmKind kind : limitKinds) {
        const JsonNode level = node[nameOf(alarmKindNames, kind)];
        if (!level.exists())
            continue;
        level.allowKeys({"value", "priority"});
        limits.levels[kind] = {level["value"].number(-largestNumber, largestNumber),
                               level["priority"].oneOf(priorityNames, Priority::Medium)};
    }
    limits.deadband = node["deadband"].exists() ? node["deadband"].number(0, largestNumber) : 0;
    limits.delaySeconds = node["delay_s"].exists() ? node["delay_s"].number(0, longestAlarmDelaySeconds) : 0;
    try {
        limits.check();
    } catch (const InputError &error) {
        node.fail(error.message());
    }
    return limits;
}

void writeLimits(JsonWriter &json, const QString &id, const Limits &limits)
{
    json.beginObject(id, oneLine);
    for (const auto &[kind, level] : limits.levels) {
        json.beginObject(nameOf(alarmKindNames, kind), oneLine);
        json.add("value", level.value);
        json.add("priority", nameOf(priorityNames, level.priority));
        json.end();
    }
    json.add("deadband", limits.deadband);
    json.add("delay_s", limits.delaySeconds);
    json.end();
}

DerivedConfig readDerived(const JsonNode &node)
{
    node.allowKeys({"id", "name", "unit", "expression", "decimals"});
    return {node["id"].string(), node["name"].text(), node["unit"].stringOr({}), node["expression"].string(),
            node["decimals"].integerOr(DerivedConfig().decimals, 0, mostDerivedDecimals)};
}

void writeDerived(JsonWriter &json, const DerivedConfig &derived)
{
    json.beginObject({}, oneLine);
    json.add("id", derived.id);
    json.addText("name", derived.name);
    json.add("unit", derived.unit);
    json.add("expression", derived.expression);
    json.add("decimals", derived.decimals);
    json.end();
}

} // namespace

QString readPath(const JsonNode &node, const QDir &folder)
{
    const QString path = node.stringOr({});
    return path.isEmpty() ? path : QDir::cleanPath(folder.absoluteFilePath(path));
}

QString portablePath(const QString &path, const QDir &folder)
{
    const QString relative = folder.relativeFilePath(path);
    return path.isEmpty() || relative.startsWith("..") ? path : relative;
}

DeviceConfig readDevice(const JsonNode &node, const QDir &folder)
{
    node.allowKeys({"type", "profile", "unit", "name", "interval_ms", "trend", "options", "labels",
                    "recorded", "derived", "limits", "tiles", "operator_writes"});
    DeviceConfig device;
    device.type = node["profile"].exists() ? readPath(node["profile"], folder) : node["type"].string();
    device.unit = static_cast<int>(node["unit"].integer(1, 255));
    device.name = node["name"].text();
    device.interval = Milliseconds(node["interval_ms"].integerOr(1000, 0, longestIntervalMs));
    device.trend = node["trend"].strings();
    device.recorded = node["recorded"].strings();
    device.operatorWrites = node["operator_writes"].strings();
    for (const QString &key : node["options"].keys()) {
        const JsonNode value = node["options"][key];
        device.options[key] =
            value.json().isDouble() ? QString::number(value.integer(0, addressSpace)) : value.string();
    }
    for (const QString &key : node["labels"].keys())
        device.labels[key] = node["labels"][key].text();
    for (const QString &id : node["limits"].keys())
        device.limits[id] = readLimits(node["limits"][id]);
    for (const QString &id : node["tiles"].keys())
        device.tiles[id] = static_cast<int>(node["tiles"][id].integer(1, lastTilePosition));
    for (const JsonNode &entry : node["derived"].items()) {
        const DerivedConfig derived = readDerived(entry);
        if (std::ranges::count(device.derived, derived.id, &DerivedConfig::id) > 0)
            entry["id"].fail(Text::tr("%1 is used twice.").arg(derived.id));
        device.derived.push_back(derived);
    }
    return device;
}

void writeDevice(JsonWriter &json, const DeviceConfig &device, const QDir &folder)
{
    json.beginObject();
    if (QDir::isAbsolutePath(device.type))
        json.add("profile", portablePath(device.type, folder));
    else
        json.add("type", device.type);
    json.add("unit", device.unit);
    json.addText("name", device.name);
    json.add("interval_ms", qint64{device.interval.count()});
    json.addStrings("trend", device.trend);
    json.addStrings("recorded", device.recorded);
    json.addStrings("operator_writes", device.operatorWrites);
    json.beginObject("options", oneLine);
    for (const auto &[id, value] : device.options)
        json.add(id, value);
    json.end();
    json.beginObject("labels", oneLine);
    for (const auto &[key, label] : device.labels)
        json.addText(key, label);
    json.end();
    json.beginObject("tiles", oneLine);
    for (const auto &[id, position] : device.tiles)
        json.add(id, position);
    json.end();
    json.beginObject("limits");
    for (const auto &[id, limits] : device.limits)
        writeLimits(json, id, limits);
    json.end();
    json.beginArray("derived");
    for (const DerivedConfig &derived : device.derived)
        writeDerived(json, derived);
    json.end();
    json.end();
}

} // namespace md
