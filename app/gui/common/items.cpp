#include "app/gui/common/items.h"

#include "app/gui/common/language.h"

#include <QComboBox>
#include <QListWidget>
#include <QTreeWidget>

namespace md::gui {
namespace {

constexpr int wordsRole = Qt::UserRole + 100;

void respell(QAbstractItemModel *model, const QModelIndex &parent, int columns)
{
    for (int row = 0; row < model->rowCount(parent); ++row) {
        for (int column = 0; column < columns; ++column) {
            const QModelIndex cell = model->index(row, column, parent);
            if (const QVariant words = cell.data(wordsRole); words.isValid())
                model->setData(cell, words.value<Text>().str(), Qt::DisplayRole);
        }
        respell(model, model->index(row, 0, parent), columns);
    }
}

void setWords(QWidget *owner, QAbstractItemModel *model, const QModelIndex &cell, const Text &text,
              int columns = 1)
{
    // Other words for the same item are no change that its owner should act on.
    const QSignalBlocker blocker(owner);
    model->setData(cell, QVariant::fromValue(text), wordsRole);
    model->setData(cell, text.str(), Qt::DisplayRole);
    if (owner->property("followsLanguage").toBool())
        return;
    owner->setProperty("followsLanguage", true);
    inEachLanguage(owner, [owner, model, columns] {
        const QSignalBlocker quiet(owner);
        respell(model, {}, columns);
    });
}

} // namespace

QString stacked(const Text &text)
{
    const QString english = text.in(Language::English);
    const QString chinese = text.in(Language::Chinese);
    return currentLanguage() == Language::Both && english != chinese ? chinese + '\n' + english : text.str();
}

void addChoice(QComboBox *box, const Text &text, const QVariant &data)
{
    box->addItem(text.str(), data);
    setWords(box, box->model(), box->model()->index(box->count() - 1, 0), text);
}

QListWidgetItem *addEntry(QListWidget *list, const Text &text)
{
    auto *item = new QListWidgetItem(list);
    setWords(list, list->model(), list->indexFromItem(item), text);
    return item;
}

QTreeWidgetItem *addTreeRow(QTreeWidgetItem *parent, const QList<Text> &cells)
{
    auto *row = new QTreeWidgetItem(parent);
    for (int column = 0; column < cells.size(); ++column)
        setCell(row, column, cells[column]);
    return row;
}

void setCell(QTreeWidgetItem *row, int column, const Text &text)
{
    QTreeWidget *tree = row->treeWidget();
    setWords(tree, tree->model(), tree->indexFromItem(row, column), text, tree->columnCount());
}

} // namespace md::gui
