#include "core/journal/event.h"

#ifndef Q_OS_WIN
#include <pwd.h>
#include <unistd.h>
#endif

namespace md {

QString Actor::currentAccount()
{
    static const QString account = [] {
#ifdef Q_OS_WIN
        return qEnvironmentVariable("USERNAME");
#else
        const passwd *entry = getpwuid(geteuid());
        return entry ? QString::fromLocal8Bit(entry->pw_name) : QString::number(geteuid());
#endif
    }();
    return account;
}

Text Actor::describe() const
{
    const Text title = role == UserRole::Operator ? Text::tr("Operator") : Text::tr("Engineer");
    return Text::tr("%1 (%2)").arg(name.isEmpty() ? title : Text::verbatim("%1 %2").arg(title, name),
                                   account);
}

Text eventKindLabel(Event::Kind kind)
{
    switch (kind) {
    case Event::Kind::Alarm: return Text::tr("Alarm");
    case Event::Kind::Acknowledgement: return Text::tr("Acknowledgement");
    case Event::Kind::Connection: return Text::tr("Connection", "event");
    case Event::Kind::Write: return Text::tr("Write");
    case Event::Kind::Recording: return Text::tr("Recording");
    case Event::Kind::Access: return Text::tr("Access", "event");
    case Event::Kind::System: break;
    }
    return Text::tr("System");
}

} // namespace md
