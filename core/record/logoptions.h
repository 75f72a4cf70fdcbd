#pragma once

#include "core/base/names.h"

namespace md {

enum class CsvStyle { Commas, Semicolons }; ///< Semicolons go with decimal commas.
enum class Rotation { Never, Hour, Day, Size };

inline constexpr Names<Rotation, 4> rotationNames{
    {{Rotation::Never, "never"}, {Rotation::Hour, "hour"}, {Rotation::Day, "day"}, {Rotation::Size, "size"}}};

inline constexpr int largestRotationMiB = 4096;
inline constexpr int longestSummarySeconds = 86'400;

/// Where and how a log is written.
struct LogOptions {
    QString path; ///< With rotation, each file adds its date or number to this name.
    CsvStyle style = CsvStyle::Commas;
    Rotation rotation = Rotation::Never;
    int rotationMiB = 100;
    int summarySeconds = 0; ///< Above 0, a row sums up the samples of that long.

    bool operator==(const LogOptions &) const = default;
};

} // namespace md
