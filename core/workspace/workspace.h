#pragma once

#include "core/alarm/alarm.h"
#include "core/history/axisrange.h"
#include "core/link/linksettings.h"
#include "core/model/tailoring.h"
#include "core/record/logoptions.h"

#include <vector>

namespace md {

inline constexpr int workspaceLimitMiB = 4;
inline constexpr int longestIntervalMs = 86'400'000;
inline constexpr int mostLinks = 256;
inline constexpr int mostDerivedDecimals = 9;
inline constexpr int longestRelockMinutes = 1440;

/// A value that is worked out from others. See docs/derived.md.
struct DerivedConfig {
    QString id;
    Text name; ///< If it is empty, the id is shown.
    QString unit;
    QString expression;
    int decimals = 3;

    bool operator==(const DerivedConfig &) const = default;
};

/// Parameters are named by their ids.
struct DeviceConfig {
    QString type; ///< A device id, or the path of a profile file.
    int unit = 1;
    Text name; ///< The user's own; may be empty.
    Milliseconds interval = 1s;
    QStringList trend;
    OptionValues options;
    ChannelLabels labels;
    QStringList recorded; ///< In the last recording.
    std::vector<DerivedConfig> derived;
    std::map<QString, Limits> limits;
    std::map<QString, int> tiles; ///< Positions in the station view, among those of all devices.
    QStringList operatorWrites;

    bool operator==(const DeviceConfig &) const = default;
};

struct LinkConfig {
    LinkSettings settings;
    bool simulated = false; ///< The program serves these devices itself, on a loopback port.
    bool connected = true;
    std::vector<DeviceConfig> devices;

    bool operator==(const LinkConfig &) const = default;
};

struct StationConfig {
    bool unattended = false;   ///< It connects and records as soon as it is opened.
    bool operatorMode = false; ///< It opens locked.
    QString pinHash;           ///< Empty if there is no PIN.
    int relockMinutes = 5;

    bool operator==(const StationConfig &) const = default;
};

/// What a user has set up, as it is saved. See docs/files.md.
struct Workspace {
    std::vector<LinkConfig> links;
    LogOptions log;
    bool recording = false; ///< Nobody stopped it, so it goes on when the workspace is next opened.
    StationConfig station;
    AxisRanges axes;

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
