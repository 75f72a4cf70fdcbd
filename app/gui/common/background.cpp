#include "app/gui/common/background.h"

#include <QThread>

namespace md::gui {

Background::~Background()
{
    cancel();
    for (QThread *thread : findChildren<QThread *>())
        thread->wait();
}

void Background::cancel()
{
    if (m_progress)
        std::exchange(m_progress, {})->cancelled = true;
}

void Background::start(Work work)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    const auto finish = std::make_shared<Finish>();
    QThread *thread = QThread::create([this, work = std::move(work), progress = m_progress, finish] {
        try {
            *finish = work(*progress);
        } catch (const InputError &error) {
            *finish = [this, problem = error.message()] { emit failed(problem); };
        }
    });
    thread->setParent(this);
    connect(thread, &QThread::finished, this, [this, thread, progress = m_progress, finish] {
        thread->wait();
        thread->deleteLater();
        if (progress->cancelled)
            return;
        m_progress.reset();
        (*finish)();
    });
    thread->start();
}

} // namespace md::gui
