#pragma once

#include "core/base/text.h"
#include "core/model/decimal.h"

#include <QJsonObject>

#include <vector>

namespace md {

/// A profile being written. It is kept as JSON, so that editing one loses none of the keys that the editor
/// lacks.
struct MD_EXPORT ProfileDraft {
    QJsonObject root; ///< Without "parameters".
    std::vector<QJsonObject> parameters;
    QString path; ///< Absolute; empty until it has a file.
    bool unsaved = false;

    /// An empty one, whose id and name come from a file's name.
    static ProfileDraft named(const QString &name);
    /// These three throw InputError. Only a valid profile is saved.
    static ProfileDraft load(const QString &file);
    void check() const;
    void save(const QString &file);
};

/// A JSON number where that is exact, and otherwise a string.
MD_EXPORT QJsonValue jsonOf(const Decimal &number);
/// A valid parameter id that is close to a name.
MD_EXPORT QString idFromName(const QString &name);

} // namespace md
