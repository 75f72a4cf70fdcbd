#pragma once

#include "core/link/framing.h"

#include <functional>

namespace md {

/// Cuts the bytes of a line into frames, the adapter's echo and rubbish, however they were chunked.
class MD_EXPORT ReplyScanner
{
public:
    struct Piece {
        enum class Kind { Frame, Echo, BadChecksum, Cut, Noise };

        Kind kind = Kind::Noise;
        QByteArray bytes;
        Frame frame;
        bool early = false; ///< It began before the request went out, so it cannot be the answer.
    };

    /// How long to go on waiting for the rest of something that has begun.
    enum class Patience {
        Full,
        ExpectedOnly, ///< The line has gone quiet: only an expected frame may still be completed.
        None,
    };

    /// `expects` says which frames are worth waiting for. Their payload is never searched for other frames.
    ReplyScanner(Framing framing, std::function<bool(const Shape &)> expects);

    void append(QByteArrayView bytes) { m_buffer.append(bytes); }
    bool isEmpty() const { return m_buffer.isEmpty(); }
    /// The bytes so far came before the request.
    void markEarly() { m_early = m_buffer.size(); }
    /// The first copy of these bytes is the adapter's echo. Empty to expect none.
    void expectEcho(const QByteArray &request) { m_echo = request; }
    /// The shape of the frame that the buffer starts with, once its header is there.
    std::optional<Shape> pendingShape() const;

    std::optional<Piece> next(Patience patience);

private:
    bool isWorthWaitingFor(const ParsedFrame &begun, Patience patience, bool insideDamagedReply) const;
    bool isDelimited(const ParsedFrame &parsed, QByteArrayView bytes) const;
    Piece take(Piece::Kind kind, qsizetype size, Frame frame = {});
    Piece takeRubbish(qsizetype size);
    std::optional<Piece> giveUpOn(qsizetype size, Patience patience);

    Framing m_framing;
    std::function<bool(const Shape &)> m_expects;
    QByteArray m_buffer;
    QByteArray m_echo;
    qsizetype m_early = 0;
};

} // namespace md
