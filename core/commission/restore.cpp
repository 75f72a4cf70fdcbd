#include "core/commission/restore.h"

#include "core/files/textfile.h"
#include "core/model/codec.h"
#include "core/model/valuetext.h"
#include "core/poll/writer.h"

#include <QDir>

namespace md {
namespace {

using Status = RestoreResult::Status;

Text whyLeftOut(const Parameter &parameter, bool withCalibration)
{
    if (parameter.role == Role::Line)
        return Text::tr("line setting");
    if (parameter.isHazardous())
        return Text::tr("hazardous");
    return parameter.calibration && !withCalibration ? Text::tr("calibration") : Text();
}

Text checkIdentity(const Backup &current)
{
    const std::optional<Identity> &identity = current.profile().identity;
    if (!identity || !current.values.contains(identity->parameter))
        return {};
    const Parameter &parameter = current.profile()[identity->parameter];
    const QString is = displayValue(parameter, current.values.at(parameter.index)).str();
    if (parameter.isText() ? is.startsWith(identity->is) : is == identity->is)
        return {};
    Text doubt = Text::tr("The device's %1 is “%2”, not “%3”: it may not be a %4.")
                     .arg(parameter.id, is, identity->is, current.profile().id);
    // A name can have been changed, but a type number cannot.
    if (!parameter.isText())
        throw InputError(doubt);
    return doubt;
}

QString saveWhatWasThere(const QString &besidePath, const Backup &current)
{
    const QFileInfo beside(besidePath);
    const QString name = QString("%1.before-unit%2-%3.json")
                             .arg(besidePath.isEmpty() ? current.profile().id : beside.completeBaseName())
                             .arg(current.unit)
                             .arg(current.time.toString("yyyyMMdd-HHmmss"));
    QDir folder = beside.dir();
    // The backup may be on a disc or a share that cannot be written.
    if (besidePath.isEmpty() || !QFileInfo(folder.path()).isWritable()) {
        folder.setPath(userDataPath("backups"));
        folder.mkpath(".");
    }
    QString path = unusedSibling(folder.filePath(name));
    saveBackup(path, current);
    return path;
}

RestoreResult planFor(const BackupRead &read, const RestoreRequest &request)
{
    const auto isNeeded = [&](ParamIndex index) {
        return request.wanted.values.contains(index) &&
               whyLeftOut(read.backup.profile()[index], request.withCalibration).isEmpty();
    };
    if (std::ranges::any_of(read.backup.missing(), isNeeded) ||
        (read.backup.values.empty() && !read.problem.isEmpty()))
        return {.problem = Text::tr("The device's settings could not all be read.").then(read.problem)};
    try {
        return {Status::Done, planRestore(read.backup, request.wanted, request.withCalibration)};
    } catch (const InputError &error) {
        return {.status = Status::Refused, .problem = error.message()};
    }
}

bool haveSameChanges(const RestorePlan &a, const RestorePlan &b)
{
    return std::ranges::equal(a.changes, b.changes, [](const RestoreChange &x, const RestoreChange &y) {
        return x.parameter == y.parameter && x.wanted == y.wanted;
    });
}

} // namespace

Text RestorePlan::whatIsLeftOut()
{
    return Text::tr("Line settings, commands, operating states and hazardous parameters are left out.");
}

RestorePlan planRestore(const Backup &current, const Backup &wanted, bool withCalibration)
{
    RestorePlan plan{.warning = checkIdentity(current)};
    const Profile &plain = current.profile();
    const Profile before = current.tailored();
    Profile after = plain;
    applyScaling(after, [&](ParamIndex index) {
        return (wanted.values.contains(index) ? wanted : current).lookup()(index);
    });

    Text refusals;
    for (const Difference &difference : compare(current, wanted, true)) {
        if (const Text reason = whyLeftOut(plain[difference.parameter], withCalibration); !reason.isEmpty())
            plan.leftOut.emplace_back(difference, reason);
    }
    for (const auto &[index, value] : wanted.values) {
        const Parameter &parameter = after[index];
        if (!isSetting(parameter) || !whyLeftOut(parameter, withCalibration).isEmpty())
            continue;
        // New decimals change what the counts in the device mean.
        const Value now = current.lookup()(index);
        const Words counts =
            plain[index].decimalsFrom && now.raw() ? wordsOfRaw(parameter, now.raw().value_or(0)) : Words();
        if ((counts.isEmpty() ? now : decodeValue(parameter, counts)) == value)
            continue;
        try {
            encodeValue(parameter, value);
            plan.changes.push_back(
                {index, value, displayWithUnit(before[index], now), displayWithUnit(parameter, value)});
        } catch (const InputError &error) {
            refusals = refusals.then(Text::tr("%1: %2").arg(parameter.id, error.message()));
        }
    }
    if (!refusals.isEmpty())
        throw InputError(refusals);
    for (const RestoreChange &change : plan.changes) {
        if (const auto moved =
                std::ranges::count(plain.parameters, change.parameter, &Parameter::decimalsFrom);
            moved > 0)
            plan.warning =
                plan.warning.then(Text::tr("Changing %1 also moves the decimal point of %2 other values.")
                                      .arg(plain[change.parameter].id, moved));
    }
    std::ranges::stable_sort(
        plan.changes, {}, [&](const RestoreChange &change) { return plain[change.parameter].restoreOrder; });
    return plan;
}

Text RestoreResult::summary() const
{
    const auto count = [this](auto wanted) { return std::ranges::count_if(outcomes, wanted); };
    const auto verified = count([](const WriteOutcome &outcome) { return outcome.succeeded(); });
    const auto unsent =
        count([](const WriteOutcome &outcome) { return outcome.status >= WriteStatus::NotSent; });
    if (outcomes.empty())
        return status == Status::Done ? Text::tr("Nothing needs changing.")
                                      : problem.then(Text::tr("Nothing was written."));
    return Text::tr("Written and verified: %1 of %2. Failed or unknown: %3. Not written: %4.")
        .arg(verified, outcomes.size(), std::ssize(outcomes) - verified - unsent, unsent)
        .then(problem)
        .then(Text::tr("What was there before is in %1.").arg(QDir::toNativeSeparators(savedTo)));
}

Task<RestoreResult> previewRestore(DeviceReader &reader, RestoreRequest request)
{
    const BackupRead read = co_await readBackup(reader);
    co_return planFor(read, request);
}

Task<RestoreResult> restore(DeviceReader &reader, RestoreRequest request)
{
    const BackupRead read = co_await readBackup(reader);
    RestoreResult result = planFor(read, request);
    const std::vector<RestoreChange> &changes = result.plan.changes;
    if (result.status != Status::Done || changes.empty())
        co_return result;
    try {
        if (request.previewed && !haveSameChanges(*request.previewed, result.plan))
            throw InputError(Text::tr("The device has changed since the preview. Preview again."));
        result.savedTo = saveWhatWasThere(request.backupPath, read.backup);
    } catch (const InputError &error) {
        result.status = Status::Refused;
        result.problem = error.message();
        co_return result;
    }

    // Each rank is verified before the next, which may depend on it.
    const auto rankOf = [&](std::size_t i) { return reader.profile()[changes[i].parameter].restoreOrder; };
    for (std::size_t next = 0; next < changes.size();) {
        WriteOrder order{.observer = request.observer, .progress = request.progress};
        for (const int rank = rankOf(next); next < changes.size() && rankOf(next) == rank; ++next)
            order.items.push_back({changes[next].parameter, changes[next].wanted});
        std::vector<WriteOutcome> outcomes;
        if (result.status == Status::Done) {
            Writer writer(reader);
            outcomes = co_await writer.run(order);
        }
        for (std::size_t i = outcomes.size(); i < order.items.size(); ++i)
            outcomes.push_back({order.items[i].parameter, order.items[i].value});
        if (!std::ranges::all_of(outcomes, &WriteOutcome::succeeded))
            result.status = Status::Failed;
        result.outcomes.insert(result.outcomes.end(), outcomes.begin(), outcomes.end());
    }

    // A device may reset one setting when another is written.
    if (result.status == Status::Done) {
        const RestoreResult again = co_await previewRestore(reader, request);
        QList<Text> ids;
        for (const RestoreChange &change : again.plan.changes)
            ids << Text::verbatim(reader.profile()[change.parameter].id);
        result.problem = ids.isEmpty()
                             ? again.problem
                             : Text::tr("These differ again, so restore once more: %1.").arg(Text::list(ids));
        result.status = result.problem.isEmpty() ? Status::Done : Status::Failed;
    }
    co_return result;
}

} // namespace md
