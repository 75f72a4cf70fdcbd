#include "core/model/valuetext.h"

#include "core/model/codec.h"

namespace md {
namespace {

QString comparable(const QString &label)
{
    return plainForm(label).toCaseFolded().replace(u'–', '-').remove(' ');
}

std::optional<Decimal> parseNumber(const QString &plain)
{
    if (!plain.startsWith("0x", Qt::CaseInsensitive))
        return Decimal::parse(plain.toStdString());
    bool valid = false;
    const quint64 number = plain.toULongLong(&valid, 16);
    return valid ? std::optional(Decimal::fromUnsigned(number)) : std::nullopt;
}

std::optional<Value> parseLabel(const Parameter &parameter, const QString &plain)
{
    const QString wanted = comparable(plain);
    const auto matches = [&](const Choice &choice) {
        return comparable(choice.label.in(Language::English)) == wanted ||
               comparable(choice.label.in(Language::Chinese)) == wanted;
    };
    // A label can stand for several codes, of which only one is to be written.
    for (const bool offered : {true, false}) {
        for (const Choice &choice : parameter.choices) {
            if (choice.offered == offered && matches(choice))
                return Value(Decimal::fromInteger(choice.code));
        }
    }
    return std::nullopt;
}

std::optional<Value> parseChoice(const Parameter &parameter, const QString &plain)
{
    const bool markedAsCode = plain.startsWith('#');
    if (markedAsCode || !hasNumericLabels(parameter)) {
        if (const std::optional<Decimal> code = parseNumber(plain.mid(markedAsCode ? 1 : 0)))
            return Value(*code);
    }
    return parseLabel(parameter, plain);
}

std::optional<Value> parseBit(const Parameter &parameter, const QString &plain)
{
    if (const std::optional<Value> labelled = parseLabel(parameter, plain))
        return Value(labelled->code() != 0);
    const QString word = plain.toLower();
    if (QStringList{"1", "#1", "on", "true", "yes", "开", "是"}.contains(word))
        return Value(true);
    if (QStringList{"0", "#0", "off", "false", "no", "关", "否"}.contains(word))
        return Value(false);
    return std::nullopt;
}

std::optional<Value> interpret(const Parameter &parameter, const QString &typed)
{
    if (parameter.isText())
        return Value(typed.trimmed());
    QString plain = plainForm(typed);
    if (parameter.type == DataType::Bool)
        return parseBit(parameter, plain);
    const QString unit = plainForm(parameter.unit);
    if (!unit.isEmpty() && plain.endsWith(unit) && !plain.startsWith("0x", Qt::CaseInsensitive))
        plain = plain.chopped(unit.size()).trimmed();
    if (!parameter.choices.empty())
        return parseChoice(parameter, plain);
    const std::optional<Decimal> number = parseNumber(plain);
    return number ? std::optional(Value(*number)) : std::nullopt;
}

} // namespace

Value parseValue(const Parameter &parameter, const QString &typed)
{
    const std::optional<Value> value = interpret(parameter, typed);
    if (!value) {
        // 1,234 is a thousand in one country and one and a bit in the next.
        const Text hint = plainForm(typed).contains(',') && parameter.choices.empty()
                              ? Text::tr("Use a decimal point and no thousands separator.")
                              : Text();
        throw InputError(Text::tr("“%1” is not a value for this parameter.")
                             .arg(typed.left(60))
                             .then(hint)
                             .then(Text::tr("Allowed: %1.").arg(describeAllowed(parameter))));
    }
    if (parameter.decimalsFrom)
        return *value; // It is checked once the device has said how many decimals there are.
                       // The round trip both validates and gives the value the register's own resolution.
    const Words words = encodeValue(parameter, *value);
    return parameter.isFloat() ? *value : decodeValue(parameter, words);
}

Text displayValue(const Parameter &parameter, const Value &value)
{
    if (!value.isGood())
        return qualityLabel(value.quality());
    if (const QString *text = value.text())
        return Text::verbatim(*text);
    if (const std::optional<qint64> code = parameter.choices.empty() ? std::nullopt : value.code()) {
        const Choice *choice = parameter.choice(*code);
        return choice ? choice->label : Text::tr("Unknown (%1)").arg(*code);
    }
    if (const bool *on = value.bit())
        return *on ? Text::tr("On") : Text::tr("Off");
    return Text::verbatim(value.number()->toString());
}

Text displayWithUnit(const Parameter &parameter, const Value &value)
{
    Text shown = displayValue(parameter, value);
    if (!value.number())
        return shown;
    return {withUnit(shown.in(Language::English), parameter.unit),
            withUnit(shown.in(Language::Chinese), parameter.unit)};
}

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() ? number : number + ' ' + unit;
}

Text displayAddress(const Parameter &parameter)
{
    if (parameter.isDerived())
        return Text::tr("derived");
    QString place = QString::asprintf("0x%04X", parameter.block.address);
    if (const std::optional<BitField> bits = parameter.bits) {
        const QString highest =
            bits->width > 1 ? QString::number(bits->lowest + bits->width - 1) + ':' : QString();
        place += " [" + highest + QString::number(bits->lowest) + ']';
    }
    if (parameter.numbering == Numbering::Vendor)
        return parameter.block.table == Table::Holding
                   ? Text::tr("function %1").arg(QString::asprintf("0x%02X", parameter.block.address))
                   : Text::tr("streamed");
    const Text wire = Text::verbatim("%1 %2").arg(tableLabel(parameter.block.table), place);
    return parameter.numbering == Numbering::Plc ? Text::tr("%1 · %2").arg(plcNumber(parameter.block), wire)
                                                 : wire;
}

Text tableLabel(Table table)
{
    switch (table) {
    case Table::Input: return Text::tr("input");
    case Table::Coil: return Text::tr("coil");
    case Table::Discrete: return Text::tr("discrete");
    case Table::Holding: break;
    }
    return Text::tr("holding");
}

QString plcNumber(const Block &block)
{
    constexpr std::array prefixes{'4', '3', '0', '1'};
    const QString number = QString::number(block.address + 1).rightJustified(4, '0');
    return prefixes.at(static_cast<std::size_t>(block.table)) + number;
}

bool hasNumericLabels(const Parameter &parameter)
{
    return std::ranges::any_of(parameter.choices, [](const Choice &choice) {
        return Decimal::parse(choice.label.in(Language::English).toStdString()).has_value();
    });
}

bool isInDoubt(const Parameter &parameter, const Value &value)
{
    return !unconfirmedReason(parameter, value).isEmpty() && deviceAnswered(value.quality()) &&
           (parameter.sentinels.empty() || !value.isGood());
}

Text unconfirmedReason(const Parameter &parameter, const Value &value)
{
    const std::optional<qint64> code = parameter.choices.empty() ? std::nullopt : value.code();
    const Choice *choice = code ? parameter.choice(*code) : nullptr;
    return parameter.unconfirmed.then(choice ? choice->unconfirmed : Text());
}

} // namespace md
