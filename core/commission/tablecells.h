#pragma once

// How manuals spell things. All of these throw InputError for what they cannot read without a guess.

#include "core/model/parameter.h"

namespace md {

struct CellType {
    DataType type = DataType::UInt16;
    std::optional<ByteOrder> order;
    int registers = 1;
};

/// `registers` is what the address range or the length says, or 0. It settles words such as "integer".
CellType readTypeCell(const QString &cell, int registers);
ByteOrder readOrderCell(const QString &cell);
Access readAccessCell(const QString &cell);
Table readTableCell(const QString &cell);
Decimal readNumberCell(const QString &cell);
/// "0.1", "×0.1", "/10" or "10^-1".
Decimal readScaleCell(const QString &cell);
/// "0.1V" is a scale and a unit.
std::pair<std::optional<Decimal>, QString> readUnitCell(const QString &cell);
/// A dash, a slash or "N/A".
bool isBlankCell(const QString &cell);
bool isReservedCell(const QString &cell);

} // namespace md
