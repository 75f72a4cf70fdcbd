#pragma once

// Opening a workspace when this account logs in. Only one does.

#include <QString>

namespace md::gui {

bool opensAtLogin(const QString &workspacePath);
/// Throws InputError.
void setOpensAtLogin(const QString &workspacePath, bool opens);

} // namespace md::gui
