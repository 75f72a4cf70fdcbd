#pragma once

// Resistance to temperature, in ohms and degrees Celsius. Outside a sensor's range the result is infinite,
// with the sign of the end that was passed.

#include "core/base/export.h"

namespace md {

/// By IEC 60751, from -200 to 850 °C.
MD_EXPORT double platinumCelsius(double ohms, double ohmsAtZero);
MD_EXPORT double ntcCelsius(double ohms, double ohmsAt25, double beta);
/// 1/T = a + b ln R + c (ln R)³
MD_EXPORT double steinhartHartCelsius(double ohms, double a, double b, double c);

} // namespace md
