#pragma once

#include "app/gui/common/language.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTableView>

class QSortFilterProxyModel;
class QTreeWidget;

namespace md::gui {

/// A compact table of rows, whose selection can be copied.
QTableView *makeTable(QAbstractItemModel *model);
/// A list with these columns, each as wide as its content.
QTreeWidget *makeList(const QString &name, const QList<Text> &headings);
/// A field that filters by any column.
QLineEdit *makeFilter(QSortFilterProxyModel *proxy, const Text &placeholder);
/// The selected rows, or all if there are none, with tabs between the cells.
QString tableText(const QTableView &table, bool selectedOnly);
/// Keeps the newest row in view, unless the user has scrolled away from it.
void followNewRows(QTableView *table);

} // namespace md::gui
