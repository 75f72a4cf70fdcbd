#pragma once

#include "core/base/progress.h"
#include "core/review/logcells.h"

namespace md {

/// Whether a log that spells its dates like 03/05/2026 means the day or the month first. Where the file does
/// not show it, `chosen` decides, and without that it throws AmbiguousDates.
DateOrder dateOrderOf(const QString &path, std::optional<DateOrder> chosen, const Progress &progress);

} // namespace md
