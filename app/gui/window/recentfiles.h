#pragma once

#include <QString>

#include <functional>

class QMenu;
class QWidget;

namespace md::gui {

/// A workspace or a log.
void noteRecentFile(const QString &path);
/// Lists those that still exist, each time it opens.
QMenu *makeRecentMenu(QWidget *parent, const std::function<void(const QString &)> &open);

} // namespace md::gui
