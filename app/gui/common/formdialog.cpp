#include "app/gui/common/formdialog.h"

#include "app/gui/common/language.h"

#include <QDialogButtonBox>
#include <QScreen>

namespace md::gui {

void resizeInCharacters(QWidget *window, QSize size)
{
    const QFontMetrics font = window->fontMetrics();
    window->resize(QSize(size.width() * font.horizontalAdvance('0'), size.height() * font.height())
                       .boundedTo(window->screen()->availableSize() * 0.95));
}

FormDialog::FormDialog(QWidget *parent, const Text &title, QSize size) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_message->setObjectName("outcome");
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_message);
    if (size.isValid())
        resizeInCharacters(this, size);
    else
        layout->setSizeConstraint(QLayout::SetFixedSize);
    inEachLanguage(this, [this, title] { setWindowTitle(title.str()); });
}

// Made last, the buttons come last in the tab order.
void FormDialog::setVisible(bool visible)
{
    if (!m_buttons) {
        m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        layout()->addWidget(m_buttons);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }
    QDialog::setVisible(visible);
}

void FormDialog::accept()
{
    if (m_message->attempt(m_commit))
        QDialog::accept();
}

} // namespace md::gui
