#include "core/plugin/deviceregistry.h"

#include "core/files/profilereader.h"
#include "core/files/textfile.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>
#include <QPluginLoader>

namespace md {
namespace {

DeviceType makeType(const QString &profilePath, const std::shared_ptr<const DeviceLogic> &logic)
{
    DeviceType type{loadProfile(profilePath), logic};
    const std::vector<ParamIndex> derived = type.profile->select(&Parameter::isDerived);
    if (!logic && !derived.empty()) {
        throw InputError(
            Text::tr("%1: the parameter %2 is derived, which only a plugin can do.")
                .arg(QDir::toNativeSeparators(profilePath), (*type.profile)[derived.front()].id));
    }
    if (!logic && (type.profile->hasOwnProtocol() || !type.profile->pushed.settings.empty()))
        throw InputError(Text::tr("%1: only a plugin can speak a maker's own protocol or read pushed frames.")
                             .arg(QDir::toNativeSeparators(profilePath)));
    return type;
}

DeviceType typeFromFile(const QString &path)
{
    DeviceType type = makeType(path, nullptr);
    type.profileFile = QFileInfo(path).absoluteFilePath();
    return type;
}

} // namespace

DeviceType DeviceType::withOptions(const OptionValues &options) const
{
    if (options.empty())
        return *this;
    const auto fitted = std::make_shared<Profile>(*profile);
    applyOptions(*fitted, options);
    return {fitted, logic, profileFile};
}

DeviceRegistry DeviceRegistry::standard()
{
    DeviceRegistry registry;
    registry.loadPlugins(
        QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/meterdesk/devices"));
    const QStringList extra =
        qEnvironmentVariable("METERDESK_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    for (const QString &folder : extra)
        registry.loadPlugins(folder);
    registry.loadProfiles(userProfileFolder());
    return registry;
}

QString DeviceRegistry::userProfileFolder()
{
    return userDataPath("profiles");
}

void DeviceRegistry::loadPlugins(const QString &folder)
{
    const QFileInfoList files = QDir(folder).entryInfoList(QDir::Files, QDir::Name);
    for (const QFileInfo &file : files) {
        if (!QLibrary::isLibrary(file.fileName()))
            continue;
        try {
            loadPlugin(file.absoluteFilePath());
        } catch (const InputError &error) {
            m_problems << Text::tr("The plugin %1 was not loaded.")
                              .arg(QDir::toNativeSeparators(file.filePath()))
                              .then(error.message());
        }
    }
}

void DeviceRegistry::loadPlugin(const QString &path)
{
    QPluginLoader loader(path);
    const QString interfaceId = loader.metaData().value("IID").toString();
    if (interfaceId.isEmpty())
        throw InputError(Text::tr("It is not a Qt plugin, or it is damaged (%1).").arg(loader.errorString()));
    if (interfaceId != METERDESK_DEVICE_PLUGIN_IID)
        throw InputError(Text::tr("It was built for %1, but this program needs %2.")
                             .arg(interfaceId, METERDESK_DEVICE_PLUGIN_IID));
    const auto *plugin = qobject_cast<DevicePlugin *>(loader.instance());
    if (!plugin)
        throw InputError(Text::verbatim(loader.errorString()));
    for (const DeviceOffer &offer : plugin->devices())
        add(makeType(offer.profilePath, offer.logic), path);
}

void DeviceRegistry::loadProfiles(const QString &folder)
{
    const QFileInfoList files = QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name);
    for (const QFileInfo &file : files) {
        try {
            add(typeFromFile(file.filePath()), file.filePath());
        } catch (const InputError &error) {
            m_problems << Text::tr("A profile was not loaded.").then(error.message());
        }
    }
}

void DeviceRegistry::add(DeviceType type, const QString &source)
{
    if (std::ranges::any_of(m_types,
                            [&](const DeviceType &known) { return known.profile->id == type.profile->id; })) {
        throw InputError(Text::tr("%1: the device id %2 is already taken.")
                             .arg(QDir::toNativeSeparators(source), type.profile->id));
    }
    m_types.push_back(std::move(type));
}

DeviceType DeviceRegistry::resolve(const QString &idOrPath) const
{
    QStringList ids;
    for (const DeviceType &type : m_types) {
        if (type.profile->id == idOrPath)
            return type;
        ids << type.profile->id;
    }
    if (QFileInfo::exists(idOrPath) || idOrPath.endsWith(".json", Qt::CaseInsensitive) ||
        idOrPath.contains('/'))
        return typeFromFile(idOrPath);
    throw InputError(Text::tr("There is no device “%1”. Use one of %2, or the path of a profile file.")
                         .arg(idOrPath, ids.join(", ")));
}

} // namespace md
