#pragma once

#include "core/poll/devicereader.h"

#include <QDateTime>

namespace md {

inline constexpr int backupLimitMiB = 4;

/// One device's settings. See docs/files.md.
struct MD_EXPORT Backup {
    DeviceType type;
    int unit = 0; ///< 0 if it was made with no device.
    QString link;
    QDateTime time;
    /// What identifies the device, and its settings. Only good values are here.
    std::map<ParamIndex, Value> values;

    const Profile &profile() const { return *type.profile; }
    ValueLookup lookup() const;
    /// With the decimals and units that its own values give.
    Profile tailored() const;
    /// The settings that it should have and does not.
    std::vector<ParamIndex> missing() const;
    /// Empty if it is complete.
    Text describeMissing() const;
};

/// Operating states and commands are no settings.
MD_EXPORT bool isSetting(const Parameter &parameter);

struct BackupRead {
    Backup backup;
    Text problem; ///< Why some settings are missing.
};

MD_EXPORT Task<BackupRead> readBackup(DeviceReader &reader);
MD_EXPORT Backup defaultsOf(const DeviceType &type);

/// These throw InputError. Loading refuses a backup of another type of device.
MD_EXPORT QString deviceIdOfBackup(const QString &path);
MD_EXPORT Backup loadBackup(const QString &path, const DeviceType &type);
MD_EXPORT void saveBackup(const QString &path, const Backup &backup);
/// For one just read: if it is incomplete it replaces no file, but goes beside it. Gives the path used.
MD_EXPORT QString saveFreshBackup(const QString &path, const Backup &backup);

struct Difference {
    ParamIndex parameter = 0;
    Text left;
    Text right;
};

/// The unit address is no difference. With `onlyShared`, nor is a setting that one side lacks.
MD_EXPORT std::vector<Difference> compare(const Backup &left, const Backup &right, bool onlyShared = false);

} // namespace md
