#pragma once

#include "app/gui/common/buttons.h"
#include "app/gui/common/labels.h"
#include "core/workspace/session.h"

#include <QBoxLayout>
#include <QDialog>

class QProgressBar;

namespace md::gui {

/// A dialog with a message in place and a row of buttons, which can run work on a link with progress and
/// cancel.
class JobDialog : public QDialog
{
public:
    /// The size is in characters and lines.
    JobDialog(Session &session, QWidget *parent, const Text &title, QSize size);
    ~JobDialog() override;
    Q_DISABLE_COPY_MOVE(JobDialog)

    /// While work runs this only cancels it, so that its result is seen.
    void reject() override;
    void setVisible(bool visible) override;

protected:
    using Calls = Mailbox<std::function<void()>>;

    Session &session() const { return m_session; }
    QVBoxLayout *body() const { return m_body; }
    /// It is disabled while work runs.
    QPushButton *addButton(const QString &name, const Text &text, const std::function<void()> &act);
    void disableWhileRunning(QWidget *widget);
    void say(Tone tone, const Text &text) { m_message->say(tone, text); }
    /// Runs `act`, and shows an InputError in place.
    void attempt(const std::function<void()> &act);

    bool isRunning() const { return m_running; }
    /// Call it before a series of jobs that are cancelled as one.
    const ProgressPtr &beginWork();
    const ProgressPtr &progress() const { return m_progress; }
    /// For work to post functions that are then called here, on the window's thread.
    const std::shared_ptr<Calls> &calls() const { return m_calls; }

    /// `start` runs on the link's thread, and `done` on the window's.
    template <class Result>
    void run(LinkId link, const std::function<Task<Result>(Workbench &)> &start,
             const std::function<void(const Result &)> &done, bool changesSettings = false)
    {
        setRunning(true);
        const std::function<void(const Result &)> finish = [this, done](const Result &result) {
            setRunning(false);
            attempt([&] { done(result); });
        };
        m_session.runJob(
            link,
            [start, finish, calls = m_calls](Workbench &bench) {
                return deliver(start(bench), calls, finish);
            },
            changesSettings);
    }

private:
    template <class Result>
    static Task<> deliver(Task<Result> task, std::shared_ptr<Calls> calls,
                          std::function<void(const Result &)> finish)
    {
        const Result result = co_await task;
        calls->post([finish, result] { finish(result); });
    }

    void setRunning(bool running);
    void tick();

    Session &m_session;
    QVBoxLayout *m_body;
    QHBoxLayout *m_buttons;
    Message *m_message;
    QProgressBar *m_bar;
    QPushButton *m_close;
    QList<QWidget *> m_idleOnly;
    QList<QWidget *> m_suspended;
    ProgressPtr m_progress = std::make_shared<Progress>();
    std::shared_ptr<Calls> m_calls = std::make_shared<Calls>();
    bool m_running = false;
};

} // namespace md::gui
