#include "core/derive/thermometry.h"

#include <cmath>
#include <limits>

namespace md {
namespace {

constexpr double beyond = std::numeric_limits<double>::infinity();
constexpr double zeroCelsius = 273.15;

// The Callendar-Van Dusen coefficients of IEC 60751.
constexpr double platinumA = 3.9083e-3;
constexpr double platinumB = -5.775e-7;
constexpr double platinumC = -4.183e-12;

double platinumRatio(double t)
{
    return 1 + platinumA * t + platinumB * t * t + (t < 0 ? platinumC * (t - 100) * t * t * t : 0);
}

double fromInverseKelvin(double ohms, double inverse)
{
    return ohms > 0 && inverse > 0 ? 1 / inverse - zeroCelsius : beyond;
}

} // namespace

double platinumCelsius(double ohms, double ohmsAtZero)
{
    // The standard's own table is rounded, and its two ends must be inside.
    constexpr double rounding = 0.05;
    const double ratio = ohms / ohmsAtZero;
    if (ratio < platinumRatio(-200 - rounding))
        return -beyond;
    if (ratio > platinumRatio(850 + rounding))
        return beyond;
    // Exact from 0 °C up. Below, the small term of fourth order is worked off in a few rounds.
    double t = 2 * (ratio - 1) / (platinumA + std::sqrt(platinumA * platinumA + 4 * platinumB * (ratio - 1)));
    for (int round = 0; t < 0 && round < 8; ++round)
        t -= (platinumRatio(t) - ratio) / (platinumA + 2 * platinumB * t);
    return t;
}

double ntcCelsius(double ohms, double ohmsAt25, double beta)
{
    return fromInverseKelvin(ohms, 1 / (zeroCelsius + 25) + std::log(ohms / ohmsAt25) / beta);
}

double steinhartHartCelsius(double ohms, double a, double b, double c)
{
    const double logarithm = std::log(ohms);
    return fromInverseKelvin(ohms, a + b * logarithm + c * logarithm * logarithm * logarithm);
}

} // namespace md
