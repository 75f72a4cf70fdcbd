#pragma once

#include "core/base/text.h"

namespace md {

/// "pbkdf2-sha512$rounds$salt$hash", with a fresh salt. Throws InputError unless it is 4 to 12 digits.
MD_EXPORT QString hashPin(const QString &typed);
bool isPinHash(const QString &stored);
MD_EXPORT bool matchesPin(const QString &stored, const QString &typed);

} // namespace md
