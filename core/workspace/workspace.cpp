#include "core/workspace/workspace.h"

#include "core/files/jsonwriter.h"
#include "core/files/lineformatjson.h"
#include "core/files/textfile.h"
#include "core/plugin/deviceregistry.h"
#include "core/workspace/devicejson.h"
#include "core/workspace/pin.h"

#include <QDir>
#include <QJsonObject>

namespace md {
namespace {

constexpr const char *formatName = "meterdesk-workspace";
constexpr int formatVersion = 1;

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

void readRecording(const JsonNode &node, const QDir &folder, Workspace &workspace)
{
    node.allowKeys({"file", "semicolons", "rotate", "rotate_mib", "summary_s", "active"});
    LogOptions &log = workspace.log;
    log.path = readPath(node["file"], folder);
    log.style = node["semicolons"].booleanOr(false) ? CsvStyle::Semicolons : CsvStyle::Commas;
    log.rotation = node["rotate"].oneOf(rotationNames, log.rotation);
    log.rotationMiB = node["rotate_mib"].integerOr(log.rotationMiB, 1, largestRotationMiB);
    log.summarySeconds = node["summary_s"].integerOr(0, 0, longestSummarySeconds);
    workspace.recording = node["active"].booleanOr(false);
}

void writeRecording(JsonWriter &json, const Workspace &workspace, const QDir &folder)
{
    const LogOptions &log = workspace.log;
    json.beginObject("recording");
    json.add("file", portablePath(log.path, folder));
    json.add("semicolons", log.style == CsvStyle::Semicolons);
    json.add("rotate", nameOf(rotationNames, log.rotation));
    json.add("rotate_mib", log.rotationMiB);
    json.add("summary_s", log.summarySeconds);
    json.add("active", workspace.recording);
    json.end();
}

StationConfig readStation(const JsonNode &node)
{
    node.allowKeys({"unattended", "operator_mode", "pin", "relock_minutes"});
    StationConfig station{node["unattended"].booleanOr(false), node["operator_mode"].booleanOr(false),
                          node["pin"].stringOr({})};
    station.relockMinutes = node["relock_minutes"].integerOr(station.relockMinutes, 1, longestRelockMinutes);
    if (!station.pinHash.isEmpty() && !isPinHash(station.pinHash))
        node["pin"].fail(
            Text::tr("this is not a PIN as MeterDesk stores it. Make it empty to remove the PIN."));
    return station;
}

void writeStation(JsonWriter &json, const StationConfig &station)
{
    json.beginObject("station");
    json.add("unattended", station.unattended);
    json.add("operator_mode", station.operatorMode);
    json.add("pin", station.pinHash);
    json.add("relock_minutes", station.relockMinutes);
    json.end();
}

AxisRanges readAxes(const JsonNode &node)
{
    constexpr double largest = std::numeric_limits<double>::max();
    AxisRanges axes;
    for (const JsonNode &axis : node.items()) {
        axis.allowKeys({"unit", "min", "max", "logarithmic"});
        const auto end = [&](const char *key) {
            return axis[key].exists() ? std::optional(axis[key].number(-largest, largest)) : std::nullopt;
        };
        const AxisRange range{end("min"), end("max"), axis["logarithmic"].booleanOr(false)};
        if (const Text problem = range.problem(); !problem.isEmpty())
            axis.fail(problem);
        if (!axes.emplace(axis["unit"].string(), range).second)
            axis["unit"].fail(Text::tr("%1 is used twice.").arg(axis["unit"].string()));
    }
    return axes;
}

void writeAxes(JsonWriter &json, const AxisRanges &axes)
{
    json.beginArray("axes");
    for (const auto &[unit, range] : axes) {
        json.beginObject();
        json.add("unit", unit);
        if (range.min)
            json.add("min", *range.min);
        if (range.max)
            json.add("max", *range.max);
        json.add("logarithmic", range.logarithmic);
        json.end();
    }
    json.end();
}

} // namespace

Workspace loadWorkspace(const QString &path)
{
    const JsonNode root = JsonNode::openDocument(path, formatName, formatVersion, workspaceLimitMiB);
    root.allowKeys({"format", "version", "links", "recording", "station", "axes"});
    if (!root["links"].exists())
        root["links"].failExpecting(Text::tr("a list in [ ]"));
    Workspace workspace;
    for (const JsonNode &node : root["links"].items()) {
        if (workspace.links.size() == mostLinks)
            node.fail(Text::tr("a workspace can have at most %1 links.").arg(mostLinks));
        workspace.links.push_back(readLink(node, QFileInfo(path).absoluteDir()));
    }
    readRecording(root["recording"], QFileInfo(path).absoluteDir(), workspace);
    workspace.station = readStation(root["station"]);
    workspace.axes = readAxes(root["axes"]);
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
    writeRecording(json, workspace, QFileInfo(path).absoluteDir());
    writeStation(json, workspace.station);
    if (!workspace.axes.empty())
        writeAxes(json, workspace.axes);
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
    constexpr std::size_t tilesOfEach = 2;
    int tileCount = 0;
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
        for (std::size_t i = 0; i < std::min(tilesOfEach, profile.tiles.size()); ++i)
            device.tiles[profile[profile.tiles[i].alternatives.back().parameter].id] = ++tileCount;
        shared.push_back(device);
    }
    return demo;
}

} // namespace md
