#include "core/base/interruption.h"

#include <QTimer>

#include <atomic>
#include <csignal>

namespace md {
namespace {

std::atomic<bool> interrupted = false;

} // namespace

// A flag and a timer need nothing beyond standard C, so they work on Windows too.
void onInterruption(QObject *context, std::function<void()> handler)
{
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { interrupted = true; });
    auto *timer = new QTimer(context);
    timer->callOnTimeout([handler = std::move(handler)] {
        if (interrupted.exchange(false))
            handler();
    });
    timer->start(50);
}

} // namespace md
