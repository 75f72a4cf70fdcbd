#include "app/gui/commission/backupsource.h"
#include "app/gui/commission/dialogs.h"
#include "app/gui/common/items.h"
#include "app/gui/common/tables.h"
#include "core/commission/restore.h"

#include <QCheckBox>
#include <QListWidget>
#include <QTreeWidget>

namespace md::gui {
namespace {

enum RestoreColumn { NameColumn, NowColumn, NewColumn, OutcomeColumn };

/// Restoring and cloning are one act: settings from a source go to the ticked devices, once they have been
/// previewed.
class RestoreDialog final : public BackupDialog
{
public:
    RestoreDialog(Session &session, QWidget *parent, DeviceId device)
        : BackupDialog(session, parent, Text::tr("Restore or clone"), {140, 34}),
          m_typeId(session.device(device).profile().id),
          m_source(new BackupSource(session, "source", false, [this] { forgetPreview(); })),
          m_targets(new QListWidget),
          m_calibration(captioned(new QCheckBox, Text::tr("Include calibration"))),
          m_changes(makeList("changes",
                             {Text::tr("Parameter"), Text::tr("Now"), Text::tr("New"), Text::tr("Outcome")}))
    {
        for (const auto &[id, other] : session.devices()) {
            if (!other.isUsable() || other.profile().id != m_typeId)
                continue;
            auto *item = addEntry(m_targets, other.title());
            item->setData(Qt::UserRole, static_cast<int>(id));
            item->setCheckState(id == device ? Qt::Checked : Qt::Unchecked);
        }
        m_targets->setObjectName("targets");
        m_calibration->setObjectName("calibration");
        inEachLanguage(this, [this] {
            m_calibration->setToolTip(plainTip(
                Text::tr(
                    "Offsets and trims belong to one device and its wiring. Tick this to restore a device's own backup.")
                    .str()));
        });

        auto *choices = new QWidget;
        auto *left = new QVBoxLayout(choices);
        left->setContentsMargins({});
        for (QWidget *part :
             QWidgetList{captioned(new PlainLabel, Text::tr("Settings from")), m_source,
                         captioned(new PlainLabel, Text::tr("Write to")), m_targets, m_calibration,
                         captioned((new PlainLabel(Tone::Muted))->wrapped(),
                                   RestorePlan::whatIsLeftOut().then(
                                       Text::tr("What each device holds is saved first.")))})
            left->addWidget(part);
        choices->setFixedWidth(34 * fontMetrics().horizontalAdvance('0'));
        disableWhileRunning(choices);
        auto *sides = new QHBoxLayout;
        sides->addWidget(choices);
        sides->addWidget(m_changes, 1);
        body()->addLayout(sides);

        addButton("preview", Text::tr("Preview"), [this] { preview(); });
        m_write = addButton("writeChanges", Text::tr("Write the changes"), [this] { write(); });
        connect(m_targets, &QListWidget::itemChanged, this, [this] { forgetPreview(); });
        connect(m_calibration, &QCheckBox::toggled, this, [this] { forgetPreview(); });
        forgetPreview();
    }

private:
    struct Target {
        DeviceId device;
        QTreeWidgetItem *item;
        RestoreResult result;
    };

    void forgetPreview()
    {
        m_queue.clear();
        m_changes->clear();
        m_write->setEnabled(false);
        say(Tone::Muted,
            Text::tr(
                "Choose the source and the devices, then preview. Nothing is written until you say so."));
    }

    void preview()
    {
        forgetPreview();
        for (int row = 0; row < m_targets->count(); ++row) {
            const QListWidgetItem *item = m_targets->item(row);
            if (const auto id = DeviceId(item->data(Qt::UserRole).toInt());
                item->checkState() == Qt::Checked && id != m_source->device())
                m_queue.push_back(
                    {id, addTreeRow(m_changes->invisibleRootItem(), {session().device(id).title()})});
        }
        if (m_source->currentIndex() < 0 || m_queue.empty())
            throw InputError(Text::tr("Choose a source, and at least one other device to write to."));
        beginWork();
        fetch(*m_source, [this](const BackupRead &read) {
            if (const QString &id = read.backup.profile().id; id != m_typeId)
                throw InputError(Text::tr("They are different types of device: %1 and %2.")
                                     .arg(id, m_typeId)
                                     .then(Text::tr("Nothing was written.")));
            m_wanted = read.backup;
            visit(0, false);
        });
    }

    void write()
    {
        m_write->setEnabled(false);
        const ProgressPtr &work = beginWork();
        for (const Target &target : m_queue)
            work->total += static_cast<int>(target.result.plan.changes.size());
        visit(0, true);
    }

    void visit(std::size_t position, bool writing)
    {
        if (position == m_queue.size()) {
            finish(writing);
            return;
        }
        Target &target = m_queue[position];
        const LiveDevice &device = session().device(target.device);
        const auto done = [this, position, writing](const RestoreResult &result) {
            show(m_queue[position], result, writing);
            visit(position + 1, writing);
        };
        if (progress()->cancelled) {
            done({.plan = target.result.plan, .problem = Text::tr("Cancelled.")});
        } else if (writing && target.result.status != RestoreResult::Status::Done) {
            done(RestoreResult(target.result));
        } else {
            const RestoreRequest request{m_wanted,
                                         m_calibration->isChecked(),
                                         m_source->path(),
                                         target.result.plan,
                                         session().journalObserver(target.device),
                                         progress()};
            const auto start = [request, writing, type = device.type,
                                unit = device.config.unit](Workbench &bench) {
                return (writing ? restore : previewRestore)(bench.reader(type, unit), request);
            };
            run<RestoreResult>(device.link, start, done, writing);
        }
    }

    static void mark(QTreeWidgetItem *item, Tone tone, const Text &text)
    {
        item->setIcon(OutcomeColumn, iconOf(tone));
        setCell(item, OutcomeColumn, text);
        item->setToolTip(OutcomeColumn, plainTip(text.str()));
    }

    void show(Target &target, const RestoreResult &result, bool written)
    {
        target.result = result;
        const Profile profile = m_wanted.tailored();
        const bool good = result.status == RestoreResult::Status::Done;
        qDeleteAll(target.item->takeChildren());
        for (std::size_t i = 0; i < result.plan.changes.size(); ++i) {
            const RestoreChange &change = result.plan.changes[i];
            auto *row = addTreeRow(target.item, {profile[change.parameter].name, change.from, change.to});
            const WriteOutcome outcome =
                i < result.outcomes.size() ? result.outcomes[i] : WriteOutcome{change.parameter};
            if (written)
                mark(row, outcome.succeeded() ? Tone::Good : Tone::Error, outcome.describe(profile));
        }
        for (const auto &[difference, reason] : result.plan.leftOut)
            mark(addTreeRow(target.item,
                            {profile[difference.parameter].name, difference.left, difference.right}),
                 Tone::Muted, Text::tr("Left out: %1").arg(reason));
        if (good && !written && !result.plan.changes.empty())
            mark(target.item, result.plan.warning.isEmpty() ? Tone::Pending : Tone::Warning,
                 Text::tr("Changes to write: %1.").arg(result.plan.changes.size()).then(result.plan.warning));
        else
            mark(target.item, good ? Tone::Good : Tone::Error, result.summary());
        target.item->setExpanded(true);
        if (written)
            session().raise(good ? Event::Severity::Info : Event::Severity::Error,
                            session().device(target.device).title(),
                            Text::tr("%1: %2").arg(Text::tr("Restore"), result.summary()),
                            Event::Kind::Write);
    }

    void finish(bool written)
    {
        const auto good = std::ranges::count(m_queue, RestoreResult::Status::Done,
                                             [](const Target &target) { return target.result.status; });
        const bool allGood = good == std::ssize(m_queue);
        const Text missing = m_wanted.describeMissing();
        const Tone tone = allGood ? (missing.isEmpty() ? Tone::Good : Tone::Warning) : Tone::Error;
        if (written) {
            emit session().journalChanged();
            say(tone, m_queue.size() == 1
                          ? m_queue.front().result.summary().then(missing)
                          : Text::tr("Devices done: %1 of %2.").arg(good, m_queue.size()).then(missing));
            return;
        }
        m_write->setEnabled(std::ranges::any_of(m_queue, [](const Target &target) {
            return target.result.status == RestoreResult::Status::Done && !target.result.plan.changes.empty();
        }));
        say(tone == Tone::Good ? Tone::Pending : tone,
            Text::tr("Devices previewed: %1 of %2. Nothing has been written yet.")
                .arg(good, m_queue.size())
                .then(missing));
    }

    QString m_typeId;
    BackupSource *m_source;
    QListWidget *m_targets;
    QCheckBox *m_calibration;
    QTreeWidget *m_changes;
    QPushButton *m_write = nullptr;
    Backup m_wanted;
    std::vector<Target> m_queue;
};

} // namespace

void openRestore(Session &session, QWidget *parent, DeviceId device)
{
    (new RestoreDialog(session, parent, device))->open();
}

} // namespace md::gui
