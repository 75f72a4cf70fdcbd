#include "core/workspace/workspace.h"

#include "core/files/jsonwriter.h"
#include "core/files/lineformatjson.h"
#include "core/files/textfile.h"
#include "core/plugin/deviceregistry.h"

#include <QDir>
#include <QJsonObject>

namespace md {
namespace {

constexpr const char *formatName = "meterdesk-workspace";
constexpr int formatVersion = 1;

DeviceConfig readDevice(const JsonNode &node, const QDir &folder)
{
    node.allowKeys({"type", "profile", "unit", "name", "interval_ms", "trend", "options", "labels"});
    DeviceConfig device;
    device.type = node["profile"].exists()
                      ? QDir::cleanPath(folder.absoluteFilePath(node["profile"].string()))
                      : node["type"].string();
    device.unit = static_cast<int>(node["unit"].integer(1, 255));
    device.name = node["name"].stringOr({});
    device.interval = Milliseconds(node["interval_ms"].integerOr(1000, 0, longestIntervalMs));
    for (const JsonNode &id : node["trend"].items())
        device.trend << id.string();
    for (const QString &key : node["options"].keys()) {
        const JsonNode value = node["options"][key];
        device.options[key] =
            value.json().isDouble() ? QString::number(value.integer(0, addressSpace)) : value.string();
    }
    for (const QString &key : node["labels"].keys()) {
        bool valid = false;
        device.labels[key.toInt(&valid)] = node["labels"][key].string();
        if (!valid)
            node["labels"][key].fail(Text::tr("a label goes under its channel's number."));
    }
    return device;
}

LinkSettings readAddress(const JsonNode &node)
{
    const QString address = node.string();
    try {
        return LinkSettings::fromAddress(address);
    } catch (const InputError &error) {
        node.fail(error.message());
    }
}

LinkConfig readLink(const JsonNode &node, const QDir &folder)
{
    node.allowKeys({"address", "adapter", "baud", "data_bits", "parity", "stop_bits", "framing", "timeout_ms",
                    "pause_ms", "retries", "simulated", "connected", "devices"});
    LinkConfig link{readAddress(node["address"]), node["simulated"].booleanOr(false),
                    node["connected"].booleanOr(true)};
    LinkSettings &settings = link.settings;
    settings.adapter = node["adapter"].stringOr({});
    settings.line = readLineFormat(node);
    settings.framing = node["framing"].oneOf(framingNames, settings.framing);
    settings.timeout = Milliseconds(
        node["timeout_ms"].integerOr(static_cast<int>(settings.timeout.count()), 1, longestTimeoutMs));
    settings.pause = Milliseconds(node["pause_ms"].integerOr(0, 0, longestPauseMs));
    settings.retries = node["retries"].integerOr(settings.retries, 0, mostRetries);
    for (const JsonNode &entry : node["devices"].items()) {
        const DeviceConfig device = readDevice(entry, folder);
        if (std::ranges::count(link.devices, device.unit, &DeviceConfig::unit) > 0)
            entry["unit"].fail(Text::tr("%1 is used twice.").arg(device.unit));
        link.devices.push_back(device);
    }
    return link;
}

void writeDevice(JsonWriter &json, const DeviceConfig &device, const QDir &folder)
{
    json.beginObject();
    if (QDir::isAbsolutePath(device.type)) {
        // A profile beside the workspace moves with it.
        const QString relative = folder.relativeFilePath(device.type);
        json.add("profile", relative.startsWith("..") ? device.type : relative);
    } else {
        json.add("type", device.type);
    }
    json.add("unit", device.unit);
    json.add("name", device.name);
    json.add("interval_ms", qint64{device.interval.count()});
    json.beginArray("trend", JsonWriter::Layout::OneLine);
    for (const QString &id : device.trend)
        json.add({}, id);
    json.end();
    json.beginObject("options", JsonWriter::Layout::OneLine);
    for (const auto &[id, value] : device.options)
        json.add(id, value);
    json.end();
    json.beginObject("labels", JsonWriter::Layout::OneLine);
    for (const auto &[channel, label] : device.labels)
        json.add(QString::number(channel), label);
    json.end();
    json.end();
}

void writeLink(JsonWriter &json, const LinkConfig &link, const QDir &folder)
{
    const LinkSettings &settings = link.settings;
    json.beginObject();
    json.add("address", settings.address());
    if (!settings.adapter.isEmpty())
        json.add("adapter", settings.adapter);
    json.add("baud", settings.line.baud);
    json.add("data_bits", settings.line.dataBits);
    json.add("parity", nameOf(parityNames, settings.line.parity));
    json.add("stop_bits", settings.line.stopBits);
    json.add("framing", nameOf(framingNames, settings.framing));
    json.add("timeout_ms", qint64{settings.timeout.count()});
    json.add("pause_ms", qint64{settings.pause.count()});
    json.add("retries", settings.retries);
    if (link.simulated)
        json.add("simulated", true);
    json.add("connected", link.connected);
    json.beginArray("devices");
    for (const DeviceConfig &device : link.devices)
        writeDevice(json, device, folder);
    json.end();
    json.end();
}

} // namespace

Workspace loadWorkspace(const QString &path)
{
    const JsonNode root = JsonNode::openDocument(path, formatName, formatVersion, workspaceLimitMiB);
    root.allowKeys({"format", "version", "links"});
    if (!root["links"].exists())
        root["links"].failExpecting(Text::tr("a list in [ ]"));
    Workspace workspace;
    for (const JsonNode &node : root["links"].items()) {
        if (workspace.links.size() == mostLinks)
            node.fail(Text::tr("a workspace can have at most %1 links.").arg(mostLinks));
        workspace.links.push_back(readLink(node, QFileInfo(path).absoluteDir()));
    }
    return workspace;
}

void saveWorkspace(const QString &path, const Workspace &workspace)
{
    JsonWriter json;
    json.beginObject();
    json.add("format", formatName);
    json.add("version", formatVersion);
    json.beginArray("links");
    for (const LinkConfig &link : workspace.links)
        writeLink(json, link, QFileInfo(path).absoluteDir());
    json.end();
    json.end();
    saveFile(path, json.result());
}

void refuseSharedLink()
{
    throw InputError(
        Text::tr("A device that speaks its maker's own protocol cannot share a link with others."));
}

Workspace demoWorkspace(const DeviceRegistry &registry)
{
    constexpr std::size_t channelsOnTrend = 3;
    const LinkConfig empty{LinkSettings::fromAddress("tcp://127.0.0.1:0"), true};
    Workspace demo{{empty}};
    std::vector<DeviceType> types = registry.types();
    std::erase_if(types, [](const DeviceType &type) { return !type.profileFile.isEmpty(); });
    // The one with the most to show opens the demo.
    std::ranges::stable_partition(types, [](const DeviceType &type) {
        return type.profile->tiles.size() > 1 && type.profile->tiles.front().channel;
    });
    for (const DeviceType &type : types) {
        const Profile &profile = *type.profile;
        if (profile.hasOwnProtocol()) {
            demo.links.push_back(empty);
            demo.links.back().devices.push_back({profile.id, profile.defaultUnit});
            continue;
        }
        std::vector<DeviceConfig> &shared = demo.links.front().devices;
        DeviceConfig device{profile.id, static_cast<int>(shared.size()) + 1, {}, 250ms};
        const std::vector<ParamIndex> main = profile.select([](const Parameter &p) { return p.main; });
        for (std::size_t i = 0; shared.empty() && i < std::min(channelsOnTrend, main.size()); ++i)
            device.trend << profile[main[i]].id;
        shared.push_back(device);
    }
    return demo;
}

} // namespace md
