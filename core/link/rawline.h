#pragma once

#include "core/base/task.h"
#include "core/link/link.h"

namespace md {

/// A link's bytes, for a maker's own protocol. While one exists, the link looks for no Modbus frames.
class MD_EXPORT RawLine
{
public:
    /// Traffic and errors are counted under `unit`.
    RawLine(Link &link, quint8 unit);
    ~RawLine();
    Q_DISABLE_COPY_MOVE(RawLine)

    const LinkSettings &settings() const { return m_link.settings(); }
    TimePoint now() const { return m_link.clock().now(); }
    ReplyLedger &ledger() { return m_link.ledger(); }
    quint8 unit() const { return m_unit; }
    /// False in the middle of a burst.
    bool isQuiet() const { return m_burst.isEmpty(); }

    /// Gets each run of bytes once the line has paused after it.
    std::function<void(const QByteArray &)> onBurst;
    /// The connection has changed, so nothing is known about the line or the device any more.
    std::function<void()> onReset;
    /// For the protocol to call with values that the device sent by itself. They are shown, but not logged.
    std::function<void(const Block &, const Words &)> offer = [](const Block &, const Words &) {};

    /// Waits for a connection that is being made. False if there is none.
    Task<bool> connected();
    /// Returns once the bytes have had their time on the wire. False if nothing was sent.
    Task<bool> send(QByteArray bytes, Text meaning);
    /// Asks `done` after each burst. False if the time passes or the connection breaks first.
    Task<bool> waitFor(std::function<bool()> done, Duration timeout);
    /// Says, for the traffic panel and the statistics, what some bytes were.
    void note(Verdict verdict, const QByteArray &bytes, const Text &meaning = {});
    /// Counts a request as over, for the success rate.
    void noteFinished() { m_link.noteRawFinished(m_unit); }

private:
    void receive(const QByteArray &bytes);
    void endBurst();

    Link &m_link;
    quint8 m_unit;
    QByteArray m_burst;
    TimePoint m_sentAt;
    std::unique_ptr<Timer> m_pauseTimer;
    Sleeper m_sleeper;
    QObject m_connections;
};

} // namespace md
