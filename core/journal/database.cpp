#include "core/journal/database.h"

#include <QDir>
#include <QSqlError>
#include <QUuid>

namespace md {
namespace {

constexpr int schemaVersion = 1;

// Each filter of the event history has an index that ends in the time, so none of them scans or sorts.
constexpr std::array schema{
    "TABLE IF NOT EXISTS writes (key TEXT UNIQUE, time_ms, account, device, type, link, unit, parameter, old_en, old_zh, "
    "new_en, new_zh, status, outcome_en, outcome_zh)",
    "TABLE IF NOT EXISTS events (key TEXT, time_ms INTEGER, kind TEXT, severity TEXT, source_en TEXT, source_zh TEXT, "
    "text_en TEXT, text_zh TEXT, action TEXT, subject TEXT, account TEXT, role TEXT, operator TEXT)",
    "UNIQUE INDEX IF NOT EXISTS events_by_key ON events (key) WHERE key IS NOT NULL",
    "INDEX IF NOT EXISTS events_by_time ON events (time_ms)",
    "INDEX IF NOT EXISTS events_by_kind ON events (kind, time_ms)",
    "INDEX IF NOT EXISTS events_by_source ON events (source_en, time_ms)",
    "INDEX IF NOT EXISTS events_by_both ON events (source_en, kind, time_ms)",
    "TABLE IF NOT EXISTS alarms (workspace TEXT, device TEXT, parameter TEXT, kind TEXT, priority TEXT, source_en TEXT, "
    "source_zh TEXT, text_en TEXT, text_zh TEXT, raised_ms INTEGER, active INTEGER, acknowledged INTEGER, shelved_until_ms INTEGER)",
    "TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value INTEGER)",
};

} // namespace

Database::Database(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {}

Database::~Database()
{
    m_database = {};
    QSqlDatabase::removeDatabase(m_connection);
}

bool Database::exists() const
{
    return QFileInfo::exists(m_path);
}

void Database::open()
{
    if (m_ready)
        return;
    QFileInfo(m_path).dir().mkpath(".");
    if (!m_database.isValid())
        m_database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    m_database.setDatabaseName(m_path);
    if (!m_database.open())
        fail(Text::verbatim(m_database.lastError().text()));
    int version = 0;
    if (QSqlQuery row = execute("PRAGMA user_version"); row.next())
        version = row.value(0).toInt();
    if (version > schemaVersion)
        fail(Text::tr("version %1 needs a newer MeterDesk.").arg(version));
    execute("PRAGMA journal_mode = WAL");
    execute("PRAGMA synchronous = FULL");
    for (const char *part : schema)
        execute(QString("CREATE ") + part);
    // This is a write, and reading must work while another program writes.
    if (version != schemaVersion)
        execute(QString("PRAGMA user_version = %1").arg(schemaVersion));
    m_ready = true;
}

QSqlQuery Database::run(const QString &statement, const QVariantList &values)
{
    open();
    return execute(statement, values);
}

void Database::transact(const std::function<void()> &work)
{
    run("BEGIN IMMEDIATE");
    try {
        work();
        run("COMMIT");
    } catch (const InputError &) {
        m_database.rollback();
        throw;
    }
}

QSqlQuery Database::execute(const QString &statement, const QVariantList &values)
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        fail(Text::verbatim(query.lastError().text()));
    for (const QVariant &value : values)
        query.addBindValue(value);
    if (!query.exec())
        fail(Text::verbatim(query.lastError().text()));
    return query;
}

void Database::fail(const Text &cause) const
{
    throw InputError(
        Text::tr("The journal %1 cannot be used (%2).").arg(QDir::toNativeSeparators(m_path), cause));
}

QVariantList &operator<<(QVariantList &values, const Text &text)
{
    return values << text.in(Language::English) << text.in(Language::Chinese);
}

Text textAt(const QSqlQuery &row, int column)
{
    return {row.value(column).toString(), row.value(column + 1).toString()};
}

QString placeholdersFor(const QVariantList &values)
{
    return '?' + QString(", ?").repeated(values.size() - 1);
}

} // namespace md
