#include "app/gui/common/tables.h"

#include "app/gui/common/fields.h"
#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTreeWidget>

namespace md::gui {
namespace {

class Table final : public QTableView
{
protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->matches(QKeySequence::Copy))
            QGuiApplication::clipboard()->setText(tableText(*this, true));
        else
            QTableView::keyPressEvent(event);
    }
};

} // namespace

QTableView *makeTable(QAbstractItemModel *model)
{
    auto *table = new Table;
    table->setModel(model);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(0);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    return table;
}

QTreeWidget *makeList(const QString &name, const QList<Text> &headings)
{
    auto *list = new QTreeWidget;
    list->setObjectName(name);
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    inEachLanguage(list, [list, headings] {
        QStringList labels;
        for (const Text &heading : headings)
            labels << heading.str();
        list->setHeaderLabels(labels);
    });
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setMinimumSectionSize(9 * list->fontMetrics().horizontalAdvance('0'));
    return list;
}

QLineEdit *makeFilter(QSortFilterProxyModel *proxy, const Text &placeholder)
{
    auto *filter = new QLineEdit;
    filter->setClearButtonEnabled(true);
    withPlaceholder(filter, placeholder);
    nameField(filter, "filter", placeholder);
    proxy->setFilterKeyColumn(-1);
    proxy->setFilterCaseSensitivity(Qt::CaseInsensitive);
    QObject::connect(filter, &QLineEdit::textChanged, proxy, &QSortFilterProxyModel::setFilterFixedString);
    return filter;
}

QString tableText(const QTableView &table, bool selectedOnly)
{
    const QAbstractItemModel &model = *table.model();
    const bool all = !selectedOnly || !table.selectionModel()->hasSelection();
    QString text;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (!all && !table.selectionModel()->rowIntersectsSelection(row))
            continue;
        for (int column = 0; column < model.columnCount(); ++column)
            text +=
                model.index(row, column).data().toString() + (column + 1 < model.columnCount() ? '\t' : '\n');
    }
    return text;
}

void followNewRows(QTableView *table)
{
    QScrollBar *bar = table->verticalScrollBar();
    QObject::connect(bar, &QScrollBar::rangeChanged, bar, [bar, lastMax = 0](int /*min*/, int max) mutable {
        if (bar->value() >= std::exchange(lastMax, max))
            bar->setValue(max);
    });
}

} // namespace md::gui
