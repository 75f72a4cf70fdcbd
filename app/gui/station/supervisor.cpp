#include "app/gui/station/supervisor.h"

#include "core/base/clock.h"
#include "core/base/interruption.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTimer>

namespace md::gui {

int runUntilItEndsCleanly(const QStringList &arguments)
{
    constexpr Milliseconds shortestPause = 1s;
    constexpr Milliseconds longestPause = 1min;
    QProcess program;
    program.setProcessChannelMode(QProcess::ForwardedChannels);
    QElapsedTimer running;
    Milliseconds pause = shortestPause;
    bool stopping = false;
    const auto start = [&] {
        running.start();
        program.start(QCoreApplication::applicationFilePath(), arguments);
        if (!program.waitForStarted())
            QCoreApplication::exit(1);
    };
    QObject::connect(&program, &QProcess::finished, &program, [&](int status, QProcess::ExitStatus how) {
        if (stopping || how == QProcess::NormalExit) {
            QCoreApplication::exit(how == QProcess::NormalExit ? status : 1);
            return;
        }
        // One that crashes as it starts must not keep the computer busy.
        pause = Milliseconds(running.elapsed()) > longestPause ? shortestPause : pause;
        QTimer::singleShot(std::exchange(pause, std::min(2 * pause, longestPause)), &program, start);
    });
    onInterruption(&program, [&] {
        stopping = true;
        if (program.state() == QProcess::NotRunning)
            QCoreApplication::exit(0);
        program.terminate();
    });
    QTimer::singleShot(0, &program, start);
    return QCoreApplication::exec();
}

} // namespace md::gui
