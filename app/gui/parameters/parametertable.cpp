#include "app/gui/parameters/parametertable.h"

#include "app/gui/common/tables.h"
#include "app/gui/parameters/editors.h"

#include <QBoxLayout>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace md::gui {
namespace {

// The editors talk to the model themselves, so that opening and closing one edits nothing.
class EditorDelegate final : public QStyledItemDelegate
{
public:
    EditorDelegate(ParameterModel &model, QSortFilterProxyModel *proxy)
        : QStyledItemDelegate(proxy), m_model(model), m_proxy(proxy)
    {
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex &index) const override
    {
        QWidget *editor = makeEditor(m_model, m_proxy->mapToSource(index).row());
        editor->setParent(parent);
        if (auto *line = qobject_cast<QLineEdit *>(editor))
            line->selectAll();
        return editor;
    }
    void setEditorData(QWidget * /*editor*/, const QModelIndex & /*index*/) const override {}
    void setModelData(QWidget * /*editor*/, QAbstractItemModel * /*model*/,
                      const QModelIndex & /*index*/) const override
    {
    }

protected:
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape)
            editor->event(event);
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    ParameterModel &m_model;
    QSortFilterProxyModel *m_proxy;
};

} // namespace

ParameterTable::ParameterTable(ParameterModel &model)
{
    auto *proxy = new QSortFilterProxyModel(this);
    proxy->setSourceModel(&model);
    proxy->setDynamicSortFilter(false); // Rows must not come and go as their values change.
    QTableView *table = makeTable(proxy);
    table->setObjectName("parameters");
    table->setItemDelegateForColumn(ParameterModel::ValueColumn, new EditorDelegate(model, proxy));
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
