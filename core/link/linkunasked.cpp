// The part of Link for what is neither a Modbus request nor its reply: pushed frames and makers' own
// protocols.

#include "core/link/link.h"

namespace md {
namespace {

// Pushes that are further apart than this leave room enough for any request.
constexpr Duration slowestPushRhythm = 2s;
constexpr Duration pushJitter = 5ms;

} // namespace

// A reply has the same shape, so after a read of that length no frame counts as pushed until the unit has
// answered something later.
bool Link::isPushed(const Shape &shape) const
{
    return m_pushShapes.contains(shape) && !m_askedPushShapes.contains(shape);
}

void Link::notePushed(const Frame &frame)
{
    const TimePoint now = m_clock.now();
    m_ledger.noteUnasked(shapeOf(frame), now);
    Duration period = slowestPushRhythm;
    if (const auto before = m_pushedAt.find(shapeOf(frame)); before != m_pushedAt.end())
        period = std::min(period, now - before->second);
    m_pushedAt[shapeOf(frame)] = now;
    m_pushRhythm = PushRhythm{now, period,
                              m_settings.timeOnWire(frameSize(m_settings.framing, shapeOf(frame).dataSize))};
    emit pushed(frame);
}

bool Link::isBeingPushedTo() const
{
    return m_pushRhythm && m_clock.now() < m_pushRhythm->lastEnd + slowestPushRhythm;
}

// On two wires, a request or its reply would garble a pushed frame. So an exchange that does not fit in
// before the next one waits for it, and goes straight after it.
TimePoint Link::clearOfPushes(const Frame &request, TimePoint when) const
{
    if (m_settings.transport != Transport::Serial || !isBeingPushedTo() ||
        m_pushRhythm->period >= slowestPushRhythm)
        return when;
    const PushRhythm &rhythm = *m_pushRhythm;
    const int characters = frameSize(m_settings.framing, static_cast<int>(request.data.size())) +
                           frameSize(m_settings.framing, replyShape(request).dataSize);
    const TimePoint start = std::max(when, m_clock.now());
    const TimePoint nextEnd = rhythm.lastEnd + rhythm.period;
    const bool fits = start + m_settings.timeOnWire(characters) + 2 * m_settings.silence() + pushJitter <
                      nextEnd - rhythm.frameTime;
    const bool straightAfter = m_lineIdleSince <= rhythm.lastEnd && m_clock.now() <= when + pushJitter;
    if (fits || straightAfter)
        return when;
    return std::max(when, std::min(nextEnd + rhythm.period / 2, m_current->queuedAt + slowestPushRhythm));
}

void Link::setRaw(bool raw)
{
    m_rawUsers += raw ? 1 : -1;
    if (raw && m_wire && (m_listening || m_status.state == LinkState::Connected))
        m_wire->bypassQtClient();
}

void Link::sendRaw(const QByteArray &bytes)
{
    m_wire->transmit({}, bytes, {});
}

void Link::noteRaw(TrafficEntry entry)
{
    m_busyTime += m_settings.timeOnWire(entry.bytes.size());
    m_statistics[entry.request.unit].count(entry.verdict, entry.latency);
    entry.epochMs = m_clock.epochMs();
    if (m_trafficSink)
        m_trafficSink(std::move(entry));
}

} // namespace md
