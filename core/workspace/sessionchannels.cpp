// The part of Session that says which values are polled, and where they are shown.

#include "core/model/valuetext.h"
#include "core/workspace/session.h"

namespace md {
namespace {

Text describe(const Parameter &parameter, const Limits &limits)
{
    const auto amount = [&](double value) {
        return withUnit(Decimal::fromDouble(value).toString(), parameter.unit);
    };
    QList<Text> parts;
    for (const auto &[kind, level] : limits.levels)
        parts << Text::verbatim("%1 %2").arg(alarmKindLabel(kind), amount(level.value));
    if (parts.isEmpty())
        return Text::tr("The limits of %1 are removed.").arg(parameter.name);
    return Text::tr("Limits of %1: %2; deadband %3; delay %4 s.")
        .arg(parameter.name, Text::list(parts), amount(limits.deadband),
             QString::number(limits.delaySeconds));
}

/// One parameter to poll, a measurement if there is any.
std::vector<ParamIndex> signOfLife(const Profile &profile)
{
    std::vector<ParamIndex> readable =
        profile.select([](const Parameter &p) { return p.isReadable() && p.fitted; });
    std::ranges::stable_partition(readable,
                                  [&](ParamIndex index) { return profile[index].role == Role::Measurement; });
    readable.resize(std::min<std::size_t>(readable.size(), 1));
    return readable;
}

} // namespace

std::vector<Channel> Session::channelsIn(QStringList DeviceConfig::*list) const
{
    const bool toRead = list != &DeviceConfig::operatorWrites;
    std::set<Channel> channels;
    for (const auto &[id, device] : m_devices) {
        for (const QString &parameterId : device.isUsable() ? device.config.*list : QStringList()) {
            if (const Parameter *parameter = device.profile().find(parameterId);
                parameter && (!toRead || parameter->isReadable()))
                channels.insert({id, parameter->index});
        }
    }
    return {channels.begin(), channels.end()};
}

void Session::setChannelsIn(QStringList DeviceConfig::*list, const std::vector<Channel> &channels)
{
    for (auto &[id, device] : m_devices) {
        if (device.isUsable())
            (device.config.*list).clear();
    }
    for (const Channel &channel : channels)
        m_devices.at(channel.device).config.*list << device(channel.device).profile()[channel.parameter].id;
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

void Session::applyChannels()
{
    std::set<Channel> charted;
    if (m_mode == Mode::Interactive) {
        for (const std::vector<Channel> &shown : {trendChannels(), station().tiles})
            charted.insert(shown.begin(), shown.end());
    }
    for (const Channel &channel : charted)
        m_devices.at(channel.device).histories[channel.parameter].shareBudget(charted.size());
    std::set<Channel> needed = charted;
    needed.insert(m_recorded.begin(), m_recorded.end());
    for (auto &entry : m_devices) {
        std::erase_if(entry.second.histories, [&](const auto &history) {
            return !charted.contains({entry.first, history.first});
        });
        needed.insert(entry.second.formulaInputs.begin(), entry.second.formulaInputs.end());
    }
    for (const auto &[linkId, link] : m_links) {
        std::vector<BusDevice> devices;
        for (const DeviceId id : link.devices) {
            if (device(id).isUsable())
                devices.push_back(planPolling(m_devices.at(id), needed));
        }
        busOf(linkId).post([devices](Bus &bus) { bus.setDevices(devices); });
    }
    m_alarms.clearUnwatched(m_devices);
}

BusDevice Session::planPolling(LiveDevice &device, const std::set<Channel> &needed) const
{
    const Profile &profile = device.profile();
    const bool interactive = m_mode == Mode::Interactive;
    const std::vector<ParamIndex> wanted = profile.select([&](const Parameter &p) {
        const bool watched = m_watchesAlarms && p.fitted && (p.alarm || device.limitsOf(p.index));
        const bool shownToOperators = interactive && device.config.operatorWrites.contains(p.id);
        return p.isReadable() && (watched || shownToOperators || needed.contains({device.id, p.index}));
    });
    device.polled = {wanted.begin(), wanted.end()};
    BusDevice entry{device.id, device.type, device.config.unit, device.config.interval};
    if (interactive) {
        for (const ParamIndex index : profile.liveParameters())
            device.polled.insert(index);
        entry.readOnConnect = profile.select([&](const Parameter &p) {
            return p.isReadable() && p.polling == Polling::OnConnect && !device.polled.contains(p.index);
        });
    }
    std::ranges::copy_if(device.polled, std::back_inserter(entry.polled),
                         [&](ParamIndex index) { return !device.isFormula(index); });
    // Formulas are worked out with a poll, and only a poll shows that the device is lost.
    if (entry.polled.empty() && (!device.polled.empty() || (m_watchesAlarms && m_recording))) {
        entry.polled = signOfLife(*device.type.profile);
        device.polled.insert(entry.polled.begin(), entry.polled.end());
    }
    return entry;
}

void Session::setLabel(DeviceId id, const QString &key, const Text &label)
{
    m_authority.requireEngineer();
    ChannelLabels &labels = m_devices.at(id).config.labels;
    const ChannelLabels before = labels;
    if (label.isEmpty())
        labels.erase(key);
    else
        labels[key] = label;
    if (labels == before)
        return;
    m_devices.at(id).tailor();
    emit profileChanged(id);
    emit trendChanged();
    emit workspaceChanged();
}

void Session::setOnTrend(Channel channel, bool shown)
{
    m_authority.requireEngineer();
    QStringList &trend = m_devices.at(channel.device).config.trend;
    const QString parameterId = device(channel.device).profile()[channel.parameter].id;
    if (shown == trend.contains(parameterId))
        return;
    if (shown)
        trend << parameterId;
    else
        trend.removeAll(parameterId);
    applyChannels();
    emit trendChanged();
    emit workspaceChanged();
}

void Session::setAxes(const AxisRanges &axes)
{
    m_authority.requireEngineer();
    m_axes = axes;
    emit workspaceChanged();
}

void Session::setLimits(Channel channel, const Limits &limits)
{
    m_authority.requireEngineer();
    limits.check();
    LiveDevice &device = m_devices.at(channel.device);
    const Parameter &parameter = device.profile()[channel.parameter];
    if (!parameter.isReadable() || parameter.isText())
        throw InputError(Text::tr("%1 is not a number that can be read.").arg(parameter.name));
    const Limits *before = device.limitsOf(channel.parameter);
    if (before ? *before == limits : limits.levels.empty())
        return;
    if (limits.levels.empty())
        device.config.limits.erase(parameter.id);
    else
        device.config.limits[parameter.id] = limits;
    noteAct(Event::Kind::System, device.title(), describe(parameter, limits));
    applyChannels();
    emit trendChanged();
    emit workspaceChanged();
}

StationSetup Session::station() const
{
    std::multimap<int, Channel> byPosition;
    for (const auto &[id, device] : m_devices) {
        for (const auto &[parameterId, position] : device.config.tiles) {
            const Parameter *parameter = device.isUsable() ? device.profile().find(parameterId) : nullptr;
            if (parameter && parameter->isReadable())
                byPosition.emplace(position, Channel{id, parameter->index});
        }
    }
    StationSetup setup{m_station, {}, channelsIn(&DeviceConfig::operatorWrites)};
    for (const auto &[position, channel] : byPosition)
        setup.tiles.push_back(channel);
    return setup;
}

void Session::setStation(const StationSetup &setup)
{
    m_authority.requireEngineer();
    if (setup.config.operatorMode && setup.config.pinHash.isEmpty())
        throw InputError(Text::tr("Set a PIN, or anyone could leave operator mode."));
    if (setup.config.unattended && m_logOptions.path.isEmpty())
        throw InputError(
            Text::tr("Start a recording once, so that the station knows what to record and where."));
    if (setup.config.pinHash != m_station.pinHash)
        noteAct(Event::Kind::Access, {}, Text::tr("The PIN was changed."));
    if (!std::ranges::is_permutation(setup.operatorWrites, station().operatorWrites))
        noteAct(Event::Kind::Access, {},
                Text::tr("Parameters that operators may change: %1.").arg(setup.operatorWrites.size()));
    m_station = setup.config;
    m_authority.configure(m_station);
    setChannelsIn(&DeviceConfig::operatorWrites, setup.operatorWrites);
    for (auto &[id, device] : m_devices) {
        if (device.isUsable())
            device.config.tiles.clear();
    }
    int position = 0;
    for (const Channel &tile : setup.tiles)
        m_devices.at(tile.device).config.tiles[device(tile.device).profile()[tile.parameter].id] = ++position;
    applyChannels();
    emit stationChanged();
    emit workspaceChanged();
}

} // namespace md
