#include "app/gui/commission/backupsource.h"
#include "app/gui/commission/dialogs.h"
#include "app/gui/common/confirm.h"
#include "app/gui/common/items.h"
#include "app/gui/parameters/settingsform.h"

#include <QDir>

namespace md::gui {
namespace {

/// The usual form, over a session of its own whose one device is a file.
class BackupEditor final : public JobDialog
{
public:
    BackupEditor(Session &session, QWidget *parent, std::optional<DeviceId> like)
        : JobDialog(session, parent, Text::tr("Prepare or edit a backup"), {150, 36}),
          m_offline(session.registry(), Session::Mode::Interactive), m_types(session.registry().types()),
          m_type(new QComboBox)
    {
        for (const auto &[id, device] : session.devices()) {
            if (device.isUsable() &&
                std::ranges::none_of(m_types, [&profile = device.profile()](const DeviceType &type) {
                    return type.profile->id == profile.id;
                }))
                m_types.push_back(device.type);
        }
        m_type->setObjectName("type");
        for (const DeviceType &type : m_types)
            addChoice(m_type, type.profile->name, type.profile->id);
        connect(m_type, &QComboBox::activated, this, [this](int position) {
            m_type->setCurrentIndex(m_type->findData(m_backup.profile().id));
            unlessUnsaved([this, position] { show(defaultsOf(m_types[position])); });
        });
        auto *top = new QHBoxLayout;
        top->addWidget(captioned(new PlainLabel, Text::tr("Type")));
        top->addWidget(m_type, 1);
        body()->addLayout(top);
        addButton("openBackup", Text::tr("Open…"), [this] {
            unlessUnsaved([this] {
                askForBackup(this, [this](const QString &path) {
                    attempt([&] { show(loadBackupFile(this->session(), path)); });
                });
            });
        });
        addButton("saveBackup", Text::tr("Save…"), [this] { save(); });
        if (like && session.device(*like).isUsable())
            show(defaultsOf(session.device(*like).type));
        else if (!m_types.empty())
            show(defaultsOf(m_types.front()));
    }
    ~BackupEditor() override { delete m_form; }
    Q_DISABLE_COPY_MOVE(BackupEditor)

private:
    void reject() override
    {
        unlessUnsaved([this] { JobDialog::reject(); });
    }

    void unlessUnsaved(const std::function<void()> &proceed)
    {
        if (m_model && m_model->hasEdits())
            confirm(this, Text::tr("The backup is not saved."), Text::tr("Discard"), proceed);
        else
            proceed();
    }

    void show(const Backup &backup)
    {
        delete m_form;
        m_model.reset();
        m_offline.load({});
        m_backup = backup;
        std::vector<Reading> values;
        for (const auto &[index, value] : backup.values)
            values.push_back({index, value});
        m_model = std::make_unique<ParameterModel>(m_offline, m_offline.addFileDevice(backup.type, values));
        m_form = new SettingsForm(*m_model, isSetting);
        body()->addWidget(m_form, 1);
        m_type->setCurrentIndex(m_type->findData(backup.profile().id));
        say(backup.missing().empty() ? Tone::Muted : Tone::Warning,
            Text::tr("No device is involved.").then(backup.describeMissing()));
    }

    void save()
    {
        if (!m_model)
            return;
        if (const Shown summary = m_model->summary(); summary.tone == Tone::Error)
            throw InputError(summary.text);
        Backup edited = m_backup;
        edited.time = QDateTime::currentDateTime();
        for (const WriteItem &item : m_model->pendingOrder().items)
            edited.values[item.parameter] = item.value;
        askWhereToSaveBackup(this, edited.profile().id, [this, edited](const QString &path) {
            attempt([&] {
                saveBackup(path, edited);
                show(edited);
                say(edited.missing().empty() ? Tone::Good : Tone::Warning,
                    Text::tr("Saved to %1.")
                        .arg(QDir::toNativeSeparators(path))
                        .then(edited.describeMissing()));
            });
        });
    }

    Session m_offline;
    std::vector<DeviceType> m_types;
    QComboBox *m_type;
    Backup m_backup;
    std::unique_ptr<ParameterModel> m_model;
    SettingsForm *m_form = nullptr;
};

} // namespace

void openBackupEditor(Session &session, QWidget *parent, std::optional<DeviceId> device)
{
    (new BackupEditor(session, parent, device))->open();
}

} // namespace md::gui
