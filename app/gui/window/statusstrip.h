#pragma once

#include "core/workspace/session.h"

#include <QStatusBar>

namespace md::gui {

class Message;

/// How the devices and the recording stand, at a glance.
class StatusStrip : public QStatusBar
{
public:
    explicit StatusStrip(Session &session);

private:
    void showDevices();
    void showRecording();

    Session &m_session;
    Message *m_devices;
    Message *m_recording;
};

} // namespace md::gui
