// The commands backup, diff and restore.

#include "app/cli/commands.h"
#include "app/cli/visit.h"
#include "core/base/interruption.h"
#include "core/commission/restore.h"

#include <QDir>

namespace md::cli {
namespace {

ExitStatus backUp(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTargets(registry, arguments, {arguments.words()[1]}).front();
    if (arguments.value("out").isEmpty())
        throw InputError(Text::tr("Name the file with --out."));
    Visit visit(arguments, target);
    const BackupRead read = runToEnd(readBackup(visit.reader()));
    if (read.backup.values.empty() && !read.problem.isEmpty()) {
        report(read.problem.then(Text::tr("No backup was saved.")).str());
        return ExitStatus::Failed;
    }
    const QString path = saveFreshBackup(arguments.value("out"), read.backup);
    report(read.backup.describeMissing()
               .then(read.problem)
               .then(Text::tr("Saved to %1.").arg(QDir::toNativeSeparators(path)))
               .str());
    return read.backup.missing().empty() ? ExitStatus::Done : ExitStatus::Failed;
}

ExitStatus diff(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTargets(registry, arguments, {arguments.words()[1]}).front();
    const Backup file = loadBackup(arguments.words()[2], target.type);
    Visit visit(arguments, target);
    const BackupRead read = runToEnd(readBackup(visit.reader()));
    if (!read.problem.isEmpty()) {
        report(Text::tr("The device's settings could not all be read.").then(read.problem).str());
        if (read.backup.values.empty())
            return ExitStatus::Failed;
    }
    QList<QStringList> rows;
    for (const Difference &difference : compare(read.backup, file))
        rows.append({target.profile()[difference.parameter].id,
                     Text::tr("device: %1").arg(difference.left).str(),
                     Text::tr("file: %1").arg(difference.right).str()});
    printTable(rows);
    report(file.describeMissing().then(Text::tr("Differences: %1.").arg(rows.size())).str());
    if (!read.problem.isEmpty())
        return ExitStatus::Failed;
    return rows.isEmpty() ? ExitStatus::Done : ExitStatus::Different;
}

ExitStatus restoreDevice(const DeviceRegistry &registry, const Arguments &arguments)
{
    const Target target = parseTargets(registry, arguments, {arguments.words()[1]}).front();
    const QString path = arguments.words()[2];
    RestoreRequest request{loadBackup(path, target.type), !arguments.has("no-calibration"), path};
    if (const Text missing = request.wanted.describeMissing(); !missing.isEmpty()) {
        if (!arguments.has("partial"))
            throw InputError(
                Text::tr("%1: %2").arg(path, missing).then(Text::tr("Add --partial to restore the rest.")));
        report(missing.str());
    }

    Visit visit(arguments, target);
    request.observer = visit.journalObserver();
    onInterruption(&visit.reader().link(), [&] { request.progress->cancelled = true; });
    const bool dryRun = arguments.has("dry-run");
    const RestoreResult result = runToEnd((dryRun ? previewRestore : restore)(visit.reader(), request));

    const Profile profile = request.wanted.tailored();
    QList<QStringList> rows;
    for (std::size_t i = 0; i < result.plan.changes.size(); ++i) {
        const RestoreChange &change = result.plan.changes[i];
        rows.append({profile[change.parameter].id, change.from.str(), "→", change.to.str(),
                     i < result.outcomes.size() ? result.outcomes[i].describe(profile).str() : QString()});
    }
    printTable(rows);
    report(result.plan.warning.then(RestorePlan::whatIsLeftOut()).str());
    for (const auto &[difference, reason] : result.plan.leftOut)
        report(Text::tr("Left out (%1): %2 is %3, and %4 in the backup.")
                   .arg(reason, profile[difference.parameter].id, difference.left, difference.right)
                   .str());
    report((dryRun && !rows.isEmpty() ? Text::tr("Nothing was written.") : result.summary()).str());
    if (result.status == RestoreResult::Status::Refused)
        return ExitStatus::BadInput;
    return result.status == RestoreResult::Status::Done ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command backupCommand()
{
    return {"backup",
            {"LINK DEVICE@UNIT --out FILE"},
            Text::tr("Save a device's settings."),
            2,
            2,
            true,
            {{"out", "FILE", Text::tr("The file to write")}, traceOption()},
            backUp};
}

Command diffCommand()
{
    return {"diff",
            {"LINK DEVICE@UNIT FILE"},
            Text::tr("Compare a device with a backup. It exits 3 if they differ."),
            3,
            3,
            true,
            {traceOption()},
            diff};
}

Command restoreCommand()
{
    return {"restore",
            {"LINK DEVICE@UNIT FILE [--dry-run]"},
            Text::tr("Write the settings that differ from a backup, and read them back."),
            3,
            3,
            true,
            {{"dry-run", {}, Text::tr("Only show what would change")},
             {"no-calibration", {}, Text::tr("Leave out calibration, as when cloning to another unit")},
             {"partial", {}, Text::tr("Accept an incomplete backup")},
             traceOption()},
            restoreDevice};
}

} // namespace md::cli
