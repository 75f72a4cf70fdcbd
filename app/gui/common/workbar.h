#pragma once

#include "app/gui/common/background.h"
#include "app/gui/common/labels.h"

#include <QTimer>

class QProgressBar;

namespace md::gui {

/// Work in the background with its progress, a button that cancels it, and then its outcome. It takes no
/// room while it has nothing to show.
class WorkBar : public QWidget
{
public:
    WorkBar();

    void run(const Text &doing, Background::Work work);
    void say(Tone tone, const Text &text);
    /// Runs `act` here and now, and shows an InputError.
    void attempt(const std::function<void()> &act);

private:
    void refresh();

    Background m_work;
    QTimer m_timer;
    Message *m_message = new Message;
    QProgressBar *m_bar;
    QWidget *m_cancel;
};

} // namespace md::gui
