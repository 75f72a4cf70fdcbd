#include "core/commission/tablecolumns.h"

#include <QRegularExpression>

namespace md {
namespace {

constexpr std::size_t mostTitleRows = 50;
constexpr qsizetype longestHeading = 40;

struct Rule {
    Field field;
    int strength; ///< Of two columns that claim a field, the stronger gets it.
    QRegularExpression pattern;
};

// The first rule that fits a heading decides, so "Register type" comes before both "register" and "type".
const std::vector<Rule> &rules()
{
    static const std::vector<Rule> all = [] {
        const std::initializer_list<std::tuple<Field, int, const char *>> sources{
            {Field::Table, 2,
             "^(table|area|registertype|regtype|objecttype|function(code)?s?|fc)$|功能码|寄存器类型|存储区"},
            {Field::Length, 2,
             "length|^len$|size|^count$|quantity$|^qty|words|bytes|^(no\\.?|number)ofreg|^registers$|registercount|长度|字节数|字数|个数|数量|寄存器数"},
            {Field::Order, 2, "order|endian|字节序|字节顺序|字序"},
            {Field::Address, 4,
             "(addr|reg|地址|寄存器).*(hex|十六进制|16进制|\\(h\\))|^(hex|十六进制|16进制)(addr.*|地址)?$"},
            {Field::ChineseName, 2, "中文|chinese"},
            {Field::Name, 3, "name|名称|^参数名?$|^变量名?$|^parameter$|^variable$"},
            {Field::Address, 3, "addr|地址"},
            {Field::Address, 2,
             "^(modbus)?reg(ister)?\\.?(no\\.?|number|#)?(\\(.*\\))?$|^寄存器(号|编号)?(\\(.*\\))?$|^dec(imal)?$|^十进制$"},
            {Field::Access, 2, "access|^r/?w$|read/?write|^mode$|读/?写|属性|权限"},
            {Field::Type, 2, "type|format|类型|格式"},
            {Field::Decimals, 2, "decimals|decimalplaces|小数"},
            {Field::Scale, 2,
             "scal(e|ing)|factor|multiplier|resolution|coefficient|系数|倍率|比例|分辨率|精度"},
            {Field::Unit, 2, "^(eng.*)?units?|单位"},
            {Field::Min, 2, "^min|最小|下限"},
            {Field::Max, 2, "^max|最大|上限"},
            {Field::Id, 2, "^(id|tag|symbol|key)$|符号$|标识"},
            {Field::Name, 2,
             "^(signal|item|content|meaning|definition|quantity)$|内容|含义|定义|项目|数据项"},
            {Field::Help, 3, "description|描述|说明"},
            {Field::Help, 2, "remark|note|comment|备注"}};
        std::vector<Rule> made;
        for (const auto &[field, strength, pattern] : sources)
            made.push_back({field, strength, QRegularExpression(pattern)});
        return made;
    }();
    return all;
}

std::map<Field, int> columnsNamedIn(const TableRow &row)
{
    std::map<Field, int> columns;
    std::map<Field, int> strengths;
    std::optional<int> spareHelp;
    for (int column = 0; column < row.cells.size(); ++column) {
        const QString heading =
            row.cells[column].size() > longestHeading ? QString() : comparableCell(row.cells[column]);
        const auto rule =
            std::ranges::find_if(rules(), [&](const Rule &r) { return heading.contains(r.pattern); });
        if (rule == rules().end())
            continue;
        if (rule->field == Field::Help && rule->strength == 2)
            spareHelp = column;
        if (rule->strength > strengths[rule->field]) {
            strengths[rule->field] = rule->strength;
            columns[rule->field] = column;
        }
    }
    // Many tables call the name a description.
    if (!columns.contains(Field::Name) && !columns.contains(Field::ChineseName) &&
        columns.contains(Field::Help)) {
        columns[Field::Name] = columns.extract(Field::Help).mapped();
        if (spareHelp && spareHelp != columns[Field::Name])
            columns[Field::Help] = *spareHelp;
    }
    return columns;
}

} // namespace

QString comparableCell(const QString &cell)
{
    return cell.normalized(QString::NormalizationForm_KC).toLower().simplified().remove(' ').remove('_');
}

Text fieldLabel(Field field)
{
    const std::array<Text, fieldCount> labels{
        Text::tr("Address"),   Text::tr("Name"),    Text::tr("Chinese name"), Text::tr("Id"),
        Text::tr("Data type"), Text::tr("Length"),  Text::tr("Byte order"),   Text::tr("Register table"),
        Text::tr("Access"),    Text::tr("Scale"),   Text::tr("Decimals"),     Text::tr("Unit"),
        Text::tr("Minimum"),   Text::tr("Maximum"), Text::tr("Remark")};
    return labels.at(static_cast<std::size_t>(field));
}

ColumnMapping guessColumns(const Sheet &sheet)
{
    ColumnMapping best;
    for (std::size_t row = 0; row < std::min(sheet.size(), mostTitleRows); ++row) {
        const std::map<Field, int> columns = columnsNamedIn(sheet[row]);
        if (columns.contains(Field::Address) &&
            columns.size() > std::max<std::size_t>(best.columns.size(), 1))
            best = {row, columns};
    }
    return best;
}

std::size_t likeliestSheet(const std::vector<Sheet> &sheets)
{
    const auto found = std::ranges::find_if(
        sheets, [](const Sheet &sheet) { return guessColumns(sheet).headingRow.has_value(); });
    return found == sheets.end() ? 0 : found - sheets.begin();
}

} // namespace md
