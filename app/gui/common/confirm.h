#pragma once

#include "app/gui/common/language.h"

#include <QMessageBox>
#include <QPushButton>

namespace md::gui {

/// Asks before something that cannot be undone. Enter and Escape both cancel.
inline void confirm(QWidget *parent, const Text &question, const Text &action,
                    const std::function<void()> &proceed)
{
    auto *box = new QMessageBox(QMessageBox::Warning, "MeterDesk", {}, QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    QPushButton *button = captioned(box->addButton(QString(), QMessageBox::DestructiveRole), action);
    button->setObjectName("proceed");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(button, &QPushButton::clicked, parent, proceed, Qt::QueuedConnection);
    captioned(box, question)->open();
}

} // namespace md::gui
