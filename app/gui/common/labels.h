#pragma once

#include "app/gui/common/appearance.h"
#include "core/base/text.h"

#include <QLabel>

#include <functional>

namespace md::gui {

/// Plain text in a tone's colour. Users' words never turn into markup.
class PlainLabel : public QLabel
{
public:
    explicit PlainLabel(Tone tone = Tone::Normal);
    void setTone(Tone tone);
    Tone tone() const { return m_tone; }
    PlainLabel *wrapped();
    PlainLabel *emphasised(double scale = 1);

protected:
    bool event(QEvent *event) override;

private:
    void applyTone();

    Tone m_tone;
};

/// A message in place, with its tone's symbol. It takes no room while it has nothing to say.
class Message : public QWidget
{
public:
    Message();
    void say(Tone tone, const Text &text);
    void clear() { say(Tone::Normal, {}); }
    /// Runs `act`. If that throws InputError, says so and gives false.
    bool attempt(const std::function<void()> &act);
    /// Keeps it on one line.
    Message *unwrapped();

private:
    QLabel *m_symbol = new QLabel;
    PlainLabel *m_label = new PlainLabel;
    Text m_text;
};

} // namespace md::gui
