#include "core/commission/tablecells.h"

#include "core/commission/tablecolumns.h"

#include <QRegularExpression>

namespace md {
namespace {

// Each pattern is compiled once per thread, however many rows there are.
QRegularExpressionMatch match(const QString &text, const char *pattern)
{
    thread_local std::map<const char *, QRegularExpression> compiled;
    auto entry = compiled.find(pattern);
    if (entry == compiled.end())
        entry = compiled.emplace(pattern, QRegularExpression(pattern)).first;
    return entry->second.match(text);
}

bool has(const QString &text, const char *pattern)
{
    return match(text, pattern).hasMatch();
}

[[noreturn]] void refuse(const QString &cell, Field field)
{
    throw InputError(Text::tr("%1: “%2” is not understood.").arg(fieldLabel(field), cell.left(40)));
}

std::optional<DataType> wholeNumberType(const QString &word, int registers)
{
    if (!has(
            word,
            "^(un)?(signed)?[usi]?(int(eger)?|short|long(long)?|dint|lint|[dql]?word)?(int)?-?(16|32|64)?(-?bits?)?t?$|^(16|32|64)-?bits?(un)?(signed)?(int(eger)?)?$|整|符号|^[双单]?字$"))
        return std::nullopt;
    const bool isUnsigned = has(word, "^u|unsigned|word|无符号|字$");
    int size = std::max(registers, 1);
    if (has(word, "64|longlong|lint|[ql]word"))
        size = 4;
    else if (has(word, "32|long|dint|dword|长整|双字|双整"))
        size = 2;
    else if (has(word, "16|short|^word|短整"))
        size = 1;
    else if (has(word, "8"))
        return std::nullopt;
    if (size == 4)
        return isUnsigned ? DataType::UInt64 : DataType::Int64;
    if (size == 2)
        return isUnsigned ? DataType::UInt32 : DataType::Int32;
    return isUnsigned ? DataType::UInt16 : DataType::Int16;
}

std::optional<DataType> typeNamed(const QString &word, int registers)
{
    if (has(word, "^(bool(ean)?|bit|coil|布尔.*|位|开关量)$"))
        return DataType::Bool;
    if (has(word, "^(double|lreal|f(loat)?64)$|双精度"))
        return DataType::Float64;
    if (has(word, "^(float(32)?|real|single|f32|ieee-?754(float)?|32-?bitfloat)$|浮点|单精度"))
        return registers == 4 && !word.contains("32") ? DataType::Float64 : DataType::Float32;
    if (has(word, "^bcd(码|16|32)?$"))
        return registers == 2 || word.contains("32") ? DataType::Bcd32 : DataType::Bcd16;
    if (has(word, "^(string|ascii|text|char|字符串?)"))
        return DataType::Text;
    if (has(word, "^(bit(map|field|mask|s)|enum|hex|枚举)(16)?$"))
        return DataType::UInt16;
    return wholeNumberType(word, registers);
}

} // namespace

CellType readTypeCell(const QString &cell, int registers)
{
    QString word = comparableCell(cell);
    CellType read;
    if (const QRegularExpressionMatch order = match(word, R"([(,\[]?(abcd|cdab|badc|dcba)[)\]]?$)");
        order.hasMatch()) {
        read.order = fromName(byteOrderNames, order.captured(1));
        word.chop(order.capturedLength());
    }
    if (word.isEmpty() && registers > 1)
        throw InputError(Text::tr("It spans %1 registers, but has no data type.").arg(registers));
    const std::optional<DataType> type = word.isEmpty() ? DataType::UInt16 : typeNamed(word, registers);
    if (!type)
        refuse(cell, Field::Type);
    read.type = *type;
    read.registers = read.type == DataType::Text ? registers : registersOf(read.type);
    if (read.registers == 0)
        throw InputError(Text::tr("Text needs a length or an address range."));
    if (registers != 0 && registers != read.registers)
        throw InputError(Text::tr("%1 takes %2 registers, but the row gives %3.")
                             .arg(nameOf(dataTypeNames, read.type), read.registers, registers));
    return read;
}

ByteOrder readOrderCell(const QString &cell)
{
    const QString word = comparableCell(cell);
    if (const std::optional<ByteOrder> order = fromName(byteOrderNames, word))
        return *order;
    if (has(word, "^(ab|big-?(endian)?|1234|大端|高字在前|highwordfirst)$"))
        return ByteOrder::ABCD;
    if (has(word, "^(3412|低字在前|lowwordfirst|wordswap(ped)?)$"))
        return ByteOrder::CDAB;
    refuse(cell, Field::Order);
}

Access readAccessCell(const QString &cell)
{
    const QString word = comparableCell(cell);
    if (has(word, "^(r|ro|r/o|read(-?only)?|[只可]?读)$"))
        return Access::Read;
    if (has(word, "^(w|wo|w/o|write(-?only)?|只?写)$"))
        return Access::Write;
    if (has(word, "^(r.?w|w.?r|read.?(and)?write|可?读.?可?写|可写)$"))
        return Access::ReadWrite;
    refuse(cell, Field::Access);
}

Table readTableCell(const QString &cell)
{
    const QString word = comparableCell(cell);
    // PLC prefixes cross over: 4x is function 3, and 3x is function 4.
    if (has(word, "holding|保持|^hr$|^4x+$|^(fc|0x)?0?[36]h?($|[^0-9x])"))
        return Table::Holding;
    if (has(word, "discrete|离散|^di$|^1x+$|^(fc|0x)?0?2h?($|[^0-9x])"))
        return Table::Discrete;
    if (has(word, "input|输入|^ir$|^3x+$|^(fc|0x)?0?4h?($|[^0-9x])"))
        return Table::Input;
    if (has(word, "coil|线圈|^0x+$|^(fc|0x)?0?[15]h?($|[^0-9x])"))
        return Table::Coil;
    refuse(cell, Field::Table);
}

Decimal readNumberCell(const QString &cell)
{
    QString word = comparableCell(cell).replace(u'−', '-');
    // 1,000 is a thousand in one country and one in the next, but 0,001 is the same everywhere.
    if (has(word, R"(^-?(0,\d+|\d+,(\d{1,2}|\d{4,}))$)"))
        word.replace(',', '.');
    if (const std::optional<Decimal> number = Decimal::parse(word.toStdString()))
        return *number;
    throw InputError(Text::tr("“%1” is not a number that can be read in only one way.").arg(cell.left(40)));
}

Decimal readScaleCell(const QString &cell)
{
    const QString word = comparableCell(cell);
    if (const QRegularExpressionMatch divisor = match(word, "^1?[/÷]1(0+)$"); divisor.hasMatch())
        return readNumberCell("1e-" + QString::number(divisor.capturedLength(1)));
    if (const QRegularExpressionMatch power = match(word, R"(^[x×*]?10\^\(?(-?\d)\)?$)"); power.hasMatch())
        return readNumberCell("1e" + power.captured(1));
    return readNumberCell(has(word, "^[x×*]") ? word.mid(1) : word);
}

std::pair<std::optional<Decimal>, QString> readUnitCell(const QString &cell)
{
    const QString unit =
        QString(cell).replace(u'℃', "°C").replace(u'℉', "°F").replace(u'％', '%').simplified();
    const QRegularExpressionMatch scaled = match(unit, R"(^[x×*]?\s*(\d+(?:[.,]\d+)?)\s*([^/\d.,\s].*)?$)");
    if (!scaled.hasMatch())
        return {std::nullopt, unit};
    return {readNumberCell(scaled.captured(1)), scaled.captured(2)};
}

bool isBlankCell(const QString &cell)
{
    return cell.isEmpty() || (cell.size() <= 4 && has(comparableCell(cell), R"(^([-–—/\\.]*|n/a|none|无)$)"));
}

bool isReservedCell(const QString &cell)
{
    return has(
        comparableCell(cell),
        R"(^[(\[]?(reserved?|rsvd|spare|unused|notused|保留|预留|备用|未使用|未定义|空)(字|位|寄存器)?\d*[)\]]?$)");
}

} // namespace md
