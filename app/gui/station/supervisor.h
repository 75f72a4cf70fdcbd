#pragma once

#include <QStringList>

namespace md::gui {

/// Runs this program with these arguments, and again whenever it crashes or is killed. Gives its exit status.
/// It needs an application object.
int runUntilItEndsCleanly(const QStringList &arguments);

} // namespace md::gui
