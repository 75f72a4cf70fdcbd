#pragma once

#include "core/base/text.h"
#include "core/model/block.h"

#include <QByteArray>

namespace md {

/// Function codes. A frame may carry any other byte too.
namespace fc {
inline constexpr quint8 readCoils = 1;
inline constexpr quint8 readDiscrete = 2;
inline constexpr quint8 readHolding = 3;
inline constexpr quint8 readInput = 4;
inline constexpr quint8 writeCoil = 5;
inline constexpr quint8 writeRegister = 6;
inline constexpr quint8 writeCoils = 15;
inline constexpr quint8 writeRegisters = 16;
inline constexpr quint8 exceptionFlag = 0x80;

inline bool isRead(quint8 function)
{
    return function >= readCoils && function <= readInput;
}
inline bool isSingleWrite(quint8 function)
{
    return function == writeCoil || function == writeRegister;
}
inline bool isMultipleWrite(quint8 function)
{
    return function == writeCoils || function == writeRegisters;
}
} // namespace fc

/// Exception codes.
namespace refusal {
inline constexpr quint8 function = 1;
inline constexpr quint8 address = 2;
inline constexpr quint8 value = 3;
inline constexpr quint8 failure = 4;
inline constexpr quint8 acknowledge = 5;
inline constexpr quint8 busy = 6;
inline constexpr quint8 gatewayPath = 0x0A;
inline constexpr quint8 gatewayTarget = 0x0B;

inline bool meansAbsent(quint8 code)
{
    return code == gatewayPath || code == gatewayTarget;
}
} // namespace refusal

/// A request or a reply without its framing.
struct Frame {
    quint8 unit = 0;
    quint8 function = 0;
    QByteArray data;
    quint16 transaction = 0; ///< TCP framing only.

    bool isException() const { return (function & fc::exceptionFlag) != 0; }
    quint16 wordAt(int offset) const
    {
        return static_cast<quint16>(static_cast<quint8>(data[offset]) << 8 |
                                    static_cast<quint8>(data[offset + 1]));
    }
    bool operator==(const Frame &) const = default;
};

/// All that tells one reply from another where there are no transaction ids.
struct Shape {
    quint8 unit = 0;
    quint8 function = 0;
    int dataSize = 0;

    auto operator<=>(const Shape &) const = default;
};

inline Shape shapeOf(const Frame &reply)
{
    return {reply.unit, reply.function, static_cast<int>(reply.data.size())};
}

MD_EXPORT quint8 readFunction(Table table);
MD_EXPORT Shape replyShape(quint8 unit, const Block &read);
MD_EXPORT Shape replyShape(const Frame &request);

MD_EXPORT Frame readRequest(quint8 unit, const Block &block);
MD_EXPORT Frame writeRequest(quint8 unit, quint8 function, int address, WordSpan words);
MD_EXPORT Frame readReply(const Frame &request, WordSpan words);
MD_EXPORT Frame writeReply(const Frame &request);
MD_EXPORT Frame exceptionReply(const Frame &request, quint8 code);

/// What a request reads or writes; empty for other functions and for a malformed request.
MD_EXPORT std::optional<Block> addressedBlock(const Frame &request);
MD_EXPORT Words wordsWritten(const Frame &request, const Block &block);
MD_EXPORT Words wordsRead(const Frame &reply, const Block &block);

/// What the standard means by an exception code, and what to try.
MD_EXPORT Text exceptionAdvice(quint8 code);

} // namespace md
