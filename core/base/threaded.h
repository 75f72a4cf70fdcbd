#pragma once

#include <QCoreApplication>
#include <QEvent>
#include <QThread>

#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <mutex>

namespace md {

/// An object that is made, used and destroyed on a thread of its own, with an event loop.
template <class T>
class Threaded
{
public:
    Threaded(const QString &threadName, std::function<std::unique_ptr<T>()> make)
    {
        m_thread.setObjectName(threadName);
        m_context.moveToThread(&m_thread);
        m_thread.start();
        enqueue([this, make = std::move(make)] { m_object = make(); });
    }

    ~Threaded()
    {
        std::promise<void> destroyed;
        enqueue([&] {
            m_object.reset();
            destroyed.set_value();
        });
        destroyed.get_future().wait();
        m_thread.quit();
        m_thread.wait();
    }

    Q_DISABLE_COPY_MOVE(Threaded)

    /// Runs `work` on the object, in order, without waiting.
    void post(std::function<void(T &)> work)
    {
        enqueue([this, work = std::move(work)] { work(*m_object); });
    }

    /// Runs `work` on the object and waits for its result or exception.
    template <class Work>
    auto call(Work work)
    {
        auto task = std::make_shared<std::packaged_task<std::invoke_result_t<Work, T &>(T &)>>(work);
        auto result = task->get_future();
        post([task](T &object) { (*task)(object); });
        return result.get();
    }

private:
    // Work passes through a standard mutex, not inside Qt's event, because ThreadSanitizer cannot see
    // the locks of a Qt that was built without it.
    void enqueue(std::function<void()> work)
    {
        auto *wakeUp = new QEvent(QEvent::User);
        {
            const std::scoped_lock lock(m_mutex);
            m_queue.push_back(std::move(work));
        }
        QCoreApplication::postEvent(&m_context, wakeUp);
    }

    void runNext()
    {
        std::unique_lock lock(m_mutex);
        const std::function<void()> work = std::move(m_queue.front());
        m_queue.pop_front();
        lock.unlock();
        work();
    }

    struct Context : QObject {
        explicit Context(Threaded &threaded) : owner(threaded) {}
        void customEvent(QEvent * /*event*/) override { owner.runNext(); }
        Threaded &owner;
    };

    QThread m_thread;
    Context m_context{*this};
    std::mutex m_mutex;
    std::deque<std::function<void()>> m_queue;
    std::unique_ptr<T> m_object;
};

} // namespace md
