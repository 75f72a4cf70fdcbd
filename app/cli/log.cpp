#include "app/cli/commands.h"
#include "core/base/interruption.h"
#include "core/workspace/session.h"
#include "core/workspace/workspacelock.h"

#include <QEventLoop>

namespace md::cli {
namespace {

constexpr double longestDuration = 1e9;

void overrideOptions(Workspace &workspace, const DeviceRegistry &registry, const Arguments &arguments)
{
    std::vector<std::pair<DeviceConfig *, DeviceType>> devices;
    std::vector<const Profile *> profiles;
    for (LinkConfig &link : workspace.links) {
        for (DeviceConfig &device : link.devices)
            profiles.push_back(
                devices.emplace_back(&device, registry.resolve(device.type)).second.profile.get());
    }
    std::vector<OptionValues> options = parseOptions(arguments, profiles);
    for (std::size_t i = 0; i < devices.size(); ++i) {
        options[i].merge(devices[i].first->options);
        devices[i].first->options = options[i];
        devices[i].second.withOptions(options[i]); // Refuses a bad value.
    }
}

Workspace workspaceOf(const DeviceRegistry &registry, const Arguments &arguments)
{
    if (arguments.has("workspace") ? !arguments.words().isEmpty() : arguments.words().size() < 2)
        throw InputError(Text::tr("Give either LINK DEVICE@UNIT or --workspace FILE."));
    Workspace workspace;
    if (arguments.has("workspace")) {
        workspace = loadWorkspace(arguments.value("workspace"));
        for (LinkConfig &link : workspace.links)
            link.settings = withLinkOptions(link.settings, arguments);
        if (arguments.has("option"))
            overrideOptions(workspace, registry, arguments);
    } else {
        const std::vector<Target> targets = parseTargets(registry, arguments, arguments.words().mid(1));
        workspace.links.push_back({parseLink(arguments, targets.front())});
        for (const Target &target : targets)
            workspace.links.back().devices.push_back(
                {.type = target.device, .unit = target.unit, .options = target.options});
    }
    if (const std::optional<int> interval = arguments.integer("interval", 0, longestIntervalMs)) {
        for (LinkConfig &link : workspace.links) {
            for (DeviceConfig &device : link.devices)
                device.interval = Milliseconds(*interval);
        }
    }
    return workspace;
}

std::optional<Duration> durationOf(const Arguments &arguments)
{
    if (!arguments.has("duration"))
        return std::nullopt;
    const double seconds = arguments.value("duration").toDouble();
    if (!(seconds > 0 && seconds <= longestDuration))
        throw InputError(Text::tr("--duration takes a number of seconds above 0, not “%1”.")
                             .arg(arguments.value("duration")));
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

// An id applies to every device that has it; DEVICE/PARAM applies to one.
std::vector<Channel> namedChannels(const Session &session, const QStringList &names)
{
    std::vector<Channel> channels;
    QStringList unused = names;
    for (const auto &[id, device] : session.devices()) {
        for (const QString &name : device.isUsable() ? names : QStringList()) {
            const QString prefix = device.key + '/';
            const Parameter *parameter =
                device.profile().find(name.startsWith(prefix) ? name.mid(prefix.size()) : name);
            if (!parameter)
                continue;
            requireReadable(*parameter);
            unused.removeAll(name);
            if (std::ranges::count(channels, Channel{id, parameter->index}) == 0)
                channels.push_back({id, parameter->index});
        }
    }
    for (const auto &[id, device] : session.devices()) {
        if (!unused.isEmpty() && device.isUsable())
            device.profile().require(unused.first());
    }
    return channels;
}

// What the command line says goes before what the workspace does.
LogOptions logOptionsOf(const Arguments &arguments, LogOptions log)
{
    if (arguments.has("out"))
        log.path = arguments.value("out");
    if (log.path.isEmpty())
        throw InputError(Text::tr("Name the log file with --out."));
    if (arguments.has("semicolons"))
        log.style = CsvStyle::Semicolons;
    log.summarySeconds = arguments.integer("summary", 0, longestSummarySeconds).value_or(log.summarySeconds);
    if (!arguments.has("rotate"))
        return log;
    const QString typed = plainForm(arguments.value("rotate"));
    log.rotation = fromName(rotationNames, typed).value_or(Rotation::Size);
    log.rotationMiB = log.rotation == Rotation::Size ? typed.toInt() : log.rotationMiB;
    if (log.rotationMiB < 1 || log.rotationMiB > largestRotationMiB)
        throw InputError(Text::tr("--rotate takes hour, day, never or a size from 1 to %1 MiB, not “%2”.")
                             .arg(largestRotationMiB, arguments.value("rotate")));
    return log;
}

ExitStatus log(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Workspace workspace = workspaceOf(registry, arguments);
    const RecordingPlan plan{.log = logOptionsOf(arguments, workspace.log),
                             .mostRows = arguments.integer("count", 1, std::numeric_limits<int>::max()),
                             .duration = durationOf(arguments),
                             .unattended = workspace.station.unattended};
    std::optional<WorkspaceLock> lock;
    if (arguments.has("workspace"))
        lock.emplace(arguments.value("workspace"));

    Session session(registry, Session::Mode::Headless);
    if (arguments.has("trace"))
        session.setTrafficSink([](const TrafficRecord &record) { report(record.toLine()); });
    QObject::connect(&session, &Session::eventRaised, [](const Event &event) {
        report((event.source.isEmpty() ? event.message : Text::tr("%1: %2").arg(event.source, event.message))
                   .str());
    });
    QEventLoop loop;
    bool interrupted = false;
    onInterruption(&loop, [&] {
        interrupted = true;
        loop.quit();
    });
    session.load(workspace, arguments.value("workspace"));

    const QStringList names = arguments.values("params").join(',').remove(' ').split(',', Qt::SkipEmptyParts);
    const std::vector<Channel> named = namedChannels(session, names);
    const bool chosen = arguments.has("params") || session.channelsToRecord() != session.mainChannels();
    bool settled = false;
    session.readDecidingSettings(chosen, [&] {
        settled = true;
        loop.quit();
    });
    if (!settled)
        loop.exec();
    if (interrupted)
        return ExitStatus::Done;
    const std::vector<Channel> channels = arguments.has("params") ? named : session.channelsToRecord();
    session.startRecording(channels, plan);
    QObject::connect(&session, &Session::recordingChanged, &loop, [&] {
        if (session.recording().value_or(RecordingStatus()).complete)
            loop.quit();
    });
    loop.exec();

    const RecordingStatus status = session.stopRecording();
    for (const DeviceId id : status.unheard)
        report(Text::tr("%1 never answered.").arg(session.device(id).title()).str());
    const bool allUsable =
        std::ranges::all_of(session.devices(), [](const auto &entry) { return entry.second.isUsable(); });
    return status.rowsLost == 0 && status.mishaps == 0 && status.unheard.empty() && allUsable
               ? ExitStatus::Done
               : ExitStatus::Failed;
}

} // namespace

Command logCommand()
{
    return {
        "log",
        {"LINK DEVICE@UNIT... --out FILE [--params ID,ID] [--interval MS] [--count ROWS] [--duration S]",
         "--workspace FILE [--out FILE]"},
        Text::tr("Record values to a CSV file."),
        0,
        Command::any,
        true,
        {{"out", "FILE", Text::tr("The log; it is continued if its columns match, and never overwritten")},
         {"workspace", "FILE", Text::tr("Record as this workspace does, and watch its alarms")},
         {"params", "ID,ID", Text::tr("What to log (default: the main measurements)")},
         {"interval", "MS", Text::tr("Time between rows (default: 1000; 0 polls back to back)")},
         {"count", "ROWS", Text::tr("Stop after this many rows")},
         {"duration", "S", Text::tr("Stop after this many seconds")},
         {"semicolons", {}, Text::tr("Write semicolons and decimal commas")},
         {"rotate", "hour|day|MIB", Text::tr("Start a new file every hour or day, or at this size")},
         {"summary", "S", Text::tr("Write the mean, minimum and maximum of every so many seconds")},
         traceOption()},
        log};
}

} // namespace md::cli
