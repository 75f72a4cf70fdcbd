#include "core/link/replyscanner.h"

#include <algorithm>

namespace md {
namespace {

// More than any frame, so that bytes this far back can no longer be the start of one.
constexpr qsizetype longestFrame = 520;

} // namespace

ReplyScanner::ReplyScanner(Framing framing, std::function<bool(const Shape &)> expects)
    : m_framing(framing), m_expects(std::move(expects))
{
}

std::optional<Shape> ReplyScanner::pendingShape() const
{
    return parseFrame(m_framing, Direction::Reply, m_buffer).shape;
}

std::optional<ReplyScanner::Piece> ReplyScanner::next(Patience patience)
{
    qsizetype damagedUntil = 0;
    for (qsizetype offset = 0; offset < m_buffer.size(); ++offset) {
        if (offset == longestFrame && m_buffer.size() >= 2 * longestFrame)
            return takeRubbish(offset);
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(offset);
        if (!m_echo.isEmpty() && offset >= m_early) {
            if (rest.startsWith(m_echo))
                return offset > 0 ? takeRubbish(offset)
                                  : take(Piece::Kind::Echo, std::exchange(m_echo, {}).size());
            // The first bytes of an echo can happen to be a valid reply.
            if (patience == Patience::Full && m_echo.startsWith(rest))
                return std::nullopt;
        }

        ParsedFrame parsed = parseFrame(m_framing, Direction::Reply, rest);
        if (parsed.kind == ParsedFrame::Kind::Complete && isDelimited(parsed, rest))
            return offset > 0 ? takeRubbish(offset)
                              : take(Piece::Kind::Frame, parsed.size, std::move(parsed.frame));
        if (parsed.kind == ParsedFrame::Kind::BadChecksum && parsed.shape && m_expects(*parsed.shape))
            damagedUntil = std::max(damagedUntil, offset + parsed.size);
        if (parsed.kind == ParsedFrame::Kind::Incomplete &&
            isWorthWaitingFor(parsed, patience, offset < damagedUntil))
            return giveUpOn(offset, patience);
    }
    return giveUpOn(m_buffer.size(), patience);
}

std::optional<ReplyScanner::Piece> ReplyScanner::giveUpOn(qsizetype size, Patience patience)
{
    return size > 0 && patience != Patience::Full ? std::optional(takeRubbish(size)) : std::nullopt;
}

// A header that has only just begun may yet turn out to be an expected one, unless it is merely the end of a
// damaged reply on a line that has gone quiet.
bool ReplyScanner::isWorthWaitingFor(const ParsedFrame &begun, Patience patience,
                                     bool insideDamagedReply) const
{
    if (patience == Patience::None)
        return false;
    return begun.shape ? m_expects(*begun.shape) : patience == Patience::Full || !insideDamagedReply;
}

// TCP framing has no checksum. A cut frame that the next one has filled up shows only by that one's header.
bool ReplyScanner::isDelimited(const ParsedFrame &parsed, QByteArrayView bytes) const
{
    if (m_framing != Framing::Tcp)
        return true;
    for (qsizetype offset = frameSize(m_framing, 0); offset < parsed.size && offset + 6 <= bytes.size();
         ++offset) {
        if (bytes[offset + 4] != 0 || bytes[offset + 5] == 0)
            continue; // The usual case, without a call.
        const ParsedFrame inner = parseFrame(m_framing, Direction::Reply, bytes.sliced(offset));
        if (inner.kind == ParsedFrame::Kind::Complete && offset + inner.size >= parsed.size)
            return false;
    }
    return true;
}

ReplyScanner::Piece ReplyScanner::take(Piece::Kind kind, qsizetype size, Frame frame)
{
    Piece piece{kind, {}, std::move(frame), m_early > 0};
    if (size == m_buffer.size()) {
        piece.bytes = std::exchange(m_buffer, {});
    } else {
        piece.bytes = m_buffer.first(size);
        m_buffer.remove(0, size);
    }
    m_early = std::max<qsizetype>(0, m_early - size);
    return piece;
}

ReplyScanner::Piece ReplyScanner::takeRubbish(qsizetype size)
{
    for (qsizetype offset = 0; offset < size; ++offset) {
        const ParsedFrame parsed =
            parseFrame(m_framing, Direction::Reply, QByteArrayView(m_buffer).sliced(offset, size - offset));
        if (parsed.shape && m_expects(*parsed.shape))
            return take(parsed.kind == ParsedFrame::Kind::BadChecksum ? Piece::Kind::BadChecksum
                                                                      : Piece::Kind::Cut,
                        size);
    }
    return take(Piece::Kind::Noise, size);
}

} // namespace md
