#include "app/gui/commission/dialogs.h"
#include "app/gui/common/confirm.h"
#include "app/gui/common/items.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/common/tables.h"
#include "app/gui/setup/linkform.h"
#include "core/commission/scanner.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTreeWidget>

namespace md::gui {
namespace {

enum ScanColumn { UnitColumn, LineColumn, TypeColumn, AddColumn, RegistersColumn };
enum Reach { AllSettings, AllRates, OneSetting };

class ScanDialog final : public JobDialog
{
public:
    ScanDialog(Session &session, QWidget *parent, const Place &place)
        : JobDialog(session, parent, Text::tr("Scan"), {150, 30}), m_link(new LinkForm),
          m_units(new QLineEdit("1-253")),
          m_reach(makeChoice({Text::tr("All baud rates and parities"), Text::tr("All baud rates"),
                              Text::tr("Only the setting above")})),
          m_results(makeList("findings",
                             {Text::tr("Unit address"), Text::tr("Line setting"), Text::tr("Type"), {}, {}}))
    {
        if (place.link)
            m_link->setSettings(*place.link);
        addFormRow(m_link->form(), Text::tr("Unit addresses"), m_units, "units");
        addFormRow(m_link->form(), Text::tr("Settings to try"), m_reach, "reach");
        const auto showReach = [this] { m_link->form()->setRowVisible(m_reach, m_link->isSerial()); };
        connect(m_link, &LinkForm::addressChanged, this, showReach);
        showReach();
        disableWhileRunning(m_link);

        auto *right = new QVBoxLayout;
        right->addWidget(m_results);
        right->addWidget(captioned(
            (new PlainLabel(Tone::Muted))->wrapped(),
            Text::tr(
                "A scan only reads. Polling and recording on this link wait until it ends, and so do devices that you add meanwhile.")));
        auto *sides = new QHBoxLayout;
        sides->addWidget(m_link, 0, Qt::AlignTop);
        sides->addLayout(right, 1);
        body()->addLayout(sides);
        addButton("startScan", Text::tr("Start scan"), [this] { start(); });
        connect(this, &QDialog::finished, this, [this] { this->session().closeIfUnused(m_scanned); });
    }

private:
    void start()
    {
        m_settings = m_link->settings();
        const LineFormat &line = m_settings.line;
        const int reach = m_reach->currentIndex();
        ScanPlan plan{parseUnitList(m_units->text()), {}, session().registry().types()};
        if (reach != OneSetting)
            plan.formats =
                formatsToScan(line, {usualBaudRates.begin(), usualBaudRates.end()},
                              reach == AllRates ? std::vector{line.parity}
                                                : std::vector{Parity::None, Parity::Even, Parity::Odd});
        std::erase(plan.formats, line);
        plan.formats.insert(plan.formats.begin(), line);

        if (const LiveLink *same = session().linkAt(m_settings.address()); !same || same->id != m_scanned)
            session().closeIfUnused(m_scanned);
        m_scanned = session().openLink(m_settings);
        m_results->clear();
        m_rows.clear();
        m_notes = {};
        const ScanSink sink{
            [this, calls = calls()](const ScanFinding &finding) {
                calls->post([this, finding] { show(finding); });
            },
            [this, calls = calls()](const Text &text) { calls->post([this, text] { note(text); }); }};
        run<bool>(
            m_scanned,
            [plan, sink, progress = beginWork()](Workbench &bench) {
                return scan(bench.link(), plan, progress, sink);
            },
            [this](bool worked) { finish(worked); });
    }

    void note(const Text &text)
    {
        m_notes = m_notes.then(text);
        say(Tone::Warning, m_notes);
    }

    void finish(bool worked)
    {
        Text summary = (progress()->cancelled ? Text::tr("Cancelled.") : Text())
                           .then(Text::tr("Units found: %1.").arg(m_rows.size()));
        if (m_rows.empty() && !progress()->cancelled)
            summary = summary.then(Text::tr("Check the power, and try swapping A and B."));
        if (worked)
            say(m_notes.isEmpty() && !m_rows.empty() ? Tone::Good : Tone::Warning, summary.then(m_notes));
        else
            say(Tone::Error, m_notes);
    }

    void show(const ScanFinding &finding)
    {
        if (finding.garbled) {
            note(explainGarbled(finding));
            return;
        }
        QTreeWidgetItem *&row = m_rows[{finding.unit, finding.line.toString()}];
        if (!row)
            row = addRow(finding);
        auto *type = qobject_cast<QComboBox *>(m_results->itemWidget(row, TypeColumn));
        if (!finding.device.isEmpty() && type->currentIndex() < 0 && type->isEnabled())
            type->setCurrentIndex(type->findData(finding.device));
    }

    QTreeWidgetItem *addRow(const ScanFinding &finding)
    {
        const QString unit = QString::number(finding.unit);
        LinkSettings settings = m_settings;
        settings.line = finding.line;
        auto *row =
            new QTreeWidgetItem(m_results, {unit, settings.hasLineTiming() ? finding.line.toString()
                                                                           : settings.describeFormat()});
        auto *type = new QComboBox;
        type->setObjectName("type" + unit);
        withPlaceholder(type, Text::tr("Not recognised: choose its type"));
        for (const DeviceType &known : session().registry().types()) {
            if (!known.profile->hasOwnProtocol())
                addChoice(type, known.profile->name, known.profile->id);
        }
        type->setCurrentIndex(-1);
        QPushButton *add = makeButton("add" + unit, Text::tr("Add"), [=, this] {
            addDevice(row, settings, {type->currentData().toString(), finding.unit});
        });
        add->setEnabled(false);
        connect(type, &QComboBox::currentIndexChanged, add, [add] { add->setEnabled(true); });
        m_results->setItemWidget(row, TypeColumn, type);
        m_results->setItemWidget(row, AddColumn, add);
        m_results->setItemWidget(row, RegistersColumn,
                                 makeButton("registers" + unit, Text::tr("Registers…"), [=, this] {
                                     progress()->cancelled = true; // It needs the line.
                                     openRegisters(session(), this, {settings, finding.unit});
                                 }));
        const LiveLink *link = session().linkAt(settings.address());
        for (const DeviceId id :
             link && link->settings.line == settings.line ? link->devices : std::vector<DeviceId>()) {
            if (const DeviceConfig &known = session().device(id).config; known.unit == finding.unit) {
                withPlaceholder(type, session().device(id).title());
                type->setCurrentIndex(type->findData(known.type));
                markAdded(row);
            }
        }
        return row;
    }

    void markAdded(QTreeWidgetItem *row)
    {
        captioned(qobject_cast<QPushButton *>(m_results->itemWidget(row, AddColumn)), Text::tr("Added"))
            ->setEnabled(false);
        m_results->itemWidget(row, TypeColumn)->setEnabled(false);
    }

    void addDevice(QTreeWidgetItem *row, LinkSettings settings, const DeviceConfig &config)
    {
        const LiveLink *link = session().linkAt(settings.address());
        if (link) {
            const LineFormat found = settings.line;
            settings = link->settings;
            settings.line = found;
        }
        settings.pause = std::max(settings.pause, session().registry().resolve(config.type).profile->pause);
        const auto add = [=, this] {
            attempt([&] {
                session().editLink(session().device(session().addDevice(settings, config)).link, settings);
                markAdded(row);
            });
        };
        if (!link || link->devices.empty() || link->settings.line == settings.line)
            add();
        else
            confirm(
                this,
                Text::tr(
                    "The link runs at %1. If it changes to %2 for this device, the others on it stop answering.")
                    .arg(link->settings.line.toString(), settings.line.toString()),
                Text::tr("Add"), add);
    }

    LinkForm *m_link;
    QLineEdit *m_units;
    QComboBox *m_reach;
    QTreeWidget *m_results;
    LinkSettings m_settings;
    LinkId m_scanned{};
    std::map<std::pair<int, QString>, QTreeWidgetItem *> m_rows;
    Text m_notes;
};

} // namespace

void openScan(Session &session, QWidget *parent, const Place &place)
{
    (new ScanDialog(session, parent, place))->open();
}

} // namespace md::gui
