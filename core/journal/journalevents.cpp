// The part of Journal for writes and events.

#include "core/files/textfile.h"
#include "core/journal/database.h"
#include "core/journal/journal.h"
#include "core/model/valuetext.h"
#include "core/record/csvformat.h"

#include <QSaveFile>
#include <QUuid>

namespace md {
namespace {

// With a key, a later event replaces the outcome of the first.
void insertEvent(Database &database, const Event &event, const QVariant &key = {})
{
    const Actor actor = event.actor.value_or(Actor{.account = {}});
    QVariantList values{key, event.epochMs, nameOf(eventKindNames, event.kind),
                        nameOf(severityNames, event.severity)};
    values << event.source << event.message << event.action << event.subject << actor.account
           << (event.actor ? nameOf(userRoleNames, actor.role) : QString()) << actor.name;
    database.run("INSERT INTO events VALUES (" + placeholdersFor(values) +
                     ") ON CONFLICT (key) WHERE key IS NOT NULL DO UPDATE SET severity = excluded.severity, "
                     "text_en = excluded.text_en, text_zh = excluded.text_zh, action = excluded.action",
                 values);
}

Event eventAt(const QSqlQuery &row)
{
    const auto string = [&](int column) { return row.value(column).toString(); };
    Event event{fromName(eventKindNames, string(2)).value_or(Event::Kind::System),
                fromName(severityNames, string(3)).value_or(Event::Severity::Info),
                textAt(row, 4),
                textAt(row, 6),
                string(8),
                string(9),
                {},
                row.value(1).toLongLong()};
    if (const std::optional<UserRole> role = fromName(userRoleNames, string(11)))
        event.actor = Actor{string(10), *role, string(12)};
    return event;
}

QSqlQuery selectEvents(Database &database, const EventFilter &filter, const QString &ordering)
{
    QString statement = "SELECT * FROM events WHERE time_ms BETWEEN ? AND ?";
    QVariantList values{filter.fromEpochMs.value_or(0),
                        filter.toEpochMs.value_or(std::numeric_limits<qint64>::max())};
    if (!filter.source.isEmpty()) {
        statement += " AND source_en = ?";
        values << filter.source;
    }
    if (filter.kind) {
        statement += " AND kind = ?";
        values << nameOf(eventKindNames, *filter.kind);
    }
    return database.run(statement + " ORDER BY " + ordering, values);
}

void insertWrite(Database &database, const JournalEntry &entry, const QString &key)
{
    const JournalSubject &to = entry.subject;
    QVariantList values{key,     entry.epochMs, entry.account, to.device.in(Language::English),
                        to.type, to.link,       to.unit,       entry.parameter};
    values << entry.before << entry.requested << nameOf(writeStatusNames, entry.status) << entry.outcome;
    database.run(
        "INSERT INTO writes VALUES (" + placeholdersFor(values) +
            ") ON CONFLICT (key) DO UPDATE SET new_en = excluded.new_en, new_zh = excluded.new_zh, "
            "status = excluded.status, outcome_en = excluded.outcome_en, outcome_zh = excluded.outcome_zh",
        values);
}

} // namespace

Event writeEvent(const Text &device, const Profile &profile, const WriteOutcome &outcome)
{
    const Parameter &parameter = profile[outcome.parameter];
    return {Event::Kind::Write,
            outcome.succeeded() ? Event::Severity::Info : Event::Severity::Error,
            device,
            Text::tr("Write %1: %2 → %3.")
                .arg(parameter.name, displayWithUnit(parameter, outcome.before),
                     displayWithUnit(parameter, outcome.requested))
                .then(outcome.describe(profile)),
            nameOf(writeStatusNames, outcome.status),
            parameter.id,
            {},
            Clock::system().epochMs()};
}

WriteObserver Journal::observer(JournalSubject subject, std::shared_ptr<const Profile> profile, Actor actor)
{
    return [this, subject = std::move(subject), profile = std::move(profile), actor = std::move(actor),
            order = QUuid::createUuid().toString()](const WriteOutcome &outcome) {
        const Parameter &parameter = (*profile)[outcome.parameter];
        Event event = writeEvent(subject.device, *profile, outcome);
        event.actor = actor;
        const JournalEntry entry{event.epochMs,
                                 actor.account,
                                 subject,
                                 parameter.id,
                                 displayWithUnit(parameter, outcome.before),
                                 displayWithUnit(parameter, outcome.requested),
                                 outcome.status,
                                 outcome.describe(*profile)};
        store([entry, event, key = order + parameter.id](Database &database) {
            insertWrite(database, entry, key);
            insertEvent(database, event, key);
        });
    };
}

std::vector<JournalEntry> Journal::entries(qint64 sinceEpochMs, int most)
{
    std::vector<JournalEntry> entries;
    read([&](Database &database) {
        QSqlQuery row = database.run("SELECT * FROM writes WHERE time_ms >= ? ORDER BY rowid DESC LIMIT ?",
                                     {sinceEpochMs, most});
        const auto string = [&](int column) { return row.value(column).toString(); };
        while (row.next()) {
            entries.push_back({row.value(1).toLongLong(),
                               string(2),
                               {Text::verbatim(string(3)), string(4), string(5), row.value(6).toInt()},
                               string(7),
                               textAt(row, 8),
                               textAt(row, 10),
                               fromName(writeStatusNames, string(12)).value_or(WriteStatus::Unknown),
                               textAt(row, 13)});
        }
    });
    std::ranges::reverse(entries);
    return entries;
}

void Journal::record(const Event &event)
{
    store([event](Database &database) { insertEvent(database, event); });
}

std::vector<Event> Journal::events(const EventFilter &filter, int most)
{
    std::vector<Event> events;
    read([&](Database &database) {
        for (QSqlQuery row =
                 selectEvents(database, filter, "time_ms DESC, rowid DESC LIMIT " + QString::number(most));
             row.next();)
            events.push_back(eventAt(row));
    });
    std::ranges::reverse(events);
    return events;
}

void Journal::visitEvents(const EventFilter &filter, const std::function<void(const Event &)> &visit,
                          const Progress &progress)
{
    flush();
    Database database(m_path);
    if (!database.exists())
        return;
    for (QSqlQuery row = selectEvents(database, filter, "time_ms, rowid"); !progress.cancelled && row.next();)
        visit(eventAt(row));
}

QList<Text> Journal::eventSources()
{
    QList<Text> sources;
    read([&](Database &database) {
        // From each name straight to the next in the index, however many events each has.
        for (QString last("");;) {
            QSqlQuery row = database.run(
                "SELECT source_en, source_zh FROM events WHERE source_en > ? ORDER BY source_en LIMIT 1",
                {last});
            if (!row.next())
                return;
            sources << textAt(row, 0);
            last = row.value(0).toString();
        }
    });
    return sources;
}

QByteArray journalAsCsv(const std::vector<JournalEntry> &entries)
{
    QByteArray csv =
        byteOrderMark +
        QByteArray("time,utc_offset,account,device,link,unit,parameter,old,new,status,outcome\r\n");
    for (const JournalEntry &entry : entries) {
        csv += csvLine(entry.epochMs,
                       {entry.account, entry.subject.device.str(), entry.subject.link,
                        QString::number(entry.subject.unit), entry.parameter, entry.before.str(),
                        entry.requested.str(), nameOf(writeStatusNames, entry.status), entry.outcome.str()});
    }
    return csv;
}

void exportEvents(Journal &journal, const EventFilter &filter, const QString &path, const Progress &progress)
{
    QSaveFile file(path);
    openToSave(file);
    file.write(
        byteOrderMark +
        QByteArray("time,utc_offset,kind,severity,source,action,subject,text,account,role,operator\r\n"));
    journal.visitEvents(
        filter,
        [&](const Event &event) {
            QStringList cells{nameOf(eventKindNames, event.kind),
                              nameOf(severityNames, event.severity),
                              event.source.str(),
                              event.action,
                              event.subject,
                              event.message.str()};
            cells += event.actor ? QStringList{event.actor->account, nameOf(userRoleNames, event.actor->role),
                                               event.actor->name}
                                 : QStringList(3, QString());
            file.write(csvLine(event.epochMs, cells));
        },
        progress);
    if (!progress.cancelled && !file.commit())
        failToSave(file);
}

} // namespace md
