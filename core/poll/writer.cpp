#include "core/poll/writer.h"

#include "core/model/codec.h"
#include "core/model/valuetext.h"

namespace md {
namespace {

using Status = Reply::Status;

// Some devices acknowledge first, and take a moment to store a value or to restart their port.
constexpr Duration settlingTime = 300ms;

constexpr int mostWaitsToLock = 8;

bool wasRefused(const Reply &reply)
{
    const quint8 code = reply.exceptionCode();
    return code != 0 && !reply.mayBeForOlder && code != refusal::acknowledge &&
           code != refusal::gatewayTarget;
}

// The settings that decide what a write to this parameter means, or whether it is allowed.
std::vector<ParamIndex> prerequisitesOf(const Parameter &parameter)
{
    std::vector<ParamIndex> prerequisites;
    if (parameter.decimalsFrom)
        prerequisites.push_back(*parameter.decimalsFrom);
    if (parameter.writableWhen)
        prerequisites.push_back(parameter.writableWhen->parameter);
    return prerequisites;
}

} // namespace

Writer::Writer(DeviceReader &reader)
    : m_reader(reader), m_client(reader.client()), m_profile(reader.profile()),
      m_sleeper(reader.link().clock())
{
}

Task<std::vector<WriteOutcome>> Writer::run(WriteOrder order)
{
    m_order = order;
    std::vector<Job> jobs;
    for (const WriteItem &item : order.items)
        jobs.push_back({&m_profile[item.parameter], {item.parameter, item.value}});
    Jobs all;
    Jobs plain;
    Jobs line;
    try {
        checkOrder(m_profile, m_client.unit(), order);
        for (Job &job : jobs) {
            all.push_back(&job);
            (job.parameter->role == Role::Line ? line : plain).push_back(&job);
        }
    } catch (const InputError &error) {
        m_stopped = error.message();
    }

    if (order.broadcast) {
        co_await broadcastAll(all);
    } else if (const bool reached = co_await readBefore(all); reached) {
        co_await sendInOrder(plain);
        // Last, because the device may be out of reach afterwards.
        for (Job *job : line)
            co_await changeLine(*job);
    }

    co_await m_client.rest();

    std::vector<WriteOutcome> outcomes;
    for (Job &job : jobs) {
        if (job.outcome.status == WriteStatus::NotSent && job.outcome.detail.isEmpty())
            job.outcome.detail = m_stopped;
        if (order.observer)
            order.observer(job.outcome);
        outcomes.push_back(std::move(job.outcome));
    }
    co_return outcomes;
}

Task<> Writer::broadcastAll(Jobs jobs)
{
    for (Job *job : jobs) {
        std::vector<std::pair<Block, Words>> writes;
        const auto addSteps = [&](const std::vector<RegisterWrite> &steps) {
            for (const RegisterWrite &step : job->parameter->locked ? steps : std::vector<RegisterWrite>())
                writes.emplace_back(Block{Table::Holding, step.address, 1}, Words{step.value});
        };
        addSteps(m_profile.unlock.before);
        writes.emplace_back(job->parameter->block, encodeValue(*job->parameter, job->outcome.requested));
        addSteps(m_profile.unlock.after);
        announce(*job);
        for (const auto &write : writes) {
            const Reply reply = co_await m_client.broadcast(write.first, write.second);
            if (reply.status == Status::NotSent) {
                m_stopped = m_client.explain(reply);
                co_return;
            }
        }
        job->outcome.status = WriteStatus::Broadcast;
    }
}

// A device that cannot be read cannot be verified either, so it is not written to.
Task<bool> Writer::readBefore(Jobs jobs)
{
    std::vector<ParamIndex> wanted;
    for (const Job *job : jobs) {
        if (job->parameter->isReadable())
            wanted.push_back(job->parameter->index);
        std::ranges::copy(prerequisitesOf(*job->parameter), std::back_inserter(wanted));
    }
    const PassResult result = co_await m_reader.read(wanted);
    for (Job *job : jobs)
        job->outcome.before = lookupIn(result.readings)(job->parameter->index);
    m_stopped = m_stopped.then(result.problem);
    co_return m_stopped.isEmpty() && validate(jobs, result.readings);
}

bool Writer::validate(const Jobs &jobs, const std::vector<Reading> &settings)
{
    const ValueLookup afterwards = [&](ParamIndex index) {
        const auto job = std::ranges::find(jobs, index, [](const Job *j) { return j->parameter->index; });
        return job == jobs.end() ? lookupIn(settings)(index) : (*job)->outcome.requested;
    };
    for (Job *job : jobs) {
        try {
            if (const std::optional<Condition> &when = job->parameter->writableWhen;
                when && !holds(*when, afterwards)) {
                const Parameter &state = m_profile[when->parameter];
                throw InputError(Text::tr("It cannot be written while %1 is %2.")
                                     .arg(state.id, displayValue(state, afterwards(state.index))));
            }
            if (const std::optional<ParamIndex> source = job->parameter->decimalsFrom) {
                const std::optional<int> decimals = decimalsIn(m_profile[*source], afterwards(*source));
                if (!decimals)
                    throw InputError(
                        Text::tr("%1 gives no steady, valid number of decimals. Check the device type.")
                            .arg(m_profile[*source].id));
                job->parameter = &job->scaled.emplace(withDecimals(*job->parameter, *decimals));
            }
            const Words words = encodeValue(*job->parameter, job->outcome.requested);
            job->expected = decodeValue(*job->parameter, words);
            if (job->scaled)
                job->outcome.requested = job->expected;
        } catch (const InputError &error) {
            job->outcome.status = WriteStatus::Invalid;
            job->outcome.detail = error.message();
            m_stopped = Text::tr("Another value was refused.");
        }
    }
    return m_stopped.isEmpty();
}

// What others depend on goes first, and they follow only once it has read back.
Task<> Writer::sendInOrder(Jobs jobs)
{
    std::set<ParamIndex> needed;
    for (const Job *job : jobs) {
        for (const ParamIndex index : prerequisitesOf(m_profile[job->parameter->index]))
            needed.insert(index);
    }
    Jobs first;
    Jobs rest;
    for (Job *job : jobs)
        (needed.contains(job->parameter->index) ? first : rest).push_back(job);
    co_await sendAll(first);
    co_await verify(first);
    if (!std::ranges::all_of(first, [](const Job *job) { return job->outcome.succeeded(); }))
        m_stopped = Text::tr("An earlier write was not confirmed.");
    co_await sendAll(rest);
    co_await verify(rest);
}

Task<> Writer::sendAll(Jobs jobs)
{
    for (std::size_t next = 0; next < jobs.size() && m_stopped.isEmpty();) {
        if (!jobs[next]->parameter->locked) {
            co_await send(*jobs[next++]);
            continue;
        }
        const Text failure = co_await sendSequence(m_profile.unlock.before, true);
        if (!failure.isEmpty())
            m_stopped = Text::tr("The device could not be unlocked.").then(failure);
        for (; next < jobs.size() && jobs[next]->parameter->locked && m_stopped.isEmpty(); ++next)
            co_await send(*jobs[next]);
        // Even after a failure: an unlock whose reply was lost has still unlocked it.
        const Text lockFailure = co_await sendSequence(m_profile.unlock.after, false);
        if (!lockFailure.isEmpty())
            m_lockFailed = Text::tr("The step that commits and locks was not confirmed.").then(lockFailure);
    }
}

Task<Text> Writer::sendSequence(std::vector<RegisterWrite> steps, bool stopOnFailure)
{
    Text failure;
    for (const RegisterWrite &step : steps) {
        const Block block{Table::Holding, step.address, 1};
        const Words words(1, step.value);
        co_await m_client.learnEcho(block);
        Reply reply = co_await m_client.write(block, words, true);
        // A link that has just broken often comes back at once, and the device should not stay unlocked.
        for (int wait = 0; wait < mostWaitsToLock && !stopOnFailure && reply.status == Status::NotSent;
             ++wait) {
            co_await m_sleeper.until(m_reader.link().clock().now() + settlingTime);
            co_await m_client.learnEcho(block);
            reply = co_await m_client.write(block, words, true);
        }
        if (!reply.answered())
            failure = m_client.explain(reply);
        if (!reply.answered() && stopOnFailure)
            break;
    }
    co_return failure;
}

Task<PassResult> Writer::readOne(const Parameter &parameter)
{
    return m_reader.read({parameter.index});
}

void Writer::announce(const Job &job) const
{
    WriteOutcome going = job.outcome;
    going.status = WriteStatus::Unknown;
    if (m_order.observer)
        m_order.observer(going);
    if (m_order.progress)
        ++m_order.progress->done;
}

Task<> Writer::send(Job &job)
{
    if (m_order.progress && m_order.progress->cancelled) {
        m_stopped = Text::tr("Cancelled.");
        co_return;
    }
    const Parameter &parameter = *job.parameter;
    Words current;
    if (parameter.bits) {
        Value fresh = job.outcome.before;
        if (std::ranges::any_of(m_written,
                                [&](const Block &block) { return block.overlaps(parameter.block); })) {
            const PassResult result = co_await readOne(parameter);
            fresh = result.readings.front().value;
        }
        const std::optional<quint64> raw = fresh.raw();
        if (!raw) {
            job.outcome.detail = Text::tr("The other bits of its register could not be read.");
            co_return;
        }
        current = wordsOfRaw(parameter, *raw);
    }

    co_await m_client.learnEcho(parameter.block);
    const Words words = encodeValue(parameter, job.outcome.requested, current);
    announce(job);
    job.reply = co_await m_client.write(parameter.block, words, !parameter.isHazardous());
    m_written.push_back(parameter.block);
    job.outcome.detail = m_client.explain(job.reply);
    if (job.reply.status == Status::NotSent)
        job.outcome.status = WriteStatus::NotSent;
    else if (wasRefused(job.reply))
        job.outcome.status = WriteStatus::Refused;
    else if (job.reply.answered() && !parameter.isReadable())
        job.outcome.status = WriteStatus::Acknowledged;
    else
        job.outcome.status = WriteStatus::Unknown;

    // Without a confirmation, only reading back can tell what happened and whether to go on.
    const bool unconfirmed = !job.reply.answered() && !wasRefused(job.reply);
    if (!unconfirmed || parameter.role == Role::Line)
        co_return;
    if (parameter.isReadable() && job.reply.status != Status::NotSent)
        co_await resendInOtherFunction(job);
    else
        m_stopped = Text::tr("An earlier write was not confirmed.");
}

// A device may ignore FC06 or FC16 instead of refusing it. That shows as silence, with the old value still
// there.
Task<> Writer::resendInOtherFunction(Job &job)
{
    const Parameter &parameter = *job.parameter;
    const PassResult result = co_await readOne(parameter);
    const Value &now = result.readings.front().value;
    if (!result.problem.isEmpty())
        m_stopped = Text::tr("An earlier write was not confirmed.");
    const bool ignored =
        job.reply.status == Status::Timeout && now == job.outcome.before && now != job.expected;
    if (!ignored || parameter.isHazardous() || !m_client.tryOtherWriteFunction(parameter.block))
        co_return;
    const Words current = wordsOfRaw(parameter, now.raw().value_or(0));
    const Words words = encodeValue(parameter, job.outcome.requested, current);
    job.reply = co_await m_client.write(parameter.block, words, true);
    if (!job.reply.answered())
        m_client.tryOtherWriteFunction(parameter.block);
}

Task<> Writer::verify(Jobs jobs)
{
    // A value of several registers may have been refused halfway, so those are read back too.
    std::erase_if(jobs, [](const Job *job) {
        return !job->parameter->isReadable() || job->outcome.status == WriteStatus::NotSent;
    });
    for (int round = 0; round < 2 && !jobs.empty(); ++round) {
        if (round > 0)
            co_await m_sleeper.until(m_reader.link().clock().now() + settlingTime);
        std::vector<ParamIndex> wanted;
        for (const Job *job : jobs)
            wanted.push_back(job->parameter->index);
        const PassResult result = co_await m_reader.read(wanted);
        for (std::size_t i = 0; i < jobs.size(); ++i)
            judge(*jobs[i], result.readings[i].value, result.problem);
        std::erase_if(jobs, [](const Job *job) {
            return job->outcome.succeeded() || job->outcome.status == WriteStatus::Refused;
        });
    }
}

void Writer::judge(Job &job, const Value &after, const Text &problem) const
{
    WriteOutcome &outcome = job.outcome;
    outcome.after = after;
    if (outcome.status == WriteStatus::Refused)
        return;
    if (!deviceAnswered(after.quality())) {
        outcome.status = WriteStatus::Unknown;
        outcome.detail = Text::tr("It could not be read back.").then(problem);
    } else if (after != job.expected) {
        outcome.status = WriteStatus::NotKept;
        outcome.detail = m_client.explain(job.reply);
    } else {
        const bool uncommitted = job.parameter->locked && !m_lockFailed.isEmpty();
        outcome.status = uncommitted ? WriteStatus::Unknown : WriteStatus::Verified;
        outcome.detail = uncommitted ? m_lockFailed : Text();
    }
}

Task<bool> Writer::isOccupied(const Job &job, int unit)
{
    const int own = m_client.unit();
    m_client.setUnit(unit);
    const PassResult occupant = co_await readOne(*job.parameter);
    bool heard = occupant.unitHeard;
    // A device of another kind may stay silent about a register that it lacks.
    if (!heard) {
        const UnitClient::ReadResult first = co_await m_client.read({Table::Holding, 0, 1}, 0);
        heard = first.unitHeard;
    }
    // That silence was hoped for, and must not count against the device when it has moved there.
    if (!heard)
        m_reader.link().forgetStatistics(m_client.unit());
    m_client.setUnit(own);
    // A device with a TCP port of its own answers to any unit id, and reports its real address.
    const bool itself =
        !m_reader.link().settings().hasLineTiming() && occupant.readings.front().value == job.outcome.before;
    co_return heard && !itself;
}

Task<> Writer::changeLine(Job &job)
{
    if (!m_stopped.isEmpty())
        co_return;
    const Whereabouts old = whereabouts();
    const Whereabouts next = whereaboutsAfter(job);
    if (next.unit != old.unit) {
        if (const bool occupied = co_await isOccupied(job, next.unit); occupied) {
            job.outcome.detail = Text::tr("Another device already answers at address %1.").arg(next.unit);
            co_return;
        }
    }

    const Jobs alone(1, &job);
    co_await sendAll(alone);
    const bool mayHaveMoved = next != old && job.outcome.status != WriteStatus::NotSent &&
                              job.outcome.status != WriteStatus::Refused;
    if (!mayHaveMoved) {
        co_await verify(alone);
        co_return;
    }
    co_await m_sleeper.until(m_reader.link().clock().now() + settlingTime);
    moveTo(next);
    co_await verify(alone);
    if (job.outcome.succeeded() && next.link != old.link)
        job.outcome.detail =
            Text::tr("It now answers at %1. Any other device on the line is left behind at %2.")
                .arg(next.link.describeFormat(), old.link.describeFormat());
    if (job.outcome.succeeded())
        co_return;
    moveTo(old);
    co_await verify(alone);
    if (job.outcome.status == WriteStatus::Verified) {
        job.outcome.status = WriteStatus::NeedsRestart;
    } else if (job.outcome.status == WriteStatus::Unknown) {
        job.outcome.detail =
            Text::tr("The device answers at neither the new nor the old setting. Restart it and try both.");
        m_stopped = Text::tr("An earlier write was not confirmed.");
    }
}

Writer::Whereabouts Writer::whereabouts() const
{
    return {m_reader.link().settings(), m_client.unit()};
}

Writer::Whereabouts Writer::whereaboutsAfter(const Job &job) const
{
    Whereabouts place = whereabouts();
    const Parameter &parameter = *job.parameter;
    const std::optional<qint64> code = job.expected.code();
    if (!code || !parameter.isReadable() ||
        parameter.linePort.value_or(place.link.transport) != place.link.transport)
        return place;
    if (parameter.setsUnitAddress)
        place.unit = static_cast<int>(*code);
    if (const Choice *choice = parameter.choice(*code)) {
        LineFormat &line = place.link.line;
        line.baud = choice->line.baud.value_or(line.baud);
        line.parity = choice->line.parity.value_or(line.parity);
        line.stopBits = choice->line.stopBits.value_or(line.stopBits);
        place.link.framing = choice->line.framing.value_or(place.link.framing);
    }
    return place;
}

void Writer::moveTo(const Whereabouts &place)
{
    m_client.setUnit(place.unit);
    if (place.link != m_reader.link().settings())
        m_reader.link().reconfigure(place.link);
}

} // namespace md
