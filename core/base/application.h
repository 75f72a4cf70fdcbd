#pragma once

#include "core/base/export.h"

namespace md {

/// Process-wide set-up that both programs and the tests share. Call it before making the application object.
MD_EXPORT void prepareProcess();

} // namespace md
