#include "core/link/frame.h"

namespace md {
namespace {

constexpr quint16 coilOn = 0xFF00;

void appendWord(QByteArray &data, int word)
{
    data.append(static_cast<char>(word >> 8)).append(static_cast<char>(word));
}

// A byte count, then the content.
void appendPacked(QByteArray &data, Table table, WordSpan words)
{
    const Block block{table, 0, static_cast<int>(words.size())};
    data.append(static_cast<char>(block.byteCount()));
    if (!holdsBits(table)) {
        for (const quint16 word : words)
            appendWord(data, word);
        return;
    }
    for (int first = 0; first < block.count; first += 8) {
        int byte = 0;
        for (int bit = 0; bit < 8 && first + bit < block.count; ++bit)
            byte |= (words[first + bit] != 0 ? 1 : 0) << bit;
        data.append(static_cast<char>(byte));
    }
}

Words unpack(const Frame &frame, int offset, const Block &block)
{
    Words words(block.count);
    for (int i = 0; i < block.count; ++i)
        words[i] = holdsBits(block.table) ? static_cast<quint16>(frame.data[offset + i / 8] >> (i % 8) & 1)
                                          : frame.wordAt(offset + 2 * i);
    return words;
}

Table tableOf(quint8 function)
{
    switch (function) {
    case fc::readCoils:
    case fc::writeCoil:
    case fc::writeCoils: return Table::Coil;
    case fc::readDiscrete: return Table::Discrete;
    case fc::readInput: return Table::Input;
    default: return Table::Holding;
    }
}

} // namespace

quint8 readFunction(Table table)
{
    switch (table) {
    case Table::Coil: return fc::readCoils;
    case Table::Discrete: return fc::readDiscrete;
    case Table::Input: return fc::readInput;
    case Table::Holding: break;
    }
    return fc::readHolding;
}

Shape replyShape(quint8 unit, const Block &read)
{
    return {unit, readFunction(read.table), 1 + read.byteCount()};
}

Shape replyShape(const Frame &request)
{
    if (fc::isRead(request.function))
        return replyShape(request.unit, addressedBlock(request).value_or(Block()));
    return {request.unit, request.function, 4};
}

Frame readRequest(quint8 unit, const Block &block)
{
    Frame request{unit, readFunction(block.table)};
    appendWord(request.data, block.address);
    appendWord(request.data, block.count);
    return request;
}

Frame writeRequest(quint8 unit, quint8 function, int address, WordSpan words)
{
    Frame request{unit, function};
    appendWord(request.data, address);
    if (fc::isSingleWrite(function)) {
        appendWord(request.data, function == fc::writeCoil && words[0] != 0 ? coilOn : words[0]);
    } else {
        appendWord(request.data, static_cast<int>(words.size()));
        appendPacked(request.data, tableOf(function), words);
    }
    return request;
}

Frame readReply(const Frame &request, WordSpan words)
{
    Frame reply{request.unit, request.function, {}, request.transaction};
    appendPacked(reply.data, tableOf(request.function), words);
    return reply;
}

Frame writeReply(const Frame &request)
{
    return {request.unit, request.function, request.data.left(4), request.transaction};
}

Frame exceptionReply(const Frame &request, quint8 code)
{
    return {request.unit, static_cast<quint8>(request.function | fc::exceptionFlag),
            QByteArray(1, static_cast<char>(code)), request.transaction};
}

std::optional<Block> addressedBlock(const Frame &request)
{
    if (request.data.size() < 4)
        return std::nullopt;
    const Block block{tableOf(request.function), request.wordAt(0),
                      fc::isSingleWrite(request.function) ? 1 : request.wordAt(2)};
    bool wellFormed = fc::isRead(request.function) || request.function == fc::writeRegister;
    if (request.function == fc::writeCoil)
        wellFormed = request.wordAt(2) == 0 || request.wordAt(2) == coilOn;
    if (fc::isMultipleWrite(request.function))
        wellFormed = request.data.size() == 5 + block.byteCount();
    return wellFormed && block.count > 0 ? std::optional(block) : std::nullopt;
}

Words wordsWritten(const Frame &request, const Block &block)
{
    if (request.function == fc::writeCoil)
        return {static_cast<quint16>(request.wordAt(2) == coilOn ? 1 : 0)};
    return unpack(request, request.function == fc::writeRegister ? 2 : 5, block);
}

Words wordsRead(const Frame &reply, const Block &block)
{
    return unpack(reply, 1, block);
}

Text exceptionAdvice(quint8 code)
{
    switch (code) {
    case refusal::function:
        return Text::tr(
            "Illegal function. Check the device type, and whether the value is a holding or an input register.");
    case refusal::address:
        return Text::tr("Illegal data address. Check the device type, and that addresses count from 0.");
    case refusal::value:
        return Text::tr("Illegal data value. The device does not take this value or this many registers.");
    case refusal::failure:
        return Text::tr("Device failure. The device could not do it; check that it is not locked or faulty.");
    case refusal::acknowledge:
        return Text::tr("Acknowledge. The device is still working on it; try again shortly.");
    case refusal::busy: return Text::tr("Device busy. Try again, or poll less often.");
    case 7: return Text::tr("Negative acknowledge. The device cannot do this in its present state.");
    case 8: return Text::tr("Memory parity error. The device's memory may be faulty; restart it.");
    case refusal::gatewayPath:
        return Text::tr(
            "The gateway has no path to this unit. Check the unit address and the gateway's routing.");
    case refusal::gatewayTarget:
        return Text::tr(
            "The unit did not answer the gateway. Check its power, address and the gateway's baud rate.");
    default: return Text::tr("This code is the maker's own; see the device's manual.");
    }
}

} // namespace md
