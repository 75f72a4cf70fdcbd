#pragma once

// Items of lists whose words follow the language.

#include "core/base/text.h"

#include <QVariant>

class QComboBox;
class QListWidget;
class QListWidgetItem;
class QTreeWidgetItem;

namespace md::gui {

/// In the language shown. Both go one above the other, for where width is short.
QString stacked(const Text &text);

void addChoice(QComboBox *box, const Text &text, const QVariant &data = {});
QListWidgetItem *addEntry(QListWidget *list, const Text &text);
/// The parent must be in a tree already.
QTreeWidgetItem *addTreeRow(QTreeWidgetItem *parent, const QList<Text> &cells);
void setCell(QTreeWidgetItem *row, int column, const Text &text);

} // namespace md::gui
