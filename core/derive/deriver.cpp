#include "core/derive/deriver.h"

namespace md {
namespace {

// Another device's value may be one poll old, and that poll a little late.
constexpr Duration grace = 2s;

} // namespace

void Deriver::setChannels(DeviceId device, std::vector<DerivedChannel> channels)
{
    const std::scoped_lock lock(m_mutex);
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

void Deriver::process(BatchPtr batch, const std::function<void(BatchPtr)> &passOn)
{
    if (!m_inUse || !batch->isRecorded()) {
        passOn(std::move(batch));
        return;
    }
    const std::scoped_lock lock(m_mutex);
    for (const Reading &reading : batch->readings)
        remember(*batch, reading);
    if (const auto own = m_channels.find(batch->device); own != m_channels.end()) {
        const auto extended = std::make_shared<Batch>(*batch);
        for (const DerivedChannel &channel : own->second)
            derive(*extended, channel);
        batch = extended;
    }
    passOn(std::move(batch));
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
    batch.readings.push_back(
        {channel.index, channel.formula->evaluate(values, toSeconds(batch.time.steady.time_since_epoch()),
                                                  channel.decimals)});
    remember(batch, batch.readings.back());
}

} // namespace md
