#include "core/commission/tableimport.h"

#include "core/commission/profiledraft.h"
#include "core/commission/tablecells.h"
#include "core/files/parameterreader.h"
#include "core/files/profilereader.h"

#include <QRegularExpression>
#include <QSet>

namespace md {
namespace {

// The one address of a cell, or the ends of its range.
QStringList addressesIn(const QString &cell)
{
    static const QRegularExpression between("[-~–—〜…,/、&至到]+|\\.\\.+|to");
    return comparableCell(cell).split(between);
}

bool isDecimal(const QString &address)
{
    return !address.isEmpty() && std::ranges::all_of(address, [](QChar c) { return c >= '0' && c <= '9'; });
}

bool isBareHex(const QString &address)
{
    static const QRegularExpression bare("^[0-9a-f]{1,4}$");
    return address.contains(bare);
}

class Importer
{
public:
    Importer(const Sheet &sheet, const ColumnMapping &mapping) : m_mapping(mapping)
    {
        const TableRow heading = mapping.headingRow ? sheet[*mapping.headingRow] : TableRow();
        for (const TableRow &row :
             std::span(sheet).subspan(mapping.headingRow ? *mapping.headingRow + 1 : 0)) {
            if (isData(row, heading))
                m_rows.push_back(&row);
        }
        static const QRegularExpression saysHex("hex|十六进制|16进制|\\(h\\)");
        static const QRegularExpression saysBytes("byte|字节");
        static const QRegularExpression decimalComma(R"(\d,\d)");
        m_decimalCommas = std::ranges::any_of(
            m_rows, [this](const TableRow *row) { return numbersIn(*row).contains(decimalComma); });
        m_bareHex = comparableCell(mapping.cell(heading, Field::Address)).contains(saysHex);
        m_lengthInBytes = comparableCell(mapping.cell(heading, Field::Length)).contains(saysBytes);
    }

    TableImport run(std::optional<Addressing> addressing)
    {
        decideAddressing(addressing);
        if (!m_result.question.isEmpty())
            return m_result;
        if (std::ssize(m_rows) > mostParameters)
            throw InputError(Text::tr("a profile can have at most %1 parameters.").arg(mostParameters));
        for (const TableRow *row : m_rows) {
            try {
                m_result.rows.push_back({row->line, readRow(*row)});
            } catch (const InputError &error) {
                m_result.rows.push_back({row->line, {}, error.message()});
            }
        }
        if (m_assumedTable)
            m_result.assumptions << Text::tr(
                "Where the table does not say, registers are taken to be holding registers.");
        if (m_assumedType)
            m_result.assumptions << Text::tr("Where it gives no data type, uint16 is taken.");
        if (m_assumedOrder)
            m_result.assumptions << Text::tr(
                "Where it gives no byte order, the high word is taken to come first (ABCD). Check one value on the device.");
        return m_result;
    }

private:
    QString cell(const TableRow &row, Field field) const
    {
        const QString text = m_mapping.cell(row, field);
        return isBlankCell(text) ? QString() : text;
    }

    QString numbersIn(const TableRow &row) const
    {
        return QStringList{cell(row, Field::Scale), cell(row, Field::Unit), cell(row, Field::Min),
                           cell(row, Field::Max)}
            .join(' ');
    }

    bool isData(const TableRow &row, const TableRow &heading) const
    {
        const QString address = cell(row, Field::Address);
        const bool alone =
            std::ranges::count_if(row.cells, [](const QString &text) { return !isBlankCell(text); }) <= 1;
        const bool repeatedHeading = !address.isEmpty() && address == m_mapping.cell(heading, Field::Address);
        const bool reserved = isReservedCell(cell(row, Field::Name)) ||
                              isReservedCell(cell(row, Field::ChineseName)) ||
                              isReservedCell(cell(row, Field::Type));
        return !alone && !repeatedHeading && !reserved;
    }

    void decideAddressing(std::optional<Addressing> given)
    {
        QStringList decimals;
        qsizetype withLetters = 0;
        for (const TableRow *row : m_rows) {
            for (const QString &address : addressesIn(cell(*row, Field::Address))) {
                withLetters += isBareHex(address) && !isDecimal(address) && address.size() == 4 &&
                                       address.front().isDigit()
                                   ? 1
                                   : 0;
                if (isDecimal(address))
                    decimals << address;
            }
        }
        // 0010 beside 001A is hexadecimal too.
        if (!m_bareHex && withLetters > 0 &&
            std::ranges::all_of(decimals, [](const QString &address) { return address.size() == 4; })) {
            m_bareHex = true;
            m_result.assumptions << Text::tr(
                "Some addresses have the digits A to F, so all are read as hexadecimal.");
        }
        m_addressing = given.value_or(Addressing::Zero);
        if (m_bareHex || decimals.isEmpty())
            return;
        const auto isPadded = [](const QString &address) {
            return address.size() == 4 && address.startsWith('0') && address.toInt() > 9;
        };
        const bool padded = std::ranges::any_of(decimals, isPadded);
        const auto isPlc = [](const QString &address) {
            return address.size() >= 5 && fromPlcNumber(address);
        };
        const auto isRegister = [](const QString &address) { return address.front() >= '3'; };
        if (given) {
            if (padded)
                m_result.assumptions << Text::tr(
                    "Addresses such as 0010 are read as decimal. If they are hexadecimal, put “hex” in the column's heading.");
        } else if (std::ranges::all_of(decimals, isPlc) && std::ranges::any_of(decimals, isRegister)) {
            m_addressing = Addressing::Plc;
            m_result.assumptions << Text::tr(
                "The addresses are read as PLC numbers: 40001 is holding register 0, and 30001 input register 0.");
        } else if (!padded && std::ranges::any_of(
                                  decimals, [](const QString &address) { return address.toInt() == 0; })) {
            m_result.assumptions << Text::tr("There is an address 0, so addresses are counted from 0.");
        } else {
            m_result.question =
                Text::tr(
                    "The table does not show whether an address such as %1 counts from 0, counts from 1 or is a PLC number.")
                    .arg(decimals.first());
        }
    }

    // Its count is 0 unless the row says how long it is.
    Block readPlace(const TableRow &row)
    {
        const QString tableCell = cell(row, Field::Table);
        const Table table = tableCell.isEmpty() ? Table::Holding : readTableCell(tableCell);
        const QStringList ends = addressesIn(cell(row, Field::Address));
        // In 0010-0011H and 0x0010-0011, one end speaks for both.
        const bool hex = m_bareHex || !std::ranges::all_of(ends, isDecimal);
        const auto read = [&](const QString &end) {
            const bool bare = hex && isBareHex(end) && (m_bareHex || ends.size() > 1);
            return parseAddress(bare ? "0x" + end : end, table, m_addressing);
        };
        Block place = read(ends.first());
        const bool numbered = !hex && m_addressing == Addressing::Plc;
        if ((!tableCell.isEmpty() && place.table != table) ||
            (numbered && ends.first().size() < 5 && !holdsBits(table) &&
             readTypeCell(cell(row, Field::Type), 0).type != DataType::Bool))
            throw InputError(Text::tr("The PLC number %1 belongs to another table.").arg(ends.first()));
        m_assumedTable |= tableCell.isEmpty() && !numbered;

        place.count = ends.size() > 1 ? read(ends.last()).address - place.address + 1 : 0;
        if (ends.size() > 1 && (place.count < 1 || read(ends.last()).table != place.table))
            throw InputError(Text::tr("The address range runs backwards."));
        if (const int length = readLength(row, place.count); place.count == 0)
            place.count = length;
        return place;
    }

    int readLength(const TableRow &row, int range) const
    {
        static const QRegularExpression form("^(\\d{1,3})(bytes?|字节|words?|字|reg.*|个.*)?$");
        const QString text = comparableCell(cell(row, Field::Length));
        const QRegularExpressionMatch length = form.match(text);
        if (text.isEmpty() || range > 0)
            return 0;
        if (!length.hasMatch())
            throw InputError(
                Text::tr("%1: “%2” is not understood.").arg(fieldLabel(Field::Length), text.left(40)));
        const bool bytes = length.captured(2).isEmpty()
                               ? m_lengthInBytes
                               : length.captured(2).startsWith("byte") || length.captured(2) == "字节";
        return bytes ? (length.captured(1).toInt() + 1) / 2 : length.captured(1).toInt();
    }

    void readScaling(const TableRow &row, QJsonObject &entry) const
    {
        // Among decimal commas, 1.000 is probably a thousand.
        static const QRegularExpression thousands(R"((?<![\d.,])[1-9]\d{0,2}\.\d{3}(?!\d))");
        if (const QRegularExpressionMatch found =
                thousands.match(m_decimalCommas ? numbersIn(row) : QString());
            found.hasMatch())
            throw InputError(
                Text::tr("“%1” is not a number that can be read in only one way.").arg(found.captured()));

        auto [scale, unit] = readUnitCell(cell(row, Field::Unit));
        const Decimal one = Decimal::fromInteger(1);
        const auto agree = [&known = scale, &one](const Decimal &other) {
            if (known && *known != one && other != one && *known != other)
                throw InputError(
                    Text::tr("It gives two scales, %1 and %2.").arg(known->toString(), other.toString()));
            known = known.value_or(one) == one ? other : known;
        };
        if (const QString text = cell(row, Field::Scale); !text.isEmpty())
            agree(readScaleCell(text));
        if (const QString text = cell(row, Field::Decimals); !text.isEmpty())
            agree(readNumberCell("1e-" + readNumberCell(text).toString()));
        if (scale && *scale != one)
            entry["scale"] = jsonOf(*scale);
        if (!unit.isEmpty())
            entry["unit"] = unit;
        for (const auto &[field, key] : {std::pair{Field::Min, "min"}, {Field::Max, "max"}}) {
            if (const QString text = cell(row, field); !text.isEmpty())
                entry[key] = jsonOf(readNumberCell(text));
        }
    }

    void readNames(const TableRow &row, const Block &place, QJsonObject &entry) const
    {
        const QString name = cell(row, Field::Name).simplified();
        const QString chinese = cell(row, Field::ChineseName).simplified();
        QString stem;
        for (const QString &source : {cell(row, Field::Id), name, chinese,
                                      nameOf(tableNames, place.table) + QString::number(place.address)})
            stem = stem.isEmpty() ? idFromName(source) : stem;
        QString id = m_ids.contains(stem) ? stem + '_' + QString::number(place.address) : stem;
        while (m_ids.contains(id))
            id += '_';
        entry["id"] = id;
        if (!name.isEmpty() && !chinese.isEmpty())
            entry["name"] = QJsonObject{{"en", name}, {"zh", chinese}};
        else if (!(name + chinese).isEmpty())
            entry["name"] = name + chinese;
        if (const QString help = cell(row, Field::Help); !help.isEmpty())
            entry["help"] = help.simplified();
    }

    QJsonObject readRow(const TableRow &row)
    {
        Block place = readPlace(row);
        const QString typeCell = cell(row, Field::Type);
        CellType type = holdsBits(place.table) && typeCell.isEmpty() ? readTypeCell("bool", place.count)
                                                                     : readTypeCell(typeCell, place.count);
        place.count = type.registers;
        if (const QString order = cell(row, Field::Order); !order.isEmpty())
            type.order = readOrderCell(order);

        QJsonObject entry{{"table", nameOf(tableNames, place.table)},
                          {"address", place.address},
                          {"type", nameOf(dataTypeNames, type.type)}};
        readNames(row, place, entry);
        readScaling(row, entry);
        if (type.type == DataType::Text)
            entry["registers"] = type.registers;
        if (type.order.value_or(ByteOrder::ABCD) != ByteOrder::ABCD)
            entry["order"] = nameOf(byteOrderNames, *type.order);
        if (const QString access = cell(row, Field::Access); !access.isEmpty())
            entry["access"] = nameOf(accessNames, readAccessCell(access));
        readParameterEntry(JsonNode::inMemory(entry, {}));

        for (int address = place.address; address < place.end(); ++address) {
            if (const auto taken = m_lineAt.find({place.table, address}); taken != m_lineAt.end())
                throw InputError(Text::tr("It overlaps line %1.").arg(taken->second));
        }
        for (int address = place.address; address < place.end(); ++address)
            m_lineAt[{place.table, address}] = row.line;
        m_ids.insert(entry["id"].toString());
        m_assumedType |= typeCell.isEmpty() && !holdsBits(place.table);
        m_assumedOrder |= !type.order && type.registers > 1 && type.type != DataType::Text;
        return entry;
    }

    const ColumnMapping &m_mapping;
    std::vector<const TableRow *> m_rows;
    TableImport m_result;
    Addressing m_addressing = Addressing::Zero;
    bool m_bareHex = false;
    bool m_lengthInBytes = false;
    bool m_decimalCommas = false;
    bool m_assumedTable = false;
    bool m_assumedType = false;
    bool m_assumedOrder = false;
    QSet<QString> m_ids;
    std::map<std::pair<Table, int>, int> m_lineAt;
};

} // namespace

std::vector<QJsonObject> TableImport::parameters() const
{
    std::vector<QJsonObject> good;
    for (const ImportedRow &row : rows) {
        if (row.problem.isEmpty())
            good.push_back(row.parameter);
    }
    return good;
}

qsizetype TableImport::badRows() const
{
    return std::ranges::count_if(rows, [](const ImportedRow &row) { return !row.problem.isEmpty(); });
}

TableImport importTable(const Sheet &sheet, const ColumnMapping &mapping,
                        std::optional<Addressing> addressing)
{
    if (!mapping.columns.contains(Field::Address))
        throw InputError(Text::tr(
            "No column is the address. The table needs headings such as Address and Name, or 地址 and 名称."));
    return Importer(sheet, mapping).run(addressing);
}

} // namespace md
