#pragma once

#include "core/alarm/alarmboard.h"
#include "core/workspace/authority.h"
#include "core/workspace/livestate.h"

namespace md {

struct RecordingStatus;

/// A session's alarms: what raises them, who may do what to them, and their place in the journal.
class MD_EXPORT AlarmWatch : public QObject
{
    Q_OBJECT

public:
    static constexpr std::chrono::minutes longestShelving = 24h;

    AlarmWatch(Journal &journal, const Authority &authority, EventSink sink);

    /// Whatever is not normal, with what needs attention most first.
    const std::vector<Alarm> &all() const { return m_all; }
    void acknowledge(const std::vector<AlarmId> &ids);
    /// Throws InputError beyond longestShelving.
    void shelve(const AlarmId &id, std::chrono::minutes duration);
    /// These two throw InputError if an operator would take an alarm out of service or put it back.
    void takeOutOfService(const AlarmId &id);
    void unshelve(const AlarmId &id);

    const QString &workspacePath() const { return m_path; }
    /// The workspace has been saved under another name.
    void moveTo(const QString &workspacePath);

signals:
    void changed();
    /// One more needs acknowledging.
    void raised();

private:
    friend class Session;

    /// Takes up where that workspace's last run ended.
    void open(const QString &workspacePath);
    void judgeValues(const LiveDevice &device, const Batch &batch);
    void judgeCommunication(const LiveDevice &device, const LiveLink &link, const Timestamp &now);
    /// Null while nothing is recorded.
    void judgeRecording(const RecordingStatus *status);
    /// Clears those whose device, limit or bit is gone.
    void clearUnwatched(const std::map<DeviceId, LiveDevice> &devices);
    void forget(const QString &deviceKey);
    void renameDevices(const std::map<QString, QString> &newKeys);
    /// Ends shelvings that are due, and publishes what has changed.
    void settle(const Timestamp &now);

    void act(const std::function<void()> &change);
    void report(const Alarm &alarm, AlarmBoard::Change change);
    void publish();

    Journal &m_journal;
    const Authority &m_authority;
    EventSink m_sink;
    AlarmBoard m_board;
    QString m_path;
    std::vector<Alarm> m_all;
    std::optional<Actor> m_acting;
    bool m_changed = false;
    bool m_raised = false;
};

} // namespace md
