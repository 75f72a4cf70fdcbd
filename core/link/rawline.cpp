#include "core/link/rawline.h"

namespace md {
namespace {

// Longer than the 16 ms for which USB adapters hold bytes back.
constexpr Duration framePause = 30ms;
constexpr qsizetype longestBurst = 4096;

} // namespace

RawLine::RawLine(Link &link, quint8 unit)
    : m_link(link), m_unit(unit),
      m_pauseTimer(link.clock().makeTimer([this] { endBurst(); }, Timer::Precision::Millisecond)),
      m_sleeper(link.clock())
{
    link.setRaw(true);
    QObject::connect(&link, &Link::rawBytes, &m_connections,
                     [this](const QByteArray &bytes) { receive(bytes); });
    QObject::connect(&link, &Link::statusChanged, &m_connections, [this] {
        m_burst.clear();
        if (onReset)
            onReset();
        m_sleeper.wake();
    });
}

RawLine::~RawLine()
{
    m_link.setRaw(false);
}

void RawLine::receive(const QByteArray &bytes)
{
    m_burst += bytes;
    if (m_burst.size() >= longestBurst)
        endBurst();
    else
        m_pauseTimer->startAt(now() + framePause + settings().timeOnWire(2));
}

void RawLine::endBurst()
{
    if (const QByteArray burst = std::exchange(m_burst, {}); !burst.isEmpty() && onBurst)
        onBurst(burst);
    m_sleeper.wake();
}

Task<bool> RawLine::connected()
{
    while (m_link.status().state == LinkState::Connecting)
        co_await m_sleeper.until(now() + 1s);
    co_return m_link.status().state == LinkState::Connected;
}

Task<bool> RawLine::send(QByteArray bytes, Text meaning)
{
    // The device must have finished, or the bytes would collide with its own.
    co_await waitFor([this] { return m_burst.isEmpty(); }, settings().timeout);
    co_await waitFor([] { return false; }, settings().pause);
    if (const bool ready = co_await connected(); !ready)
        co_return false;
    m_sentAt = now();
    m_link.sendRaw(bytes);
    note(Verdict::Request, bytes, meaning);
    co_await waitFor([] { return false; }, settings().timeOnWire(bytes.size()) + settings().silence());
    co_return true;
}

Task<bool> RawLine::waitFor(std::function<bool()> done, Duration timeout)
{
    const TimePoint deadline = now() + timeout;
    while (!done()) {
        if (now() >= deadline || m_link.status().state != LinkState::Connected)
            co_return false;
        co_await m_sleeper.until(deadline);
    }
    co_return true;
}

void RawLine::note(Verdict verdict, const QByteArray &bytes, const Text &meaning)
{
    m_link.noteRaw({.verdict = verdict,
                    .bytes = bytes,
                    .request = {m_unit},
                    .latency = verdict == Verdict::Reply ? std::optional(now() - m_sentAt) : std::nullopt,
                    .meaning = meaning});
}

} // namespace md
