#pragma once

#include "core/link/linksettings.h"
#include "core/model/tailoring.h"

#include <vector>

namespace md {

inline constexpr int workspaceLimitMiB = 4;
inline constexpr int longestIntervalMs = 86'400'000;
inline constexpr int mostLinks = 256;

struct DeviceConfig {
    QString type; ///< A device id, or the path of a profile file.
    int unit = 1;
    QString name; ///< The user's own; may be empty.
    Milliseconds interval = 1s;
    QStringList trend; ///< Ids of the parameters on the trend.
    OptionValues options;
    ChannelLabels labels;

    bool operator==(const DeviceConfig &) const = default;
};

struct LinkConfig {
    LinkSettings settings;
    bool simulated = false; ///< The program serves these devices itself, on a loopback port.
    bool connected = true;
    std::vector<DeviceConfig> devices;

    bool operator==(const LinkConfig &) const = default;
};

/// What a user has set up, as it is saved. See docs/files.md.
struct Workspace {
    std::vector<LinkConfig> links;

    bool operator==(const Workspace &) const = default;
};

/// Both throw InputError and leave the file as it was.
MD_EXPORT Workspace loadWorkspace(const QString &path);
MD_EXPORT void saveWorkspace(const QString &path, const Workspace &workspace);

/// Throws the InputError for a device with its maker's own protocol that is not alone on its link.
[[noreturn]] MD_EXPORT void refuseSharedLink();

class DeviceRegistry;

/// One simulated device of each kind that came with the program.
MD_EXPORT Workspace demoWorkspace(const DeviceRegistry &registry);

} // namespace md
