#include "core/alarm/alarm.h"

namespace md {

void Limits::check() const
{
    if (deadband < 0 || delaySeconds < 0 || delaySeconds > longestAlarmDelaySeconds)
        throw InputError(
            Text::tr("The deadband and the delay cannot be negative, and the delay is a day at most."));
    const Level *above = nullptr;
    for (const auto &[kind, level] : levels) {
        if (above && level.value >= above->value)
            throw InputError(Text::tr("The limits must fall from high-high to low-low."));
        above = &level;
    }
    const auto firstLow = levels.lower_bound(AlarmKind::Low);
    if (firstLow != levels.begin() && firstLow != levels.end() &&
        deadband >= std::prev(firstLow)->second.value - firstLow->second.value)
        throw InputError(
            Text::tr("The deadband must be smaller than the distance between the high and the low limit."));
}

bool Limits::isViolated(AlarmKind kind, double value, bool alreadyActive) const
{
    const double margin = alreadyActive ? deadband : 0;
    const double limit = levels.at(kind).value;
    return kind <= AlarmKind::High ? value > limit - margin : value < limit + margin;
}

AlarmState Alarm::state() const
{
    if (shelvedUntil != 0)
        return shelvedUntil == indefinitely ? AlarmState::OutOfService : AlarmState::Shelved;
    if (!acknowledged)
        return active ? AlarmState::Unacknowledged : AlarmState::ClearedUnacknowledged;
    if (!active)
        return AlarmState::Normal;
    return suppressed ? AlarmState::Suppressed : AlarmState::Acknowledged;
}

Text alarmKindLabel(AlarmKind kind)
{
    switch (kind) {
    case AlarmKind::HighHigh: return Text::tr("High-high", "limit");
    case AlarmKind::High: return Text::tr("High", "limit");
    case AlarmKind::Low: return Text::tr("Low", "limit");
    case AlarmKind::LowLow: return Text::tr("Low-low", "limit");
    case AlarmKind::NoValue: return Text::tr("No value");
    case AlarmKind::DeviceBit: return Text::tr("Device alarm");
    case AlarmKind::Communication: return Text::tr("Communication lost");
    case AlarmKind::Recording: return Text::tr("Recording failed");
    case AlarmKind::DiskSpace: break;
    }
    return Text::tr("Disk space low");
}

Text alarmStateLabel(AlarmState state)
{
    switch (state) {
    case AlarmState::Unacknowledged: return Text::tr("Unacknowledged");
    case AlarmState::ClearedUnacknowledged: return Text::tr("Cleared, unacknowledged");
    case AlarmState::Acknowledged: return Text::tr("Acknowledged", "alarm");
    case AlarmState::Shelved: return Text::tr("Shelved");
    case AlarmState::Suppressed: return Text::tr("Suppressed");
    case AlarmState::OutOfService: return Text::tr("Out of service");
    case AlarmState::Normal: break;
    }
    return Text::tr("Normal");
}

Text priorityLabel(Priority priority)
{
    if (priority == Priority::Medium)
        return Text::tr("Medium", "priority");
    return priority == Priority::High ? Text::tr("High", "priority") : Text::tr("Low", "priority");
}

} // namespace md
