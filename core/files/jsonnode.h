#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

#include <QJsonValue>

#include <initializer_list>
#include <vector>

namespace md {

/// A place in a JSON file. Every accessor throws an InputError that names the file, the place and the cause.
class MD_EXPORT JsonNode
{
public:
    /// Reads a file and checks that its "format" is `format` and its "version" at most `newestVersion`.
    static JsonNode openDocument(const QString &path, const QString &format, int newestVersion, int limitMiB);

    /// For JSON that is not in a file yet. With no name, errors give only the place and the cause.
    static JsonNode inMemory(const QJsonValue &value, const QString &name) { return {value, name, {}}; }

    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    const QJsonValue &json() const { return m_value; }

    /// A member of this object; it may not exist().
    JsonNode operator[](const QString &key) const;
    /// The items of this array; none if it does not exist().
    std::vector<JsonNode> items() const;
    /// The keys of this object; none if it does not exist().
    QStringList keys() const;
    /// A misspelt key would silently change a number, so only these, "comment" and "$…" are let through.
    void allowKeys(std::initializer_list<const char *> keys) const;

    QString string() const;
    QString stringOr(const QString &fallback) const { return exists() ? string() : fallback; }
    /// A string, or an object with "en" and "zh"; empty if it does not exist().
    Text text() const;
    /// The items of this array of text; none if it does not exist().
    QStringList strings() const;
    double number(double min, double max) const;
    bool booleanOr(bool fallback) const;
    /// A number, or a string such as "0x1F".
    qint64 integer(qint64 min, qint64 max) const;
    int integerOr(int fallback, int min, int max) const;

    template <class E, std::size_t N>
    E oneOf(const Names<E, N> &names) const
    {
        if (const std::optional<E> value = fromName(names, string()))
            return *value;
        fail(Text::tr("“%1” is not one of %2.").arg(string(), allNames(names)));
    }

    template <class E, std::size_t N>
    E oneOf(const Names<E, N> &names, E fallback) const
    {
        return exists() ? oneOf(names) : fallback;
    }

    [[noreturn]] void fail(const Text &cause) const;
    [[noreturn]] void failExpecting(const Text &expected) const;

private:
    JsonNode(QJsonValue value, QString file, QString place);

    QJsonValue m_value;
    QString m_file;
    QString m_place;
};

} // namespace md
