#pragma once

#include "core/model/parameter.h"

namespace md {

/// Reads what a user typed: a number in engineering units, with or without the unit; an enum's code or
/// label in either language; on or off; or text. Throws InputError unless the result can be written.
MD_EXPORT Value parseValue(const Parameter &parameter, const QString &typed);

/// The value without its unit: "65.792", "Pt100", "On", or the reason why there is none.
MD_EXPORT Text displayValue(const Parameter &parameter, const Value &value);
MD_EXPORT Text displayWithUnit(const Parameter &parameter, const Value &value);
MD_EXPORT QString withUnit(const QString &number, const QString &unit);

/// "holding 0x01FA [7:4]"
MD_EXPORT Text displayAddress(const Parameter &parameter);
MD_EXPORT Text tableLabel(Table table);
/// "40001" for holding register 0. Beyond 9999 it has six digits.
MD_EXPORT QString plcNumber(const Block &block);

/// True for baud rates and the like, where a bare number means the label and a code is written "#6".
MD_EXPORT bool hasNumericLabels(const Parameter &parameter);

/// Why the parameter or this value of it is unconfirmed; empty if it is not.
MD_EXPORT Text unconfirmedReason(const Parameter &parameter, const Value &value);
/// For where there is room for only a mark. With sentinels, they are what is in doubt, and an ordinary
/// reading is not.
MD_EXPORT bool isInDoubt(const Parameter &parameter, const Value &value);

} // namespace md
