#pragma once

#include <mutex>
#include <utility>
#include <vector>

namespace md {

/// Carries items between threads in batches. Posting wakes nobody: the receiver collects on its own timer.
template <class T>
class Mailbox
{
public:
    void post(T item)
    {
        const std::scoped_lock lock(m_mutex);
        m_items.push_back(std::move(item));
    }

    std::vector<T> collect()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_items, {});
    }

private:
    std::mutex m_mutex;
    std::vector<T> m_items;
};

} // namespace md
