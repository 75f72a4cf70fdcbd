#pragma once

#include "core/model/parameter.h"

namespace md {

/// The value that `words`, the content of the parameter's block, stands for.
MD_EXPORT Value decodeValue(const Parameter &parameter, WordSpan words);

/// The words that hold exactly `value`. A bit field keeps the other bits of `current`.
/// Throws InputError, naming what is allowed, for a value out of range, between two steps or not in the enum.
MD_EXPORT Words encodeValue(const Parameter &parameter, const Value &value, WordSpan current = {});

/// The words nearest to `number`, or the sentinel for a number that does not fit. For simulations only:
/// a user's value is never rounded.
MD_EXPORT Words encodeNearest(const Parameter &parameter, double number, WordSpan current = {});

/// The inverse of Value::raw().
MD_EXPORT Words wordsOfRaw(const Parameter &parameter, quint64 raw);

struct NumberRange {
    Decimal min;
    Decimal max;
};

/// The profile's limits, narrowed to what the register can hold.
MD_EXPORT NumberRange allowedRange(const Parameter &parameter);

/// "−12.8 to 12.7 °C in steps of 0.1", or the list of an enum's labels.
MD_EXPORT Text describeAllowed(const Parameter &parameter);

} // namespace md
