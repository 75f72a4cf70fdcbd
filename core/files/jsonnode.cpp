#include "core/files/jsonnode.h"

#include "core/files/textfile.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <limits>

namespace md {
namespace {

Text syntaxCause(QJsonParseError::ParseError error)
{
    switch (error) {
    case QJsonParseError::UnterminatedObject:
    case QJsonParseError::UnterminatedArray:
    case QJsonParseError::MissingValueSeparator:
    case QJsonParseError::TerminationByNumber:
        return Text::tr("a comma, a straight quote or a closing bracket is missing");
    case QJsonParseError::MissingNameSeparator: return Text::tr("a colon is missing");
    case QJsonParseError::MissingObject: return Text::tr("there is a comma too many");
    case QJsonParseError::UnterminatedString: return Text::tr("a closing quote is missing");
    case QJsonParseError::GarbageAtEnd: return Text::tr("there is text after the end");
    case QJsonParseError::DeepNesting: return Text::tr("brackets are nested too deeply");
    default: return Text::tr("a value is missing or misspelt");
    }
}

} // namespace

JsonNode::JsonNode(QJsonValue value, QString file, QString place)
    : m_value(std::move(value)), m_file(std::move(file)), m_place(std::move(place))
{
}

JsonNode JsonNode::openDocument(const QString &path, const QString &format, int newestVersion, int limitMiB)
{
    const QString shown = QDir::toNativeSeparators(path);
    const QByteArray utf8 = readTextFile(path, limitMiB).toUtf8();
    if (utf8.trimmed().isEmpty())
        throw InputError(Text::tr("%1: the file is empty.").arg(shown));

    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        const QString before = QString::fromUtf8(utf8.left(error.offset));
        throw InputError(Text::tr("%1, line %2, column %3: not valid JSON; %4.")
                             .arg(shown, before.count('\n') + 1, before.size() - before.lastIndexOf('\n'),
                                  syntaxCause(error.error)));
    }

    JsonNode root(document.object(), shown, {});
    if (root["format"].json() != format)
        root["format"].failExpecting(Text::verbatim('"' + format + '"'));
    const qint64 version = root["version"].integer(1, std::numeric_limits<int>::max());
    if (version > newestVersion)
        root["version"].fail(Text::tr("version %1 needs a newer MeterDesk.").arg(version));
    return root;
}

JsonNode JsonNode::operator[](const QString &key) const
{
    if (exists() && !m_value.isObject())
        failExpecting(Text::tr("an object in { }"));
    return {m_value[key], m_file, m_place.isEmpty() ? key : m_place + '.' + key};
}

std::vector<JsonNode> JsonNode::items() const
{
    if (exists() && !m_value.isArray())
        failExpecting(Text::tr("a list in [ ]"));
    std::vector<JsonNode> nodes;
    const QJsonArray array = m_value.toArray();
    for (const QJsonValueConstRef entry : array) {
        const QJsonValue item = entry;
        // An id is easier to find in an editor than a position.
        const QString id = item["id"].toString().left(60);
        const QString label = id.isEmpty() ? QString::number(nodes.size()) : '"' + id + '"';
        nodes.push_back({item, m_file, m_place + '[' + label + ']'});
    }
    return nodes;
}

QStringList JsonNode::keys() const
{
    if (exists() && !m_value.isObject())
        failExpecting(Text::tr("an object in { }"));
    return m_value.toObject().keys();
}

void JsonNode::allowKeys(std::initializer_list<const char *> keys) const
{
    const QStringList present = m_value.toObject().keys();
    for (const QString &key : present) {
        const bool known =
            std::ranges::any_of(keys, [&](const char *name) { return key == QLatin1String(name); });
        if (!known && key != "comment" && !key.startsWith('$')) {
            (*this)[key].fail(Text::tr("unknown key. The keys here are %1.")
                                  .arg(QStringList(keys.begin(), keys.end()).join(", ")));
        }
    }
}

QString JsonNode::string() const
{
    if (!m_value.isString())
        failExpecting(Text::tr("text in quotes"));
    return m_value.toString();
}

Text JsonNode::text() const
{
    if (!m_value.isObject())
        return Text::verbatim(stringOr({}));
    allowKeys({"en", "zh"});
    return Text::either((*this)["en"].stringOr({}), (*this)["zh"].stringOr({}));
}

double JsonNode::number(double min, double max) const
{
    if (!m_value.isDouble() || m_value.toDouble() < min || m_value.toDouble() > max)
        failExpecting(
            min == std::numeric_limits<double>::lowest()
                ? Text::tr("a number")
                : Text::tr("a number from %1 to %2").arg(QString::number(min), QString::number(max)));
    return m_value.toDouble();
}

QStringList JsonNode::strings() const
{
    QStringList list;
    for (const JsonNode &item : items())
        list << item.string();
    return list;
}

bool JsonNode::booleanOr(bool fallback) const
{
    if (exists() && !m_value.isBool())
        failExpecting(Text::tr("true or false"));
    return m_value.toBool(fallback);
}

qint64 JsonNode::integer(qint64 min, qint64 max) const
{
    bool valid = false;
    qint64 number = 0;
    if (m_value.isString()) {
        const QString digits = m_value.toString().trimmed();
        number = digits.toLongLong(&valid, digits.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    } else {
        number = m_value.toInteger(0);
        valid = number == m_value.toInteger(1);
    }
    if (!valid || number < min || number > max)
        failExpecting(Text::tr("a whole number from %1 to %2").arg(min, max));
    return number;
}

int JsonNode::integerOr(int fallback, int min, int max) const
{
    return exists() ? static_cast<int>(integer(min, max)) : fallback;
}

void JsonNode::fail(const Text &cause) const
{
    throw InputError(m_file.isEmpty() ? Text::tr("%1: %2").arg(m_place, cause)
                                      : Text::tr("%1, at %2: %3").arg(m_file, m_place, cause));
}

void JsonNode::failExpecting(const Text &expected) const
{
    if (!exists())
        fail(Text::tr("missing; expected %1.").arg(expected));
    const QByteArray found = QJsonDocument(QJsonArray{m_value}).toJson(QJsonDocument::Compact);
    fail(Text::tr("expected %1, found %2.")
             .arg(expected, QString::fromUtf8(found.mid(1).chopped(1)).left(60)));
}

} // namespace md
