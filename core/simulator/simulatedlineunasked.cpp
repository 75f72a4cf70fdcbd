// The part of SimulatedLine for what devices send by themselves, and for makers' own protocols.

#include "core/link/framing.h"
#include "core/simulator/simulatedline.h"

namespace md {
namespace {

constexpr Duration strayPushPeriod = 100ms;
constexpr Duration speakPeriod = 50ms;
// A line that cannot carry the frames loses them.
constexpr std::size_t mostWaitingFrames = 16;

} // namespace

// The fault: frames of nonsense.
void SimulatedLine::push()
{
    m_pushing = has(Fault::Push) && !m_simulation.devices.empty();
    if (!m_pushing)
        return;
    const auto size = 2 * static_cast<qsizetype>(m_simulation.faults.at(Fault::Push));
    const Frame frame{static_cast<quint8>(m_simulation.devices.front().unit()), fc::readHolding,
                      static_cast<char>(size) + randomBytes(size), m_pushes++};
    m_waiting.emplace(m_clock.now(), Chunks{{encodeFrame(m_simulation.link.framing, frame)}});
    m_pushTimer->startAt(m_clock.now() + strayPushPeriod);
    transmitDue();
}

void SimulatedLine::speak()
{
    const TimePoint now = m_clock.now();
    TimePoint next = TimePoint::max();
    for (SimulatedDevice &device : m_simulation.devices) {
        if (!device.profile().pushed.settings.empty())
            next = std::min({next, now + speakPeriod, pushReadings(device)});
    }
    if (m_server) {
        if (const QByteArray bytes = m_server->speak(now); !bytes.isEmpty())
            m_waiting.emplace(now, Chunks{{bytes}});
        next = now + speakPeriod;
    }
    if (next != TimePoint::max())
        m_speakTimer->startAt(next);
    transmitDue();
}

TimePoint SimulatedLine::pushReadings(SimulatedDevice &device)
{
    const TimePoint now = m_clock.now();
    const PushPlan plan = device.physics().pushPlan(device, m_simulation.link.transport);
    if (!plan.on) {
        m_nextPush.erase(device.unit());
        return TimePoint::max();
    }
    TimePoint &due = m_nextPush.try_emplace(device.unit(), now + plan.interval).first->second;
    if (due > now)
        return due = std::min(due, now + plan.interval);
    due = std::max(due + plan.interval, now - speakPeriod);
    if (m_waiting.size() + m_sending.size() >= mostWaitingFrames)
        return due;

    device.advance(now);
    if (m_simulation.onPush)
        m_simulation.onPush(device);
    for (const Block &block : plan.blocks) {
        const Words words = device.words(block);
        const Frame frame =
            readReply({static_cast<quint8>(device.unit()), fc::readHolding, {}, m_pushes++}, words);
        m_waiting.emplace(now, Chunks{{encodeFrame(m_simulation.link.framing, frame)}});
    }
    return due;
}

void SimulatedLine::hearOwnProtocol(const QByteArray &bytes)
{
    const TimePoint now = m_clock.now();
    SimulatedDevice &device = m_simulation.devices.front();
    if (!m_server) {
        m_server = device.physics().makeServer(device);
        m_speakTimer->startAt(now);
    }
    ++m_simulation.requestsSeen;
    if (has(Fault::Echo) || has(Fault::JoinedEcho))
        m_port.send(bytes);

    QByteArray reply = m_server ? m_server->hear(bytes, now) : QByteArray();
    const std::optional<Fault> accident = drawAccident();
    if (reply.isEmpty() || accident == Fault::Drop)
        return;
    if (accident == Fault::BadChecksum)
        reply[reply.size() / 2] = static_cast<char>(reply[reply.size() / 2] ^ 1);
    if (accident == Fault::NoiseBefore)
        reply.prepend(randomBytes(3));
    const Duration lateness =
        accident == Fault::Late ? m_simulation.link.timeout * m_simulation.random.bounded(2, 11) : 0ns;
    TimePoint &freeAt = m_unitFreeAt[0];
    freeAt = std::max(freeAt, now + timeOnWire(bytes.size()) + m_simulation.replyDelay + lateness);
    m_waiting.emplace(freeAt, Chunks{{reply}});
    transmitDue();
}

} // namespace md
