#pragma once

#include "core/model/tailoring.h"
#include "core/plugin/deviceplugin.h"

namespace md {

/// A kind of device, ready to use. Cheap to copy and safe to share between threads.
struct MD_EXPORT DeviceType {
    std::shared_ptr<const Profile> profile;
    std::shared_ptr<const DeviceLogic> logic;
    QString profileFile; ///< Empty for a plugin's device.

    /// Throws InputError.
    DeviceType withOptions(const OptionValues &options) const;
};

/// The devices that plugins and users' profiles provide. One that is broken becomes a problem() and nothing
/// more.
class MD_EXPORT DeviceRegistry
{
public:
    /// The plugins that came with the program and those in METERDESK_PLUGIN_PATH, then the user's profiles.
    static DeviceRegistry standard();
    static QString userProfileFolder();

    void loadPlugins(const QString &folder);
    void loadProfiles(const QString &folder);

    const std::vector<DeviceType> &types() const { return m_types; }
    const QList<Text> &problems() const { return m_problems; }

    /// By device id or by the path of a profile file. Throws InputError.
    DeviceType resolve(const QString &idOrPath) const;

private:
    void loadPlugin(const QString &path);
    void add(DeviceType type, const QString &source);

    std::vector<DeviceType> m_types;
    QList<Text> m_problems;
};

} // namespace md
