#pragma once

#include "core/base/export.h"

#include <functional>

class QObject;

namespace md {

/// From now on SIGINT and SIGTERM do not end the process, but call `handler` from the event loop, for as long
/// as `context` lives.
MD_EXPORT void onInterruption(QObject *context, std::function<void()> handler);

} // namespace md
