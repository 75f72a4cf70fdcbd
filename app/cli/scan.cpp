#include "app/cli/commands.h"
#include "app/cli/visit.h"
#include "core/base/interruption.h"
#include "core/commission/scanner.h"
#include "core/files/jsonwriter.h"

namespace md::cli {
namespace {

ScanPlan planOf(const DeviceRegistry &registry, const Arguments &arguments, const LineFormat &line)
{
    std::vector<int> bauds;
    for (const QString &word : arguments.has("bauds") ? arguments.value("bauds").split(',')
                                                      : QStringList(QString::number(line.baud))) {
        if (word == "all")
            bauds.insert(bauds.end(), usualBaudRates.begin(), usualBaudRates.end());
        else if (word.toInt() >= lowestBaud && word.toInt() <= highestBaud)
            bauds.push_back(word.toInt());
        else
            throw InputError(Text::tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                                 .arg("bauds", lowestBaud, highestBaud, word));
    }
    std::vector<Parity> parities;
    for (const QString &word : arguments.has("parities") ? arguments.value("parities").split(',')
                                                         : QStringList(nameOf(parityNames, line.parity))) {
        const std::optional<Parity> parity = fromName(parityNames, word);
        if (!parity)
            throw InputError(
                Text::tr("--%1 takes one of %2, not “%3”.").arg("parities", allNames(parityNames), word));
        parities.push_back(*parity);
    }
    return {parseUnitList(arguments.has("units") ? arguments.value("units") : "1-253"),
            formatsToScan(line, bauds, parities), registry.types()};
}

void printFindings(const std::vector<ScanFinding> &findings, bool asJson)
{
    JsonWriter json;
    QList<QStringList> rows;
    json.beginArray();
    for (const ScanFinding &finding : findings) {
        json.beginObject({}, JsonWriter::Layout::OneLine);
        json.add("unit", finding.unit);
        json.add("baud", finding.line.baud);
        json.add("parity", nameOf(parityNames, finding.line.parity));
        json.add("device", finding.device.isEmpty() ? QJsonValue() : QJsonValue(finding.device));
        json.end();
        rows.append({QString::number(finding.unit), finding.line.toString(),
                     finding.device.isEmpty() ? Text::tr("not recognised").str() : finding.device});
    }
    json.end();
    if (asJson)
        printJson(json.result());
    else
        printTable(rows);
}

ExitStatus scanLink(const DeviceRegistry &registry, const Arguments &arguments)
{
    parseOptions(arguments, {});
    const LinkSettings settings =
        withLinkOptions(LinkSettings::fromAddress(arguments.words().first()), arguments);
    const ScanPlan plan = planOf(registry, arguments, settings.line);
    Link link(settings, Clock::system(), makeSystemWire);
    openLink(link, arguments, nullptr);
    const auto progress = std::make_shared<Progress>();
    onInterruption(&link, [&] { progress->cancelled = true; });

    std::vector<ScanFinding> findings;
    const auto found = [&](const ScanFinding &finding) {
        if (finding.garbled) {
            report(explainGarbled(finding).str());
            return;
        }
        if (std::erase_if(findings, [&](const ScanFinding &other) {
                return other.unit == finding.unit && other.line == finding.line;
            }) == 0)
            report(Text::tr("Found unit %1 at %2.").arg(finding.unit, finding.line.toString()).str());
        findings.push_back(finding);
    };
    const bool worked =
        runToEnd(scan(link, plan, progress, {found, [](const Text &note) { report(note.str()); }}));
    std::ranges::stable_sort(findings, {}, &ScanFinding::unit);
    printFindings(findings, arguments.has("json"));
    if (progress->cancelled)
        report(Text::tr("Cancelled.").str());
    else if (worked && findings.empty())
        report(Text::tr("No unit answered. Try --bauds all --parities none,even,odd, and swapping A and B.")
                   .str());
    return worked && !progress->cancelled ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command scanCommand()
{
    return {"scan",
            {"LINK [--units 1-253] [--bauds 9600,19200] [--parities none,even] [--json]"},
            Text::tr("Find the units on a link. It only reads."),
            1,
            1,
            true,
            {{"units", "1-253", Text::tr("The addresses to try")},
             {"bauds", "RATE,RATE|all", Text::tr("The baud rates to try (default: the link's)")},
             {"parities", "none,even,odd", Text::tr("The parities to try (default: the link's)")},
             jsonOption(),
             traceOption()},
            scanLink};
}

} // namespace md::cli
