#pragma once

#include "core/files/jsonwriter.h"
#include "core/model/value.h"

namespace md::cli {

/// A number digit for digit, a bit, text, or null for a value that is not good.
inline void addValue(JsonWriter &json, const QString &key, const Value &value)
{
    if (const Decimal *number = value.number())
        json.addNumber(key, number->toLatin1());
    else if (const bool *bit = value.bit())
        json.add(key, *bit);
    else
        json.add(key, value.text() ? QJsonValue(*value.text()) : QJsonValue());
}

} // namespace md::cli
