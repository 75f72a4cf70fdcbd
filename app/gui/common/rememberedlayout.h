#pragma once

// Splitters and tabs that come back as they were left. Each is known by its object name.

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace md::gui {

/// `sizes` hold until the user has changed them.
QSplitter *makeRememberedSplitter(const QString &name, Qt::Orientation orientation, const QWidgetList &parts,
                                  const QList<int> &sizes);
/// Call it once the tabs have been added.
void rememberCurrentTab(QTabWidget *tabs);

} // namespace md::gui
