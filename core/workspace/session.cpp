#include "core/workspace/session.h"

#include "core/record/wakelock.h"
#include "core/simulator/simulator.h"

#include <QDir>

namespace md {
namespace {

void checkSharing(const Session &session, const LiveLink &link, std::optional<DeviceId> itself,
                  bool ownProtocol)
{
    for (const DeviceId id : link.devices) {
        const LiveDevice &other = session.device(id);
        if (id != itself && other.isUsable() && (ownProtocol || other.profile().hasOwnProtocol()))
            refuseSharedLink();
    }
}

} // namespace

Session::Session(const DeviceRegistry &registry, Mode mode)
    : m_registry(registry), m_mode(mode), m_inbox(std::make_shared<Inbox>())
{
    m_timeline.follow(Clock::system().stamp());
    connect(&m_authority, &Authority::roleChanged, this, &Session::roleChanged);
    m_collectTimer.callOnTimeout(this, &Session::collectReports);
    m_collectTimer.start(collectPeriod);
}

Session::~Session()
{
    blockSignals(true);
    clear();
}

void Session::clear()
{
    finishRecording();
    while (!m_links.empty())
        stopLink(m_links.begin()->first);
    m_devices.clear();
    m_types.clear();
    m_awaitedDevices.clear();
    m_logIndex = {};
    m_loggedColumns.clear();
    m_notes.clear();
    m_grid = std::make_shared<PollGrid>();
    m_inbox = std::make_shared<Inbox>();
}

void Session::load(const Workspace &workspace, const QString &path)
{
    m_authority.requireEngineer();
    clear();
    m_watchesAlarms = m_mode == Mode::Interactive || !path.isEmpty();
    m_logOptions = workspace.log;
    m_station = workspace.station;
    m_axes = workspace.axes;
    // After a crash, this is what marks the restart in the history.
    if (!path.isEmpty())
        m_journal.record({.message = Text::tr("Opened the workspace %1.")
                                         .arg(QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath())),
                          .action = "opened",
                          .epochMs = Clock::system().epochMs()});
    m_alarms.open(path);
    for (LinkConfig config : workspace.links) {
        config.connected |= m_station.unattended || m_mode == Mode::Headless;
        const LinkId link = startLink(config);
        for (const DeviceConfig &device : config.devices)
            placeDevice(link, device);
    }
    assignKeys();
    for (auto &[id, device] : m_devices)
        startFormulas(device);
    applyChannels();
    m_wantsRecording = workspace.recording;
    if (m_mode == Mode::Interactive && (workspace.recording || m_station.unattended))
        resumeRecording();
    emit layoutChanged();
    emit trendChanged();
    emit stationChanged();
    emit notesChanged();
    m_authority.configure(m_station);
    if (m_station.operatorMode && m_mode == Mode::Interactive)
        m_authority.startLocked();
}

Workspace Session::workspace() const
{
    Workspace workspace{{}, m_logOptions, m_wantsRecording, m_station, m_axes};
    for (const auto &[id, link] : m_links) {
        if (link.onlyForJobs && link.devices.empty())
            continue;
        LinkConfig config{link.settings, link.simulated, link.wantsConnection};
        if (link.simulated)
            config.settings.tcpPort = 0;
        for (const DeviceId device : link.devices)
            config.devices.push_back(m_devices.at(device).config);
        workspace.links.push_back(std::move(config));
    }
    return workspace;
}

LinkId Session::startLink(const LinkConfig &config)
{
    const auto id = LinkId(++m_lastId);
    LiveLink &link = m_links[id] = {id, config.settings, config.simulated, config.connected};
    if (link.simulated)
        startSimulator(link, config.devices);
    m_workers[id].bus = std::make_unique<Threaded<Bus>>(
        "link", [settings = link.settings, grid = m_grid, sink = makeBusSink(id), traffic = m_trafficSink] {
            auto bus = std::make_unique<Bus>(settings, Clock::system(), makeSystemWire, grid, sink);
            if (traffic) {
                bus->link().setTrafficSink([traffic, self = bus.get()](TrafficEntry entry) {
                    const int unit = entry.request.unit;
                    traffic({std::move(entry), self->link().settings().address(), self->profileAt(unit)});
                });
            }
            return bus;
        });
    busOf(id).post([open = link.wantsConnection](Bus &bus) { bus.setOpen(open); });
    return id;
}

void Session::startSimulator(LiveLink &link, const std::vector<DeviceConfig> &devices)
{
    // Always on loopback, whatever a file says.
    const LinkSettings loopback = LinkSettings::fromAddress("tcp://127.0.0.1:0");
    auto &simulator = m_workers[link.id].simulator;
    simulator = std::make_unique<Threaded<Simulator>>(
        "simulator", [loopback] { return std::make_unique<Simulator>(Simulation{loopback}); });
    link.settings = loopback;
    try {
        link.settings = simulator->call([&](Simulator &server) {
            for (const DeviceConfig &device : devices)
                server.simulation().devices.emplace_back(
                    m_registry.resolve(device.type).withOptions(device.options), device.unit);
            return server.listen();
        });
    } catch (const InputError &error) {
        link.wantsConnection = false;
        raise(Event::Severity::Error, Text::verbatim(loopback.address()), error.message());
    }
}

void Session::stopLink(LinkId id)
{
    // A write that is cut short could leave a device unlocked.
    while (busOf(id).call([](Bus &bus) { return bus.isWriting(); }))
        QThread::msleep(10);
    m_workers.erase(id);
    m_links.erase(id);
}

DeviceId Session::placeDevice(LinkId link, const DeviceConfig &config)
{
    const auto id = DeviceId(++m_lastId);
    LiveDevice &device = m_devices[id] = {id, link, config};
    m_links.at(link).devices.push_back(id);
    try {
        if (!m_types.contains(config.type))
            m_types.emplace(config.type, m_registry.resolve(config.type));
        if (m_types.at(config.type).profile->isBroadcast(config.unit))
            throw InputError(
                Text::tr("Unit %1 is a broadcast address, which cannot be read.").arg(config.unit));
        const bool ownProtocol = m_types.at(config.type).profile->hasOwnProtocol();
        checkSharing(*this, m_links.at(link), id, ownProtocol);
        device.type = m_types.at(config.type).withOptions(config.options);
        for (const ParamIndex index : scalingSettings(*device.type.profile))
            device.scaling.push_back({index});
        device.tailor();
    } catch (const InputError &error) {
        device.status.problem = error.message();
        raise(Event::Severity::Error, device.title(), error.message());
        return id;
    }
    device.samples.resize(device.profile().parameters.size());
    QStringList named = config.trend + config.recorded + config.operatorWrites;
    for (const auto &[parameterId, limits] : config.limits)
        named << parameterId;
    for (const auto &[parameterId, position] : config.tiles)
        named << parameterId;
    named.removeDuplicates();
    for (const QString &parameterId : std::as_const(named)) {
        if (!device.profile().find(parameterId))
            raise(Event::Severity::Warning, device.title(),
                  Text::tr("%1 has no parameter “%2”.").arg(device.profile().id, parameterId));
    }
    return id;
}

void Session::checkDevice(const DeviceConfig &config, const LiveLink *link,
                          std::optional<DeviceId> itself) const
{
    const DeviceType type = m_registry.resolve(config.type).withOptions(config.options);
    if (link)
        checkSharing(*this, *link, itself, type.profile->hasOwnProtocol());
    if (type.profile->isBroadcast(config.unit))
        throw InputError(Text::tr("Unit %1 is a broadcast address, which cannot be read.").arg(config.unit));
    for (const auto &[id, other] : m_devices) {
        if (id != itself && link && other.link == link->id && other.config.unit == config.unit)
            throw InputError(
                Text::tr("%1 already has unit address %2 on this link.").arg(other.title(), config.unit));
        if (id != itself && !config.name.isEmpty() &&
            other.title().in(Language::English) == config.name.in(Language::English))
            throw InputError(Text::tr("Another device is already called %1.").arg(config.name));
    }
}

DeviceId Session::addDevice(const LinkSettings &settings, const DeviceConfig &config)
{
    m_authority.requireEngineer();
    const LiveLink *existing = linkAt(settings.address());
    checkDevice(config, existing, std::nullopt);
    const LinkId link = existing ? existing->id : openLink(settings);
    const DeviceId id = placeDevice(link, config);
    if (const auto &simulator = m_workers.at(link).simulator) {
        simulator->post([type = device(id).type, unit = config.unit](Simulator &server) {
            server.simulation().devices.emplace_back(type, unit);
        });
    }
    assignKeys();
    startFormulas(m_devices.at(id));
    applyChannels();
    emit layoutChanged();
    emit workspaceChanged();
    return id;
}

void Session::editDevice(DeviceId id, const DeviceConfig &config)
{
    m_authority.requireEngineer();
    LiveDevice &device = m_devices.at(id);
    checkDevice(config, &m_links.at(device.link), id);
    if (config.options != device.config.options && m_recording)
        throw InputError(Text::tr("Stop recording first."));
    if (config.unit != device.config.unit) {
        // Another address is another instrument, whose values must not pass for this one's.
        if (m_recording)
            throw InputError(Text::tr("Stop recording first."));
        std::ranges::fill(device.samples, Sample());
        for (auto &[index, history] : device.histories)
            history = {};
        std::erase_if(m_loggedColumns, [id](const auto &entry) { return entry.first.device == id; });
        startFormulas(device);
    }
    const Text titleBefore = device.title();
    device.config.name = config.name;
    device.config.unit = config.unit;
    device.config.interval = config.interval;
    if (std::exchange(device.config.options, config.options) != config.options && device.isUsable()) {
        device.type = m_types.at(config.type).withOptions(config.options);
        device.tailor();
        emit profileChanged(id);
    }
    if (device.title() != titleBefore)
        noteRenaming(device, titleBefore);
    assignKeys();
    applyChannels();
    emit layoutChanged();
    emit trendChanged();
    emit workspaceChanged();
}

void Session::editLink(LinkId id, const LinkSettings &settings)
{
    m_authority.requireEngineer();
    for (const auto &[otherId, other] : m_links) {
        if (otherId != id && other.settings.address() == settings.address())
            throw InputError(Text::tr("Another link already uses %1.").arg(settings.address()));
    }
    if (std::exchange(m_links.at(id).settings, settings) == settings)
        return;
    busOf(id).post([settings](Bus &bus) { bus.reconfigure(settings); });
    emit layoutChanged();
    emit workspaceChanged();
}

void Session::removeDevice(DeviceId id)
{
    m_authority.requireEngineer();
    if (std::ranges::count(m_recorded, id, &Channel::device) > 0)
        throw InputError(Text::tr("Stop recording first."));
    for (const auto &[otherId, other] : m_devices) {
        if (otherId != id && std::ranges::count(other.formulaInputs, id, &Channel::device) > 0)
            throw InputError(
                Text::tr("A derived channel of %1 uses this device. Change that first.").arg(other.title()));
    }
    m_inbox->deriver.setChannels(id, {});
    m_alarms.forget(device(id).key);
    const LinkId link = device(id).link;
    m_devices.erase(id);
    std::erase(m_links.at(link).devices, id);
    if (m_links.at(link).devices.empty())
        stopLink(link);
    assignKeys();
    applyChannels();
    noteSettled(id);
    emit layoutChanged();
    emit trendChanged();
    emit stationChanged();
    emit workspaceChanged();
}

void Session::setConnected(LinkId id, bool connected)
{
    m_authority.requireEngineer();
    m_links.at(id).wantsConnection = connected;
    if (!connected)
        noteAct(Event::Kind::Connection, Text::verbatim(m_links.at(id).settings.address()),
                Text::tr("Disconnection requested."));
    busOf(id).post([connected](Bus &bus) { bus.setOpen(connected); });
    emit statusChanged();
    emit workspaceChanged();
}

void Session::read(DeviceId id, std::vector<ParamIndex> parameters)
{
    std::erase_if(parameters, [&](ParamIndex index) { return device(id).isFormula(index); });
    busOf(device(id).link).post([id, parameters](Bus &bus) { bus.read(id, parameters); });
}

void Session::write(DeviceId id, const WriteOrder &order)
{
    LiveDevice &target = m_devices.at(id);
    for (const WriteItem &item : order.items) {
        const Parameter &parameter = target.profile()[item.parameter];
        if (isOperator() && (order.broadcast || !target.config.operatorWrites.contains(parameter.id)))
            throw InputError(Text::tr("Operators may not change %1.").arg(parameter.name));
        if (target.isFormula(item.parameter))
            throw InputError(
                Text::tr("%1 is a derived channel, which cannot be written.").arg(parameter.name));
    }
    checkOrder(*target.type.profile, target.config.unit, order);
    for (const WriteItem &item : order.items) {
        DeviceConfig moved = target.config;
        moved.unit = static_cast<int>(item.value.code().value_or(0));
        if (target.profile()[item.parameter].setsUnitAddress)
            checkDevice(moved, &m_links.at(target.link), id);
    }
    ++target.writesInProgress;
    WriteOrder journalled = order;
    journalled.observer = journalObserver(id);
    busOf(target.link).post([id, journalled](Bus &bus) { bus.write(id, journalled); });
}

void Session::raise(Event::Severity severity, const Text &source, const Text &message, Event::Kind kind)
{
    announce({kind, severity, source, message});
}

void Session::noteAct(Event::Kind kind, const Text &source, const Text &message)
{
    announce({.kind = kind, .source = source, .message = message, .actor = m_authority.actor()});
}

void Session::announce(Event event)
{
    event.epochMs = Clock::system().epochMs();
    m_journal.record(event);
    emit eventRaised(event);
}

} // namespace md
