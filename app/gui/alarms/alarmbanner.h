#pragma once

#include "app/gui/alarms/alarmsound.h"

#include <QFrame>

class QPushButton;

namespace md::gui {

class Message;

/// The alarm that needs attention most, and how many others there are.
class AlarmBanner : public QFrame
{
public:
    enum class WhenQuiet {
        Hidden,
        Shown, ///< So that nothing moves under a finger when an alarm comes.
    };

    AlarmBanner(AlarmWatch &alarms, AlarmSound &sound, WhenQuiet whenQuiet);

private:
    void refresh();

    AlarmWatch &m_alarms;
    AlarmSound &m_sound;
    WhenQuiet m_whenQuiet;
    AlarmId m_shown;
    Message *m_message;
    QPushButton *m_silence;
    QPushButton *m_acknowledge;
};

} // namespace md::gui
