#include "core/model/codec.h"

#include "core/model/valuetext.h"

#include <QtEndian>

#include <bit>
#include <cmath>
#include <limits>

namespace md {
namespace {

bool swapsBytes(const Parameter &p)
{
    return p.order == ByteOrder::BADC || p.order == ByteOrder::DCBA;
}

bool swapsWords(const Parameter &p)
{
    return p.order == ByteOrder::CDAB || p.order == ByteOrder::DCBA;
}

bool isSigned(const Parameter &p)
{
    return p.type == DataType::Int16 || p.type == DataType::Int32 || p.type == DataType::Int64;
}

bool isBcd(const Parameter &p)
{
    return p.type == DataType::Bcd16 || p.type == DataType::Bcd32;
}

int bitWidth(const Parameter &p)
{
    return p.bits ? p.bits->width : 16 * p.block.count;
}

quint64 lowBits(int width)
{
    return width >= 64 ? ~quint64{0} : (quint64{1} << width) - 1;
}

quint64 joinWords(const Parameter &p, WordSpan words)
{
    quint64 whole = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const quint16 word = words[swapsWords(p) ? words.size() - 1 - i : i];
        whole = whole << 16 | (swapsBytes(p) ? qbswap(word) : word);
    }
    return whole;
}

Words placeField(const Parameter &p, quint64 field, WordSpan current)
{
    quint64 whole = field;
    if (p.bits)
        whole = (joinWords(p, current) & ~(lowBits(p.bits->width) << p.bits->lowest)) | field
                                                                                            << p.bits->lowest;
    Words words(p.block.count);
    for (int i = 0; i < p.block.count; ++i, whole >>= 16) {
        const auto word = static_cast<quint16>(whole);
        words[swapsWords(p) ? i : p.block.count - 1 - i] = swapsBytes(p) ? qbswap(word) : word;
    }
    return words;
}

Decimal scaled(const Parameter &p, const Decimal &count)
{
    return p.offset.isZero() ? count * p.scale : count * p.scale + p.offset;
}

// Whole-number types are handled by rank: 0 is the type's lowest count and lastRank() its highest. That
// makes signed, unsigned and BCD one case.
quint64 lastRank(const Parameter &p)
{
    if (!isBcd(p))
        return lowBits(bitWidth(p));
    quint64 nines = 0;
    for (int digit = 0; digit < bitWidth(p) / 4; ++digit)
        nines = nines * 10 + 9;
    return nines;
}

quint64 signBit(const Parameter &p)
{
    return isSigned(p) ? quint64{1} << (bitWidth(p) - 1) : 0;
}

Decimal numberAtRank(const Parameter &p, quint64 rank)
{
    return scaled(p, isSigned(p) ? Decimal::fromInteger(static_cast<qint64>(rank - signBit(p)))
                                 : Decimal::fromUnsigned(rank));
}

quint64 fieldAtRank(const Parameter &p, quint64 rank)
{
    return isBcd(p) ? QByteArray::number(rank).toULongLong(nullptr, 16) : rank ^ signBit(p);
}

// The first rank whose number is not on the near side of `number`. Searching needs no division, so it is
// exact.
quint64 rankReaching(const Parameter &p, const Decimal &number)
{
    quint64 low = 0;
    quint64 high = lastRank(p);
    while (low < high) {
        const quint64 middle = low + (high - low) / 2;
        const Decimal candidate = numberAtRank(p, middle);
        if (p.scale.isNegative() ? candidate > number : candidate < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

template <class Float>
Value decodeFloat(const Parameter &p, Float number, Decimal (*toDecimal)(Float))
{
    if (std::isnan(number))
        return Value::missing(Quality::SensorFault);
    if (std::isinf(number))
        return Value::missing((number > 0) != p.scale.isNegative() ? Quality::OverRange
                                                                   : Quality::UnderRange);
    return Value(scaled(p, toDecimal(number)));
}

Value decodeBcd(const Parameter &p, quint64 field)
{
    const QString digits = QString::number(field, 16).rightJustified(bitWidth(p) / 4, '0');
    bool valid = false;
    const quint64 count = digits.toULongLong(&valid, 10);
    if (!valid)
        return Value::missing(Quality::BadFrame);
    if (p.digitPattern.isEmpty())
        return Value(numberAtRank(p, count));
    QString text = p.digitPattern;
    for (const QChar digit : digits)
        text.replace(text.indexOf('#'), 1, digit);
    return Value(text);
}

Value decodeField(const Parameter &p, quint64 field)
{
    for (const Sentinel &sentinel : p.sentinels) {
        if (field == (sentinel.bits & lowBits(bitWidth(p))))
            return Value::missing(sentinel.quality);
    }
    switch (p.type) {
    case DataType::Bool: return Value(field != 0);
    case DataType::Float32:
        return decodeFloat(p, std::bit_cast<float>(static_cast<quint32>(field)), &Decimal::fromFloat);
    case DataType::Float64: return decodeFloat(p, std::bit_cast<double>(field), &Decimal::fromDouble);
    case DataType::Bcd16:
    case DataType::Bcd32: return decodeBcd(p, field);
    default: return Value(numberAtRank(p, field ^ signBit(p)));
    }
}

Value decodeText(const Parameter &p, WordSpan words)
{
    QByteArray bytes;
    for (const quint16 word : words) {
        const quint16 ordered = swapsBytes(p) ? qbswap(word) : word;
        bytes.append(static_cast<char>(ordered >> 8)).append(static_cast<char>(ordered));
    }
    QString text = QString::fromUtf8(bytes.constData()); // Up to the first zero byte.
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    }
    return Value(text.trimmed());
}

[[noreturn]] void refuse(const Parameter &p, const Text &reason)
{
    throw InputError(reason.then(Text::tr("Allowed: %1.").arg(describeAllowed(p))));
}

Words encodeText(const Parameter &p, const QString &text)
{
    QByteArray bytes = text.toUtf8();
    const bool ascii = std::ranges::all_of(bytes, [](char c) { return c >= ' ' && c <= '~'; });
    if (!ascii || bytes.size() > p.block.byteCount())
        refuse(p, Text::tr("“%1” does not fit.").arg(text));
    bytes = bytes.leftJustified(p.block.byteCount(), '\0');
    Words words;
    for (qsizetype i = 0; i < bytes.size(); i += 2) {
        const auto word = qFromBigEndian<quint16>(bytes.constData() + i);
        words.append(swapsBytes(p) ? qbswap(word) : word);
    }
    return words;
}

quint64 floatField(const Parameter &p, double count)
{
    return p.type == DataType::Float32 ? std::bit_cast<quint32>(static_cast<float>(count))
                                       : std::bit_cast<quint64>(count);
}

quint64 exactFloatField(const Parameter &p, const Decimal &number)
{
    const double count = (number - p.offset).toDouble() / p.scale.toDouble();
    const quint64 nearest = floatField(p, count);
    // The division may be off by a last bit.
    for (const quint64 field : {nearest, nearest + 1, nearest - 1}) {
        if (decodeField(p, field) == Value(number))
            return field;
    }
    // A scale such as 3 leaves digits that no float can give back. Agreement to the type's precision is
    // enough.
    const Value kept = decodeField(p, nearest);
    if (kept.isGood() && p.scale != Decimal::fromInteger(1) && !kept.number()->isZero())
        return nearest;
    throw InputError(Text::tr("%1 has more digits than the register can hold. The nearest value is %2.")
                         .arg(number.toString(), displayValue(p, kept)));
}

quint64 exactField(const Parameter &p, const Decimal &number)
{
    if (!p.choices.empty()) {
        const std::optional<qint64> code = number.toInteger();
        const Choice *choice = code ? p.choice(*code) : nullptr;
        if (!choice || !choice->offered)
            refuse(p, Text::tr("%1 is not one of the choices.").arg(number.toString()));
    }
    const NumberRange range = allowedRange(p);
    if (number < range.min || number > range.max)
        refuse(p, Text::tr("%1 is out of range.").arg(number.toString()));
    if (p.isFloat())
        return exactFloatField(p, number);

    const quint64 rank = rankReaching(p, number);
    if (numberAtRank(p, rank) != number) {
        const auto [below, above] = std::minmax({numberAtRank(p, rank - 1), numberAtRank(p, rank)});
        refuse(p, Text::tr("%1 lies between the steps %2 and %3.")
                      .arg(number.toString(), below.toString(), above.toString()));
    }
    const quint64 field = fieldAtRank(p, rank);
    if (const Value meaning = decodeField(p, field); !meaning.isGood())
        refuse(p, Text::tr("%1 is the device's code for “%2”.")
                      .arg(number.toString(), qualityLabel(meaning.quality())));
    return field;
}

} // namespace

Value decodeValue(const Parameter &parameter, WordSpan words)
{
    Value value;
    if (parameter.type == DataType::Text) {
        value = decodeText(parameter, words);
    } else {
        const quint64 whole = joinWords(parameter, words);
        const std::optional<BitField> &bits = parameter.bits;
        value = decodeField(parameter, bits ? whole >> bits->lowest & lowBits(bits->width) : whole);
    }
    if (words.size() <= 4) {
        quint64 raw = 0;
        for (const quint16 word : words)
            raw = raw << 16 | word;
        value.setRaw(raw);
    }
    return value;
}

Words encodeValue(const Parameter &parameter, const Value &value, WordSpan current)
{
    if (parameter.type == DataType::Text && value.text())
        return encodeText(parameter, *value.text());
    if (parameter.type == DataType::Bool && value.bit())
        return placeField(parameter, *value.bit() ? 1 : 0, current);
    if (parameter.type == DataType::Bool || parameter.isText() || !value.number())
        refuse(parameter, Text::tr("This is the wrong kind of value."));
    return placeField(parameter, exactField(parameter, *value.number()), current);
}

Words encodeNearest(const Parameter &parameter, double number, WordSpan current)
{
    const double count = (number - parameter.offset.toDouble()) / parameter.scale.toDouble();
    if (parameter.isFloat())
        return placeField(parameter, floatField(parameter, count), current);

    const double rank = std::round(count) + static_cast<double>(signBit(parameter));
    const auto last = static_cast<double>(lastRank(parameter));
    if (rank >= 0 && rank < last)
        return placeField(parameter, fieldAtRank(parameter, static_cast<quint64>(rank)), current);
    const Quality beyond = rank < 0 ? Quality::UnderRange : Quality::OverRange;
    const auto sentinel = std::ranges::find(parameter.sentinels, beyond, &Sentinel::quality);
    if (sentinel != parameter.sentinels.end())
        return placeField(parameter, sentinel->bits & lowBits(bitWidth(parameter)), current);
    return placeField(parameter, fieldAtRank(parameter, rank < 0 ? 0 : lastRank(parameter)), current);
}

Words wordsOfRaw(const Parameter &parameter, quint64 raw)
{
    Words words(parameter.block.count);
    for (qsizetype i = words.size(); i-- > 0; raw >>= 16)
        words[i] = static_cast<quint16>(raw);
    return words;
}

NumberRange allowedRange(const Parameter &parameter)
{
    NumberRange range;
    if (parameter.isFloat()) {
        const Decimal largest = parameter.type == DataType::Float32
                                    ? Decimal::fromFloat(std::numeric_limits<float>::max())
                                    : Decimal::fromDouble(std::numeric_limits<double>::max());
        range = {-largest * parameter.scale, largest * parameter.scale};
    } else {
        range = {numberAtRank(parameter, 0), numberAtRank(parameter, lastRank(parameter))};
    }
    if (parameter.scale.isNegative())
        std::swap(range.min, range.max);
    return {std::max(parameter.min.value_or(range.min), range.min),
            std::min(parameter.max.value_or(range.max), range.max)};
}

Text describeAllowed(const Parameter &parameter)
{
    if (!parameter.choices.empty()) {
        QList<Text> labels;
        for (const Choice &choice : parameter.choices) {
            if (choice.offered)
                labels << (hasNumericLabels(parameter) ? choice.label
                                                       : Text::tr("%1 (%2)").arg(choice.label, choice.code));
        }
        return Text::list(labels);
    }
    if (parameter.type == DataType::Bool)
        return Text::tr("on (1) or off (0)");
    if (parameter.isText())
        return Text::tr("up to %1 ASCII characters").arg(parameter.block.byteCount());
    if (parameter.isFloat() && !parameter.min && !parameter.max)
        return Text::tr("any number");

    const NumberRange range = allowedRange(parameter);
    if (parameter.decimalsFrom)
        return Text::tr("%1 to %2 counts, with the decimals that the device is set to")
            .arg(range.min.toString(), range.max.toString());
    Text span =
        Text::tr("%1 to %2").arg(range.min.toString(), withUnit(range.max.toString(), parameter.unit));
    if (parameter.isFloat() || parameter.scale.abs() == Decimal::fromInteger(1))
        return span;
    return Text::tr("%1 in steps of %2").arg(span, parameter.scale.abs().toString());
}

} // namespace md
