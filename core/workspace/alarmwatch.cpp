#include "core/workspace/alarmwatch.h"

#include "core/record/recorder.h"

#include <QFileInfo>

namespace md {
namespace {

// A gateway that drops its connection and takes the next is not worth an operator's time.
constexpr Duration communicationDelay = 3s;

using Change = AlarmBoard::Change;

Text describe(const Alarm &alarm, Change change)
{
    switch (change) {
    case Change::Raised: return Text::tr("Alarm: %1").arg(alarm.message);
    case Change::Cleared: return Text::tr("Cleared: %1").arg(alarm.message);
    case Change::Acknowledged: return Text::tr("Acknowledged: %1").arg(alarm.message);
    case Change::Unshelved: return Text::tr("Back in service: %1").arg(alarm.message);
    case Change::Shelved: break;
    }
    if (alarm.shelvedUntil == Alarm::indefinitely)
        return Text::tr("Out of service: %1").arg(alarm.message);
    return Text::tr("Shelved until %1: %2")
        .arg(QDateTime::fromMSecsSinceEpoch(alarm.shelvedUntil).toString("yyyy-MM-dd HH:mm"), alarm.message);
}

bool isWatched(const AlarmId &id, const LiveDevice &device)
{
    if (id.kind == AlarmKind::Communication || !device.isUsable())
        return true;
    const Parameter *parameter = device.profile().find(id.parameter);
    if (!parameter || !parameter->fitted)
        return false;
    if (id.kind == AlarmKind::DeviceBit)
        return parameter->alarm.has_value();
    const Limits *limits = device.limitsOf(parameter->index);
    return limits && (id.kind == AlarmKind::NoValue || limits->levels.contains(id.kind));
}

} // namespace

AlarmWatch::AlarmWatch(Journal &journal, const Authority &authority, EventSink sink)
    : m_journal(journal), m_authority(authority), m_sink(std::move(sink)),
      m_board([this](const Alarm &alarm, Change change) { report(alarm, change); })
{
}

void AlarmWatch::open(const QString &workspacePath)
{
    m_path = QFileInfo(workspacePath).canonicalFilePath();
    m_board.restore({});
    try {
        if (!m_path.isEmpty())
            m_board.restore(m_journal.alarms(m_path));
    } catch (const InputError &error) {
        m_sink({.severity = Event::Severity::Error, .message = error.message()});
    }
    m_all = m_board.alarms();
    m_changed = false;
    emit changed();
    if (std::ranges::any_of(m_all, &Alarm::needsAcknowledgement))
        emit raised();
}

void AlarmWatch::moveTo(const QString &workspacePath)
{
    const QString path = QFileInfo(workspacePath).canonicalFilePath();
    if (std::exchange(m_path, path) != path)
        m_journal.saveAlarms(m_path, m_all);
}

void AlarmWatch::report(const Alarm &alarm, Change change)
{
    m_changed = true;
    m_raised |= (change == Change::Raised || change == Change::Unshelved) && alarm.needsAcknowledgement();
    Event event{change <= Change::Cleared ? Event::Kind::Alarm : Event::Kind::Acknowledgement};
    if (change == Change::Raised)
        event.severity = alarm.priority == Priority::High ? Event::Severity::Error : Event::Severity::Warning;
    event.source = alarm.source;
    event.message = describe(alarm, change);
    event.action = nameOf(alarmChangeNames, change);
    event.subject = (alarm.id.parameter + ' ' + nameOf(alarmKindNames, alarm.id.kind)).trimmed();
    event.actor = m_acting;
    m_sink(event);
}

void AlarmWatch::publish()
{
    if (!std::exchange(m_changed, false))
        return;
    m_all = m_board.alarms();
    if (!m_path.isEmpty())
        m_journal.saveAlarms(m_path, m_all);
    emit changed();
    if (std::exchange(m_raised, false))
        emit raised();
}

void AlarmWatch::settle(const Timestamp &now)
{
    m_board.unshelveDue(now.epochMs);
    publish();
}

void AlarmWatch::act(const std::function<void()> &change)
{
    m_acting = m_authority.actor();
    change();
    m_acting.reset();
    publish();
}

void AlarmWatch::acknowledge(const std::vector<AlarmId> &ids)
{
    act([&] {
        for (const AlarmId &id : ids)
            m_board.acknowledge(id);
    });
}

void AlarmWatch::shelve(const AlarmId &id, std::chrono::minutes duration)
{
    if (duration <= 0min || duration > longestShelving)
        throw InputError(Text::tr("An alarm can be shelved for a day at most."));
    if (const auto alarm = std::ranges::find(m_all, id, &Alarm::id);
        alarm != m_all.end() && alarm->state() == AlarmState::OutOfService)
        m_authority.requireEngineer();
    act([&] { m_board.shelve(id, Clock::system().epochMs() + duration / 1ms); });
}

void AlarmWatch::takeOutOfService(const AlarmId &id)
{
    m_authority.requireEngineer();
    act([&] { m_board.shelve(id, Alarm::indefinitely); });
}

void AlarmWatch::unshelve(const AlarmId &id)
{
    if (const auto alarm = std::ranges::find(m_all, id, &Alarm::id);
        alarm != m_all.end() && alarm->state() == AlarmState::OutOfService)
        m_authority.requireEngineer();
    act([&] { m_board.shelve(id, 0); });
}

void AlarmWatch::judgeValues(const LiveDevice &device, const Batch &batch)
{
    for (const Reading &reading : batch.readings) {
        const Parameter &parameter = device.profile()[reading.parameter];
        if (const Limits *limits = device.limitsOf(reading.parameter);
            parameter.fitted && (limits || parameter.alarm))
            m_board.judge({device.key, device.title(), parameter, device.isUnreadable}, limits, reading.value,
                          batch.time);
    }
}

void AlarmWatch::judgeCommunication(const LiveDevice &device, const LiveLink &link, const Timestamp &now)
{
    m_changed |= m_board.setSuppressed(device.key, !link.wantsConnection);
    const bool lost =
        link.wantsConnection && (!device.isUsable() || link.status.state == LinkState::Retrying ||
                                 device.status.state == DeviceState::Silent ||
                                 (device.status.state == DeviceState::Troubled && device.isUnreadable));
    // Between two attempts to connect nothing new is known.
    if (!lost && link.wantsConnection &&
        (link.status.state != LinkState::Connected || device.status.state == DeviceState::Offline))
        return;
    m_board.judge({device.key, {}, AlarmKind::Communication}, lost, now, communicationDelay,
                  [&](Alarm &alarm) {
                      alarm.priority = Priority::High;
                      alarm.source = device.title();
                      alarm.message = alarmKindLabel(AlarmKind::Communication);
                  });
}

void AlarmWatch::judgeRecording(const RecordingStatus *status)
{
    const auto judge = [this](AlarmKind kind, Priority priority, const Text &problem) {
        m_board.judge({{}, {}, kind}, !problem.isEmpty(), Clock::system().stamp(), {}, [&](Alarm &alarm) {
            alarm.priority = priority;
            alarm.message = Text::tr("%1: %2").arg(alarmKindLabel(kind), problem);
        });
    };
    judge(AlarmKind::Recording, Priority::High, status ? status->problem : Text());
    judge(AlarmKind::DiskSpace, Priority::Medium, status ? status->lowSpace : Text());
    publish();
}

void AlarmWatch::clearUnwatched(const std::map<DeviceId, LiveDevice> &devices)
{
    m_board.clearIf([&](const AlarmId &id) {
        const auto owner =
            std::ranges::find(devices, id.device, [](const auto &entry) { return entry.second.key; });
        return !id.device.isEmpty() && (owner == devices.end() || !isWatched(id, owner->second));
    });
}

// A twin may inherit the key, and must not inherit the alarms.
void AlarmWatch::forget(const QString &deviceKey)
{
    m_board.clearIf([&](const AlarmId &id) { return id.device == deviceKey; });
    std::vector<Alarm> others = m_board.alarms();
    m_changed |= std::erase_if(others, [&](const Alarm &alarm) { return alarm.id.device == deviceKey; }) > 0;
    m_board.restore(others);
}

void AlarmWatch::renameDevices(const std::map<QString, QString> &newKeys)
{
    m_board.renameDevices(newKeys);
    m_changed = true;
}

} // namespace md
