#pragma once

#include "app/gui/common/appearance.h"
#include "core/workspace/session.h"

#include <QStatusBar>

namespace md::gui {

class Message;

/// How the devices and the recording stand, at a glance.
class StatusStrip : public QStatusBar
{
public:
    /// What is as it should be is shown in the tone `fine`.
    StatusStrip(Session &session, Tone fine);

private:
    void showDevices();
    void showRecording();

    Session &m_session;
    Tone m_fine;
    Message *m_devices;
    Message *m_recording;
};

} // namespace md::gui
