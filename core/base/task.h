#pragma once

#include "core/base/clock.h"

#include <QCoreApplication>

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace md {

namespace detail {

template <class T>
struct TaskResult {
    std::optional<T> value;
    void return_value(T result) { value = std::move(result); }
    T take() { return std::move(value).value(); }
};

template <>
struct TaskResult<void> {
    void return_void() {}
    void take() {}
};

} // namespace detail

/// A coroutine, so that a sequence such as unlock, write, lock, read back can be read top to bottom.
/// It starts when awaited or start()ed, and destroying it abandons it along with all it awaits.
template <class T = void>
class [[nodiscard]] Task
{
public:
    struct promise_type : detail::TaskResult<T> {
        std::coroutine_handle<> caller = std::noop_coroutine();

        Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
        std::suspend_always initial_suspend() { return {}; }
        auto final_suspend() noexcept
        {
            struct ResumeCaller : std::suspend_always {
                std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> self) noexcept
                {
                    return self.promise().caller;
                }
            };
            return ResumeCaller{};
        }
        void unhandled_exception() { std::terminate(); }
    };

    Task(Task &&other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Task &operator=(Task &&) = delete;
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    void start() { m_handle.resume(); }

    bool await_ready() const { return false; }
    std::coroutine_handle<> await_suspend(std::coroutine_handle<> caller)
    {
        m_handle.promise().caller = caller;
        return m_handle;
    }
    T await_resume() { return m_handle.promise().take(); }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : m_handle(handle) {}

    std::coroutine_handle<promise_type> m_handle;
};

namespace detail {

template <class T>
Task<> awaitInto(Task<T> task, std::optional<T> &result)
{
    result = co_await task;
}

} // namespace detail

/// Runs the calling thread's event loop until the task is done.
template <class T>
T runToEnd(Task<T> task)
{
    std::optional<T> result;
    Task<> outer = detail::awaitInto(std::move(task), result);
    outer.start();
    while (!result)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return std::move(*result);
}

/// Lets one coroutine at a time wait for a moment in time.
class Sleeper
{
public:
    explicit Sleeper(Clock &clock)
        : m_timer(clock.makeTimer([this] { std::exchange(m_sleeping, {}).resume(); },
                                  Timer::Precision::Millisecond))
    {
    }

    auto until(TimePoint when)
    {
        struct Awaiter : std::suspend_always {
            Sleeper *sleeper;
            TimePoint when;
            void await_suspend(std::coroutine_handle<> coroutine) const
            {
                sleeper->m_sleeping = coroutine;
                sleeper->m_timer->startAt(when);
            }
        };
        return Awaiter{{}, this, when};
    }

    /// Ends the wait, if there is one, on the next turn of the event loop.
    void wake()
    {
        if (m_sleeping)
            m_timer->startAt(TimePoint());
    }

private:
    std::unique_ptr<Timer> m_timer;
    std::coroutine_handle<> m_sleeping;
};

} // namespace md
