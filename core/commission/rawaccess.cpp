#include "core/commission/rawaccess.h"

#include "core/model/valuetext.h"

#include <QRegularExpression>

namespace md {

QString spellAddress(Table table, int address, Addressing addressing)
{
    return addressing == Addressing::Plc ? plcNumber({table, address, 1})
                                         : QString::number(address + (addressing == Addressing::One ? 1 : 0));
}

std::optional<Block> fromPlcNumber(const QString &digits)
{
    // A spreadsheet drops the leading zeros of a coil's number.
    const QString padded = digits.rightJustified(5, '0');
    const qsizetype table = QString("4301").indexOf(padded.front());
    const int address = padded.mid(1).toInt() - 1;
    if (padded.size() > 6 || table < 0 || address < 0 || address >= addressSpace)
        return std::nullopt;
    return Block{static_cast<Table>(table), address, 1};
}

Block parseAddress(const QString &typed, Table table, Addressing addressing)
{
    static const QRegularExpression hexadecimal("^(?:0x([0-9a-f]{1,4})|0?([0-9a-f]{1,4})h)$",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression decimal("^[0-9]{1,6}$");
    const QString plain = plainForm(typed).remove(' ');
    if (const QRegularExpressionMatch match = hexadecimal.match(plain); match.hasMatch())
        return {table, match.captured(match.lastCapturedIndex()).toInt(nullptr, 16), 1};
    if (plain.contains(decimal) && addressing == Addressing::Plc) {
        if (const std::optional<Block> block = fromPlcNumber(plain))
            return *block;
    } else if (plain.contains(decimal)) {
        if (const int address = plain.toInt() - (addressing == Addressing::One ? 1 : 0);
            address >= 0 && address < addressSpace)
            return {table, address, 1};
    }
    throw InputError(Text::tr("“%1” is not an address such as %2 or 0x0010.")
                         .arg(typed.left(40), spellAddress(table, 16, addressing)));
}

Parameter rawParameter(Table table, int address, DataType type, ByteOrder order)
{
    Parameter parameter;
    parameter.type = holdsBits(table) ? DataType::Bool : type;
    parameter.order = order;
    parameter.block = {table, address, registersOf(parameter.type)};
    parameter.id = nameOf(tableNames, table) + QString::asprintf(".0x%04X", address);
    if (!holdsBits(table))
        parameter.id += '.' + nameOf(dataTypeNames, type) +
                        (order == ByteOrder::ABCD ? QString() : '.' + nameOf(byteOrderNames, order));
    parameter.name = Text::verbatim(parameter.id);
    parameter.access = table == Table::Holding || table == Table::Coil ? Access::ReadWrite : Access::Read;
    parameter.role = Role::Setting;
    parameter.hazard =
        Text::tr("Nothing is known about what this address does. A write may start, stop or switch plant.");
    return parameter;
}

DeviceType rawDevice(std::vector<Parameter> parameters)
{
    const auto profile = std::make_shared<Profile>();
    profile->id = "raw";
    profile->parameters = std::move(parameters);
    for (ParamIndex index = 0; index < std::ssize(profile->parameters); ++index) {
        profile->parameters[index].index = index;
        profile->indexById.insert(profile->parameters[index].id, index);
    }
    return {profile};
}

} // namespace md
