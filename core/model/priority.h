#pragma once

#include "core/base/names.h"

namespace md {

/// Of an alarm.
enum class Priority { Low, Medium, High };

inline constexpr Names<Priority, 3> priorityNames{
    {{Priority::Low, "low"}, {Priority::Medium, "medium"}, {Priority::High, "high"}}};

} // namespace md
