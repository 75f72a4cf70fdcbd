#pragma once

#include "core/base/text.h"

#include <QByteArray>
#include <QJsonValue>

#include <vector>

namespace md {

/// Writes JSON with keys in the order given and numbers digit for digit; QJsonDocument does neither.
/// Inside an array, pass no key.
class MD_EXPORT JsonWriter
{
public:
    enum class Layout { Indented, OneLine };

    void beginObject(const QString &key = {}, Layout layout = Layout::Indented) { begin(key, "{}", layout); }
    void beginArray(const QString &key = {}, Layout layout = Layout::Indented) { begin(key, "[]", layout); }
    void end();

    void add(const QString &key, const QJsonValue &value);
    /// As JsonNode::text() reads it.
    void addText(const QString &key, const Text &text);
    void addStrings(const QString &key, const QStringList &strings);
    void addNumber(const QString &key, const QByteArray &digits);

    QByteArray result() const { return m_json + '\n'; }

private:
    struct Level {
        char closer;
        Layout layout;
        bool empty = true;
    };

    void begin(const QString &key, const char *brackets, Layout layout);
    void startItem(const QString &key);
    void breakLine();

    QByteArray m_json;
    std::vector<Level> m_levels;
};

} // namespace md
