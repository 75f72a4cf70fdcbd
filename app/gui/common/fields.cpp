#include "app/gui/common/fields.h"

#include "app/gui/common/items.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "core/model/decimal.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

#include <cmath>

namespace md::gui {
namespace {

class SpinBox final : public QSpinBox
{
protected:
    QValidator::State validate(QString &input, int &position) const override
    {
        for (QChar &character : input) {
            if (const QString plain = plainForm(character); plain.size() == 1)
                character = plain[0];
        }
        return QSpinBox::validate(input, position);
    }
};

} // namespace

void nameField(QWidget *field, const QString &name, const Text &label)
{
    field->setObjectName(name);
    inEachLanguage(field, [field, label] { field->setAccessibleName(label.str()); });
}

void addFormRow(QFormLayout *form, const Text &label, QWidget *field, const char *name)
{
    nameField(field, name, label);
    form->addRow(captioned(new PlainLabel, label), field);
}

int addTab(QTabWidget *tabs, QWidget *page, const Text &title)
{
    const int tab = tabs->addTab(page, {});
    inEachLanguage(
        page, [tabs, page, title] { tabs->setTabText(tabs->indexOf(page), title.str().replace('&', "&&")); });
    return tab;
}

QWidget *inRow(const QWidgetList &parts)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget *part : parts)
        layout->addWidget(part, part == parts.first() ? 1 : 0);
    row->setFocusProxy(parts.first());
    return row;
}

QSpinBox *makeSpinBox(int min, int max, const QString &suffix)
{
    auto *box = new SpinBox;
    box->setRange(min, max);
    box->setSuffix(suffix);
    return box;
}

QComboBox *makeChoice(const QList<Text> &items)
{
    auto *box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const Text &item : items)
        addChoice(box, item);
    return box;
}

QCheckBox *makeCheckBox(const QString &name, const Text &text)
{
    auto *box = captioned(new QCheckBox, text);
    box->setObjectName(name);
    return box;
}

QLineEdit *makeLineEdit(const Text &placeholder)
{
    return withPlaceholder(new QLineEdit, placeholder);
}

std::optional<double> parseNumber(const QString &typed, const Text &field)
{
    const QString plain = plainForm(typed);
    if (plain.isEmpty())
        return std::nullopt;
    const std::optional<Decimal> number = Decimal::parse(plain.toStdString());
    if (!number || !std::isfinite(number->toDouble()))
        throw InputError(Text::tr("%1: “%2” is not a number. Write it as -12.5.").arg(field, typed));
    return number->toDouble();
}

QString spellNumber(double number)
{
    return std::isfinite(number) ? Decimal::fromDouble(number).toString() : "—";
}

NameField::NameField()
    : m_english(makeLineEdit(Text::tr("In English"))), m_chinese(makeLineEdit(Text::tr("In Chinese")))
{
    nameField(m_english, "english", Text::tr("In English"));
    nameField(m_chinese, "chinese", Text::tr("In Chinese"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QLineEdit *field : {m_english, m_chinese}) {
        field->setMaxLength(100);
        field->setMinimumWidth(20 * fontMetrics().horizontalAdvance('0'));
        layout->addWidget(field);
    }
    setFocusProxy(m_english);
}

Text NameField::name() const
{
    return Text::either(m_english->text().simplified(), m_chinese->text().simplified());
}

void NameField::setName(const Text &name)
{
    const QString english = name.in(Language::English);
    const QString chinese = name.in(Language::Chinese);
    const bool inChinese =
        std::ranges::any_of(chinese, [](QChar character) { return character.script() == QChar::Script_Han; });
    m_english->setText(english != chinese || !inChinese ? english : QString());
    m_chinese->setText(english != chinese || inChinese ? chinese : QString());
}

} // namespace md::gui
