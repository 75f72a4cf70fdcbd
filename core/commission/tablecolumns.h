#pragma once

#include "core/base/names.h"
#include "core/files/spreadsheet.h"

#include <map>

namespace md {

/// What a column of a manual's register table can be.
enum class Field {
    Address,
    Name,
    ChineseName,
    Id,
    Type,
    Length,
    Order,
    Table,
    Access,
    Scale,
    Decimals,
    Unit,
    Min,
    Max,
    Help
};
inline constexpr int fieldCount = static_cast<int>(Field::Help) + 1;

MD_EXPORT Text fieldLabel(Field field);

struct ColumnMapping {
    std::optional<std::size_t> headingRow; ///< Its position in the sheet; the data follows it.
    std::map<Field, int> columns;

    /// The cell, or nothing if no column is that.
    QString cell(const TableRow &row, Field field) const
    {
        return columns.contains(field) ? row.cells.value(columns.at(field)) : QString();
    }
};

/// From English or Chinese headings. It has no address column if none was found.
MD_EXPORT ColumnMapping guessColumns(const Sheet &sheet);
/// The first that looks like a register table, or else the first.
MD_EXPORT std::size_t likeliestSheet(const std::vector<Sheet> &sheets);

/// Lower case and half width, with no spaces.
QString comparableCell(const QString &cell);

} // namespace md
