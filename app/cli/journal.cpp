#include "core/journal/journal.h"
#include "app/cli/commands.h"
#include "core/files/textfile.h"

#include <QDateTime>

namespace md::cli {
namespace {

ExitStatus showJournal(const DeviceRegistry & /*registry*/, const Arguments &arguments)
{
    const std::vector<JournalEntry> entries = Journal().entries();
    if (arguments.has("out")) {
        saveFile(arguments.value("out"), journalAsCsv(entries));
        return ExitStatus::Done;
    }
    QList<QStringList> rows;
    for (const JournalEntry &entry : entries) {
        rows.append({QDateTime::fromMSecsSinceEpoch(entry.epochMs).toString("yyyy-MM-dd HH:mm:ss"),
                     entry.subject.link, entry.subject.device.str(), entry.parameter, entry.before.str(), "→",
                     entry.requested.str(), entry.outcome.str()});
    }
    printTable(rows);
    return ExitStatus::Done;
}

} // namespace

Command journalCommand()
{
    return {"journal",
            {"[--out FILE]"},
            Text::tr("List every write, or export them as CSV."),
            0,
            0,
            false,
            {{"out", "FILE", Text::tr("The file to write")}},
            showJournal};
}

} // namespace md::cli
