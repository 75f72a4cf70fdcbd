#pragma once

#include "core/base/text.h"

#include <functional>

class QObject;

namespace md::gui {

/// The user's last choice, or else the system's language.
Language preferredLanguage();
bool hasChineseFont();
/// Why the language that was last asked for is not shown; empty if it is.
Text languageProblem();
/// Switches everything on screen, Qt's own buttons included. With no font for Chinese it stays English.
void showLanguage(Language language);
/// The same, and remembers it.
void chooseLanguage(Language language);

/// Calls `apply` now and after every switch, for as long as `context` lives.
void inEachLanguage(QObject *context, const std::function<void()> &apply);

/// Gives a button, an action or a label its text, in whichever language is shown.
template <class T>
T *captioned(T *object, const Text &text)
{
    inEachLanguage(object, [object, text] { object->setText(text.str()); });
    return object;
}

/// The same for the placeholder of a field. A later call takes the place of an earlier one.
template <class T>
T *withPlaceholder(T *field, const Text &text)
{
    inEachLanguage(field, [field, text] { field->setPlaceholderText(text.str()); });
    return field;
}

} // namespace md::gui
