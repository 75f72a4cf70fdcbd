#include "app/gui/station/touch.h"

#include "app/gui/common/buttons.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScroller>
#include <QStyledItemDelegate>
#include <QTableView>

namespace md::gui {
namespace {

int fingerSize(const QWidget *widget)
{
    return 2 * widget->fontMetrics().height();
}

class TallRows final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int line = option.fontMetrics.height();
        return QStyledItemDelegate::sizeHint(option, index).expandedTo({0, 2 * line}) + QSize(line / 2, 0);
    }
};

/// A finger cannot place a caret, and a 5 typed before 50.0 would make 550.0. So a tap selects it all.
class SelectOnTap final : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *field, QEvent *event) override
    {
        if (event->type() == QEvent::MouseButtonRelease)
            static_cast<QLineEdit *>(field)->selectAll();
        return false;
    }
};

/// The one that has the focus, or else the only one that there is.
QLineEdit *fieldFor(const QWidget *keypad)
{
    if (auto *focused = qobject_cast<QLineEdit *>(keypad->window()->focusWidget()))
        return focused;
    QList<QLineEdit *> fields = keypad->parentWidget()->findChildren<QLineEdit *>();
    fields.removeIf([](const QLineEdit *field) { return !field->isVisible() || !field->isEnabled(); });
    if (fields.size() != 1)
        return nullptr;
    fields.first()->setFocus();
    fields.first()->selectAll();
    return fields.first();
}

} // namespace

void suitToTouch(QWidget *root)
{
    for (QWidget *widget : root->findChildren<QWidget *>()) {
        const bool partOfAnother = widget->parent()->inherits("QAbstractSpinBox");
        if (widget->inherits("QPushButton") || widget->inherits("QComboBox") ||
            widget->inherits("QAbstractSpinBox") || (widget->inherits("QLineEdit") && !partOfAnother))
            widget->setMinimumHeight(std::max(widget->minimumHeight(), fingerSize(widget)));
        if (widget->inherits("QLineEdit") && !partOfAnother && !widget->findChild<QObject *>("selectOnTap")) {
            auto *filter = new SelectOnTap(widget);
            filter->setObjectName("selectOnTap");
            widget->installEventFilter(filter);
        }
        if (widget->inherits("QPushButton") && widget->minimumWidth() == 0)
            inEachLanguage(widget, [widget] {
                widget->setMinimumWidth(widget->sizeHint().width() + fingerSize(widget) / 3);
            });
        if (auto *area = qobject_cast<QAbstractScrollArea *>(widget);
            area && !widget->inherits("QHeaderView") && !QScroller::hasScroller(area->viewport()))
            QScroller::grabGesture(area->viewport(), QScroller::TouchGesture);
        if (auto *list = qobject_cast<QAbstractItemView *>(widget);
            list && !widget->inherits("QHeaderView")) {
            list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
            list->setIconSize(QSize(1, 1) * list->fontMetrics().height());
            list->setItemDelegate(new TallRows(list));
        }
    }
}

QWidget *makeKeypad(bool withSignAndPoint)
{
    auto *pad = new QWidget;
    auto *grid = new QGridLayout(pad);
    grid->setContentsMargins({});
    grid->setAlignment(Qt::AlignTop);
    const QString keys = withSignAndPoint ? "123456789-0.←" : "123456789 0←";
    for (int i = 0; i < keys.size(); ++i) {
        if (keys[i] == ' ')
            continue;
        QPushButton *key =
            makeButton(QString("key") + keys[i], Text::verbatim(keys[i]), [pad, typed = keys[i]] {
                const bool erases = typed == u'←';
                QKeyEvent press(QEvent::KeyPress, erases ? Qt::Key_Backspace : Qt::Key_unknown, {},
                                erases ? QString() : typed);
                if (auto *field = fieldFor(pad))
                    QApplication::sendEvent(field, &press);
            });
        key->setFocusPolicy(Qt::NoFocus);
        key->setMinimumSize(QSize(5, 4) * fingerSize(key) / 3);
        grid->addWidget(key, i / 3, i % 3, 1, i == 12 ? 3 : 1);
    }
    return pad;
}

} // namespace md::gui
