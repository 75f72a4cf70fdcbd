#include "core/workspace/livestate.h"

namespace md {

namespace {

void appendDerived(Profile &profile, const std::vector<DerivedConfig> &derived)
{
    if (!derived.empty())
        profile.groups.push_back({"derived", Text::tr("Derived channels")});
    for (const DerivedConfig &channel : derived) {
        // A later release of the device's profile may have taken the id.
        if (profile.find(channel.id))
            continue;
        Parameter parameter{static_cast<ParamIndex>(profile.parameters.size()), channel.id,
                            channel.name.isEmpty() ? Text::verbatim(channel.id) : channel.name,
                            Text::verbatim(channel.expression), static_cast<int>(profile.groups.size()) - 1};
        parameter.block.count = 0;
        parameter.type = DataType::Float64;
        parameter.unit = channel.unit;
        parameter.polling = Polling::Always;
        parameter.main = true;
        profile.indexById[channel.id] = parameter.index;
        profile.tiles.push_back({parameter.name, {{parameter.index}}});
        profile.parameters.push_back(parameter);
    }
}

} // namespace

Text LiveDevice::title() const
{
    if (!config.name.isEmpty())
        return config.name;
    return Text::verbatim((isUsable() ? type.profile->id : config.type) + '@' + QString::number(config.unit));
}

const Limits *LiveDevice::limitsOf(ParamIndex index) const
{
    const auto found = config.limits.find(profile()[index].id);
    return found == config.limits.end() ? nullptr : &found->second;
}

void LiveDevice::tailor()
{
    tailored = type.profile;
    if (scaling.empty() && config.labels.empty() && config.derived.empty())
        return;
    const auto copy = std::make_shared<Profile>(*type.profile);
    appendDerived(*copy, config.derived);
    applyLabels(*copy, config.labels);
    applyScaling(*copy, lookupIn(scaling));
    tailored = copy;
}

void LiveDevice::noteWhetherReadable(const Batch &batch)
{
    bool failed = false;
    bool answered = std::exchange(hasPushedSincePoll, batch.origin == Batch::Origin::Push);
    for (const Reading &reading : batch.readings) {
        if (isFormula(reading.parameter) || !profile()[reading.parameter].fitted)
            continue;
        answered |= deviceAnswered(reading.value.quality());
        failed |= !deviceAnswered(reading.value.quality()) && reading.value.quality() != Quality::NotRead;
    }
    isUnreadable = failed && !answered;
}

bool LiveDevice::isStale(ParamIndex index, TimePoint now) const
{
    // One timeout and a retry on a shared line must not make every neighbour flicker.
    constexpr Duration grace = 2s;
    const Sample &sample = samples[index];
    if (isFile || !deviceAnswered(sample.value.quality()))
        return false;
    if (isCutOff || status.state == DeviceState::Offline || status.state == DeviceState::Silent)
        return true;
    return polled.contains(index) && now - sample.time.steady > 2 * config.interval + grace;
}

Text overloadAdvice(const BusHealth &health)
{
    return Text::
        tr("The intervals ask for %1 % of what the wire can carry. Lengthen them, poll fewer values or raise the baud rate.")
            .arg(qRound(health.demand * 100));
}

} // namespace md
