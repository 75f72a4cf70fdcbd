#pragma once

#include "core/base/text.h"

#include <map>
#include <optional>

namespace md {

/// What the user has chosen for the values of one unit. An end that is empty follows the curves.
struct AxisRange {
    std::optional<double> min;
    std::optional<double> max;
    bool logarithmic = false;

    /// Empty if it can be drawn.
    Text problem() const
    {
        if (min && max && *min >= *max)
            return Text::tr("the minimum must be below the maximum.");
        if (logarithmic && (min.value_or(1) <= 0 || max.value_or(1) <= 0))
            return Text::tr("a logarithmic axis has only values above 0.");
        return {};
    }
    bool operator==(const AxisRange &) const = default;
};

/// By unit.
using AxisRanges = std::map<QString, AxisRange>;

} // namespace md
