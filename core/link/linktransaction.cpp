// The half of Link that sends requests and decides what each received byte is.

#include "core/link/link.h"

#include <algorithm>

namespace md {
namespace {

using Patience = ReplyScanner::Patience;
using PieceKind = ReplyScanner::Piece::Kind;

// USB adapters and serial servers deliver one frame in bursts that are tens of milliseconds apart.
constexpr Duration burstPause = 100ms;
// Devices need this long after a broadcast, since no reply says when they are done.
constexpr Duration broadcastTurnaround = 100ms;
// A half-open TCP connection looks like a silent device, so after this many it is replaced.
constexpr int mostSilentRequests = 3;
constexpr std::size_t mostExpiredIds = 64;
// Fewer stray bytes than the shortest reply are a glitch on an idle line, not a garbled answer.
constexpr qsizetype shortestGarbledReply = 5;

constexpr int timelyRepliesForTrust = 16;
constexpr int penaltyForHaste = 128;
// An echo that has lost a byte is still this long.
constexpr qsizetype shortestGarbledEcho = 7;

Verdict misfit(const Frame &request, const Frame &frame)
{
    if (frame.unit != request.unit)
        return Verdict::WrongUnit;
    return (frame.function & ~fc::exceptionFlag) != request.function ? Verdict::WrongFunction
                                                                     : Verdict::WrongLength;
}

} // namespace

ReplyScanner Link::makeScanner()
{
    return {m_settings.framing, [this](const Shape &shape) { return expects(shape); }};
}

bool Link::expects(const Shape &shape) const
{
    return m_settings.framing == Framing::Tcp || m_pushShapes.contains(shape) ||
           m_ledger.expects(shape, m_clock.now());
}

Link::Transaction *Link::openTransaction()
{
    return m_current && m_current->sentAt && !m_current->outcome ? &*m_current : nullptr;
}

void Link::send(Request request, Completion done)
{
    Q_ASSERT(!m_current);
    m_current = Transaction{std::move(request), std::move(done), m_clock.now()};
    advance();
}

void Link::advance()
{
    if (!m_current || m_current->sentAt || m_current->outcome || m_status.state == LinkState::Connecting)
        return;
    if (m_status.state != LinkState::Connected) {
        abandonRequest();
        return;
    }
    if (m_current->request.purpose == Request::Purpose::Broadcast)
        m_wire->bypassQtClient(); // It would wait for a reply from a maker's own broadcast address.

    const Duration gap = std::max<Duration>(m_settings.silence(), m_settings.pause);
    // On a line that is never silent, a collision is better than waiting for ever.
    const TimePoint silent =
        std::min(m_lineIdleSince, m_current->queuedAt + m_settings.timeout) + gap - m_wire->leadIn();
    const TimePoint when = clearOfPushes(m_current->request.frame, silent);
    if (when > m_clock.now())
        m_transactionTimer->startAt(when);
    else
        transmit(*m_current);
}

void Link::transmit(Transaction &transaction)
{
    // Leftovers must not join up with the reply. Only a frame that really may be on its way is kept.
    const std::optional<Shape> pending = m_scanner.pendingShape();
    const bool streaming = !m_settings.hasLineTiming() || isBeingPushedTo() ||
                           (pending && m_ledger.isUnasked(*pending, m_clock.now()));
    if (!streaming)
        scan(Patience::None);
    m_scanner.markEarly();

    Frame &request = transaction.request.frame;
    if (m_settings.framing == Framing::Tcp)
        request.transaction = m_nextTransactionId++;
    const QByteArray bytes = encodeFrame(m_settings.framing, request);
    const Shape expected = replyShape(request);
    const TimePoint sentAt = m_clock.now() + m_wire->leadIn();
    const bool broadcast = transaction.request.purpose == Request::Purpose::Broadcast;
    const Duration allowed =
        m_settings.timeOnWire(bytes.size() + frameSize(m_settings.framing, expected.dataSize)) +
        (broadcast ? broadcastTurnaround : m_settings.timeout);

    // The reply to FC05 and FC06 is the request itself, so unless the line is known not to echo, it takes
    // two.
    const bool mayEcho =
        m_settings.hasLineTiming() && (!fc::isSingleWrite(request.function) || m_echoes.value_or(true));
    m_scanner.expectEcho(mayEcho ? bytes : QByteArray());
    if (m_settings.framing != Framing::Tcp && !broadcast)
        m_ledger.sent(expected, sentAt);
    if (m_pushShapes.contains(expected))
        m_askedPushShapes.insert(expected);
    transaction.sentAt = sentAt;
    m_lineIdleSince = sentAt + m_settings.timeOnWire(bytes.size());
    m_transactionTimer->startAt(sentAt + allowed);
    m_wire->transmit(request, bytes, allowed);
    record(transaction.request.purpose == Request::Purpose::Probe ? Verdict::Probe : Verdict::Request, bytes);
}

void Link::onReceived(const QByteArray &bytes)
{
    if (m_rawUsers > 0) {
        emit rawBytes(bytes);
        return;
    }
    const TimePoint now = m_clock.now();
    m_lineIdleSince = now;
    m_silentRequests = 0;
    m_scanner.append(bytes);
    if (const Transaction *open = openTransaction(); open && now < open->sentAt)
        m_scanner.markEarly();
    scan(Patience::Full);
    if (!m_scanner.isEmpty())
        m_quietTimer->startAt(now + burstPause + m_settings.timeOnWire(4));
    if (isBeingPushedTo())
        advance();
    finishIfDecided();
}

void Link::onQuiet()
{
    Transaction *open = openTransaction();
    // On a TCP stream, the rest of a frame comes in order however late it is.
    scan(open || !m_settings.hasLineTiming() ? Patience::ExpectedOnly : Patience::None);
    // The device has spoken and it was garbled; the rest of the timeout would bring nothing.
    if (open && !open->outcome && open->firstProblem == Verdict::BadChecksum && m_scanner.isEmpty())
        giveUp(*open);
    finishIfDecided();
}

void Link::onTransactionTimer()
{
    if (Transaction *open = openTransaction()) {
        const std::optional<Shape> pending = m_scanner.pendingShape();
        if (pending ? !m_ledger.isUnasked(*pending, m_clock.now()) && !isPushed(*pending)
                    : !isBeingPushedTo())
            scan(Patience::None);
        if (!open->outcome)
            giveUp(*open);
    }
    advance();
    finishIfDecided();
}

void Link::scan(Patience patience)
{
    while (const std::optional<ReplyScanner::Piece> piece = m_scanner.next(patience))
        judge(*piece);
}

void Link::judge(const ReplyScanner::Piece &piece)
{
    Transaction *open = piece.early || isFasterThanTheWire(piece) ? nullptr : openTransaction();
    Verdict verdict = Verdict::Noise;
    switch (piece.kind) {
    case PieceKind::Frame:
        if (isPushed(shapeOf(piece.frame)))
            verdict = Verdict::Pushed;
        else if (m_settings.framing == Framing::Tcp)
            verdict = judgeByTransactionId(piece.frame, open);
        else
            verdict = judgeByShape(piece.frame, open);
        break;
    case PieceKind::Echo: verdict = Verdict::Echo; break;
    case PieceKind::BadChecksum: verdict = Verdict::BadChecksum; break;
    case PieceKind::Cut: verdict = Verdict::Cut; break;
    case PieceKind::Noise: break;
    }

    if (open) {
        open->sawEcho |= verdict == Verdict::Echo;
        open->sawLateReply |= verdict == Verdict::Late && piece.frame.unit == open->request.frame.unit;
        if (verdict == Verdict::Noise)
            open->noiseBytes += piece.bytes.size();
        if (verdict >= Verdict::BadChecksum && !open->firstProblem)
            open->firstProblem = verdict;
    }
    record(verdict, piece.bytes, piece.frame);
    if (verdict > Verdict::Timeout || verdict == Verdict::Pushed || !m_wire->agreesWith(piece.frame))
        leaveQtClient(verdict);
    if (verdict == Verdict::Pushed)
        notePushed(piece.frame);
}

// After a look-alike has been taken for a reply, the real one arrives during the next request, sooner than an
// answer to that could. Virtual ports are that fast anyway, so the line first has to show that it keeps time.
bool Link::isFasterThanTheWire(const ReplyScanner::Piece &piece)
{
    const Transaction *open = openTransaction();
    const Shape shape = shapeOf(piece.frame);
    if (!open || m_settings.framing == Framing::Tcp || !fc::isRead(shape.function) ||
        shape != replyShape(open->request.frame) || m_ledger.hasOlder(shape))
        return false;
    const Duration soonest =
        m_settings.timeOnWire(piece.bytes.size() + frameSize(m_settings.framing, 4) * 3 / 4);
    const bool tooSoon = m_clock.now() < open->sentAt.value_or(TimePoint()) + soonest;
    const bool keptTime = m_timekeeping >= timelyRepliesForTrust;
    m_timekeeping = std::clamp(m_timekeeping + (tooSoon ? -penaltyForHaste : 1), -100 * penaltyForHaste,
                               2 * penaltyForHaste);
    return tooSoon && keptTime;
}

Verdict Link::judgeByShape(const Frame &frame, Transaction *open)
{
    const TimePoint now = m_clock.now();
    const Shape shape = shapeOf(frame);
    if (m_ledger.isUnasked(shape, now)) {
        m_ledger.noteUnasked(shape, now);
        return Verdict::Unasked;
    }
    // A frame that began before the request cannot answer it, and must not be credited to it either.
    if (const Transaction *current = openTransaction();
        current && !open && current->request.frame.unit == frame.unit) {
        if (!m_ledger.hasOlder(shape))
            m_ledger.noteUnasked(shape, now);
        return m_ledger.hasOlder(shape) ? Verdict::Late : Verdict::Unasked;
    }
    // Otherwise one lost request would shift every exception after it, for as long as nothing else is
    // answered.
    if (frame.isException())
        m_ledger.writeOffBefore(frame.unit,
                                now - guardTime() - m_settings.timeout - m_settings.timeOnWire(1040));

    const ReplyLedger::Match match = m_ledger.settle(frame);
    if (match == ReplyLedger::Match::None) {
        // A second frame like the reply just taken means that one of the two was a look-alike.
        const bool twin = m_lastAccepted && m_lastAccepted->first == shape &&
                          now < m_lastAccepted->second + burstPause +
                                    m_settings.timeOnWire(frameSize(m_settings.framing, shape.dataSize));
        if (!open || twin) {
            m_ledger.noteUnasked(shape, now);
            return Verdict::Unasked;
        }
        open->strangers.push_back(shape);
        return misfit(open->request.frame, frame);
    }
    if (!open || frame.unit != open->request.frame.unit)
        return Verdict::Late;
    const bool sameFunction = (frame.function & ~fc::exceptionFlag) == open->request.frame.function;
    // Which of several equal probes was answered does not matter: their data is thrown away.
    const bool answersProbe =
        open->request.purpose == Request::Purpose::Probe && shape == replyShape(open->request.frame);
    if (match == ReplyLedger::Match::Newest || answersProbe)
        return accept(frame, *open);
    if (frame.isException() && sameFunction)
        open->doubtfulException = frame;
    return Verdict::Late;
}

Verdict Link::judgeByTransactionId(const Frame &frame, Transaction *open)
{
    if (open && frame.transaction == open->request.frame.transaction) {
        const Frame &request = open->request.frame;
        const bool refused =
            frame.unit == request.unit && frame.function == (request.function | fc::exceptionFlag);
        return refused || shapeOf(frame) == replyShape(request) ? accept(frame, *open)
                                                                : misfit(request, frame);
    }
    if (std::erase(m_expiredIds, frame.transaction) > 0)
        return Verdict::Late;
    // A device that pushes counts its own ids, from 0 as Qt's client does. So its first frame may have been
    // taken for our first reply. From then on, ours are kept half a cycle away.
    if (m_firstReply && frame.transaction == 0 && shapeOf(frame) == shapeOf(*m_firstReply) &&
        frame != *m_firstReply)
        m_ledger.noteUnasked(shapeOf(frame), m_clock.now());
    m_nextTransactionId = static_cast<quint16>(m_nextTransactionId - frame.transaction + 0x4000) < 0x8000
                              ? static_cast<quint16>(frame.transaction + 0x8000)
                              : m_nextTransactionId;
    leaveQtClient(Verdict::Unasked);
    return Verdict::Unasked;
}

Verdict Link::accept(const Frame &frame, Transaction &open)
{
    const Frame &request = open.request.frame;
    if (!frame.isException() && !fc::isRead(request.function) && frame.data != writeReply(request).data)
        return Verdict::WrongConfirmation;
    // With the real reply here, the frames that did not fit were not damaged copies of it.
    for (const Shape &stranger : open.strangers)
        m_ledger.noteUnasked(stranger, m_clock.now());
    open.outcome = Reply{frame.isException() ? Reply::Status::Exception : Reply::Status::Answered, frame};
    ++m_answersOnThisWire;
    std::erase_if(m_askedPushShapes, [&](const Shape &asked) {
        return asked.unit == frame.unit && asked != replyShape(request);
    });
    m_lastAccepted = {shapeOf(frame), m_clock.now()};
    if (m_settings.framing == Framing::Tcp && frame.transaction == 0)
        m_firstReply = frame;
    return frame.isException() ? Verdict::Exception : Verdict::Reply;
}

void Link::giveUp(Transaction &open)
{
    if (open.request.purpose == Request::Purpose::Broadcast) {
        open.outcome = Reply{Reply::Status::Broadcast};
        return;
    }
    if (!open.firstProblem && open.noiseBytes >= shortestGarbledReply)
        open.firstProblem = Verdict::Noise;
    if (open.doubtfulException) {
        open.outcome = Reply{
            .status = Reply::Status::Exception, .frame = *open.doubtfulException, .mayBeForOlder = true};
    } else if (open.firstProblem) {
        open.outcome = Reply{.status = Reply::Status::BadFrame, .problem = *open.firstProblem};
    } else {
        record(Verdict::Timeout, {});
        open.outcome = Reply{Reply::Status::Timeout};
    }

    if (m_settings.framing == Framing::Tcp) {
        m_expiredIds.push_back(open.request.frame.transaction);
        if (m_expiredIds.size() > mostExpiredIds)
            m_expiredIds.pop_front();
    }
    // A TCP stream that has lost its frame edges never finds them again.
    const bool outOfStep = !m_settings.hasLineTiming() && (open.firstProblem || open.noiseBytes > 0);
    if (m_settings.transport == Transport::Network && (outOfStep || ++m_silentRequests >= mostSilentRequests))
        reconnectNow();
}

void Link::finishIfDecided()
{
    if (!m_current || !m_current->outcome)
        return;
    Transaction finished = std::move(*m_current);
    m_current.reset();
    m_transactionTimer->stop();
    m_scanner.expectEcho({});
    Reply reply = std::move(finished.outcome).value_or(Reply());
    reply.sawLateReply = finished.sawLateReply;

    if (finished.sentAt) {
        m_busyTime += m_clock.now() - *finished.sentAt + m_settings.silence();
        ++m_statistics[finished.request.frame.unit].finished;
        const bool clean = !finished.firstProblem && finished.noiseBytes < shortestGarbledEcho &&
                           reply.status != Reply::Status::Lost;
        if (!fc::isSingleWrite(finished.request.frame.function) && (finished.sawEcho || clean) && m_wire)
            m_echoes = finished.sawEcho;
    }
    finished.done(std::move(reply));
}

void Link::abandonRequest()
{
    if (!m_current || m_current->outcome || (!m_current->sentAt && m_status.state == LinkState::Connecting))
        return;
    m_current->outcome = Reply{m_current->sentAt ? Reply::Status::Lost : Reply::Status::NotSent};
    m_transactionTimer->startAt(m_clock.now());
}

void Link::record(Verdict verdict, const QByteArray &bytes, const Frame &frame)
{
    const TimePoint now = m_clock.now();
    const Transaction *sent = m_current && m_current->sentAt ? &*m_current : nullptr;
    const TimePoint sentAt = sent ? sent->sentAt.value_or(now) : now;
    const bool answers = verdict == Verdict::Reply || verdict == Verdict::Exception;
    const std::optional<Duration> latency = answers ? std::optional(now - sentAt) : std::nullopt;

    // Late and pushed frames name their sender; anything else counts against the unit being asked.
    if (const bool named =
            verdict == Verdict::Late || verdict == Verdict::Unasked || verdict == Verdict::Pushed;
        named || sent)
        m_statistics[named ? frame.unit : sent->request.frame.unit].count(verdict, latency);
    if (verdict == Verdict::Pushed && !sent)
        m_busyTime += m_settings.timeOnWire(bytes.size());
    if (m_trafficSink) {
        m_trafficSink({m_clock.epochMs() + (isOutgoing(verdict) ? (sentAt - now) / 1ms : 0), verdict, bytes,
                       sent ? sent->request.frame : Frame(), frame, latency});
    }
}

void Link::leaveQtClient(Verdict reason)
{
    if (!m_wire->usesQtClient())
        return;
    m_wire->bypassQtClient();
    m_needsFramedLink = true;
    if (reason == Verdict::Pushed)
        emit notice(Text::tr("Changed over to tolerant framing.")
                        .then(Text::tr("A device is pushing its readings.")));
    // A reply just at the deadline is taken by one and not by the other; that is no news to the user.
    if (isProblem(reason) && reason != Verdict::Exception)
        emit notice(Text::tr("Changed over to tolerant framing.").then(diagnose(reason)));
}

} // namespace md
