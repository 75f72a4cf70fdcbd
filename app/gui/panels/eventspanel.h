#pragma once

#include "core/workspace/session.h"

class QWidget;

namespace md::gui {

/// The columns are time, source and message.
QVariant eventCell(const Event &event, int column, int role);

/// Connections, writes and problems, newest last.
QWidget *makeEventsPanel(Session &session);

} // namespace md::gui
