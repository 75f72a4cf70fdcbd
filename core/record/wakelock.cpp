#include "core/record/wakelock.h"

#include <QProcess>
#include <QStandardPaths>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace md {

#ifdef Q_OS_WIN

WakeLock::WakeLock(const std::function<void()> &onFailure)
{
    if (SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED) == 0)
        onFailure();
}

WakeLock::~WakeLock()
{
    SetThreadExecutionState(ES_CONTINUOUS);
}

#else

// The lock lasts until cat's input closes, which it does however this process ends.
WakeLock::WakeLock(const std::function<void()> &onFailure) : m_inhibitor(std::make_unique<QProcess>())
{
    const QString program = QStandardPaths::findExecutable("systemd-inhibit");
    if (program.isEmpty()) {
        onFailure();
        return;
    }
    QObject::connect(m_inhibitor.get(), &QProcess::stateChanged, [onFailure](QProcess::ProcessState state) {
        if (state == QProcess::NotRunning)
            onFailure();
    });
    // Out of reach of the terminal's Ctrl+C.
    m_inhibitor->setChildProcessModifier([] { setsid(); });
    m_inhibitor->start(program,
                       {"--what=sleep", "--who=MeterDesk", "--why=" + Text::tr("Recording").str(), "cat"});
}

WakeLock::~WakeLock()
{
    m_inhibitor->disconnect();
    m_inhibitor->closeWriteChannel();
    if (!m_inhibitor->waitForFinished(200)) {
        m_inhibitor->kill();
        m_inhibitor->waitForFinished();
    }
}

#endif

} // namespace md
