#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

namespace md {

enum class UserRole { Engineer, Operator };

inline constexpr Names<UserRole, 2> userRoleNames{
    {{UserRole::Engineer, "engineer"}, {UserRole::Operator, "operator"}}};

/// Who did something.
struct MD_EXPORT Actor {
    QString account = currentAccount();
    UserRole role = UserRole::Engineer;
    QString name; ///< As the person gave it; it is not checked.

    static QString currentAccount();
    /// "Operator 王 (account)"
    Text describe() const;
};

/// Something that happened. Its words are in both languages, whichever was shown at the time.
struct Event {
    enum class Kind { Alarm, Acknowledgement, Connection, Write, Recording, Access, System };
    enum class Severity { Info, Warning, Error };

    Kind kind = Kind::System;
    Severity severity = Severity::Info;
    Text source; ///< A device or a link; empty for the program itself.
    Text message;
    QString action;             ///< For scripts: what was done to an alarm, or how a write ended.
    QString subject;            ///< The same: the parameter's id, and for an alarm its kind.
    std::optional<Actor> actor; ///< Empty unless it is a person's act.
    qint64 epochMs = 0;
};

inline constexpr Names<Event::Kind, 7> eventKindNames{{{Event::Kind::Alarm, "alarm"},
                                                       {Event::Kind::Acknowledgement, "acknowledgement"},
                                                       {Event::Kind::Connection, "connection"},
                                                       {Event::Kind::Write, "write"},
                                                       {Event::Kind::Recording, "recording"},
                                                       {Event::Kind::Access, "access"},
                                                       {Event::Kind::System, "system"}}};
inline constexpr Names<Event::Severity, 3> severityNames{{{Event::Severity::Info, "info"},
                                                          {Event::Severity::Warning, "warning"},
                                                          {Event::Severity::Error, "error"}}};

MD_EXPORT Text eventKindLabel(Event::Kind kind);

/// What is left empty matches everything.
struct EventFilter {
    std::optional<qint64> fromEpochMs;
    std::optional<qint64> toEpochMs;
    QString source; ///< In English.
    std::optional<Event::Kind> kind;
};

} // namespace md
