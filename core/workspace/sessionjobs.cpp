// The part of Session that commissioning uses: links without devices, jobs, and devices that are only files.

#include "core/workspace/session.h"

namespace md {

const LiveLink *Session::linkAt(const QString &address) const
{
    const auto found = std::ranges::find(m_links, address,
                                         [](const auto &entry) { return entry.second.settings.address(); });
    return found == m_links.end() ? nullptr : &found->second;
}

LinkId Session::openLink(const LinkSettings &settings)
{
    m_authority.requireEngineer();
    if (const LiveLink *known = linkAt(settings.address())) {
        LinkSettings wanted = settings;
        wanted.adapter = known->settings.adapter;
        if (known->devices.empty())
            editLink(known->id, wanted);
        if (!known->wantsConnection)
            setConnected(known->id, true);
        return known->id;
    }
    if (m_links.size() >= mostLinks)
        throw InputError(Text::tr("a workspace can have at most %1 links.").arg(mostLinks));
    const LinkId id = startLink({settings});
    m_links.at(id).onlyForJobs = true;
    emit layoutChanged();
    return id;
}

void Session::closeIfUnused(LinkId id)
{
    if (const auto link = m_links.find(id);
        link != m_links.end() && link->second.onlyForJobs && link->second.devices.empty()) {
        stopLink(id);
        emit layoutChanged();
    }
}

void Session::runJob(LinkId id, Job job, bool changesSettings)
{
    m_authority.requireEngineer();
    busOf(id).post([job = std::move(job), changesSettings](Bus &bus) { bus.runJob(job, changesSettings); });
}

DeviceId Session::addFileDevice(const DeviceType &type, const std::vector<Reading> &values)
{
    m_authority.requireEngineer();
    m_types[type.profile->id] = type;
    const DeviceId id =
        placeDevice(startLink({.connected = false}), {type.profile->id, type.profile->defaultUnit});
    m_devices.at(id).isFile = true;
    store(m_devices.at(id), values, Clock::system().stamp());
    return id;
}

void Session::reloadProfile(const QString &path)
{
    m_authority.requireEngineer();
    m_types.erase(path);
    if (std::ranges::none_of(m_devices, [&](const auto &entry) { return entry.second.config.type == path; }))
        return;
    if (m_recording)
        throw InputError(Text::tr(
            "Devices go on with the old profile until recording stops and the workspace is opened again."));
    // The engineer who is editing it stays unlocked.
    Workspace same = workspace();
    same.station.operatorMode = false;
    const StationConfig station = m_station;
    load(same, m_alarms.workspacePath());
    m_station = station;
    m_authority.configure(station);
}

void Session::setRetentionDays(int days)
{
    m_authority.requireEngineer();
    m_journal.setRetentionDays(days, m_authority.actor());
}

WriteObserver Session::journalObserver(DeviceId id)
{
    const LiveDevice &target = device(id);
    return m_journal.observer(
        {target.title(), target.profile().id, m_links.at(target.link).settings.address(), target.config.unit},
        target.tailored, m_authority.actor());
}

} // namespace md
