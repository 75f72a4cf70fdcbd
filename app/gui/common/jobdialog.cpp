#include "app/gui/common/jobdialog.h"

#include "app/gui/common/formdialog.h"

#include <QProgressBar>

namespace md::gui {

JobDialog::JobDialog(Session &session, QWidget *parent, const Text &title, QSize size)
    : QDialog(parent), m_session(session), m_body(new QVBoxLayout), m_buttons(new QHBoxLayout),
      m_message(new Message), m_bar(new QProgressBar(this)),
      m_close(makeButton("close", {}, [this] { reject(); }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_message->setObjectName("outcome");
    m_bar->hide();
    m_buttons->addWidget(m_bar, 1);
    m_buttons->addStretch();
    m_buttons->addWidget(m_close);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_message);

    resizeInCharacters(this, size);
    inEachLanguage(this, [this, title] {
        setWindowTitle(title.str());
        m_close->setText((m_running ? Text::tr("Cancel") : Text::tr("Close")).str());
    });
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &JobDialog::tick);
    timer->start(30ms);
}

JobDialog::~JobDialog()
{
    m_progress->cancelled = true;
}

// Widgets join the tab order as they join the dialog, and the buttons belong at its end.
void JobDialog::setVisible(bool visible)
{
    if (!m_buttons->parent())
        static_cast<QBoxLayout *>(layout())->addLayout(m_buttons);
    QDialog::setVisible(visible);
}

void JobDialog::reject()
{
    if (m_running)
        m_progress->cancelled = true;
    else
        QDialog::reject();
}

QPushButton *JobDialog::addButton(const QString &name, const Text &text, const std::function<void()> &act)
{
    QPushButton *button = makeButton(name, text, [this, act] { attempt(act); });
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    disableWhileRunning(button);
    return button;
}

void JobDialog::disableWhileRunning(QWidget *widget)
{
    m_idleOnly << widget;
}

void JobDialog::attempt(const std::function<void()> &act)
{
    m_message->attempt(act);
}

const ProgressPtr &JobDialog::beginWork()
{
    m_message->clear();
    return m_progress = std::make_shared<Progress>();
}

void JobDialog::setRunning(bool running)
{
    m_running = running;
    for (QWidget *widget : std::exchange(m_suspended, {}))
        widget->setEnabled(true);
    for (QWidget *widget : running ? m_idleOnly : QList<QWidget *>()) {
        if (widget->isEnabled())
            m_suspended << widget;
        widget->setEnabled(false);
    }
    m_bar->setVisible(running);
    m_close->setText((running ? Text::tr("Cancel") : Text::tr("Close")).str());
}

void JobDialog::tick()
{
    if (m_running)
        m_session.authority().noteActivity();
    m_bar->setRange(0, m_progress->total);
    m_bar->setValue(m_progress->done);
    for (const std::function<void()> &call : m_calls->collect())
        call();
}

} // namespace md::gui
