#include "app/gui/commission/backupsource.h"

#include "app/gui/commission/dialogs.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/items.h"

#include <QDir>

namespace md::gui {
namespace {

constexpr int defaultsItem = -1;
constexpr int browseItem = -2;

class BackUpDialog final : public BackupDialog
{
public:
    BackUpDialog(Session &session, QWidget *parent, DeviceId device, const QString &path)
        : BackupDialog(session, parent, Text::tr("Back up"), {70, 6})
    {
        beginWork();
        say(Tone::Pending, Text::tr("Reading %1…").arg(session.device(device).title()));
        fetch(device, [this, path](const BackupRead &read) {
            const Text saved =
                Text::tr("Saved to %1.").arg(QDir::toNativeSeparators(saveFreshBackup(path, read.backup)));
            const Text missing = read.backup.describeMissing();
            say(missing.isEmpty() ? Tone::Good : Tone::Error, missing.then(read.problem).then(saved));
        });
    }
};

} // namespace

Backup loadBackupFile(const Session &session, const QString &path)
{
    const QString id = deviceIdOfBackup(path);
    for (const auto &entry : session.devices()) {

        if (entry.second.isUsable() && entry.second.profile().id == id)
            return loadBackup(path, entry.second.type);
    }
    const auto known = std::ranges::find(session.registry().types(), id,
                                         [](const DeviceType &type) { return type.profile->id; });
    if (known == session.registry().types().end())
        throw InputError(Text::tr("%1 is a backup of %2. Add such a device first.")
                             .arg(QDir::toNativeSeparators(path), id));
    return loadBackup(path, *known);
}

void askForBackup(QWidget *parent, const std::function<void(const QString &)> &chosen)
{
    askWhichToOpen(parent, Text::tr("Open a backup"), {Text::tr("Backups (*.json)")},
                   [chosen](const QString &path, int /*filter*/) { chosen(path); });
}

void askWhereToSaveBackup(QWidget *parent, const QString &name,
                          const std::function<void(const QString &)> &chosen)
{
    askWhereToSave(parent, Text::tr("Save the backup"), {Text::tr("Backups (*.json)")},
                   idFromName(name) + QDate::currentDate().toString("-yyyy-MM-dd'.json'"),
                   [chosen](const QString &path, int /*filter*/) { chosen(path); });
}

BackupSource::BackupSource(Session &session, const QString &name, bool offersDefaults,
                           std::function<void()> changed)
    : m_changed(std::move(changed))
{
    setObjectName(name);
    withPlaceholder(this, Text::tr("Choose…"));
    addChoice(this, Text::tr("A backup file…"), browseItem);
    if (offersDefaults)
        addChoice(this, Text::tr("The defaults"), defaultsItem);
    for (const auto &[id, device] : session.devices()) {
        if (device.isUsable())
            addChoice(this, device.title(), static_cast<int>(id));
    }
    setCurrentIndex(-1);
    connect(this, &QComboBox::activated, this, [this] {
        if (currentData() == QVariant(browseItem)) {
            setCurrentIndex(-1);
            askForBackup(window(), [this](const QString &path) {
                addItem(QFileInfo(path).fileName(), path);
                setCurrentIndex(count() - 1);
                m_changed();
            });
        }
        m_changed();
    });
}

std::optional<DeviceId> BackupSource::device() const
{
    return path().isEmpty() && currentData().toInt() > 0 ? std::optional(DeviceId(currentData().toInt()))
                                                         : std::nullopt;
}

bool BackupSource::isDefaults() const
{
    return currentData() == QVariant(defaultsItem);
}

void BackupDialog::fetch(DeviceId device, const std::function<void(const BackupRead &)> &then)
{
    const LiveDevice &source = session().device(device);
    run<BackupRead>(
        source.link,
        [type = source.type, unit = source.config.unit](Workbench &bench) {
            return readBackup(bench.reader(type, unit));
        },
        [then, label = source.title().str()](const BackupRead &read) {
            if (read.backup.values.empty() && !read.problem.isEmpty())
                throw InputError(Text::tr("%1: %2").arg(label, read.problem));
            then(read);
        });
}

void BackupDialog::fetch(const BackupSource &source, const std::function<void(const BackupRead &)> &then)
{
    if (const std::optional<DeviceId> device = source.device())
        fetch(*device, then);
    else
        then({loadBackupFile(session(), source.path())});
}

void backUpDevice(Session &session, QWidget *parent, DeviceId device)
{
    askWhereToSaveBackup(parent, session.device(device).key, [&session, parent, device](const QString &path) {
        (new BackUpDialog(session, parent, device, path))->open();
    });
}

} // namespace md::gui
