#include "core/poll/devicereader.h"

#include "core/link/framing.h"

namespace md {
namespace {

using Status = Reply::Status;

// A read counts as refused once it has met with this much silence from a unit that answers others.
constexpr int silencesForRefusal = 2;
// One that used to work gets more chances, so that a noisy line does not wear the plan down.
constexpr int extraChances = 4;
// A register that is ignored costs timeouts, so it is asked for only this often.
constexpr Duration restPeriod = 30s;
constexpr Duration replyFollowsWithin = 50ms;
constexpr std::size_t mostCachedPlans = 8;

} // namespace

Value failureOf(const Reply &reply)
{
    switch (reply.status) {
    case Status::Exception:
        return Value::missing(
            Quality::Exception,
            reply.mayBeForOlder && !refusal::meansAbsent(reply.exceptionCode()) ? 0 : reply.exceptionCode());
    case Status::Timeout: return Value::missing(Quality::Timeout);
    case Status::BadFrame: return Value::missing(Quality::BadFrame);
    default: return Value::missing(Quality::Disconnected);
    }
}

DeviceReader::DeviceReader(Link &link, DeviceType type, int unit)
    : m_link(link), m_type(std::move(type)), m_planner(profile()), m_client(link, m_type, m_planner, unit),
      m_sleeper(link.clock())
{
}

DeviceReader::Progress DeviceReader::begin(std::vector<ParamIndex> wanted, int retries,
                                           const std::vector<ParamIndex> &context) const
{
    const std::size_t count = wanted.size();
    wanted.insert(wanted.end(), context.begin(), context.end());
    return {ReadPass(m_type, wanted), count, retries, {}, {.startedAt = m_link.clock().now()}};
}

bool DeviceReader::hasNext(Progress &progress)
{
    while (progress.reads.empty()) {
        if (progress.pass.evaluate().empty())
            return false;
        planStage(progress);
    }
    return true;
}

void DeviceReader::planStage(Progress &progress)
{
    ReadPass &pass = progress.pass;
    std::vector<Shape> unsafe = m_link.ledger().unaskedShapes(m_client.unit(), m_link.clock().now());
    const ReadPlanner::Plan *plan = &planFor(pass.missing(), unsafe);

    // Lengths that the device can push are used only when this very pass has seen pushing switched off.
    const PushedFrames &pushed = profile().pushed;
    const auto looksPushed = [&](const Block &read) {
        return read.table == Table::Holding && std::ranges::count(pushed.registerCounts, read.count) > 0;
    };
    if (std::ranges::any_of(plan->reads, looksPushed)) {
        std::set<Block> unread;
        bool off = !pushed.switches.empty();
        for (const ParamIndex index : pushed.switches) {
            const std::optional<Value> state = pass.peek(profile()[index]);
            if (!state)
                unread.insert(profile()[index].block);
            off = off && state && state->code() == 0;
        }
        if (!off) {
            for (const int count : pushed.registerCounts)
                unsafe.push_back(replyShape(m_client.unit(), {Table::Holding, 0, count}));
            plan =
                &planFor(unread.empty() ? pass.missing() : std::vector(unread.begin(), unread.end()), unsafe);
        }
    }

    progress.reads.assign(plan->reads.rbegin(), plan->reads.rend());
    if (progress.reads.size() > 1)
        std::ranges::stable_partition(progress.reads,
                                      [&](const Block &read) { return !pass.goesFirst(read); });
    for (const Block &value : plan->unreadable)
        pass.fail(value, Value::missing(Quality::BadFrame), diagnose(Verdict::Unasked));
}

const ReadPlanner::Plan &DeviceReader::planFor(const std::vector<Block> &values,
                                               const std::vector<Shape> &unsafe)
{
    for (const CachedPlan &cached : m_plans) {
        if (cached.revision == m_planner.revision() && cached.values == values && cached.unsafe == unsafe &&
            cached.link == m_link.settings())
            return cached.plan;
    }
    if (m_plans.size() >= mostCachedPlans)
        m_plans.pop_back();
    const auto isUnsafe = [&](const Block &read) {
        return std::ranges::count(unsafe, replyShape(m_client.unit(), read)) > 0;
    };
    m_plans.push_front({values, unsafe, m_planner.revision(), m_link.settings(),
                        m_planner.plan(values, m_link.settings(), isUnsafe)});
    return m_plans.front().plan;
}

Task<> DeviceReader::step(Progress &progress)
{
    const Block read = progress.reads.back();
    progress.reads.pop_back();
    const auto cameUnasked = [&] {
        return m_link.ledger().isUnasked(replyShape(m_client.unit(), read), m_link.clock().now());
    };
    if (cameUnasked()) {
        progress.reads.clear();
        co_return;
    }
    if (const auto rest = m_restingUntil.find(read);
        rest != m_restingUntil.end() && m_link.clock().now() < rest->second) {
        progress.pass.fail(read, Value::missing(Quality::Timeout),
                           Text::tr("Unit %1 ignores reads of address %2. Check the device type.")
                               .arg(int{m_client.unit()}, read.address));
        progress.result.waitingOut = true;
        co_return;
    }

    const UnitClient::ReadResult outcome = co_await m_client.read(read, progress.retries);
    const std::vector<Shape> shapes = m_client.takeShapesUsed();
    progress.result.unitHeard |= outcome.unitHeard;
    progress.result.waitingOut |= outcome.waitingOut;
    if (cameUnasked()) {
        progress.reads.clear();
    } else if (outcome.reply.answered()) {
        const int revision = m_planner.revision();
        m_planner.answered(read);
        m_timesIgnored[read] = -extraChances;
        m_restingUntil.erase(read);
        progress.pass.store(read, wordsRead(outcome.reply.frame, read));
        progress.result.shapes.insert(progress.result.shapes.end(), shapes.begin(), shapes.end());
        progress.result.timeOnWire +=
            m_link.settings().timeOnWire(ReadPlanner::cost(read, m_link.settings()));
        if (m_planner.revision() != revision)
            progress.reads.clear();
    } else {
        handleFailure(progress, read, outcome);
    }
}

void DeviceReader::handleFailure(Progress &progress, const Block &read, const UnitClient::ReadResult &outcome)
{
    const Reply &reply = outcome.reply;
    const quint8 code = reply.exceptionCode();
    const bool refusedAloud = code != 0 && code < refusal::acknowledge && !reply.mayBeForOlder;
    const bool refusedSilently = isSilentRefusal(read, outcome);
    if ((refusedAloud || refusedSilently) && m_planner.refused(read, progress.pass.missing())) {
        progress.reads.clear();
        return;
    }
    if (refusedSilently)
        m_restingUntil[read] = m_link.clock().now() + restPeriod;

    // Without a sign of life, the other reads would only add their timeouts.
    if (outcome.unitHeard || (reply.status == Status::BadFrame && progress.result.unitHeard)) {
        progress.pass.fail(read, failureOf(reply), m_client.explain(reply));
    } else {
        progress.pass.abandon(failureOf(reply), m_client.explain(reply));
        progress.reads.clear();
    }
}

bool DeviceReader::isSilentRefusal(const Block &read, const UnitClient::ReadResult &outcome)
{
    if (outcome.reply.status != Status::Timeout || outcome.unitWasLate || !outcome.unitHeard)
        return false;
    int &times = m_timesIgnored[read];
    times += outcome.ignored;
    return times >= silencesForRefusal;
}

PassResult DeviceReader::finish(Progress &progress) const
{
    std::vector<Reading> &readings = progress.result.readings;
    readings = progress.pass.takeReadings();
    progress.result.context.assign(readings.begin() + static_cast<std::ptrdiff_t>(progress.wantedCount),
                                   readings.end());
    readings.resize(progress.wantedCount);
    progress.result.finishedAt = m_link.clock().now();
    const bool complete = std::ranges::all_of(
        progress.result.readings, [](const Reading &r) { return deviceAnswered(r.value.quality()); });
    if (!complete || (readings.empty() && !progress.result.unitHeard))
        progress.result.problem = progress.pass.problem();
    return std::move(progress.result);
}

Duration DeviceReader::holdTime(const PassResult &result) const
{
    if (result.shapes.empty())
        return {};
    const int longest = std::ranges::max(result.shapes, {}, &Shape::dataSize).dataSize;
    return replyFollowsWithin + m_link.settings().timeOnWire(frameSize(m_link.settings().framing, longest));
}

bool DeviceReader::discardIfDoubtful(PassResult &result) const
{
    const bool lookAlike = std::ranges::any_of(result.shapes, [&](const Shape &shape) {
        return m_link.ledger().isUnasked(shape, m_link.clock().now());
    });
    // With the line broken, the real reply could not have shown itself.
    const bool unchecked = !result.shapes.empty() && m_link.wentDeafAt() > result.startedAt &&
                           m_link.wentDeafAt() <= result.finishedAt + holdTime(result);
    if (!lookAlike && !unchecked)
        return false;
    for (std::vector<Reading> *readings : {&result.readings, &result.context}) {
        for (Reading &reading : *readings)
            reading.value = Value::missing(lookAlike ? Quality::BadFrame : Quality::Disconnected);
    }
    result.problem = lookAlike ? diagnose(Verdict::Unasked) : m_client.explain({Status::Lost});
    return true;
}

Task<PassResult> DeviceReader::read(std::vector<ParamIndex> wanted, std::vector<ParamIndex> context)
{
    for (int tries = 0;; ++tries) {
        Progress progress = begin(wanted, m_link.settings().retries, context);
        while (hasNext(progress))
            co_await step(progress);
        PassResult result = finish(progress);
        co_await m_sleeper.until(m_link.clock().now() + holdTime(result));
        if (!discardIfDoubtful(result) || tries > 0)
            co_return result;
    }
}

Task<PassResult> DeviceReader::readAndRest(std::vector<ParamIndex> wanted, std::vector<ParamIndex> context)
{
    PassResult result = co_await read(std::move(wanted), std::move(context));
    co_await m_client.rest();
    co_return result;
}

} // namespace md
