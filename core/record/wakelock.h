#pragma once

#include "core/base/text.h"

#include <functional>
#include <memory>

class QProcess;

namespace md {

/// Keeps the computer from going to sleep for as long as it lives. The screen may still go dark.
class MD_EXPORT WakeLock
{
public:
    /// `onFailure` is called, perhaps later, if the system has no such service or refuses.
    explicit WakeLock(const std::function<void()> &onFailure);
    ~WakeLock();
    Q_DISABLE_COPY_MOVE(WakeLock)

private:
    std::unique_ptr<QProcess> m_inhibitor;
};

} // namespace md
