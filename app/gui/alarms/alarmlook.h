#pragma once

#include "app/gui/common/appearance.h"
#include "core/alarm/alarm.h"

#include <QDateTime>

namespace md::gui {

/// Each priority has a colour and a shape of its own.
inline Tone toneOf(const Alarm &alarm)
{
    if (!alarm.isAnnunciated())
        return Tone::Muted;
    if (alarm.priority == Priority::Low)
        return Tone::Pending;
    return alarm.priority == Priority::High ? Tone::Error : Tone::Warning;
}

inline QString spellAlarmTime(qint64 epochMs)
{
    return QDateTime::fromMSecsSinceEpoch(epochMs).toString("MM-dd HH:mm:ss");
}

} // namespace md::gui
