#pragma once

#include "core/alarm/alarm.h"
#include "core/model/parameter.h"

namespace md {

/// Every alarm that is not normal, and the rules by which they change state. It has no clock and no I/O.
class MD_EXPORT AlarmBoard
{
public:
    enum class Change { Raised, Cleared, Acknowledged, Shelved, Unshelved };
    using Sink = std::function<void(const Alarm &, Change)>;

    /// Whose value is being judged.
    struct Subject {
        QString device;
        Text source;
        const Parameter &parameter;
        bool deviceIsUnreadable = false; ///< That has one alarm, and not one for each value.
    };

    explicit AlarmBoard(Sink sink) : m_sink(std::move(sink)) {}

    /// Replaces everything with what an earlier run left. Each stays as it was until its cause is judged
    /// anew.
    void restore(const std::vector<Alarm> &alarms);
    /// What needs attention most comes first.
    std::vector<Alarm> alarms() const;

    /// Says whether the cause of an alarm is there. It is raised once that has been so for `delay`, with the
    /// priority, source and message that `describe` fills in.
    void judge(const AlarmId &id, bool present, const Timestamp &time, Duration delay,
               const std::function<void(Alarm &)> &describe);
    /// Judges a value's limits, if it has any, and a device's alarm bit. While there is no value they stay as
    /// they are: a silent device has not returned to normal.
    void judge(const Subject &subject, const Limits *limits, const Value &value, const Timestamp &time);
    /// Clears the alarms whose cause is no longer watched.
    void clearIf(const std::function<bool(const AlarmId &)> &unwatched);
    /// True if that changed any.
    bool setSuppressed(const QString &device, bool suppressed);
    void renameDevices(const std::map<QString, QString> &newNames);

    void acknowledge(const AlarmId &id);
    /// Until a time by the wall clock, or Alarm::indefinitely. With 0 it is back, unacknowledged if active.
    void shelve(const AlarmId &id, qint64 until);
    void unshelveDue(qint64 epochMs);

private:
    bool isActive(const AlarmId &id) const;
    void judgeLimits(const Subject &subject, const Limits &limits, const Value &value, const Timestamp &time);
    void announce(const Alarm &alarm, Change change);

    Sink m_sink;
    std::map<AlarmId, Alarm> m_alarms;
    std::map<AlarmId, TimePoint> m_presentSince; // Of those that wait out their delay.
};

inline constexpr Names<AlarmBoard::Change, 5> alarmChangeNames{
    {{AlarmBoard::Change::Raised, "raised"},
     {AlarmBoard::Change::Cleared, "cleared"},
     {AlarmBoard::Change::Acknowledged, "acknowledged"},
     {AlarmBoard::Change::Shelved, "shelved"},
     {AlarmBoard::Change::Unshelved, "unshelved"}}};

} // namespace md
