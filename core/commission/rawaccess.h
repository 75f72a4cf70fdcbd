#pragma once

// Registers of a device that has no profile yet.

#include "core/plugin/deviceregistry.h"

namespace md {

/// How a manual or a user counts addresses.
enum class Addressing { Zero, One, Plc };

inline constexpr Names<Addressing, 3> addressingNames{
    {{Addressing::Zero, "zero"}, {Addressing::One, "one"}, {Addressing::Plc, "plc"}}};

MD_EXPORT QString spellAddress(Table table, int address, Addressing addressing);
/// The table and wire address of a number such as 40017, 400017 or 17; empty if it is none.
MD_EXPORT std::optional<Block> fromPlcNumber(const QString &digits);
/// Hexadecimal is always a wire address. A PLC number brings its own table. Throws InputError.
MD_EXPORT Block parseAddress(const QString &typed, Table table, Addressing addressing);

/// Writable if its table is. Its id says where it is and how it is read.
MD_EXPORT Parameter rawParameter(Table table, int address, DataType type, ByteOrder order = ByteOrder::ABCD);
/// A device made of just these parameters.
MD_EXPORT DeviceType rawDevice(std::vector<Parameter> parameters);

} // namespace md
