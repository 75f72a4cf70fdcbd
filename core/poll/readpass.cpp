#include "core/poll/readpass.h"

#include "core/link/frame.h"
#include "core/model/codec.h"

namespace md {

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
    bool waiting = false;
    for (const QualityRule &rule : parameter.qualityRules) {
        const std::optional<Value> input = get((*m_profile)[rule.when.parameter]);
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
    return parameter.isDerived() ? m_logic->derive(*m_profile, parameter, *this) : get(parameter);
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
        if (!fetched.failure) {
            const WordSpan words(fetched.words);
            return decodeValue(parameter, words.subspan(parameter.block.address - fetched.block.address,
                                                        parameter.block.count));
        }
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

} // namespace md
