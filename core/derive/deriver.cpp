#include "core/derive/deriver.h"

namespace md {
namespace {

// A slower device's value may be one poll old, and that poll a little late.
constexpr Duration grace = 2s;
// Enough for a timeout and its retry. A link that is slower still must not hold up the others.
constexpr Duration longestWait = 2s;

} // namespace

void Deriver::setChannels(DeviceId device, std::vector<DerivedChannel> channels)
{
    const std::scoped_lock lock(m_mutex);
    releaseIf([&](const Batch &waiting) { return waiting.device == device; });
    m_channels.erase(device);
    if (!channels.empty())
        m_channels[device] = std::move(channels);
    std::map<Channel, Latest> inputs;
    for (const auto &[id, all] : m_channels) {
        for (const DerivedChannel &channel : all) {
            for (const Channel &input : channel.inputs)
                inputs[input] = input.device == device ? Latest() : m_inputs[input];
        }
    }
    m_inputs = std::move(inputs);
    m_inUse = !m_channels.empty();
}

void Deriver::process(const BatchPtr &batch, const Sink &passOn)
{
    if (!m_inUse || !batch->isRecorded()) {
        passOn(batch);
        return;
    }
    const std::scoped_lock lock(m_mutex);
    releaseIf([&](const Batch &waiting) { return waiting.device == batch->device; });
    for (const Reading &reading : batch->readings)
        remember(*batch, reading);
    const bool isPoll = batch->origin == Batch::Origin::Poll;
    if (isPoll)
        m_lastPolls[batch->device] = {batch->due, batch->nextDue};
    // A later tick of any device ends the log's row, so whatever belongs in that row must go first.
    releaseIf(
        [&](const Batch &waiting) { return (isPoll && waiting.due < batch->due) || !awaitsInputs(waiting); });
    if (isPoll && awaitsInputs(*batch))
        m_waiting.push_back({batch, passOn});
    else
        complete(batch, passOn);
}

void Deriver::release(DeviceId device)
{
    const std::scoped_lock lock(m_mutex);
    releaseIf([&](const Batch &waiting) { return waiting.device == device; });
}

void Deriver::releaseOverdue(TimePoint now)
{
    const std::scoped_lock lock(m_mutex);
    releaseIf([&](const Batch &waiting) { return now >= waiting.time.steady + longestWait; });
}

bool Deriver::awaitsInputs(const Batch &batch)
{
    const auto isStillToCome = [&](const Channel &input) {
        const LastPoll &last = m_lastPolls[input.device];
        return last.due < batch.due && last.nextDue <= batch.due;
    };
    const auto own = m_channels.find(batch.device);
    return own != m_channels.end() && std::ranges::any_of(own->second, [&](const DerivedChannel &channel) {
               return std::ranges::any_of(channel.inputs, isStillToCome);
           });
}

void Deriver::releaseIf(const std::function<bool(const Batch &)> &done)
{
    for (auto waiting = m_waiting.begin(); waiting != m_waiting.end();) {
        if (done(*waiting->batch)) {
            complete(waiting->batch, waiting->passOn);
            waiting = m_waiting.erase(waiting);
        } else {
            ++waiting;
        }
    }
}

void Deriver::complete(const BatchPtr &batch, const Sink &passOn)
{
    const auto own = m_channels.find(batch->device);
    if (own == m_channels.end()) {
        passOn(batch);
        return;
    }
    const auto extended = std::make_shared<Batch>(*batch);
    for (const DerivedChannel &channel : own->second)
        derive(*extended, channel);
    passOn(extended);
}

void Deriver::remember(const Batch &batch, const Reading &reading)
{
    if (const auto input = m_inputs.find({batch.device, reading.parameter}); input != m_inputs.end())
        input->second = {reading.value, batch.time.steady + batch.interval + grace};
}

void Deriver::derive(Batch &batch, const DerivedChannel &channel)
{
    const auto isOwn = [&](const Channel &input) { return input.device == batch.device; };
    const auto isNew = [&](const Channel &input) {
        return isOwn(input) && std::ranges::count(batch.readings, input.parameter, &Reading::parameter) > 0;
    };
    // A pushed frame may hold none of its inputs, and then there is nothing new to say.
    const bool isDue = std::ranges::any_of(channel.inputs, isOwn) ? std::ranges::any_of(channel.inputs, isNew)
                                                                  : batch.origin == Batch::Origin::Poll;
    if (!isDue)
        return;
    std::vector<Value> values;
    for (const Channel &input : channel.inputs) {
        const Latest &latest = m_inputs.at(input);
        const bool stale = latest.value.isGood() && batch.time.steady > latest.freshUntil;
        values.push_back(stale ? Value::missing(Quality::Timeout) : latest.value);
    }
    const double seconds = toSeconds(batch.time.steady.time_since_epoch());
    batch.readings.push_back(
        {channel.index, channel.formula ? channel.formula->evaluate(values, seconds, channel.decimals)
                                        : Value::missing(Quality::NotApplicable)});
    remember(batch, batch.readings.back());
}

} // namespace md
