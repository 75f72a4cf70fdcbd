// The part of Journal that gets changes stored, and its settings and alarms.

#include "core/journal/journal.h"

#include "core/files/textfile.h"
#include "core/journal/database.h"

#include <QTimer>

namespace md {
namespace {

constexpr std::size_t mostWaitingChanges = 20'000;
constexpr Milliseconds retryPeriod = 3s;
constexpr Duration prunePeriod = 1h;
constexpr const char *retentionSetting = "retention_days";

void pruneEvents(Database &database)
{
    database.run(
        "DELETE FROM events WHERE time_ms < (SELECT ? - value * 86400000 FROM settings WHERE name = ? AND value > 0)",
        {Clock::system().epochMs(), retentionSetting});
}

} // namespace

class Journal::Store
{
public:
    explicit Store(Journal &journal) : database(journal.m_path), m_journal(journal)
    {
        m_retry.setSingleShot(true);
        m_retry.callOnTimeout([this] { commit(); });
    }

    // A try at a locked file takes seconds, so after a failure changes pile up for the next.
    void commitUnlessFailing()
    {
        if (!m_retry.isActive())
            commit();
    }

    // One transaction for all that has piled up, so that a flood of alarms costs one sync of the disk.
    void commit()
    {
        std::ranges::move(m_journal.m_changes.collect(), std::back_inserter(m_waiting));
        if (m_waiting.empty())
            return;
        try {
            database.transact([this] {
                for (const Change &change : m_waiting)
                    change(database);
                if (Clock::system().now() >= m_pruneAt) {
                    pruneEvents(database);
                    m_pruneAt = Clock::system().now() + prunePeriod;
                }
            });
            m_waiting.clear();
            m_retry.stop();
            m_problem = {};
            if (m_dropped > 0)
                m_journal.m_problems.post(Text::tr("Entries that the journal could not store: %1.")
                                              .arg(std::exchange(m_dropped, 0)));
        } catch (const InputError &error) {
            m_retry.start(retryPeriod);
            for (; m_waiting.size() > mostWaitingChanges; ++m_dropped)
                m_waiting.pop_front();
            if (std::exchange(m_problem, error.message()) != m_problem)
                m_journal.m_problems.post(m_problem);
        }
    }

    Database database;

private:
    Journal &m_journal;
    std::deque<Change> m_waiting;
    QTimer m_retry;
    qint64 m_dropped = 0;
    Text m_problem;
    TimePoint m_pruneAt;
};

QString Journal::standardPath()
{
    return userDataPath("journal.sqlite");
}

Journal::Journal(const QString &path) : m_path(path) {}

Journal::~Journal()
{
    flush();
}

Threaded<Journal::Store> &Journal::thread()
{
    std::call_once(m_started, [this] {
        m_store =
            std::make_unique<Threaded<Store>>("journal", [this] { return std::make_unique<Store>(*this); });
    });
    return *m_store;
}

void Journal::store(Change change)
{
    m_changes.post(std::move(change));
    thread().post([](Store &store) { store.commitUnlessFailing(); });
}

void Journal::read(const std::function<void(Database &)> &query)
{
    thread().call([&](Store &store) {
        if (store.database.exists())
            query(store.database);
    });
}

void Journal::flush()
{
    if (m_store)
        m_store->call([](Store &store) { store.commit(); });
}

qint64 Journal::setting(const QString &name)
{
    qint64 value = 0;
    read([&](Database &database) {
        if (QSqlQuery row = database.run("SELECT value FROM settings WHERE name = ?", {name}); row.next())
            value = row.value(0).toLongLong();
    });
    return value;
}

void Journal::storeSetting(const QString &name, qint64 value)
{
    store([=](Database &database) { database.run("REPLACE INTO settings VALUES (?, ?)", {name, value}); });
}

int Journal::retentionDays()
{
    return static_cast<int>(setting(retentionSetting));
}

void Journal::setRetentionDays(int days, const Actor &actor)
{
    record({.kind = Event::Kind::System,
            .message = Text::tr("Days to keep events (0: for ever): %1.").arg(days),
            .actor = actor,
            .epochMs = Clock::system().epochMs()});
    storeSetting(retentionSetting, days);
    store(pruneEvents);
}

void Journal::saveAlarms(const QString &workspace, const std::vector<Alarm> &alarms)
{
    store([=](Database &database) {
        database.run("DELETE FROM alarms WHERE workspace = ?", {workspace});
        for (const Alarm &alarm : alarms) {
            QVariantList values{workspace, alarm.id.device, alarm.id.parameter,
                                nameOf(alarmKindNames, alarm.id.kind), nameOf(priorityNames, alarm.priority)};
            values << alarm.source << alarm.message << alarm.raisedAt << alarm.active << alarm.acknowledged
                   << alarm.shelvedUntil;
            database.run("INSERT INTO alarms VALUES (" + placeholdersFor(values) + ')', values);
        }
    });
}

std::vector<Alarm> Journal::alarms(const QString &workspace)
{
    std::vector<Alarm> alarms;
    read([&](Database &database) {
        QSqlQuery row = database.run("SELECT * FROM alarms WHERE workspace = ?", {workspace});
        while (row.next()) {
            alarms.push_back(
                {.id = {row.value(1).toString(), row.value(2).toString(),
                        fromName(alarmKindNames, row.value(3).toString()).value_or(AlarmKind::DeviceBit)},
                 .priority = fromName(priorityNames, row.value(4).toString()).value_or(Priority::High),
                 .source = textAt(row, 5),
                 .message = textAt(row, 7),
                 .raisedAt = row.value(9).toLongLong(),
                 .active = row.value(10).toBool(),
                 .acknowledged = row.value(11).toBool(),
                 .shelvedUntil = row.value(12).toLongLong()});
        }
    });
    return alarms;
}

} // namespace md
