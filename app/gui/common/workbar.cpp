#include "app/gui/common/workbar.h"

#include "app/gui/common/buttons.h"

#include <QBoxLayout>
#include <QProgressBar>

namespace md::gui {

WorkBar::WorkBar()
    : m_bar(new QProgressBar), m_cancel(makeButton("cancel", Text::tr("Cancel"), [this] {
          m_work.cancel();
          say(Tone::Muted, Text::tr("Cancelled."));
      }))
{
    setObjectName("outcome");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_message, 2);
    layout->addWidget(m_bar, 1);
    layout->addWidget(m_cancel);
    connect(&m_work, &Background::failed, this, [this](const Text &problem) { say(Tone::Error, problem); });
    m_timer.callOnTimeout(this, &WorkBar::refresh);
    say(Tone::Normal, {});
}

void WorkBar::run(const Text &doing, Background::Work work)
{
    m_work.start(std::move(work));
    m_timer.start(50);
    say(Tone::Pending, doing);
}

void WorkBar::say(Tone tone, const Text &text)
{
    m_message->say(tone, text);
    refresh();
    setHidden(text.isEmpty());
}

void WorkBar::attempt(const std::function<void()> &act)
{
    if (!m_message->attempt(act))
        show();
}

void WorkBar::refresh()
{
    const ProgressPtr &progress = m_work.progress();
    m_bar->setVisible(progress != nullptr);
    m_cancel->setVisible(progress != nullptr);
    if (!progress) {
        m_timer.stop();
        return;
    }
    m_bar->setRange(0, progress->total);
    m_bar->setValue(progress->done);
}

} // namespace md::gui
