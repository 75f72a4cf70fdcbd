#include "app/gui/commission/dialogs.h"
#include "app/gui/commission/report.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/items.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/setup/linkform.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSettings>

namespace md::gui {
namespace {

class ReportDialog final : public JobDialog
{
public:
    ReportDialog(Session &session, QWidget *parent)
        : JobDialog(session, parent, Text::tr("Commissioning report"), {76, 24}), m_site(new QLineEdit),
          m_engineer(new QLineEdit(QSettings().value("engineer").toString())),
          m_language(makeChoice(
              {Text::verbatim("English"), Text::verbatim("中文"), Text::verbatim("English + 中文")})),
          m_since(new QDateTimeEdit(QDate::currentDate().startOfDay())), m_devices(new QListWidget)
    {
        m_language->setCurrentIndex(static_cast<int>(currentLanguage()));
        m_since->setDisplayFormat("yyyy-MM-dd HH:mm");
        for (const auto &[id, device] : session.devices()) {
            if (!device.isUsable())
                continue;
            auto *item = addEntry(m_devices, device.title());
            item->setData(Qt::UserRole, static_cast<int>(id));
            item->setCheckState(Qt::Checked);
        }
        auto *fields = new QWidget;
        auto *form = new QFormLayout(fields);
        form->setContentsMargins({});
        addFormRow(form, Text::tr("Site"), m_site, "site");
        addFormRow(form, Text::tr("Engineer"), m_engineer, "engineer");
        addFormRow(form, Text::tr("Language"), m_language, "reportLanguage");
        addFormRow(form, Text::tr("Mark changes since"), m_since, "since");
        addFormRow(form, Text::tr("Devices"), m_devices, "reportDevices");
        disableWhileRunning(fields);
        body()->addWidget(fields);
        addButton("saveReport", Text::tr("Save as PDF…"), [this] {
            const QString name =
                idFromName(m_site->text() + " report") + QDate::currentDate().toString("-yyyy-MM-dd'.pdf'");
            askWhereToSave(this, Text::tr("Commissioning report"), {Text::verbatim("PDF (*.pdf)")}, name,
                           [this](const QString &path, int /*filter*/) { attempt([&] { start(path); }); });
        });
    }

private:
    void start(const QString &path)
    {
        QSettings().setValue("engineer", m_engineer->text());
        const int language = m_language->currentIndex();
        m_report = {m_site->text(), m_engineer->text(), QDateTime::currentDateTime(), m_since->dateTime(),
                    language == 2 ? std::vector{Language::English, Language::Chinese}
                                  : std::vector{static_cast<Language>(language)}};
        m_writes = session().journal().entries(m_since->dateTime().toMSecsSinceEpoch());
        m_path = path;
        beginWork()->total = m_devices->count();
        visit(0);
    }

    void visit(int row)
    {
        while (row < m_devices->count() && m_devices->item(row)->checkState() != Qt::Checked)
            ++row;
        progress()->done = row;
        if (progress()->cancelled) {
            say(Tone::Warning, Text::tr("Cancelled."));
        } else if (row < m_devices->count()) {
            const LiveDevice &device =
                session().device(DeviceId(m_devices->item(row)->data(Qt::UserRole).toInt()));
            run<Survey>(
                device.link,
                [type = device.type, unit = device.config.unit](Workbench &bench) {
                    return survey(bench.reader(type, unit));
                },
                [this, row, label = device.title().str(),
                 labels = device.config.labels](const Survey &found) {
                    const Backup &backup = found.settings.backup;
                    m_report.devices.push_back(
                        {label, labels, found,
                         earlierValues(m_writes, backup.profile(), found.link.address(), backup.unit)});
                    visit(row + 1);
                });
        } else {
            finish();
        }
    }

    void finish()
    {
        saveReport(m_path, m_report);
        QList<Text> unread;
        for (const Report::Device &device : m_report.devices) {
            if (!device.survey.settings.problem.isEmpty() || !device.survey.readings.problem.isEmpty())
                unread << Text::verbatim(device.label);
        }
        say(unread.isEmpty() ? Tone::Good : Tone::Warning,
            Text::tr("Saved to %1.")
                .arg(QDir::toNativeSeparators(m_path))
                .then(unread.isEmpty() ? Text()
                                       : Text::tr("It says that these could not be read completely: %1.")
                                             .arg(Text::list(unread))));
    }

    QLineEdit *m_site;
    QLineEdit *m_engineer;
    QComboBox *m_language;
    QDateTimeEdit *m_since;
    QListWidget *m_devices;
    QString m_path;
    Report m_report;
    std::vector<JournalEntry> m_writes;
};

} // namespace

void openReport(Session &session, QWidget *parent)
{
    (new ReportDialog(session, parent))->open();
}

} // namespace md::gui
