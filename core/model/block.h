#pragma once

#include "core/base/names.h"

#include <QVarLengthArray>

#include <compare>
#include <span>

namespace md {

enum class Table : quint8 { Holding, Input, Coil, Discrete };

inline constexpr Names<Table, 4> tableNames{{{Table::Holding, "holding"},
                                             {Table::Input, "input"},
                                             {Table::Coil, "coil"},
                                             {Table::Discrete, "discrete"}}};

inline bool holdsBits(Table table)
{
    return table == Table::Coil || table == Table::Discrete;
}

inline constexpr int addressSpace = 0x10000;
inline constexpr int mostRegistersPerRead = 125;
inline constexpr int mostRegistersPerWrite = 123;
inline constexpr int mostBitsPerRead = 2000;

/// A run of registers or bits, by wire address.
struct Block {
    Table table = Table::Holding;
    int address = 0;
    int count = 0;

    int end() const { return address + count; }
    bool contains(const Block &other) const
    {
        return table == other.table && address <= other.address && other.end() <= end();
    }
    bool overlaps(const Block &other) const
    {
        return table == other.table && address < other.end() && other.address < end();
    }
    /// The bytes that its content takes in a frame.
    int byteCount() const { return holdsBits(table) ? (count + 7) / 8 : 2 * count; }
    auto operator<=>(const Block &) const = default;
};

/// The content of a block: one item per register, or per bit as 0 or 1.
using Words = QVarLengthArray<quint16, 32>;
using WordSpan = std::span<const quint16>;

} // namespace md
