#pragma once

// The maker's frames. The profile presents them as registers: a parameter is the holding register at its read
// function, in BCD, and the two streamed frames are input registers.

#include "core/model/block.h"

#include <QByteArray>

namespace md::dzzb6::legacy {

inline constexpr qsizetype frameLength = 8;
inline constexpr QByteArrayView parameterMode("\x67\0\0\0", 4);
inline constexpr QByteArrayView liveMode("\x68\0\0\0", 4);

inline constexpr quint8 readRunning = 0x20;
inline constexpr quint8 readLeadTime = 0x23;
inline constexpr quint8 readBreakerTime = 0x32;
inline constexpr quint8 readPoint = 0x34;
inline constexpr quint8 closeTest = 0x51;

inline constexpr Block runningBlock{Table::Holding, readRunning, 1};
/// System frequency and voltage, then the incoming side's.
inline constexpr Block measurementBlock{Table::Input, 0, 4};
/// Angle, closed, slip within limits, voltage within limits.
inline constexpr Block phaseBlock{Table::Input, 4, 4};

struct Message {
    quint8 function = 0;
    quint16 data = 0; ///< Two BCD digits; three for the breaker time.
};

quint8 writeFunctionOf(int address);

/// The four middle bytes, which are the short form of a request.
QByteArray shortForm(const Message &message);
QByteArray fullForm(const Message &message);
/// Empty unless these eight bytes are a whole frame with the right checksum.
std::optional<Message> parseFullForm(QByteArrayView bytes);

struct Streamed {
    Block block;
    Words words;
    std::optional<quint16> running; ///< The phase frame carries it too.
};

QByteArray encodeStreamed(const Streamed &frame);
/// Empty if any digit or flag of these eight bytes is not valid.
std::optional<Streamed> parseStreamed(QByteArrayView bytes);

} // namespace md::dzzb6::legacy
