#pragma once

#include "core/base/mailbox.h"
#include "core/base/threaded.h"
#include "core/poll/writeorder.h"

namespace md {

/// Whom a write went to.
struct JournalSubject {
    QString device; ///< The user's name for it, or id@unit.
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

/// Every write of every MeterDesk program of this account, in one SQLite file, on a thread of its own.
class MD_EXPORT Journal
{
public:
    static QString standardPath();

    explicit Journal(const QString &path = standardPath());
    /// Waits until everything is stored.
    ~Journal();
    Q_DISABLE_COPY_MOVE(Journal)

    /// For one order. A write is entered as it goes out, with its outcome unknown, so that not even a crash
    /// hides it. It must not outlive the journal.
    WriteObserver observer(JournalSubject subject, std::shared_ptr<const Profile> profile);

    /// The newest `most` entries from a time on, oldest first. Throws InputError.
    std::vector<JournalEntry> entries(qint64 sinceEpochMs = 0, int most = std::numeric_limits<int>::max());
    /// Why entries could not be stored, once.
    std::vector<Text> takeProblems() { return m_problems.collect(); }
    void flush();

private:
    class Store;

    Mailbox<Text> m_problems;
    std::unique_ptr<Threaded<Store>> m_store;
};

/// As a spreadsheet opens it, in the current language.
MD_EXPORT QByteArray journalAsCsv(const std::vector<JournalEntry> &entries);

} // namespace md
