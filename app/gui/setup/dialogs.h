#pragma once

// The dialogs that say what is done with channels. Each opens at once, and deletes itself.

#include "core/workspace/session.h"

class QWidget;

namespace md::gui {

void openRecording(Session &session, QWidget *parent, DeviceId device);
void openDerivedChannels(Session &session, QWidget *parent, DeviceId device);
void openLimits(Session &session, QWidget *parent, DeviceId device);

} // namespace md::gui
