// The half of Session that takes in what the links and the recorder report.

#include "core/workspace/session.h"

namespace md {
namespace {

constexpr Duration longestUnbrokenPause = 5s;

} // namespace

Bus::Sink Session::makeBusSink(LinkId id) const
{
    // Polls go straight to the recorder, so that a busy window can neither delay nor lose a row. The inbox
    // may keep this function, which therefore must not own the inbox.
    const Deriver::Sink passOn = [id, &inbox = *m_inbox,
                                  keepsValues =
                                      m_mode == Mode::Interactive || m_watchesAlarms](const BatchPtr &batch) {
        if (batch->isRecorded() && inbox.feedsRecorder)
            inbox.polls->post(batch);
        if (!batch->isRecorded() || keepsValues)
            inbox.reports.post({id, batch});
    };
    return [id, inbox = m_inbox, passOn](BusReport report) {
        if (const BatchPtr *batch = std::get_if<BatchPtr>(&report)) {
            inbox->deriver.process(*batch, passOn);
            return;
        }
        // Values from before a write must not arrive after its report.
        if (const auto *write = std::get_if<WriteReport>(&report))
            inbox->deriver.release(write->device);
        inbox->reports.post({id, std::move(report)});
    };
}

void Session::collectReports()
{
    const Timestamp now = Clock::system().stamp();
    m_timeline.follow(now);
    m_inbox->deriver.releaseOverdue(now.steady);
    for (const auto &entry : m_inbox->reports.collect()) {
        if (const auto link = m_links.find(entry.first); link != m_links.end())
            std::visit([&](const auto &report) { handle(link->second, report); }, entry.second);
    }
    for (const DeviceId id : std::exchange(m_changedDevices, {}))
        emit valuesChanged(id);
    if (std::exchange(m_statusChanged, false))
        emit statusChanged();
    // Storing this one could only fail in the same way.
    if (const std::vector<Text> problems = m_journal.takeProblems(); !problems.empty())
        emit eventRaised(
            {.severity = Event::Severity::Error, .message = problems.front(), .epochMs = now.epochMs});
    for (const RecordingStatus &status : m_inbox->recording.collect())
        noteRecording(status);
    watchRecorder();
    rereadSettings(now.steady);
    if (m_watchesAlarms) {
        for (const auto &[id, device] : m_devices)
            m_alarms.judgeCommunication(device, m_links.at(device.link), now);
        m_alarms.settle(now);
    }
    if (m_mode == Mode::Interactive)
        m_authority.relockIfIdle();
}

void Session::handle(LiveLink & /*link*/, const BatchPtr &batch)
{
    const auto found = m_devices.find(batch->device);
    if (found == m_devices.end())
        return;
    LiveDevice &device = found->second;
    const qint64 time = m_timeline.place(batch->time.steady);
    for (const Reading &reading : batch->readings) {
        const auto history = device.histories.find(reading.parameter);
        if (history == device.histories.end() || !batch->isRecorded())
            continue;
        // Polls stand still during a scan or while the computer sleeps, and no line may be drawn across that.
        if (!history->second.isEmpty() && Milliseconds(time - history->second.span().to) >
                                              2 * device.config.interval + longestUnbrokenPause)
            history->second.breakLine();
        history->second.append({time, reading.value.plotted()});
    }
    store(device, batch->readings, batch->time);
    if (batch->isRecorded())
        device.noteWhetherReadable(*batch);
    if (m_watchesAlarms && batch->isRecorded())
        m_alarms.judgeValues(device, *batch);
    if (batch->origin == Batch::Origin::Demand) {
        emit readFinished(device.id);
        noteSettled(device.id);
    }
}

void Session::store(LiveDevice &device, const std::vector<Reading> &readings, const Timestamp &time)
{
    for (const Reading &reading : readings)
        device.samples[reading.parameter] = {reading.value, time};
    m_changedDevices.insert(device.id);
    followScaling(device, readings);
    noteSettings(device, readings);
    const auto isKnown = [&](const Reminder &reminder) {
        return device.samples[reminder.when.parameter].value.isGood();
    };
    if (std::ranges::all_of(device.profile().reminders, isKnown))
        device.reminder = device.profile().remindersFor(device.lookup());
}

// Values that were read with other decimals are wrong from now on.
void Session::followScaling(LiveDevice &device, const std::vector<Reading> &fresh)
{
    std::set<ParamIndex> changed;
    bool learnt = false;
    for (Reading &setting : device.scaling) {
        const Value &now = device.samples[setting.parameter].value;
        if (!now.isGood() || now == setting.value)
            continue;
        if (std::exchange(setting.value, now).isGood())
            changed.insert(setting.parameter);
        learnt = true;
    }
    if (!learnt)
        return;
    const std::shared_ptr<const Profile> before = device.tailored;
    device.tailor();

    std::vector<ParamIndex> outdated;
    for (const Parameter &parameter : device.type.profile->parameters) {
        const ParamIndex index = parameter.index;
        const QString &unit = device.profile()[index].unit;
        const bool isNews = changed.empty() || (*before)[index].unit != unit;
        if (isNews && m_recorded.contains({device.id, index}) &&
            m_loggedColumns.at({device.id, index}).unit != unit)
            raise(Event::Severity::Warning, device.title(),
                  Text::tr("The log's heading does not give the present unit of %1. Start a new log.")
                      .arg(parameter.id),
                  Event::Kind::Recording);
        if (!parameter.decimalsFrom || !changed.contains(*parameter.decimalsFrom) ||
            std::ranges::count(fresh, index, &Reading::parameter) > 0)
            continue;
        device.samples[index] = {};
        if (parameter.isReadable())
            outdated.push_back(index);
    }
    if (!outdated.empty() && m_mode == Mode::Interactive)
        read(device.id, outdated);
    emit profileChanged(device.id);
}

void Session::handle(LiveLink & /*link*/, const DeviceStatus &status)
{
    const auto found = m_devices.find(status.device);
    if (found == m_devices.end())
        return;
    const DeviceStatus before = std::exchange(found->second.status, status);
    m_statusChanged = true;
    // A link that is down is reported once, by the link.
    if (status.state == DeviceState::Silent || status.state == DeviceState::Troubled)
        raise(status.state == DeviceState::Silent ? Event::Severity::Error : Event::Severity::Warning,
              found->second.title(), status.problem, Event::Kind::Connection);
    else if (status.state == DeviceState::Answering && !before.problem.isEmpty())
        raise(Event::Severity::Info, found->second.title(), Text::tr("Answering again."),
              Event::Kind::Connection);
}

void Session::handle(LiveLink & /*link*/, const WriteReport &report)
{
    const auto found = m_devices.find(report.device);
    if (found == m_devices.end())
        return;
    LiveDevice &device = found->second;
    --device.writesInProgress;
    std::vector<Reading> readBack;
    for (const WriteOutcome &outcome : report.outcomes) {
        if (outcome.after.quality() != Quality::NotRead)
            readBack.push_back({outcome.parameter, outcome.after});
    }
    store(device, readBack, Clock::system().stamp());
    // The journal has these already, from the order's observer.
    for (const WriteOutcome &outcome : report.outcomes)
        emit eventRaised(writeEvent(device.title(), device.profile(), outcome));
    if (std::exchange(device.config.unit, report.unit) != report.unit) {
        assignKeys();
        applyChannels();
        emit layoutChanged();
        emit workspaceChanged();
    }
    emit writeFinished(report);
    emit journalChanged();
}

void Session::handle(LiveLink &link, const LinkStatus &status)
{
    link.status = status;
    for (const DeviceId id : link.devices) {
        if (status.state != LinkState::Connecting)
            m_devices.at(id).isCutOff = status.state == LinkState::Retrying;
    }
    m_statusChanged = true;
    // A scan reopens the port for every setting, which is no news.
    if (status.state == LinkState::Connecting ||
        (link.lastReported.state == status.state && link.lastReported.problem == status.problem))
        return;
    link.lastReported = status;
    const Text source = Text::verbatim(link.settings.address());
    if (status.state == LinkState::Retrying)
        raise(Event::Severity::Error, source, status.problem, Event::Kind::Connection);
    else
        raise(Event::Severity::Info, source,
              status.state == LinkState::Connected ? Text::tr("Connected.") : Text::tr("Disconnected."),
              Event::Kind::Connection);
}

void Session::handle(LiveLink &link, const LinkMoved &moved)
{
    const LinkSettings before = std::exchange(link.settings, moved.settings);
    if (before.address() != moved.settings.address())
        raise(Event::Severity::Info, Text::verbatim(before.address()),
              Text::tr("The adapter is now %1.").arg(moved.settings.address()), Event::Kind::Connection);
    emit layoutChanged();
    emit workspaceChanged();
}

void Session::handle(LiveLink &link, const LinkNotice &notice)
{
    raise(Event::Severity::Warning, Text::verbatim(link.settings.address()), notice.message,
          Event::Kind::Connection);
}

void Session::handle(LiveLink &link, const BusHealth &health)
{
    link.health = health;
    m_statusChanged = true;
    // Behind a network the baud rate is only a guess, so there it takes missed polls as well.
    const bool overloaded =
        health.demand > 1 && (link.settings.transport == Transport::Serial || health.missedCycles > 0);
    if (overloaded && !link.overloaded)
        raise(Event::Severity::Warning, Text::verbatim(link.settings.address()), overloadAdvice(health),
              Event::Kind::Connection);
    link.overloaded = overloaded;
}

} // namespace md
