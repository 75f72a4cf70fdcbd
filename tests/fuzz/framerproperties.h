#pragma once

#include "core/link/replyscanner.h"

namespace md::test {

/// Feeds bytes to the framer; the first two choose the framing and the size of the chunks. No byte may be
/// lost or invented, and whatever is taken for a frame must encode back to the bytes that it came from.
inline bool framerKeepsItsPromises(QByteArrayView input)
{
    if (input.size() < 2)
        return true;
    const auto framing = static_cast<Framing>(static_cast<quint8>(input[0]) % 3);
    const qsizetype chunk = 1 + static_cast<quint8>(input[1]);
    const QByteArrayView bytes = input.sliced(2);
    const auto encodesTo = [framing](const Frame &frame, QByteArrayView expected) {
        return encodeFrame(framing, frame) ==
               (framing == Framing::Ascii ? expected.toByteArray().toUpper() : expected.toByteArray());
    };

    const ParsedFrame request = parseFrame(framing, Direction::Request, bytes);
    if (request.kind == ParsedFrame::Kind::Complete && !encodesTo(request.frame, bytes.first(request.size)))
        return false;
    if (const std::optional<Block> block = addressedBlock(request.frame);
        block && !fc::isRead(request.frame.function)) {
        if (wordsWritten(request.frame, *block).size() != block->count)
            return false;
    }

    ReplyScanner scanner(framing, [](const Shape &shape) { return shape.unit == 1; });
    scanner.expectEcho(encodeFrame(framing, readRequest(1, {Table::Holding, 0, 2})));
    QByteArray seen;
    bool framesAreTrue = true;
    const auto drain = [&](ReplyScanner::Patience patience) {
        while (const std::optional<ReplyScanner::Piece> piece = scanner.next(patience)) {
            seen += piece->bytes;
            framesAreTrue &=
                piece->kind != ReplyScanner::Piece::Kind::Frame || encodesTo(piece->frame, piece->bytes);
        }
    };
    for (qsizetype at = 0; at < bytes.size(); at += chunk) {
        scanner.append(bytes.sliced(at, std::min(chunk, bytes.size() - at)));
        drain(at % 3 == 2 ? ReplyScanner::Patience::ExpectedOnly : ReplyScanner::Patience::Full);
    }
    drain(ReplyScanner::Patience::None);
    return framesAreTrue && seen == bytes;
}

} // namespace md::test
