#include "app/cli/commands.h"
#include "core/journal/journal.h"

#include <QDateTime>

namespace md::cli {
namespace {

// A date alone stands for the whole of that day.
std::optional<qint64> timeOf(const Arguments &arguments, const QString &name, bool endOfDay)
{
    if (!arguments.has(name))
        return std::nullopt;
    const QString typed = plainForm(arguments.value(name)).replace(' ', 'T');
    const QDateTime time = QDateTime::fromString(typed, Qt::ISODateWithMs);
    if (!time.isValid())
        throw InputError(Text::tr("--%1 takes a time such as 2026-03-05 or 2026-03-05T14:30, not “%2”.")
                             .arg(name, arguments.value(name)));
    return (endOfDay && !typed.contains('T') ? time.date().endOfDay() : time).toMSecsSinceEpoch();
}

// Events are kept under the English of a name that has two.
QString sourceOf(Journal &journal, const QString &typed)
{
    for (const Text &source : typed.isEmpty() ? QList<Text>() : journal.eventSources()) {
        if (source.in(Language::Chinese) == typed)
            return source.in(Language::English);
    }
    return typed;
}

ExitStatus showEvents(const DeviceRegistry & /*registry*/, const Arguments &arguments)
{
    Journal journal;
    const EventFilter filter{timeOf(arguments, "from", false), timeOf(arguments, "to", true),
                             sourceOf(journal, arguments.value("device")),
                             arguments.oneOf("kind", eventKindNames)};
    if (const std::optional<int> days = arguments.integer("keep-days", 0, Journal::longestRetentionDays)) {
        journal.setRetentionDays(*days);
        journal.flush();
        const std::vector<Text> problems = journal.takeProblems();
        for (const Text &problem : problems)
            report(problem.str());
        return problems.empty() ? ExitStatus::Done : ExitStatus::Failed;
    }
    const Progress progress;
    if (arguments.has("out")) {
        exportEvents(journal, filter, arguments.value("out"), progress);
        return ExitStatus::Done;
    }
    journal.visitEvents(
        filter,
        [](const Event &event) {
            QStringList cells{QDateTime::fromMSecsSinceEpoch(event.epochMs).toString("yyyy-MM-dd HH:mm:ss"),
                              event.source.str(), event.message.str(),
                              event.actor ? event.actor->describe().str() : QString()};
            cells.removeAll(QString());
            print(cells.join("  "));
        },
        progress);
    return ExitStatus::Done;
}

} // namespace

Command eventsCommand()
{
    return {"events",
            {"[--from TIME] [--to TIME] [--device NAME] [--kind KIND] [--out FILE]", "--keep-days DAYS"},
            Text::tr("List alarms, connections and other events, or export them as CSV."),
            0,
            0,
            false,
            {{"from", "TIME", Text::tr("The earliest, in local time: 2026-03-05 or 2026-03-05T14:30")},
             {"to", "TIME", Text::tr("The latest")},
             {"device", "NAME", Text::tr("Only this device or link")},
             {"kind", "KIND", Text::tr("One of %1").arg(allNames(eventKindNames))},
             {"out", "FILE", Text::tr("The file to write")},
             {"keep-days", "DAYS", Text::tr("Delete events once they are this old; 0 keeps them for ever")}},
            showEvents};
}

} // namespace md::cli
