#pragma once

#include "app/gui/common/language.h"

#include <QPushButton>

namespace md::gui {

/// A button whose text follows the language. Enter in a dialog never presses it.
inline QPushButton *makeButton(const QString &name, const Text &text, const std::function<void()> &act)
{
    auto *button = new QPushButton;
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    return text.isEmpty() ? button : captioned(button, text);
}

} // namespace md::gui
