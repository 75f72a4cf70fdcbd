#pragma once

#include "core/base/text.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

namespace md {

/// One connection to the journal's SQLite file, for one thread. Everything throws InputError.
class Database
{
public:
    explicit Database(QString path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Reading what was never written need not make a file.
    bool exists() const;
    /// Opens the file and makes its tables, if that is still to do.
    QSqlQuery run(const QString &statement, const QVariantList &values = {});
    /// All of it or none.
    void transact(const std::function<void()> &work);

private:
    void open();
    QSqlQuery execute(const QString &statement, const QVariantList &values = {});
    [[noreturn]] void fail(const Text &cause) const;

    QString m_path;
    QString m_connection;
    QSqlDatabase m_database;
    bool m_ready = false;
};

/// A text takes two columns: English, then Chinese.
QVariantList &operator<<(QVariantList &values, const Text &text);
Text textAt(const QSqlQuery &row, int column);
/// "?, ?, ?"
QString placeholdersFor(const QVariantList &values);

} // namespace md
