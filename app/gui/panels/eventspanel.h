#pragma once

#include "core/workspace/session.h"

class QWidget;

namespace md::gui {

/// Connections, writes and problems, newest last.
QWidget *makeEventsPanel(Session &session);

} // namespace md::gui
