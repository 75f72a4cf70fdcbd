#pragma once

// The parts of forms. Their words follow the language.

#include "core/base/text.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace md::gui {

/// `name` is for tests, and `label` for screen readers.
void nameField(QWidget *field, const QString &name, const Text &label);
void addFormRow(QFormLayout *form, const Text &label, QWidget *field, const char *name);
int addTab(QTabWidget *tabs, QWidget *page, const Text &title);
/// Side by side, as one field. The first takes the spare room.
QWidget *inRow(const QWidgetList &parts);

/// It takes the digits of a Chinese input method too.
QSpinBox *makeSpinBox(int min, int max, const QString &suffix = {});
/// Items stand in the order of the enumeration that they choose from.
QComboBox *makeChoice(const QList<Text> &items);
QCheckBox *makeCheckBox(const QString &name, const Text &text);
QLineEdit *makeLineEdit(const Text &placeholder);

/// Empty if nothing is typed. Throws InputError, naming the field, for anything but a plain number.
std::optional<double> parseNumber(const QString &typed, const Text &field);
QString spellNumber(double number);

/// A user's name for something, in English and in Chinese. One of them is enough.
class NameField : public QWidget
{
public:
    NameField();
    Text name() const;
    void setName(const Text &name);

private:
    QLineEdit *m_english;
    QLineEdit *m_chinese;
};

} // namespace md::gui
