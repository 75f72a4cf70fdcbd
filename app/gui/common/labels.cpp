#include "app/gui/common/labels.h"

#include "app/gui/common/language.h"

#include <QBoxLayout>
#include <QEvent>

namespace md::gui {

PlainLabel::PlainLabel(Tone tone) : m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    applyTone();
}

void PlainLabel::setTone(Tone tone)
{
    if (std::exchange(m_tone, tone) != tone)
        applyTone();
}

void PlainLabel::applyTone()
{
    QPalette colours;
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text})
        colours.setColor(role, colourOf(m_tone));
    setPalette(m_tone == Tone::Normal ? QPalette() : colours);
}

bool PlainLabel::event(QEvent *event)
{
    if (event->type() == QEvent::ApplicationPaletteChange)
        applyTone();
    return QLabel::event(event);
}

PlainLabel *PlainLabel::wrapped()
{
    setWordWrap(true);
    return this;
}

PlainLabel *PlainLabel::emphasised(double scale)
{
    QFont bold = font();
    bold.setBold(true);
    bold.setPointSizeF(bold.pointSizeF() * scale);
    setFont(bold);
    return this;
}

Message::Message()
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_symbol);
    layout->addWidget(m_label->wrapped(), 1);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    inEachLanguage(this, [this] { m_label->setText(m_text.str()); });
    hide();
}

void Message::say(Tone tone, const Text &text)
{
    if (tone != m_label->tone())
        m_symbol->setPixmap(
            iconOf(tone).pixmap(QSize(1, 1) * std::max(16, fontMetrics().height()), devicePixelRatioF()));
    m_text = text;
    m_label->setTone(tone);
    m_label->setText(text.str());
    setHidden(text.isEmpty());
}

bool Message::attempt(const std::function<void()> &act)
{
    try {
        act();
        return true;
    } catch (const InputError &error) {
        say(Tone::Error, error.message());
        return false;
    }
}

Message *Message::unwrapped()
{
    m_label->setWordWrap(false);
    return this;
}

} // namespace md::gui
