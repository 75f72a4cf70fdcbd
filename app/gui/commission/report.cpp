#include "app/gui/commission/report.h"

#include "core/files/textfile.h"
#include "core/model/valuetext.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPdfWriter>
#include <QTextDocument>

namespace md::gui {
namespace {

constexpr const char *tableStart =
    "<table width='100%' border='1' cellspacing='0' cellpadding='2' style='border-collapse: collapse; border-color: #999; margin-top: 4px'>";

class Html
{
public:
    explicit Html(const Report &report) : m_report(report) {}

    QString write()
    {
        m_html = "<h1>" + words(Text::tr("Commissioning report")) + "</h1>" + tableStart;
        fact(Text::tr("Site"), Text::verbatim(m_report.site));
        fact(Text::tr("Engineer"), Text::verbatim(m_report.engineer));
        fact(Text::tr("Date"), Text::verbatim(m_report.time.toString("yyyy-MM-dd HH:mm")));
        fact(Text::tr("Made with"), Text::verbatim("MeterDesk " + QCoreApplication::applicationVersion()));
        m_html +=
            "</table><p>" +
            words(
                Text::tr(
                    "▶ marks a setting that MeterDesk has changed since %1, and ? a value whose meaning is unconfirmed.")
                    .arg(m_report.changesSince.toString("yyyy-MM-dd HH:mm")),
                "<br>") +
            "</p>";
        for (const Report::Device &device : m_report.devices)
            addDevice(device);
        // One row, so that no page break can part a line from its label.
        m_html += "<br><table width='100%' cellpadding='6'><tr>";
        for (const Text &label :
             {Text::tr("Engineer's signature"), Text::tr("Customer's signature"), Text::tr("Date")})
            m_html += "<td width='33%'><nobr>" + words(label) +
                      "</nobr><br><br><br>__________________________</td>";
        return m_html + "</tr></table>";
    }

private:
    QString words(const Text &text, const char *separator = " / ") const
    {
        QStringList versions;
        for (const Language language : m_report.languages)
            versions << text.in(language).toHtmlEscaped();
        versions.removeDuplicates();
        return versions.join(separator);
    }

    void fact(const Text &label, const Text &value)
    {
        m_html += "<tr><td width='30%' bgcolor='#eee'>" + words(label) + "</td><td>" + words(value, "<br>") +
                  "</td></tr>";
    }

    void beginTable(const Text &title, const QList<Text> &headings)
    {
        m_html += "<h3>" + words(title) + "</h3>" + tableStart + "<thead><tr bgcolor='#eee'>";
        for (const Text &heading : headings)
            m_html += QString(&heading == &headings.front() ? "<th align='left' width='46%'>"
                                                            : "<th align='left'>") +
                      words(heading) + "</th>";
        m_html += "</tr></thead>";
    }

    QString valueCell(const Parameter &parameter, const Value &value) const
    {
        return words(displayWithUnit(parameter, value)) + (isInDoubt(parameter, value) ? " ?" : "");
    }

    void addDevice(const Report::Device &device)
    {
        const Survey &found = device.survey;
        const Backup &backup = found.settings.backup;
        Profile profile = backup.tailored();
        applyLabels(profile, device.labels);
        const bool first = &device == &m_report.devices.front();
        m_html += (first ? "<h2>" : "<h2 style='page-break-before: always'>") + device.label.toHtmlEscaped() +
                  "</h2>" + tableStart;
        fact(Text::tr("Type"), profile.name);
        for (const auto &[index, value] : backup.values) {
            if (!isSetting(profile[index]))
                fact(profile[index].name, displayWithUnit(profile[index], value));
        }
        fact(Text::tr("Link"), Text::verbatim(found.link.address() + ", " +
                                              (profile.hasOwnProtocol() ? found.link.line.toString()
                                                                        : found.link.describeFormat())));
        fact(Text::tr("Unit address"), Text::verbatim(QString::number(backup.unit)));
        const UnitStatistics &counts = found.statistics;
        const Text latency =
            counts.answered() == 0
                ? Text()
                : Text::tr("Mean latency %1 ms.")
                      .arg(
                          QString::number(toSeconds(counts.totalLatency / counts.answered()) * 1000, 'f', 1));
        fact(Text::tr("Link quality"), Text::tr("Requests answered: %1 of %2.")
                                           .arg(counts[Verdict::Reply], counts.finished)
                                           .then(latency)
                                           .then(counts.diagnosis())
                                           .then(counts.problems()));
        if (const Text problem =
                found.settings.problem.isEmpty() ? found.readings.problem : found.settings.problem;
            !problem.isEmpty())
            fact(Text::tr("Not read completely"), problem);
        m_html += "</table>";

        beginTable(Text::tr("Readings"), {Text::tr("Parameter"), Text::tr("Value")});
        for (const auto &[index, value] : found.readings.readings)
            m_html += "<tr><td>" + words(profile[index].name) + "</td><td>" +
                      valueCell(profile[index], value) + "</td></tr>";
        m_html += "</table>";

        beginTable(Text::tr("Settings"), {Text::tr("Parameter"), Text::tr("Value"), Text::tr("Before")});
        for (const ParamIndex index : profile.select(isSetting))
            addSetting(profile[index], backup.lookup()(index), device);
        m_html += "</table>";
    }

    void addSetting(const Parameter &parameter, const Value &value, const Report::Device &device)
    {
        const auto earlier = device.earlier.find(parameter.id);
        // The command line journals a value whose unit depends on a setting without that unit.
        const bool changed = earlier != device.earlier.end() &&
                             earlier->second != displayWithUnit(parameter, value) &&
                             earlier->second != displayValue(parameter, value);
        m_html += QString(changed ? "<tr bgcolor='#fff3c4' style='font-weight: bold'><td>▶ " : "<tr><td>") +
                  words(parameter.name) + "</td><td>" + valueCell(parameter, value) + "</td><td>" +
                  (changed ? words(earlier->second) : QString()) + "</td></tr>";
    }

    const Report &m_report;
    QString m_html;
};

} // namespace

void saveReport(const QString &path, const Report &report)
{
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&pdf);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({});
        writer.setTitle(Text::tr("Commissioning report").in(report.languages.front()));
        QTextDocument document;
        QFont font = document.defaultFont();
        font.setPointSizeF(8.5);
        document.setDefaultFont(font);
        document.setHtml(Html(report).write());
        document.print(&writer); // It adds margins and page numbers.
    }
    saveFile(path, pdf.data());
}

} // namespace md::gui
