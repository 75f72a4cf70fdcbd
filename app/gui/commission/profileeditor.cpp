#include "app/gui/commission/dialogs.h"
#include "app/gui/commission/draftmodel.h"
#include "app/gui/common/confirm.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/common/tables.h"
#include "app/gui/setup/devicedialog.h"

#include <QDir>
#include <QHeaderView>

namespace md::gui {
namespace {

class ProfileEditor final : public JobDialog
{
public:
    ProfileEditor(Session &session, QWidget *parent, const std::shared_ptr<ProfileDraft> &draft, Place place)
        : JobDialog(session, parent, Text::tr("Profile editor"), {170, 32}), m_draft(draft), m_model(draft),
          m_table(makeTable(&m_model)), m_place(std::move(place))
    {
        auto *top = new QHBoxLayout;
        const std::array labels{Text::tr("Device id"), Text::tr("Name"), Text::tr("Chinese name")};
        for (std::size_t i = 0; i < m_fields.size(); ++i) {
            m_fields.at(i) = new QLineEdit;
            m_fields.at(i)->setObjectName("profileField" + QString::number(i));
            top->addWidget(captioned(new PlainLabel, labels.at(i)));
            top->addWidget(m_fields.at(i), 1);
            connect(m_fields.at(i), &QLineEdit::textEdited, this, [this] { takeFields(); });
        }
        m_table->setObjectName("draft");
        m_table->setItemDelegate(DraftModel::makeDelegate(this));
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                                 QAbstractItemView::AnyKeyPressed);
        m_table->setTabKeyNavigation(true);
        m_table->horizontalHeader()->setMinimumSectionSize(8 * fontMetrics().horizontalAdvance('0'));
        body()->addLayout(top);
        body()->addWidget(m_table);

        addButton("addRow", Text::tr("Add row"), [this] { addRow(); });
        addButton("removeRows", Text::tr("Remove rows"), [this] { removeRows(); });
        addButton("importTable", Text::tr("Import a table…"), [this] { importTable(); });
        addButton("openProfile", Text::tr("Open…"), [this] { unlessUnsaved([this] { chooseFile(); }); });
        addButton("saveProfile", Text::tr("Save…"), [this] { save(); });
        m_use = addButton("useProfile", Text::tr("Add as a device…"), [this] { addDevice(); });
        showDraft();
        if (draft->parameters.empty())
            say(Tone::Muted, Text::tr("Import the manual's register table, open a profile, or add rows."));
    }
    ~ProfileEditor() override { delete m_table; }
    Q_DISABLE_COPY_MOVE(ProfileEditor)

    void importTable()
    {
        openImport(session(), this, [this](const std::vector<QJsonObject> &parameters, const QString &name) {
            m_model.change([&](ProfileDraft &draft) {
                if (draft.parameters.empty() && !name.isEmpty())
                    draft.root = ProfileDraft::named(name).root;
                draft.parameters.insert(draft.parameters.end(), parameters.begin(), parameters.end());
            });
            showDraft();
            say(Tone::Pending,
                Text::tr("Parameters imported: %1. Save the profile to use it.").arg(parameters.size()));
        });
    }

private:
    // A draft that the caller keeps is not lost by closing.
    void reject() override
    {
        if (m_place.link)
            JobDialog::reject();
        else
            unlessUnsaved([this] { JobDialog::reject(); });
    }

    void unlessUnsaved(const std::function<void()> &proceed)
    {
        if (m_draft->unsaved)
            confirm(this, Text::tr("The profile is not saved."), Text::tr("Discard"), proceed);
        else
            proceed();
    }

    void showDraft()
    {
        m_fields[0]->setText(m_draft->root.value("id").toString());
        m_fields[1]->setText(nameIn(m_draft->root.value("name"), Language::English));
        m_fields[2]->setText(nameIn(m_draft->root.value("name"), Language::Chinese));
        m_table->resizeColumnsToContents();
        for (int column = 0; column < 3; ++column)
            m_table->setColumnWidth(column, 14 * fontMetrics().horizontalAdvance('0'));
        m_table->setCurrentIndex(m_model.index(m_model.rowCount() - 1, 0));
        m_table->setFocus();
        m_use->setEnabled(!m_draft->path.isEmpty());
    }

    void takeFields()
    {
        m_draft->root.insert("id", m_fields[0]->text().trimmed());
        m_draft->root.insert("name", withName(m_fields[1]->text().trimmed(), Language::Chinese,
                                              m_fields[2]->text().trimmed()));
        m_draft->unsaved = true;
    }

    void addRow()
    {
        m_model.change([](ProfileDraft &draft) {
            draft.parameters.push_back({{"id", "value" + QString::number(draft.parameters.size() + 1)},
                                        {"table", "holding"},
                                        {"type", "uint16"}});
        });
        showDraft();
    }

    void removeRows()
    {
        std::set<int, std::greater<>> rows;
        for (const QModelIndex &index : m_table->selectionModel()->selectedIndexes())
            rows.insert(index.row());
        m_model.change([&](ProfileDraft &draft) {
            for (const int row : rows)
                draft.parameters.erase(draft.parameters.begin() + row);
        });
    }

    void chooseFile()
    {
        askWhichToOpen(this, Text::tr("Open a profile"), {Text::tr("Profiles (*.json)")},
                       [this](const QString &path, int /*filter*/) {
                           attempt([&] {
                               m_model.change([loaded = ProfileDraft::load(path)](ProfileDraft &draft) {
                                   draft = loaded;
                               });
                               showDraft();
                               say(Tone::Muted,
                                   Text::tr("What has no column here, such as enums, is kept as it is."));
                           });
                       });
    }

    void save()
    {
        m_draft->check();
        const QString suggested =
            m_draft->path.isEmpty() ? m_draft->root.value("id").toString() + ".json" : m_draft->path;
        askWhereToSave(this, Text::tr("Save the profile"), {Text::tr("Profiles (*.json)")}, suggested,
                       [this](const QString &path, int /*filter*/) {
                           attempt([&] {
                               m_draft->save(path);
                               m_use->setEnabled(true);
                               say(Tone::Good,
                                   Text::tr("Saved to %1.")
                                       .arg(QDir::toNativeSeparators(path))
                                       .then(Text::tr("That one file is all that anyone else needs.")));
                               session().reloadProfile(m_draft->path);
                           });
                       });
    }

    void addDevice()
    {
        if (m_draft->unsaved)
            throw InputError(Text::tr("The profile is not saved."));
        const DeviceType type = session().registry().resolve(m_draft->path);
        auto *dialog = new DeviceDialog(session(), this);
        dialog->suggest(type, m_place.link, m_place.unit);
        connect(dialog, &DeviceDialog::deviceAdded, this, [this](DeviceId id) {
            say(Tone::Good, Text::tr("%1 is added.").arg(session().device(id).title()));
        });
        dialog->open();
    }

    std::shared_ptr<ProfileDraft> m_draft;
    DraftModel m_model;
    QTableView *m_table;
    Place m_place;
    std::array<QLineEdit *, 3> m_fields{};
    QPushButton *m_use = nullptr;
};

} // namespace

void openProfileEditor(Session &session, QWidget *parent, const std::shared_ptr<ProfileDraft> &draft,
                       const Place &place)
{
    (new ProfileEditor(session, parent, draft, place))->open();
}

void openProfileEditorToImport(Session &session, QWidget *parent)
{
    auto *editor =
        new ProfileEditor(session, parent, std::make_shared<ProfileDraft>(ProfileDraft::named({})), {});
    editor->open();
    editor->importTable();
}

} // namespace md::gui
