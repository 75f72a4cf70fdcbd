#include "core/simulator/simulatedline.h"

#include "core/link/framing.h"

namespace md {
namespace {

// After this long, the start of a request will not be completed.
constexpr Duration requestPause = 100ms;
constexpr std::size_t mostWaitingReplies = 4096;

} // namespace

SimulatedLine::SimulatedLine(Simulation &simulation, Clock &clock, Port port)
    : m_simulation(simulation), m_clock(clock), m_port(std::move(port)),
      m_sendTimer(clock.makeTimer([this] { transmitDue(); }, Timer::Precision::Exact)),
      m_pushTimer(clock.makeTimer([this] { push(); }, Timer::Precision::Millisecond)),
      m_speakTimer(clock.makeTimer([this] { speak(); }, Timer::Precision::Millisecond))
{
    m_pushTimer->startAt(clock.now());
    m_speakTimer->startAt(clock.now());
}

Duration SimulatedLine::timeOnWire(qsizetype characters) const
{
    return m_simulation.paced ? m_simulation.link.timeOnWire(characters) : 0ns;
}

void SimulatedLine::receive(const QByteArray &bytes)
{
    if (!m_simulation.devices.empty() && m_simulation.devices.front().profile().hasOwnProtocol()) {
        hearOwnProtocol(bytes);
        return;
    }
    const TimePoint now = m_clock.now();
    if (const std::optional<TimePoint> repliedAt = std::exchange(m_repliedAt, {}))
        m_simulation.shortestSilence = std::min(m_simulation.shortestSilence, now - *repliedAt);
    if (now - std::exchange(m_receivedAt, now) > requestPause && m_simulation.link.hasLineTiming())
        m_received.clear();
    m_received += bytes;

    qsizetype offset = 0;
    while (offset < m_received.size()) {
        const ParsedFrame parsed = parseFrame(m_simulation.link.framing, Direction::Request,
                                              QByteArrayView(m_received).sliced(offset));
        if (parsed.kind == ParsedFrame::Kind::Incomplete)
            break;
        const bool complete = parsed.kind == ParsedFrame::Kind::Complete;
        if (complete)
            handle(parsed.frame, m_received.sliced(offset, parsed.size));
        offset += complete ? parsed.size : 1;
    }
    m_received.remove(0, offset);
    transmitDue();
}

void SimulatedLine::handle(const Frame &request, const QByteArray &bytes)
{
    ++m_simulation.requestsSeen;
    if (m_simulation.onRequest)
        m_simulation.onRequest(request);
    if (has(Fault::Push) && !std::exchange(m_pushing, true))
        m_pushTimer->startAt(m_clock.now());
    const auto isAddressed = [&](const SimulatedDevice &device) { return hears(device, request.unit); };
    const auto addressed = std::ranges::find_if(m_simulation.devices, isAddressed);
    // Two devices on one address talk over each other.
    const std::optional<Fault> accident =
        std::ranges::count_if(m_simulation.devices, isAddressed) > 1 ? Fault::BadChecksum : drawAccident();
    if (accident == Fault::Close || accident == Fault::Reset) {
        m_port.hangUp(accident == Fault::Reset);
        return;
    }

    std::optional<Frame> reply =
        accident == Fault::Busy ? exceptionReply(request, refusal::busy) : consultDevices(request);

    if (accident == Fault::Drop || (accident == Fault::Busy && addressed == m_simulation.devices.end()))
        reply.reset();
    if (!fc::isRead(request.function))
        m_speakTimer->startAt(m_clock.now() + 1ms); // It may have switched pushing on.
    Chunks chunks = reply ? spoil(*reply, accident) : Chunks();
    if (addressed != m_simulation.devices.end())
        m_simulation.link.framing =
            addressed->takeFramingChange(m_simulation.link.transport).value_or(m_simulation.link.framing);

    const TimePoint now = m_clock.now();
    const TimePoint heardAt = now + timeOnWire(bytes.size());
    TimePoint readyAt =
        heardAt + m_simulation.replyDelay + (m_simulation.paced ? m_simulation.link.silence() : 0ns);
    if (addressed != m_simulation.devices.end())
        readyAt += addressed->replyDelay();
    if (accident == Fault::Late) {
        const Duration timeout = m_simulation.link.timeout;
        readyAt +=
            m_simulation.link.timeOnWire(bytes.size() + (chunks.empty() ? 0 : chunks.front().bytes.size())) +
            timeout * m_simulation.random.bounded(102, 1001) / 100;
    }
    readyAt = std::max(readyAt, m_unitFreeAt[request.unit]);

    // An adapter hears its own request at once, so only a prompt reply can be joined to it.
    const bool prompt = !chunks.empty() && readyAt < heardAt + 10ms && m_sending.empty();
    if (has(Fault::JoinedEcho) && prompt) {
        chunks.front().bytes.prepend(bytes);
    } else if (has(Fault::Echo) || has(Fault::JoinedEcho)) {
        m_port.send(bytes);
        readyAt = std::max(readyAt, now + 2ms);
    }
    if (!chunks.empty() && m_waiting.size() < mostWaitingReplies) {
        m_unitFreeAt[request.unit] = readyAt;
        m_waiting.emplace(readyAt, std::move(chunks));
    }
}

bool SimulatedLine::hears(const SimulatedDevice &device, int unit) const
{
    return device.unit() == unit &&
           (!device.baud() || !m_port.baudOfClient || device.baud() == m_port.baudOfClient());
}

std::optional<Frame> SimulatedLine::consultDevices(const Frame &request)
{
    bool broadcast = false;
    for (SimulatedDevice &device : m_simulation.devices) {
        if (device.profile().isBroadcast(request.unit)) {
            broadcast = true;
            consult(device, request);
        } else if (hears(device, request.unit)) {
            return consult(device, request);
        }
    }
    return has(Fault::Gateway) && !broadcast ? std::optional(exceptionReply(request, refusal::gatewayTarget))
                                             : std::nullopt;
}

std::optional<Frame> SimulatedLine::consult(SimulatedDevice &device, const Frame &request)
{
    const Block block = addressedBlock(request).value_or(Block());
    const auto above = [&](Fault limit) { return has(limit) && block.count > m_simulation.faults.at(limit); };
    if (fc::isRead(request.function)) {
        if (above(Fault::IgnoreAbove) || (has(Fault::IgnoreGaps) && device.hasGap(block)))
            return std::nullopt;
        if (above(Fault::RefuseAbove))
            return exceptionReply(request, refusal::value);
        if (has(Fault::RefuseGaps) && device.hasGap(block))
            return exceptionReply(request, refusal::address);
    } else if (has(fc::isSingleWrite(request.function) ? Fault::OnlyFc16 : Fault::OnlyFc06)) {
        return exceptionReply(request, refusal::function);
    } else if (has(Fault::Forget)) {
        return writeReply(request);
    }
    const Frame reply = device.answer(request, m_clock.now());
    return reply.isException() && device.profile().silentErrors ? std::nullopt : std::optional(reply);
}

std::optional<Fault> SimulatedLine::drawAccident()
{
    double draw = m_simulation.faults.empty() ? 1 : m_simulation.random.generateDouble();
    for (const auto &[fault, chance] : m_simulation.faults) {
        draw -= isAccident(fault) ? chance : 0;
        if (draw < 0)
            return fault;
    }
    return std::nullopt;
}

QByteArray SimulatedLine::randomBytes(qsizetype count)
{
    QByteArray bytes(count, '\0');
    for (char &byte : bytes)
        byte = static_cast<char>(m_simulation.random.bounded(256));
    return bytes;
}

SimulatedLine::Chunks SimulatedLine::spoil(Frame reply, std::optional<Fault> accident)
{
    QRandomGenerator &random = m_simulation.random;
    const Framing framing = m_simulation.link.framing;
    const QByteArray bytes = encodeFrame(framing, reply);
    const auto somewhere = [&] { return random.bounded(1, static_cast<int>(bytes.size())); };
    // Frames that must be rejected carry other data, so that taking one would show.
    const bool hasData = fc::isRead(reply.function);
    if (accident && hasData)
        reply.data = reply.data.left(1) + randomBytes(reply.data.size() - 1);

    switch (accident.value_or(Fault::Late)) {
    case Fault::NoiseBefore: return {{randomBytes(random.bounded(1, 6)) + bytes}};
    case Fault::NoiseAfter: return {{bytes + randomBytes(random.bounded(1, 6))}};
    case Fault::Cut: return {{bytes.left(somewhere())}};
    case Fault::Bursts: {
        const auto [first, second] = std::minmax({somewhere(), somewhere()});
        const auto pause = [&] { return Milliseconds(random.bounded(10, 61)); };
        return {
            {bytes.left(first)}, {bytes.mid(first, second - first), pause()}, {bytes.mid(second), pause()}};
    }
    case Fault::BadChecksum: {
        // TCP framing has no checksum, so there it is the header that suffers.
        QByteArray damaged = bytes;
        char &hit = damaged[framing == Framing::Tcp ? 2 : damaged.size() - (framing == Framing::Rtu ? 3 : 5)];
        hit = static_cast<char>(hit ^ 1);
        return {{damaged}};
    }
    case Fault::WrongUnit: reply.unit ^= 0x40; break;
    case Fault::WrongFunction: reply.function ^= hasData ? 0x07 : 0x03; break;
    case Fault::WrongCount:
        reply.data = hasData ? static_cast<char>(reply.data.size() + 1) + randomBytes(reply.data.size() + 1)
                             : reply.data + '\0';
        break;
    case Fault::Impostor:
        reply.transaction ^= 0x8000;
        return hasData ? Chunks{{encodeFrame(framing, reply)}, {bytes, 3ms}} : Chunks{{bytes}};
    default: return {{bytes}};
    }
    return {{encodeFrame(framing, reply)}};
}

// Each chunk is delivered when its last character would have arrived.
void SimulatedLine::transmitDue()
{
    for (;;) {
        // A paced frame is put on the line ahead of its time, which spares it the error of a second timer.
        const Duration lookAhead = m_simulation.paced ? timeOnWire(16) + m_simulation.link.silence() : 0ns;
        if (m_sending.empty() && !m_waiting.empty() &&
            m_waiting.begin()->first <= m_clock.now() + lookAhead) {
            const auto next = m_waiting.extract(m_waiting.begin());
            m_lineFreeAt = std::max(m_lineFreeAt, next.key());
            for (const Chunk &chunk : next.mapped()) {
                m_lineFreeAt += chunk.pauseBefore + timeOnWire(chunk.bytes.size());
                m_sending.emplace_back(m_lineFreeAt, chunk.bytes);
            }
        }
        if (m_sending.empty() || m_sending.front().first > m_clock.now())
            break;
        const QByteArray bytes = m_sending.front().second;
        m_sending.pop_front();
        m_repliedAt = m_clock.now();
        m_port.send(bytes);
    }
    if (!m_sending.empty() || !m_waiting.empty())
        m_sendTimer->startAt(m_sending.empty() ? m_waiting.begin()->first : m_sending.front().first);
}

} // namespace md
