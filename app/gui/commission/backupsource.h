#pragma once

#include "app/gui/common/jobdialog.h"
#include "core/commission/backup.h"

#include <QComboBox>

namespace md::gui {

/// For a backup of a device in the workspace, or of any known type. Throws InputError.
Backup loadBackupFile(const Session &session, const QString &path);
void askForBackup(QWidget *parent, const std::function<void(const QString &)> &chosen);
void askWhereToSaveBackup(QWidget *parent, const QString &name,
                          const std::function<void(const QString &)> &chosen);

/// Chooses where settings come from: a device, a file, or the defaults.
class BackupSource : public QComboBox
{
public:
    BackupSource(Session &session, const QString &name, bool offersDefaults, std::function<void()> changed);

    void select(DeviceId device) { setCurrentIndex(findData(static_cast<int>(device))); }
    std::optional<DeviceId> device() const;
    /// Empty unless it is a file.
    QString path() const
    {
        return currentData().typeId() == QMetaType::QString ? currentData().toString() : QString();
    }
    bool isDefaults() const;

private:
    std::function<void()> m_changed;
};

/// A dialog that needs settings from such a source.
class BackupDialog : public JobDialog
{
public:
    using JobDialog::JobDialog;

protected:
    /// Both call `then` unless nothing could be read. Throws InputError.
    void fetch(DeviceId device, const std::function<void(const BackupRead &)> &then);
    void fetch(const BackupSource &source, const std::function<void(const BackupRead &)> &then);
};

} // namespace md::gui
