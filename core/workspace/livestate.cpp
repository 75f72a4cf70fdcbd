#include "core/workspace/livestate.h"

namespace md {

QString LiveDevice::label() const
{
    if (!config.name.isEmpty())
        return config.name;
    return (isUsable() ? type.profile->id : config.type) + '@' + QString::number(config.unit);
}

void LiveDevice::tailor()
{
    tailored = type.profile;
    if (scaling.empty() && config.labels.empty())
        return;
    const auto copy = std::make_shared<Profile>(*type.profile);
    applyLabels(*copy, config.labels);
    applyScaling(*copy, lookupIn(scaling));
    tailored = copy;
}

bool LiveDevice::isStale(ParamIndex index, TimePoint now) const
{
    // One timeout and a retry on a shared line must not make every neighbour flicker.
    constexpr Duration grace = 2s;
    const Sample &sample = samples[index];
    if (isFile || !deviceAnswered(sample.value.quality()))
        return false;
    if (status.state == DeviceState::Offline || status.state == DeviceState::Silent)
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
