#pragma once

#include <atomic>
#include <memory>

namespace md {

/// Shared between long work and whoever waits for it, on any thread.
struct Progress {
    std::atomic<int> done = 0;
    std::atomic<int> total = 0; ///< 0 while it is not known.
    std::atomic<bool> cancelled = false;
};

using ProgressPtr = std::shared_ptr<Progress>;

} // namespace md
