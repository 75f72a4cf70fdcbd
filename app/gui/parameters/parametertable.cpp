#include "app/gui/parameters/parametertable.h"

#include "app/gui/common/tables.h"
#include "app/gui/parameters/editors.h"

#include <QBoxLayout>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace md::gui {

ParameterTable::ParameterTable(ParameterModel &model)
{
    auto *proxy = new QSortFilterProxyModel(this);
    proxy->setSourceModel(&model);
    proxy->setDynamicSortFilter(false); // Rows must not come and go as their values change.
    QTableView *table = makeTable(proxy);
    table->setObjectName("parameters");
    table->setItemDelegateForColumn(
        ParameterModel::ValueColumn,
        makeEditorDelegate(
            model, [proxy](const QModelIndex &cell) { return proxy->mapToSource(cell).row(); }, this));
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                           QAbstractItemView::AnyKeyPressed);
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setSectionResizeMode(ParameterModel::StateColumn, QHeaderView::Stretch);
    inEachLanguage(table, [table] {
        table->resizeColumnsToContents();
        table->setColumnWidth(ParameterModel::ValueColumn, 18 * table->fontMetrics().horizontalAdvance('0'));
        table->setColumnWidth(ParameterModel::RawColumn, 11 * table->fontMetrics().horizontalAdvance('0'));
    });

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(makeFilter(proxy, Text::tr("Filter by name, id or address")));
    layout->addWidget(table);
}

} // namespace md::gui
