#include "core/workspace/session.h"

#include "core/simulator/simulator.h"

#include <QDir>

namespace md {
namespace {

constexpr Milliseconds collectPeriod = 40ms;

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
    m_collectTimer.callOnTimeout(this, &Session::collectReports);
    m_collectTimer.start(collectPeriod);
}

Session::~Session()
{
    blockSignals(true);
    load({});
}

void Session::load(const Workspace &workspace)
{
    stopRecording();
    while (!m_links.empty())
        stopLink(m_links.begin()->first);
    m_devices.clear();
    m_types.clear();
    m_grid = std::make_shared<PollGrid>();
    for (const LinkConfig &config : workspace.links) {
        const LinkId link = startLink(config);
        for (const DeviceConfig &device : config.devices)
            placeDevice(link, device);
        syncBus(link);
    }
    emit layoutChanged();
    emit trendChanged();
}

Workspace Session::workspace() const
{
    Workspace workspace;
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
    LiveLink &link =
        m_links[id] = {id, config.settings, config.simulated, config.connected || m_mode == Mode::Headless};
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
        raise(Event::Severity::Error, loopback.address(), error.message());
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
        raise(Event::Severity::Error, device.label(), error.message());
        return id;
    }
    device.samples.resize(device.profile().parameters.size());
    for (const QString &parameterId : config.trend) {
        if (const Parameter *parameter = device.profile().find(parameterId);
            parameter && parameter->isReadable())
            device.histories[parameter->index];
        else
            raise(Event::Severity::Warning, device.label(),
                  Text::tr("%1 has no parameter “%2”.").arg(device.profile().id, parameterId));
    }
    return id;
}

void Session::syncBus(LinkId id)
{
    std::vector<BusDevice> devices;
    for (const DeviceId deviceId : m_links.at(id).devices) {
        LiveDevice &device = m_devices.at(deviceId);
        if (!device.isUsable())
            continue;
        BusDevice entry{deviceId, device.type, device.config.unit, device.config.interval};
        device.polled.clear();
        for (auto it = m_recorded.lower_bound({deviceId, 0});
             it != m_recorded.end() && it->device == deviceId; ++it)
            device.polled.insert(it->parameter);
        if (m_mode == Mode::Interactive) {
            for (const ParamIndex index : device.profile().liveParameters())
                device.polled.insert(index);
            for (const auto &[index, history] : device.histories)
                device.polled.insert(index);
            entry.readOnConnect = device.profile().select([&](const Parameter &p) {
                return p.isReadable() && p.polling == Polling::OnConnect && !device.polled.contains(p.index);
            });
        }
        entry.polled.assign(device.polled.begin(), device.polled.end());
        devices.push_back(std::move(entry));
    }
    busOf(id).post([devices](Bus &bus) { bus.setDevices(devices); });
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
                Text::tr("%1 already has unit address %2 on this link.").arg(other.label(), config.unit));
        if (id != itself && !config.name.isEmpty() && other.label() == config.name)
            throw InputError(Text::tr("Another device is already called %1.").arg(config.name));
    }
}

DeviceId Session::addDevice(const LinkSettings &settings, const DeviceConfig &config)
{
    const LiveLink *existing = linkAt(settings.address());
    checkDevice(config, existing, std::nullopt);
    const LinkId link = existing ? existing->id : openLink(settings);
    const DeviceId id = placeDevice(link, config);
    if (const auto &simulator = m_workers.at(link).simulator) {
        simulator->post([type = device(id).type, unit = config.unit](Simulator &server) {
            server.simulation().devices.emplace_back(type, unit);
        });
    }
    syncBus(link);
    emit layoutChanged();
    emit workspaceChanged();
    return id;
}

void Session::editDevice(DeviceId id, const DeviceConfig &config)
{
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
    }
    device.config.name = config.name;
    device.config.unit = config.unit;
    device.config.interval = config.interval;
    if (std::exchange(device.config.options, config.options) != config.options && device.isUsable()) {
        device.type = m_types.at(config.type).withOptions(config.options);
        device.tailor();
        emit profileChanged(id);
    }
    syncBus(device.link);
    emit layoutChanged();
    emit workspaceChanged();
}

void Session::editLink(LinkId id, const LinkSettings &settings)
{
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
    if (std::ranges::count(m_recorded, id, &Channel::device) > 0)
        throw InputError(Text::tr("Stop recording first."));
    const LinkId link = device(id).link;
    m_devices.erase(id);
    std::erase(m_links.at(link).devices, id);
    if (m_links.at(link).devices.empty())
        stopLink(link);
    else
        syncBus(link);
    emit layoutChanged();
    emit trendChanged();
    emit workspaceChanged();
}

void Session::setLabels(DeviceId id, const ChannelLabels &labels)
{
    m_devices.at(id).config.labels = labels;
    m_devices.at(id).tailor();
    emit profileChanged(id);
    emit trendChanged();
    emit workspaceChanged();
}

void Session::setConnected(LinkId id, bool connected)
{
    m_links.at(id).wantsConnection = connected;
    busOf(id).post([connected](Bus &bus) { bus.setOpen(connected); });
    emit statusChanged();
    emit workspaceChanged();
}

void Session::setOnTrend(Channel channel, bool shown)
{
    LiveDevice &device = m_devices.at(channel.device);
    if (shown == device.histories.contains(channel.parameter))
        return;
    const QString &parameterId = device.profile()[channel.parameter].id;
    if (shown) {
        device.histories[channel.parameter];
        device.config.trend << parameterId;
    } else {
        device.histories.erase(channel.parameter);
        device.config.trend.removeAll(parameterId);
    }
    syncBus(device.link);
    emit trendChanged();
    emit workspaceChanged();
}

void Session::read(DeviceId id, const std::vector<ParamIndex> &parameters)
{
    busOf(device(id).link).post([id, parameters](Bus &bus) { bus.read(id, parameters); });
}

void Session::write(DeviceId id, const WriteOrder &order)
{
    LiveDevice &target = m_devices.at(id);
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

std::vector<Channel> Session::trendChannels() const
{
    std::vector<Channel> channels;
    for (const auto &[id, device] : m_devices) {
        for (const auto &[index, history] : device.histories)
            channels.push_back({id, index});
    }
    return channels;
}

std::vector<Channel> Session::mainChannels() const
{
    std::vector<Channel> channels;
    for (const auto &[id, device] : m_devices) {
        for (const ParamIndex index : device.isUsable() ? device.profile().mainMeasurements(device.lookup())
                                                        : std::vector<ParamIndex>())
            channels.push_back({id, index});
    }
    return channels;
}

void Session::startRecording(const std::vector<Channel> &channels, RecordingPlan plan)
{
    stopRecording();
    if (channels.empty())
        throw InputError(Text::tr("There is nothing to record."));
    // Unnamed twins on different links would otherwise share their headings.
    std::map<DeviceId, QString> labels;
    std::map<QString, int> uses;
    for (const auto &[id, entry] : m_devices) {
        const int use = ++uses[entry.label()];
        labels[id] = use == 1 ? entry.label() : entry.label() + '#' + QString::number(use);
    }
    for (const Channel &channel : channels) {
        const Parameter &parameter = device(channel.device).profile()[channel.parameter];
        plan.columns.push_back(
            {channel.device, channel.parameter, labels[channel.device] + '/' + parameter.id, parameter.unit});
    }
    if (m_mode == Mode::Interactive)
        plan.from = Clock::system().now();

    auto recorder = std::make_unique<Threaded<Recorder>>("recorder", [inbox = m_inbox] {
        return std::make_unique<Recorder>(
            Clock::system(), inbox->polls,
            [inbox](const RecordingStatus &status) { inbox->recording.post(status); });
    });
    m_inbox->polls->collect();
    const RecordingStatus status = recorder->call([&](Recorder &worker) { return worker.start(plan); });
    m_recording = status;
    m_recorder = std::move(recorder);
    m_inbox->feedsRecorder = true;
    m_recorded = {channels.begin(), channels.end()};
    for (const auto &[id, link] : m_links)
        syncBus(id);

    Text message = Text::tr("Recording to %1.").arg(QDir::toNativeSeparators(status.path));
    if (status.path != plan.path)
        message = Text::tr("%1 has other columns or is in use, so it is left alone.")
                      .arg(QDir::toNativeSeparators(plan.path))
                      .then(message);
    raise(status.path == plan.path ? Event::Severity::Info : Event::Severity::Warning, {}, message);
    emit recordingChanged();
}

RecordingStatus Session::stopRecording()
{
    if (!m_recorder)
        return {};
    m_inbox->feedsRecorder = false;
    RecordingStatus status = m_recorder->call([](Recorder &worker) { return worker.stop(); });
    m_recorder.reset();
    m_inbox->recording.collect();
    m_recording.reset();
    m_recorded.clear();
    for (const auto &[id, link] : m_links)
        syncBus(id);
    raise(Event::Severity::Info, {},
          Text::tr("Recording stopped. Rows written to %1: %2.")
              .arg(QDir::toNativeSeparators(status.path), status.rowsWritten));
    if (status.rowsLost > 0)
        raise(Event::Severity::Error, {},
              Text::tr("Rows that could not be written: %1.").arg(status.rowsLost));
    emit recordingChanged();
    return status;
}

void Session::raise(Event::Severity severity, const QString &source, const Text &message)
{
    emit eventRaised({Clock::system().epochMs(), severity, source, message});
}

} // namespace md
