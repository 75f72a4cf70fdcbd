#pragma once

#include "core/link/frame.h"
#include "core/model/lineformat.h"

namespace md {

enum class Direction { Request, Reply };

MD_EXPORT quint16 modbusCrc(QByteArrayView bytes);
MD_EXPORT QByteArray encodeFrame(Framing framing, const Frame &frame);
/// The bytes on the wire for a frame with this much data after its function code.
MD_EXPORT int frameSize(Framing framing, int dataSize);

/// What some bytes begin with.
struct ParsedFrame {
    enum class Kind { NotAFrame, Incomplete, BadChecksum, Complete };

    Kind kind = Kind::NotAFrame;
    std::optional<Shape> shape; ///< Known once the header has arrived.
    int size = 0;               ///< Of the whole frame on the wire, where the shape is known.
    Frame frame;                ///< If complete.
};

/// Frames are delimited by their content, not by pauses, which USB adapters and networks do not preserve.
MD_EXPORT ParsedFrame parseFrame(Framing framing, Direction direction, QByteArrayView bytes);

} // namespace md
