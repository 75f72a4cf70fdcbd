#pragma once

#include "core/files/jsonnode.h"
#include "core/model/profile.h"

#include <memory>

namespace md {

inline constexpr int profileLimitMiB = 8;
inline constexpr int mostParameters = 20'000;

/// Loads a profile as docs/profiles.md describes it. Throws InputError.
MD_EXPORT std::shared_ptr<const Profile> loadProfile(const QString &path);
std::shared_ptr<const Profile> readProfile(const JsonNode &root);

} // namespace md
