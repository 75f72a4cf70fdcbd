#include "devices/dzzb-6-legacy/frames.h"

#include "core/link/framing.h"

#include <QtEndian>

namespace md::dzzb6::legacy {
namespace {

constexpr QByteArrayView header("\x64\x64", 2);
constexpr QByteArrayView phaseHeader("\x23\x23", 2);
constexpr int largestAngle = 180;

QByteArray bytesOf(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes += static_cast<char>(value);
    return bytes;
}

bool isBcd(char byte)
{
    return (byte & 0x0F) <= 9 && (byte >> 4 & 0x0F) <= 9;
}

std::optional<Streamed> parsePhase(QByteArrayView bytes)
{
    const int angle = static_cast<quint8>(bytes[2]);
    if (angle > largestAngle ||
        !std::ranges::all_of(bytes.sliced(3), [](char flag) { return flag == 0 || flag == 1; }))
        return std::nullopt;
    const auto flag = [&](int at) { return static_cast<quint16>(bytes[at]); };
    return Streamed{phaseBlock,
                    {static_cast<quint16>(flag(3) == 1 ? -angle : angle), flag(5), flag(6), flag(7)},
                    flag(4)};
}

} // namespace

quint8 writeFunctionOf(int address)
{
    if (address == closeTest)
        return closeTest;
    return static_cast<quint8>(address == readPoint ? 0x52 : address + 0x20);
}

QByteArray shortForm(const Message &message)
{
    if (message.function == readBreakerTime && message.data != 0)
        return bytesOf({message.function, message.data >> 4, message.data << 4, 0});
    return bytesOf({message.function, message.data, message.function, message.data});
}

QByteArray fullForm(const Message &message)
{
    const QByteArray body = header.toByteArray() + shortForm(message);
    const quint16 crc = modbusCrc(body);
    return body + bytesOf({crc >> 8, crc});
}

std::optional<Message> parseFullForm(QByteArrayView bytes)
{
    const auto at = [&](int index) { return static_cast<quint8>(bytes[index]); };
    if (!bytes.startsWith(header) || modbusCrc(bytes.first(6)) != (at(6) << 8 | at(7)))
        return std::nullopt;
    if (at(2) == readBreakerTime && (at(4) & 0x0F) == 0 && at(5) == 0)
        return Message{at(2), static_cast<quint16>(at(3) << 4 | at(4) >> 4)};
    return at(2) == at(4) && at(3) == at(5) ? std::optional(Message{at(2), at(3)}) : std::nullopt;
}

QByteArray encodeStreamed(const Streamed &frame)
{
    const Words &words = frame.words;
    if (frame.block == phaseBlock) {
        const auto angle = static_cast<qint16>(words[0]);
        return phaseHeader.toByteArray() + bytesOf({std::abs(angle), angle < 0 ? 1 : 0,
                                                    frame.running.value_or(0), words[1], words[2], words[3]});
    }
    QByteArray bytes;
    for (const quint16 word : words)
        bytes += bytesOf({word, word >> 8});
    return bytes;
}

std::optional<Streamed> parseStreamed(QByteArrayView bytes)
{
    // Read as a measurement, this header would be a grid at 23.23 Hz.
    if (bytes.startsWith(phaseHeader))
        return parsePhase(bytes);
    // A late reply or an echo can be all decimal digits too.
    if (!std::ranges::all_of(bytes, isBcd) || parseFullForm(bytes))
        return std::nullopt;
    Streamed frame{measurementBlock};
    for (qsizetype at = 0; at < frameLength; at += 2)
        frame.words << qFromLittleEndian<quint16>(bytes.data() + at);
    return frame;
}

} // namespace md::dzzb6::legacy
