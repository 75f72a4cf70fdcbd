#pragma once

#include "core/alarm/alarm.h"
#include "core/base/mailbox.h"
#include "core/base/threaded.h"
#include "core/journal/event.h"
#include "core/poll/writeorder.h"

namespace md {

class Database;

/// Whom a write went to.
struct JournalSubject {
    Text device; ///< The user's name for it, or id@unit.
    QString type;
    QString link;
    int unit = 0;
};

struct JournalEntry {
    qint64 epochMs = 0;
    QString account;
    JournalSubject subject;
    QString parameter;
    Text before;
    Text requested;
    WriteStatus status = WriteStatus::Unknown;
    Text outcome;

    bool succeeded() const { return status <= WriteStatus::Broadcast; }
};

/// The writes, events and standing alarms of every MeterDesk program of this account, in one SQLite file.
/// Storing happens on a thread of its own, and never waits or throws. Reading throws InputError, and may be
/// done from any thread.
class MD_EXPORT Journal
{
public:
    static constexpr int longestRetentionDays = 36'500;

    static QString standardPath();

    explicit Journal(const QString &path = standardPath());
    /// Waits until everything is stored.
    ~Journal();
    Q_DISABLE_COPY_MOVE(Journal)

    /// Why something could not be stored, once. It is kept, and tried again every few seconds.
    std::vector<Text> takeProblems() { return m_problems.collect(); }
    void flush();

    /// For one order. A write is entered as it goes out, with its outcome unknown, so that not even a crash
    /// hides it. It must not outlive the journal.
    WriteObserver observer(JournalSubject subject, std::shared_ptr<const Profile> profile, Actor actor = {});
    /// The newest `most` writes from a time on, oldest first.
    std::vector<JournalEntry> entries(qint64 sinceEpochMs = 0, int most = std::numeric_limits<int>::max());

    void record(const Event &event);
    /// The newest `most` that match, oldest first.
    std::vector<Event> events(const EventFilter &filter, int most);
    /// All that match, oldest first, until cancelled. Storing goes on meanwhile.
    void visitEvents(const EventFilter &filter, const std::function<void(const Event &)> &visit,
                     const Progress &progress);
    /// The devices and links that have any.
    QList<Text> eventSources();
    /// 0 keeps events for ever. The journal of writes is always kept.
    int retentionDays();
    /// The change is itself an event.
    void setRetentionDays(int days, const Actor &actor = {});

    /// What is not normal at the station of a workspace file.
    void saveAlarms(const QString &workspace, const std::vector<Alarm> &alarms);
    std::vector<Alarm> alarms(const QString &workspace);

    /// A number that outlasts the program; 0 if it was never stored.
    qint64 setting(const QString &name);
    void storeSetting(const QString &name, qint64 value);

private:
    class Store;
    using Change = std::function<void(Database &)>;

    void store(Change change);
    /// Does nothing if there is no file yet.
    void read(const std::function<void(Database &)> &query);
    Threaded<Store> &thread();

    QString m_path;
    Mailbox<Change> m_changes;
    Mailbox<Text> m_problems;
    std::once_flag m_started; // Most commands never need the thread.
    std::unique_ptr<Threaded<Store>> m_store;
};

/// With no actor yet.
Event writeEvent(const Text &device, const Profile &profile, const WriteOutcome &outcome);

/// Both as a spreadsheet opens them, in the current language.
MD_EXPORT QByteArray journalAsCsv(const std::vector<JournalEntry> &entries);
/// Throws InputError. Cancelling leaves no file.
MD_EXPORT void exportEvents(Journal &journal, const EventFilter &filter, const QString &path,
                            const Progress &progress);

} // namespace md
