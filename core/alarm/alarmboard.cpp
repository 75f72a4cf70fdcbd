#include "core/alarm/alarmboard.h"

#include "core/model/valuetext.h"

namespace md {
namespace {

// One garbled reply is no sensor fault.
constexpr Duration leastNoValueDelay = 3s;

} // namespace

void AlarmBoard::restore(const std::vector<Alarm> &alarms)
{
    m_alarms.clear();
    m_presentSince.clear();
    for (const Alarm &alarm : alarms)
        m_alarms[alarm.id] = alarm;
}

std::vector<Alarm> AlarmBoard::alarms() const
{
    std::vector<Alarm> all;
    for (const auto &[id, alarm] : m_alarms)
        all.push_back(alarm);
    std::ranges::stable_sort(all, std::greater(), [](const Alarm &alarm) {
        return std::tuple(alarm.isAnnunciated(), alarm.needsAcknowledgement(), alarm.active, alarm.priority,
                          alarm.raisedAt);
    });
    return all;
}

bool AlarmBoard::isActive(const AlarmId &id) const
{
    const auto found = m_alarms.find(id);
    return found != m_alarms.end() && found->second.active;
}

void AlarmBoard::announce(const Alarm &alarm, Change change)
{
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the original may be erased.
    const Alarm now = alarm;
    if (now.state() == AlarmState::Normal)
        m_alarms.erase(now.id);
    m_sink(now, change);
}

void AlarmBoard::judge(const AlarmId &id, bool present, const Timestamp &time, Duration delay,
                       const std::function<void(Alarm &)> &describe)
{
    if (!present)
        m_presentSince.erase(id);
    if (present == isActive(id) ||
        (present && time.steady - m_presentSince.try_emplace(id, time.steady).first->second < delay))
        return;
    Alarm &alarm = m_alarms[id];
    alarm.active = present;
    if (present) {
        m_presentSince.erase(id);
        alarm.id = id;
        alarm.raisedAt = time.epochMs;
        alarm.acknowledged = alarm.shelvedUntil != 0;
        describe(alarm);
    }
    announce(alarm, present ? Change::Raised : Change::Cleared);
}

void AlarmBoard::judge(const Subject &subject, const Limits *limits, const Value &value,
                       const Timestamp &time)
{
    const Parameter &parameter = subject.parameter;
    if (limits)
        judgeLimits(subject, *limits, value, time);
    if (!parameter.alarm || !value.isGood())
        return;
    const bool on = value.text() ? !value.text()->isEmpty() : value.plotted() != 0;
    judge({subject.device, parameter.id, AlarmKind::DeviceBit}, on, time, {}, [&](Alarm &alarm) {
        alarm.priority = *parameter.alarm;
        alarm.source = subject.source;
        alarm.message = value.bit()
                            ? parameter.name
                            : Text::tr("%1: %2").arg(parameter.name, displayWithUnit(parameter, value));
        if (!parameter.unconfirmed.isEmpty())
            alarm.message = Text::tr("%1 (unconfirmed)").arg(alarm.message);
    });
}

void AlarmBoard::judgeLimits(const Subject &subject, const Limits &limits, const Value &value,
                             const Timestamp &time)
{
    const Parameter &parameter = subject.parameter;
    const auto delay = std::chrono::round<Duration>(std::chrono::duration<double>(limits.delaySeconds));
    Priority highest = Priority::Low;
    for (const auto &[kind, level] : limits.levels) {
        highest = std::max(highest, level.priority);
        const AlarmId id{subject.device, parameter.id, kind};
        // A reading that was missed neither raises nor clears, and the delay goes on running.
        if (!value.isGood())
            continue;
        judge(id, limits.isViolated(kind, value.plotted(), isActive(id)), time, delay,
              [&, &level = level](Alarm &alarm) {
                  alarm.priority = level.priority;
                  alarm.source = subject.source;
                  alarm.message =
                      Text::tr("%1 reached %2, beyond the limit of %3 (%4)")
                          .arg(parameter.name, displayWithUnit(parameter, value),
                               withUnit(Decimal::fromDouble(level.value).toString(), parameter.unit),
                               alarmKindLabel(id.kind));
              });
    }
    if (subject.deviceIsUnreadable && !value.isGood())
        return;
    judge({subject.device, parameter.id, AlarmKind::NoValue}, !value.isGood(), time,
          std::max(delay, leastNoValueDelay), [&](Alarm &alarm) {
              alarm.priority = highest;
              alarm.source = subject.source;
              alarm.message = Text::tr("%1: %2, so its limits cannot be watched")
                                  .arg(parameter.name, qualityLabel(value.quality()));
          });
}

void AlarmBoard::clearIf(const std::function<bool(const AlarmId &)> &unwatched)
{
    std::erase_if(m_presentSince, [&](const auto &entry) { return unwatched(entry.first); });
    for (const Alarm &alarm : alarms()) {
        if (unwatched(alarm.id))
            judge(alarm.id, false, {}, {}, {});
    }
}

bool AlarmBoard::setSuppressed(const QString &device, bool suppressed)
{
    bool changed = false;
    for (auto it = m_alarms.lower_bound({device, {}, {}}); it != m_alarms.end() && it->first.device == device;
         ++it)
        changed |= std::exchange(it->second.suppressed, suppressed) != suppressed;
    return changed;
}

void AlarmBoard::renameDevices(const std::map<QString, QString> &newNames)
{
    std::vector<Alarm> all = alarms();
    for (Alarm &alarm : all) {
        if (const auto renamed = newNames.find(alarm.id.device); renamed != newNames.end())
            alarm.id.device = renamed->second;
    }
    restore(all);
}

void AlarmBoard::acknowledge(const AlarmId &id)
{
    const auto found = m_alarms.find(id);
    if (found != m_alarms.end() && !std::exchange(found->second.acknowledged, true))
        announce(found->second, Change::Acknowledged);
}

void AlarmBoard::shelve(const AlarmId &id, qint64 until)
{
    const auto found = m_alarms.find(id);
    if (found == m_alarms.end() || found->second.shelvedUntil == until)
        return;
    Alarm &alarm = found->second;
    alarm.shelvedUntil = until;
    alarm.acknowledged = until != 0 || !alarm.active;
    announce(alarm, until != 0 ? Change::Shelved : Change::Unshelved);
}

void AlarmBoard::unshelveDue(qint64 epochMs)
{
    std::vector<AlarmId> due;
    for (const auto &[id, alarm] : m_alarms) {
        if (alarm.shelvedUntil != 0 && alarm.shelvedUntil <= epochMs)
            due.push_back(id);
    }
    for (const AlarmId &id : due)
        shelve(id, 0);
}

} // namespace md
