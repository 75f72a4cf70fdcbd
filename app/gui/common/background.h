#pragma once

#include "core/base/progress.h"
#include "core/base/text.h"

#include <QObject>

class QThread;

namespace md::gui {

/// Runs long work on another thread, so that the window goes on. Only the latest counts: starting more
/// cancels what runs, and drops its result.
class Background : public QObject
{
    Q_OBJECT

public:
    /// Called on the window's thread.
    using Finish = std::function<void()>;
    /// It must use nothing that changes meanwhile. It may throw InputError.
    using Work = std::function<Finish(Progress &)>;

    ~Background() override;

    void start(Work work);
    void cancel();
    /// Null while nothing runs.
    const ProgressPtr &progress() const { return m_progress; }

signals:
    void failed(const md::Text &problem);

private:
    ProgressPtr m_progress;
};

} // namespace md::gui
