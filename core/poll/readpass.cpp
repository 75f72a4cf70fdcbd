#include "core/poll/readpass.h"

#include "core/link/frame.h"
#include "core/model/codec.h"

namespace md {
namespace {

// A value this close to the state that qualifies it is fetched in the same read, and so at the same moment.
constexpr int nearby = 8;
constexpr int mostReadsOfDecimals = 6;

} // namespace

ReadPass::ReadPass(const DeviceType &type, const std::vector<ParamIndex> &wanted)
    : m_profile(type.profile.get()), m_logic(type.logic.get())
{
    m_readings.reserve(wanted.size());
    m_missing.reserve(wanted.size());
    for (const ParamIndex index : wanted)
        m_readings.push_back({index});
}

const std::vector<Block> &ReadPass::evaluate()
{
    m_missing.clear();
    for (Reading &reading : m_readings) {
        if (reading.value.quality() != Quality::NotRead)
            continue;
        if (std::optional<Value> value = settle((*m_profile)[reading.parameter]))
            reading.value = std::move(*value);
    }
    std::ranges::sort(m_missing);
    m_missing.erase(std::unique(m_missing.begin(), m_missing.end()), m_missing.end());
    return m_missing;
}

std::optional<Value> ReadPass::settle(const Parameter &parameter)
{
    if (!parameter.fitted)
        return Value::missing(Quality::NotApplicable);
    bool waiting = false;
    for (const QualityRule &rule : parameter.qualityRules) {
        const Parameter &state = (*m_profile)[rule.when.parameter];
        const std::optional<Value> input = get(state);
        if (!input && !parameter.isDerived() &&
            parameter.block.overlaps({state.block.table, state.block.address - nearby, 2 * nearby}))
            parameter.decimalsFrom ? getScaled(parameter) : get(parameter);
        waiting |= !input;
        if (waiting || !input)
            continue;
        // A device that lacks the register cannot be in the state that it would signal.
        if (input->exceptionCode() == refusal::address && !rule.when.negated)
            continue;
        if (!input->isGood())
            return Value::missing(input->quality(), input->exceptionCode());
        if (rule.when.holdsFor(input->code().value_or(0)))
            return Value::missing(rule.quality);
    }
    if (waiting)
        return std::nullopt;
    if (parameter.decimalsFrom)
        return getScaled(parameter);
    return parameter.isDerived() ? m_logic->derive(*m_profile, parameter, *this) : get(parameter);
}

bool ReadPass::goesFirst(const Block &read) const
{
    return std::ranges::any_of(m_first, [&](const Block &block) { return read.contains(block); });
}

std::optional<Value> ReadPass::fetchAgain(const Block &block)
{
    if (!m_abandoned)
        m_missing.push_back(block);
    return m_abandoned;
}

// The decimals can change on the front panel at any moment. So they must come in the same frame as the value,
// or be the same before and after it.
std::optional<Value> ReadPass::getScaled(const Parameter &parameter)
{
    const Parameter &source = (*m_profile)[*parameter.decimalsFrom];
    if (!goesFirst(source.block))
        m_first.push_back(source.block);
    const auto hasValue = [&](const Fetched &fetched) { return fetched.block.contains(parameter.block); };
    const auto hasSource = [&](const Fetched &fetched) { return fetched.block.contains(source.block); };

    const auto own = std::find_if(m_fetched.rbegin(), m_fetched.rend(), hasValue);
    if (own != m_fetched.rend() && own->failure)
        return own->failure;
    const auto before = std::find_if(own, m_fetched.rend(), hasSource);
    if (before == m_fetched.rend()) {
        std::optional<Value> known = get(source);
        return known && !known->isGood() ? known : fetchAgain(parameter.block);
    }
    const auto after = std::find_if(own.base() - 1, m_fetched.end(), hasSource);
    if (before->failure)
        return before->failure;
    if (after == m_fetched.end())
        return fetchAgain(source.block);
    if (after->failure)
        return after->failure;

    const Value decimals = valueIn(*after, source);
    const bool steady = valueIn(*before, source) == decimals;
    if (!steady && std::ranges::count_if(m_fetched, hasSource) < mostReadsOfDecimals)
        return fetchAgain(parameter.block);
    if (const std::optional<int> count = decimalsIn(source, decimals); count && steady)
        return valueIn(*own, withDecimals(parameter, *count));
    if (m_problem.isEmpty())
        m_problem =
            Text::tr("%1 gives no steady, valid number of decimals. Check the device type.").arg(source.id);
    return Value::missing(Quality::BadFrame);
}

Value ReadPass::valueIn(const Fetched &fetched, const Parameter &parameter)
{
    const WordSpan words(fetched.words);
    return decodeValue(parameter,
                       words.subspan(parameter.block.address - fetched.block.address, parameter.block.count));
}

std::optional<Value> ReadPass::get(const Parameter &parameter)
{
    std::optional<Value> value = peek(parameter);
    if (!value) {
        m_missing.push_back(parameter.block);
    } else if (value->quality() == Quality::BadFrame && m_problem.isEmpty()) {
        m_problem =
            Text::tr("%1 holds digits that are not BCD. Check its type and byte order.").arg(parameter.id);
    }
    return value;
}

std::optional<Value> ReadPass::peek(const Parameter &parameter) const
{
    const Fetched *failed = nullptr;
    for (const Fetched &fetched : m_fetched) {
        if (!fetched.block.contains(parameter.block))
            continue;
        if (!fetched.failure)
            return valueIn(fetched, parameter);
        failed = &fetched;
    }
    return failed ? failed->failure : m_abandoned;
}

void ReadPass::store(const Block &read, Words words)
{
    m_fetched.push_back({read, std::move(words)});
}

void ReadPass::fail(const Block &read, const Value &why, const Text &problem)
{
    m_fetched.push_back({read, {}, why});
    if (m_problem.isEmpty())
        m_problem = problem;
}

void ReadPass::abandon(const Value &why, const Text &problem)
{
    m_abandoned = why;
    m_problem = problem;
}

std::vector<Reading> readingsIn(const DeviceType &type, std::vector<ParamIndex> wanted, const Block &block,
                                const Words &words, const std::vector<Reading> &settings)
{
    const Profile &profile = *type.profile;
    std::erase_if(wanted, [&](ParamIndex index) {
        return !profile[index].isDerived() && !block.contains(profile[index].block);
    });
    ReadPass pass(type, wanted);
    for (const auto &[index, value] : settings) {
        if (const std::optional<quint64> raw = value.raw())
            pass.store(profile[index].block, wordsOfRaw(profile[index], *raw));
        else
            pass.fail(profile[index].block, value, {});
    }
    pass.store(block, words);
    pass.abandon(Value(), {});
    pass.evaluate();
    std::vector<Reading> readings = pass.takeReadings();
    std::erase_if(readings, [](const Reading &reading) { return !deviceAnswered(reading.value.quality()); });
    return readings;
}

ValueLookup lookupIn(const std::vector<Reading> &readings)
{
    return [&readings](ParamIndex index) {
        const auto found = std::ranges::find(readings, index, &Reading::parameter);
        return found == readings.end() ? Value() : found->value;
    };
}

} // namespace md
