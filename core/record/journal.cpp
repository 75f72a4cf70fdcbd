#include "core/record/journal.h"

#include "core/model/valuetext.h"
#include "core/record/csvformat.h"

#include <QDateTime>
#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QStandardPaths>
#include <QUuid>
#include <QVariant>

namespace md {
namespace {

constexpr int schemaVersion = 1;
constexpr const char *columns =
    "time_ms, account, device, type, link, unit, parameter, old_en, old_zh, new_en, new_zh, status, outcome_en, outcome_zh";

} // namespace

class Journal::Store
{
public:
    explicit Store(QString path) : m_path(std::move(path)) {}
    ~Store()
    {
        m_database = {};
        QSqlDatabase::removeDatabase(m_connection);
    }
    Q_DISABLE_COPY_MOVE(Store)

    void put(const QString &key, const JournalEntry &entry)
    {
        const JournalSubject &to = entry.subject;
        QVariantList values{key,     entry.epochMs, entry.account, to.device,
                            to.type, to.link,       to.unit,       entry.parameter};
        const auto add = [&](const Text &text) {
            values << text.in(Language::English) << text.in(Language::Chinese);
        };
        add(entry.before);
        add(entry.requested);
        values << nameOf(writeStatusNames, entry.status);
        add(entry.outcome);
        open();
        run(QString(
                "INSERT INTO writes (key, %1) VALUES (?%2) ON CONFLICT (key) DO UPDATE SET new_en = excluded.new_en, new_zh = excluded.new_zh, "
                "status = excluded.status, outcome_en = excluded.outcome_en, outcome_zh = excluded.outcome_zh")
                .arg(columns, QString(", ?").repeated(values.size() - 1)),
            values);
    }

    std::vector<JournalEntry> entries(qint64 since, int most)
    {
        std::vector<JournalEntry> entries;
        if (!QFileInfo::exists(m_path))
            return entries;
        open();
        QSqlQuery rows =
            run(QString("SELECT %1 FROM writes WHERE time_ms >= ? ORDER BY rowid DESC LIMIT ?").arg(columns),
                {since, most});
        const auto string = [&](int column) { return rows.value(column).toString(); };
        const auto text = [&](int column) { return Text(string(column), string(column + 1)); };
        while (rows.next()) {
            entries.push_back({rows.value(0).toLongLong(),
                               string(1),
                               {string(2), string(3), string(4), rows.value(5).toInt()},
                               string(6),
                               text(7),
                               text(9),
                               fromName(writeStatusNames, string(11)).value_or(WriteStatus::Unknown),
                               text(12)});
        }
        std::ranges::reverse(entries);
        return entries;
    }

private:
    void open()
    {
        if (m_ready)
            return;
        QFileInfo(m_path).dir().mkpath(".");
        if (!m_database.isValid())
            m_database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
        m_database.setDatabaseName(m_path);
        if (!m_database.open())
            fail(m_database.lastError().text());
        if (QSqlQuery version = run("PRAGMA user_version");
            version.next() && version.value(0).toInt() > schemaVersion)
            fail(Text::tr("version %1 needs a newer MeterDesk.").arg(version.value(0).toInt()).str());
        run("PRAGMA journal_mode = WAL");
        run(QString("CREATE TABLE IF NOT EXISTS writes (key TEXT UNIQUE, %1)").arg(columns));
        run(QString("PRAGMA user_version = %1").arg(schemaVersion));
        m_ready = true;
    }

    QSqlQuery run(const QString &statement, const QVariantList &values = {})
    {
        QSqlQuery query(m_database);
        query.setForwardOnly(true);
        if (!query.prepare(statement))
            fail(query.lastError().text());
        for (const QVariant &value : values)
            query.addBindValue(value);
        if (!query.exec())
            fail(query.lastError().text());
        return query;
    }

    [[noreturn]] void fail(const QString &cause) const
    {
        throw InputError(Text::tr("The write journal %1 cannot be used (%2).")
                             .arg(QDir::toNativeSeparators(m_path), cause));
    }

    QString m_path;
    QString m_connection = QUuid::createUuid().toString();
    QSqlDatabase m_database;
    bool m_ready = false;
};

QString Journal::standardPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/meterdesk/journal.sqlite";
}

Journal::Journal(const QString &path)
    : m_store(std::make_unique<Threaded<Store>>("journal", [path] { return std::make_unique<Store>(path); }))
{
}

Journal::~Journal() = default;

WriteObserver Journal::observer(JournalSubject subject, std::shared_ptr<const Profile> profile)
{
    return [this, subject = std::move(subject), profile = std::move(profile),
            order = QUuid::createUuid().toString()](const WriteOutcome &outcome) {
        const Parameter &parameter = (*profile)[outcome.parameter];
        const JournalEntry entry{QDateTime::currentMSecsSinceEpoch(),
                                 qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME")),
                                 subject,
                                 parameter.id,
                                 displayWithUnit(parameter, outcome.before),
                                 displayWithUnit(parameter, outcome.requested),
                                 outcome.status,
                                 outcome.describe(*profile)};
        m_store->post([this, key = order + parameter.id, entry](Store &store) {
            try {
                store.put(key, entry);
            } catch (const InputError &error) {
                m_problems.post(error.message());
            }
        });
    };
}

std::vector<JournalEntry> Journal::entries(qint64 sinceEpochMs, int most)
{
    return m_store->call([=](Store &store) { return store.entries(sinceEpochMs, most); });
}

void Journal::flush()
{
    m_store->call([](Store & /*store*/) {});
}

QByteArray journalAsCsv(const std::vector<JournalEntry> &entries)
{
    QByteArray csv =
        "\xEF\xBB\xBFtime,utc_offset,account,device,link,unit,parameter,old,new,status,outcome\r\n";
    for (const JournalEntry &entry : entries) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(entry.epochMs);
        csv += time.toString("yyyy-MM-dd HH:mm:ss.zzz").toLatin1() + ',' + utcOffsetOf(time);
        for (const QString &cell :
             {entry.account, entry.subject.device, entry.subject.link, QString::number(entry.subject.unit),
              entry.parameter, entry.before.str(), entry.requested.str(),
              nameOf(writeStatusNames, entry.status), entry.outcome.str()})
            csv += ',' + (Decimal::parse(cell.toStdString()) ? cell.toLatin1() : csvText(cell));
        csv += "\r\n";
    }
    return csv;
}

} // namespace md
