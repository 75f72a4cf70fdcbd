#include "core/files/jsonwriter.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace md {
namespace {

QByteArray serialise(const QJsonValue &value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

} // namespace

void JsonWriter::begin(const QString &key, const char *brackets, Layout layout)
{
    startItem(key);
    m_json += brackets[0];
    const bool insideOneLine = !m_levels.empty() && m_levels.back().layout == Layout::OneLine;
    m_levels.push_back({brackets[1], insideOneLine ? Layout::OneLine : layout});
}

void JsonWriter::end()
{
    const Level level = m_levels.back();
    m_levels.pop_back();
    if (level.layout == Layout::Indented && !level.empty)
        breakLine();
    m_json += level.closer;
}

void JsonWriter::add(const QString &key, const QJsonValue &value)
{
    startItem(key);
    m_json += serialise(value);
}

void JsonWriter::addText(const QString &key, const Text &text)
{
    if (text.in(Language::English) == text.in(Language::Chinese)) {
        add(key, text.in(Language::English));
        return;
    }
    beginObject(key, Layout::OneLine);
    for (const Language language : {Language::English, Language::Chinese})
        add(languageCode(language), text.in(language));
    end();
}

void JsonWriter::addStrings(const QString &key, const QStringList &strings)
{
    beginArray(key, Layout::OneLine);
    for (const QString &string : strings)
        add({}, string);
    end();
}

void JsonWriter::addNumber(const QString &key, const QByteArray &digits)
{
    startItem(key);
    m_json += digits;
}

void JsonWriter::startItem(const QString &key)
{
    if (m_levels.empty())
        return;
    Level &level = m_levels.back();
    if (!level.empty)
        m_json += level.layout == Layout::OneLine ? ", " : ",";
    if (level.layout == Layout::Indented)
        breakLine();
    level.empty = false;
    if (level.closer == '}')
        m_json += serialise(key) + ": ";
}

void JsonWriter::breakLine()
{
    m_json += '\n' + QByteArray(2 * static_cast<qsizetype>(m_levels.size()), ' ');
}

} // namespace md
