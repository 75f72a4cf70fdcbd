#include "app/gui/commission/backupsource.h"
#include "app/gui/commission/dialogs.h"
#include "app/gui/common/items.h"
#include "app/gui/common/tables.h"

#include <QTreeWidget>

namespace md::gui {
namespace {

class CompareDialog final : public BackupDialog
{
public:
    CompareDialog(Session &session, QWidget *parent, std::optional<DeviceId> device)
        : BackupDialog(session, parent, Text::tr("Compare settings"), {110, 30}),
          m_left(new BackupSource(session, "left", false, [this] { start(); })),
          m_right(new BackupSource(session, "right", true, [this] { start(); })),
          m_differences(makeList(
              "differences", {Text::tr("Parameter"), Text::tr("First"), Text::tr("Second"), Text::tr("Id")}))
    {
        auto *sources = new QHBoxLayout;
        for (const auto &[label, source] :
             {std::pair{Text::tr("First"), m_left}, {Text::tr("Second"), m_right}}) {
            sources->addWidget(captioned(new PlainLabel, label));
            sources->addWidget(source, 1);
            disableWhileRunning(source);
        }
        body()->addLayout(sources);
        body()->addWidget(m_differences);
        addButton("compareAgain", Text::tr("Compare again"), [this] { start(); });
        if (device)
            m_left->select(*device);
        start();
    }

private:
    void start()
    {
        m_differences->clear();
        beginWork();
        if (m_left->currentIndex() < 0 || m_right->currentIndex() < 0) {
            say(Tone::Muted, Text::tr("Choose the two to compare."));
            return;
        }
        attempt([this] {
            fetch(*m_left, [this](const BackupRead &left) {
                if (m_right->isDefaults())
                    show(left, {defaultsOf(left.backup.type)});
                else
                    fetch(*m_right, [this, left](const BackupRead &right) { show(left, right); });
            });
        });
    }

    void show(const BackupRead &left, const BackupRead &right)
    {
        const Profile &profile = left.backup.profile();
        if (profile.id != right.backup.profile().id ||
            profile.parameters.size() != right.backup.profile().parameters.size())
            throw InputError(Text::tr("They are different types of device: %1 and %2.")
                                 .arg(profile.id, right.backup.profile().id));
        const bool defaults = m_right->isDefaults();
        const std::vector<Difference> differences = compare(left.backup, right.backup, defaults);
        for (const Difference &difference : differences)
            addTreeRow(m_differences->invisibleRootItem(),
                       {profile[difference.parameter].name, difference.left, difference.right,
                        Text::verbatim(profile[difference.parameter].id)});

        const Text gaps = left.backup.describeMissing()
                              .then(left.problem)
                              .then(defaults ? Text() : right.backup.describeMissing().then(right.problem));
        const auto unknown = defaults ? right.backup.missing().size() : 0;
        say(differences.empty() && gaps.isEmpty() ? Tone::Good : Tone::Warning,
            Text::tr("Differences: %1.")
                .arg(differences.size())
                .then(gaps)
                .then(unknown > 0
                          ? Text::tr("Settings with no known default are not compared: %1.").arg(unknown)
                          : Text()));
    }

    BackupSource *m_left;
    BackupSource *m_right;
    QTreeWidget *m_differences;
};

} // namespace

void openComparison(Session &session, QWidget *parent, std::optional<DeviceId> device)
{
    (new CompareDialog(session, parent, device))->open();
}

} // namespace md::gui
