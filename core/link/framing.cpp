#include "core/link/framing.h"

#include <algorithm>
#include <array>
#include <cctype>

namespace md {
namespace {

using Kind = ParsedFrame::Kind;

constexpr int mostData = 252;
constexpr int tcpHeaderSize = 6; // Up to the unit, which its length field counts.

constexpr std::array<quint16, 256> crcTable = [] {
    std::array<quint16, 256> table{};
    for (unsigned byte = 0; byte < 256; ++byte) {
        unsigned crc = byte;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1) != 0 ? crc >> 1 ^ 0xA001 : crc >> 1;
        table[byte] = static_cast<quint16>(crc);
    }
    return table;
}();

quint8 byteAt(QByteArrayView bytes, qsizetype index)
{
    return static_cast<quint8>(bytes[index]);
}

char lrc(QByteArrayView bytes)
{
    int sum = 0;
    for (const char byte : bytes)
        sum += byte;
    return static_cast<char>(-sum);
}

// `body` is unit, function and data, as far as they have arrived. Gives Incomplete, with the shape if it
// can be told yet, or NotAFrame for a function whose length we do not know.
ParsedFrame parseHeader(Framing framing, Direction direction, QByteArrayView body)
{
    if (body.size() < 2)
        return {Kind::Incomplete};
    const quint8 function = byteAt(body, 1);
    const auto base = static_cast<quint8>(function & ~fc::exceptionFlag);
    if (!fc::isRead(base) && !fc::isSingleWrite(base) && !fc::isMultipleWrite(base))
        return {};
    const bool isReply = direction == Direction::Reply;
    if (function != base && !isReply)
        return {};

    int dataSize = function != base ? 1 : 4;
    if (isReply ? fc::isRead(function) : fc::isMultipleWrite(function)) {
        const int beforeCount = isReply ? 0 : 4;
        if (body.size() <= 2 + beforeCount)
            return {Kind::Incomplete};
        dataSize = beforeCount + 1 + byteAt(body, 2 + beforeCount);
    }
    if (dataSize > mostData)
        return {};
    return {Kind::Incomplete, Shape{byteAt(body, 0), function, dataSize}, frameSize(framing, dataSize)};
}

ParsedFrame complete(QByteArrayView body, int size, quint16 transaction = 0)
{
    const Frame frame{byteAt(body, 0), byteAt(body, 1), body.sliced(2).toByteArray(), transaction};
    return {Kind::Complete, shapeOf(frame), size, frame};
}

ParsedFrame parseRtu(Direction direction, QByteArrayView bytes)
{
    ParsedFrame parsed = parseHeader(Framing::Rtu, direction, bytes);
    // A server has to refuse functions that it does not know, and then only the checksum marks the end.
    if (parsed.kind == Kind::NotAFrame && direction == Direction::Request && bytes.size() >= 4 &&
        modbusCrc(bytes) == 0)
        return complete(bytes.chopped(2), static_cast<int>(bytes.size()));
    if (!parsed.shape || bytes.size() < parsed.size)
        return parsed;
    if (modbusCrc(bytes.first(parsed.size)) == 0)
        return complete(bytes.first(parsed.size - 2), parsed.size);
    parsed.kind = Kind::BadChecksum;
    return parsed;
}

// With a length of its own in the framing, a frame must agree with what its function code implies.
bool lengthAgrees(Framing framing, Direction direction, QByteArrayView body, qsizetype bodySize)
{
    const ParsedFrame header = parseHeader(framing, direction, body);
    if (header.shape)
        return header.shape->dataSize == bodySize - 2;
    return header.kind == Kind::Incomplete ? body.size() < bodySize : direction == Direction::Request;
}

ParsedFrame parseTcp(Direction direction, QByteArrayView bytes)
{
    // The protocol id and the length's high byte.
    for (qsizetype i = 2; i < std::min<qsizetype>(5, bytes.size()); ++i) {
        if (bytes[i] != 0)
            return {};
    }
    if (bytes.size() < tcpHeaderSize)
        return {Kind::Incomplete};
    const int bodySize = byteAt(bytes, 5);
    const QByteArrayView body =
        bytes.sliced(tcpHeaderSize, std::min<qsizetype>(bodySize, bytes.size() - tcpHeaderSize));
    if (bodySize < 2 || bodySize > 2 + mostData || !lengthAgrees(Framing::Tcp, direction, body, bodySize))
        return {};
    if (body.size() < bodySize)
        return {Kind::Incomplete, parseHeader(Framing::Tcp, direction, body).shape, tcpHeaderSize + bodySize};
    return complete(body, tcpHeaderSize + bodySize,
                    static_cast<quint16>(byteAt(bytes, 0) << 8 | byteAt(bytes, 1)));
}

ParsedFrame parseAscii(Direction direction, QByteArrayView bytes)
{
    if (!bytes.startsWith(':'))
        return {bytes.isEmpty() ? Kind::Incomplete : Kind::NotAFrame};
    qsizetype digits = 0;
    while (1 + digits < bytes.size() && std::isxdigit(byteAt(bytes, 1 + digits)) != 0)
        ++digits;
    const int size = static_cast<int>(digits) + 3;
    if (size > frameSize(Framing::Ascii, mostData))
        return {};
    const QByteArray body = QByteArray::fromHex(bytes.sliced(1, digits & ~1).toByteArray());
    const std::optional<Shape> shape = parseHeader(Framing::Ascii, direction, body).shape;

    const QByteArrayView ending = bytes.sliced(1 + digits);
    if (ending.size() < 2 && QByteArrayView("\r\n").startsWith(ending))
        return {Kind::Incomplete, shape, size};
    if (!ending.startsWith("\r\n") || digits % 2 != 0 || body.size() < 3 || lrc(body) != 0)
        return {Kind::BadChecksum, shape, size};
    const QByteArrayView content = QByteArrayView(body).chopped(1);
    return lengthAgrees(Framing::Ascii, direction, content, content.size()) ? complete(content, size)
                                                                            : ParsedFrame();
}

} // namespace

quint16 modbusCrc(QByteArrayView bytes)
{
    quint16 crc = 0xFFFF;
    for (const char byte : bytes)
        crc = static_cast<quint16>(crc >> 8 ^ crcTable[(crc ^ byte) & 0xFF]);
    return crc;
}

QByteArray encodeFrame(Framing framing, const Frame &frame)
{
    QByteArray bytes;
    bytes.reserve(frameSize(framing, static_cast<int>(frame.data.size())));
    if (framing == Framing::Tcp) {
        bytes.append(static_cast<char>(frame.transaction >> 8)).append(static_cast<char>(frame.transaction));
        bytes.append(3, '\0').append(static_cast<char>(2 + frame.data.size()));
    }
    bytes.append(static_cast<char>(frame.unit)).append(static_cast<char>(frame.function)).append(frame.data);
    if (framing == Framing::Rtu) {
        const quint16 crc = modbusCrc(bytes);
        bytes.append(static_cast<char>(crc)).append(static_cast<char>(crc >> 8));
    }
    if (framing == Framing::Ascii)
        return ':' + bytes.append(lrc(bytes)).toHex().toUpper() + "\r\n";
    return bytes;
}

int frameSize(Framing framing, int dataSize)
{
    switch (framing) {
    case Framing::Tcp: return tcpHeaderSize + 2 + dataSize;
    case Framing::Ascii: return 1 + 2 * (3 + dataSize) + 2;
    case Framing::Rtu: break;
    }
    return 4 + dataSize;
}

ParsedFrame parseFrame(Framing framing, Direction direction, QByteArrayView bytes)
{
    switch (framing) {
    case Framing::Tcp: return parseTcp(direction, bytes);
    case Framing::Ascii: return parseAscii(direction, bytes);
    case Framing::Rtu: break;
    }
    return parseRtu(direction, bytes);
}

} // namespace md
