#include "core/files/parameterreader.h"

#include "core/model/codec.h"
#include "core/model/valuetext.h"

#include <QRegularExpression>

#include <limits>

namespace md {
namespace {

constexpr qint64 anyMin = std::numeric_limits<qint64>::min();
constexpr qint64 anyMax = std::numeric_limits<qint64>::max();

int registerCount(const JsonNode &entry, DataType type)
{
    if (type != DataType::Text && entry["registers"].exists())
        entry["registers"].fail(Text::tr("only text has a length; other types imply theirs."));
    return type == DataType::Text ? static_cast<int>(entry["registers"].integer(1, mostRegistersPerWrite))
                                  : registersOf(type);
}

void readBits(const JsonNode &entry, Parameter &p)
{
    const JsonNode node = entry["bit"].exists() ? entry["bit"] : entry["bits"];
    if (!node.exists())
        return;
    if (holdsBits(p.block.table) || p.isFloat() || p.type == DataType::Text)
        node.fail(Text::tr("only whole numbers and bool in a register can be bit fields."));
    const std::vector<JsonNode> ends = node.json().isArray() ? node.items() : std::vector{node};
    if (ends.empty() || ends.size() > 2)
        node.failExpecting(Text::tr("the first and the last, such as [4, 7]"));
    const int top = 16 * p.block.count - 1;
    const auto [low, high] =
        std::minmax({ends.front().integerOr(0, 0, top), ends.back().integerOr(0, 0, top)});
    p.bits = BitField{low, high - low + 1};
}

void readStorage(const JsonNode &entry, Parameter &p)
{
    if (entry["derived"].booleanOr(false)) {
        p.type = entry["type"].oneOf(dataTypeNames, DataType::Float64);
        return;
    }
    p.block.table = entry["table"].oneOf(tableNames);
    p.type = holdsBits(p.block.table) ? entry["type"].oneOf(dataTypeNames, DataType::Bool)
                                      : entry["type"].oneOf(dataTypeNames);
    if (holdsBits(p.block.table) && p.type != DataType::Bool)
        entry["type"].fail(Text::tr("coils and discrete inputs have the type bool."));
    p.block.count = registerCount(entry, p.type);
    p.block.address = static_cast<int>(entry["address"].integer(0, addressSpace - p.block.count));
    if (!holdsBits(p.block.table))
        p.order = entry["order"].oneOf(byteOrderNames, ByteOrder::ABCD);
    readBits(entry, p);

    p.digitPattern = entry["digits"].stringOr({});
    const bool bcd = p.type == DataType::Bcd16 || p.type == DataType::Bcd32;
    if (!p.digitPattern.isEmpty() && (!bcd || p.digitPattern.count('#') != qsizetype{4} * p.block.count))
        entry["digits"].fail(Text::tr("a digit pattern needs a BCD type and one # for each digit."));
}

void readScaling(const JsonNode &entry, Parameter &p)
{
    p.unit = entry["unit"].stringOr({}).simplified();
    if (entry["scale"].exists())
        p.scale = readDecimal(entry["scale"]);
    if (p.scale.toDouble() == 0)
        entry["scale"].fail(Text::tr("the scale cannot be 0."));
    if (entry["offset"].exists())
        p.offset = readDecimal(entry["offset"]);
    if (entry["min"].exists())
        p.min = readDecimal(entry["min"]);
    if (entry["max"].exists())
        p.max = readDecimal(entry["max"]);
    if (const NumberRange range = allowedRange(p); range.min > range.max)
        entry[p.min ? "min" : "max"].fail(Text::tr("no value of this type lies between min and max."));
}

LineChange readLineChange(const JsonNode &node)
{
    node.allowKeys({"baud", "parity", "stop_bits", "framing"});
    LineChange change;
    if (node["baud"].exists())
        change.baud = node["baud"].integerOr(0, lowestBaud, highestBaud);
    if (node["parity"].exists())
        change.parity = node["parity"].oneOf(parityNames);
    if (node["stop_bits"].exists())
        change.stopBits = node["stop_bits"].integerOr(0, 1, 2);
    if (node["framing"].exists())
        change.framing = node["framing"].oneOf(framingNames);
    return change;
}

void readMeanings(const JsonNode &entry, Parameter &p)
{
    for (const JsonNode &node : entry["enum"].items()) {
        node.allowKeys({"code", "label", "offered", "unconfirmed", "line"});
        const Choice choice{node["code"].integer(anyMin, anyMax), node["label"].text(),
                            node["offered"].booleanOr(true), node["unconfirmed"].text(),
                            readLineChange(node["line"])};
        if (choice.label.isEmpty())
            node["label"].failExpecting(Text::tr("text in quotes"));
        if (p.choice(choice.code))
            node["code"].fail(Text::tr("%1 is used twice.").arg(choice.code));
        p.choices.push_back(choice);
    }
    if (!p.choices.empty() &&
        (p.isText() || p.isFloat() || p.scale != Decimal::fromInteger(1) || !p.offset.isZero()))
        entry["enum"].fail(Text::tr("an enum needs a whole-number type with no scale or offset."));

    for (const JsonNode &node : entry["sentinels"].items()) {
        node.allowKeys({"raw", "quality"});
        // All ones in 64 bits is beyond a JSON integer, but fits as hexadecimal text.
        bool isHex = false;
        const QString text = node["raw"].json().toString();
        const quint64 hex = text.startsWith("0x") ? text.toULongLong(&isHex, 16) : 0;
        p.sentinels.push_back({isHex ? hex : static_cast<quint64>(node["raw"].integer(anyMin, anyMax)),
                               readAnsweredQuality(node["quality"])});
    }
}

// A flag that may be given as true or as its explanation.
Text readFlag(const JsonNode &node, const Text &unexplained)
{
    if (node.json().isBool())
        return node.booleanOr(false) ? unexplained : Text();
    return node.text();
}

Role usualRole(Access access)
{
    if (access == Access::Read)
        return Role::Measurement;
    return access == Access::Write ? Role::Command : Role::Setting;
}

Polling usualPolling(const Parameter &p)
{
    if (p.main || p.alarm || p.role == Role::State)
        return Polling::Always;
    return p.role == Role::Measurement ? Polling::OnDemand : Polling::OnConnect;
}

void readUse(const JsonNode &entry, Parameter &p)
{
    p.access = entry["access"].oneOf(accessNames, Access::Read);
    const bool tableWritable = p.block.table == Table::Holding || p.block.table == Table::Coil;
    if (p.isWritable() && (!tableWritable || p.isDerived() || !p.digitPattern.isEmpty()))
        entry["access"].fail(Text::tr("only plain holding registers and coils can be written."));
    if (p.access == Access::Write && p.bits)
        entry["access"].fail(
            Text::tr("a bit field must be readable, so that a write can keep the other bits."));

    p.setsUnitAddress = entry["sets_unit"].booleanOr(false);
    p.role = entry["role"].oneOf(roleNames, p.setsUnitAddress ? Role::Line : usualRole(p.access));
    p.main = p.isReadable() && entry["main"].booleanOr(p.role == Role::Measurement);
    if (const JsonNode alarm = entry["alarm"]; alarm.json().isString())
        p.alarm = alarm.oneOf(priorityNames);
    else if (alarm.booleanOr(false))
        p.alarm = Priority::Medium;
    if (p.alarm && !p.isReadable())
        entry["alarm"].fail(Text::tr("an alarm must be readable."));
    p.locked = entry["locked"].booleanOr(false);
    p.polling = entry["poll"].oneOf(pollingNames, usualPolling(p));
    p.calibration = entry["calibration"].booleanOr(false);
    p.restoreOrder = entry["restore_order"].integerOr(0, -100, 100);
    if (entry["port"].exists())
        p.linePort = entry["port"].oneOf(transportNames);
    p.hazard = readFlag(entry["hazardous"], Text::tr("This starts, stops or switches plant."));
    p.unconfirmed = readFlag(entry["unconfirmed"], Text::tr("Not confirmed by the manual."));
}

void readDefault(const JsonNode &node, Parameter &p)
{
    if (!node.exists())
        return;
    if (node.json().isBool() || p.isText())
        p.defaultValue = p.isText() ? Value(node.string()) : Value(node.booleanOr(false));
    else
        p.defaultValue = p.type == DataType::Bool ? Value(node.integer(0, 1) == 1) : Value(readDecimal(node));
    // A factory default may be a code that is shown but not offered.
    if (p.isDerived() || (p.defaultValue.code() && p.choice(*p.defaultValue.code())))
        return;
    try {
        const Words words = encodeValue(p, p.defaultValue);
        p.defaultValue = decodeValue(p, words);
    } catch (const InputError &error) {
        node.fail(error.message());
    }
}

} // namespace

Decimal readDecimal(const JsonNode &node)
{
    const QJsonValue &json = node.json();
    if (json.isDouble())
        return json.toInteger(0) == json.toInteger(1) ? Decimal::fromInteger(json.toInteger())
                                                      : Decimal::fromDouble(json.toDouble());
    if (const std::optional<Decimal> number = Decimal::parse(json.toString().trimmed().toStdString()))
        return *number;
    node.failExpecting(Text::tr("a number"));
}

QString forChannel(QString pattern, std::optional<int> channel)
{
    if (!channel)
        return pattern;
    const QString number = QString::number(*channel);
    return pattern.replace("{n}", number).replace("{nn}", number.rightJustified(2, '0'));
}

Text forChannel(const Text &pattern, std::optional<int> channel)
{
    return {forChannel(pattern.in(Language::English), channel),
            forChannel(pattern.in(Language::Chinese), channel)};
}

std::vector<std::optional<int>> readChannels(const JsonNode &entry)
{
    const JsonNode repeat = entry["repeat"];
    if (!repeat.exists())
        return {std::nullopt};
    repeat.allowKeys({"count", "first", "step", "title", "option"});
    const int first = repeat["first"].integerOr(1, 0, 9999);
    const qint64 count = repeat["count"].integer(1, 1000);
    std::vector<std::optional<int>> channels;
    for (int i = 0; i < count; ++i)
        channels.emplace_back(first + i);
    return channels;
}

Quality readAnsweredQuality(const JsonNode &node)
{
    static constexpr Names<Quality, 5> answered{
        {qualityNames[1], qualityNames[2], qualityNames[3], qualityNames[4], qualityNames[5]}};
    return node.oneOf(answered);
}

std::vector<Parameter> readParameterEntry(const JsonNode &entry)
{
    entry.allowKeys({"id",        "name",          "help",          "group",     "table",
                     "address",   "type",          "order",         "registers", "bit",
                     "bits",      "digits",        "derived",       "scale",     "offset",
                     "unit",      "min",           "max",           "default",   "enum",
                     "sentinels", "quality_rules", "access",        "role",      "main",
                     "locked",    "sets_unit",     "port",          "hazardous", "unconfirmed",
                     "repeat",    "poll",          "decimals_from", "unit_when", "writable_when",
                     "zeroes",    "calibration",   "restore_order", "alarm"});
    Parameter shared;
    shared.familyId = entry["id"].string().trimmed();
    shared.familyName = entry["name"].exists() ? entry["name"].text() : Text::verbatim(shared.familyId);
    shared.help = entry["help"].text();
    readStorage(entry, shared);
    readScaling(entry, shared);
    readMeanings(entry, shared);
    readUse(entry, shared);
    readDefault(entry["default"], shared);

    // Ids go into command lines, log headings and lists, so they exclude what separates those.
    static const QRegularExpression validId(R"(^[^\s\p{C},;=@/"\[\]{}]{1,100}\z)");
    const JsonNode repeat = entry["repeat"];
    shared.lastChannelOption = repeat["option"].stringOr({});
    const int step = repeat["step"].integerOr(shared.block.count, 0, addressSpace);
    const Text title = repeat["title"].exists() ? repeat["title"].text() : Text::verbatim("{n}");

    std::vector<Parameter> parameters;
    for (const std::optional<int> channel : readChannels(entry)) {
        Parameter p = shared;
        p.id = forChannel(shared.familyId, channel);
        if (!validId.match(p.id).hasMatch())
            entry["id"].fail(
                Text::tr("an id has 1 to 100 characters, with no spaces, quotes, brackets or , ; = @ /."));
        p.channel = channel;
        p.name = shared.familyName;
        if (channel) {
            p.channelTitle = forChannel(title, channel);
            p.name = Text::tr("%1 · %2").arg(p.channelTitle, shared.familyName);
        }
        p.block.address += step * static_cast<int>(parameters.size());
        if (p.block.end() > addressSpace)
            repeat.fail(Text::tr("the repeats run past address 65535."));
        parameters.push_back(std::move(p));
    }
    return parameters;
}

} // namespace md
