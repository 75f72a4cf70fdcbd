#include "core/model/codec.h"
#include "devices/zh-t08r/physics.h"
#include "devices/zh-t08r/pushing.h"

#include <QObject>

namespace md::zht08r {

class Logic final : public DeviceLogic
{
public:
    // The 0.001 Ω copy ends at 4.29 MΩ. The 0.01 Ω copy is read only for a channel above that.
    std::optional<Value> derive(const Profile &profile, const Parameter &parameter,
                                Inputs &inputs) const override
    {
        const int channel = parameter.channel.value_or(1);
        std::optional<Value> fine = inputs.get(ofChannel(profile, channel, "r32_milli"));
        if (fine && fine->quality() == Quality::NotRead)
            return fromPushedCopy(profile, channel, inputs);
        if (!fine || fine->quality() != Quality::OverRange)
            return fine;
        return inputs.get(ofChannel(profile, channel, "r32_centi"));
    }

    PushPlan pushPlan(const Profile &profile, const LinkSettings &link,
                      const ValueLookup &valueOf) const override
    {
        return pushPlanOfLink(profile, link, valueOf);
    }

    std::unique_ptr<Physics> makePhysics() const override { return makeBench(); }

private:
    // A pushed frame holds one copy. Beyond a copy that ends short of 40 MΩ, the resistance is left to be
    // polled.
    static Value fromPushedCopy(const Profile &profile, int channel, Inputs &inputs)
    {
        constexpr double topOfRange = 4e7;
        for (const char *name : fixedScales) {
            const Parameter &copy = ofChannel(profile, channel, name);
            Value value = inputs.get(copy).value_or(Value());
            if (value.isGood() ||
                (value.quality() == Quality::OverRange && allowedRange(copy).max.toDouble() >= topOfRange))
                return value;
        }
        return {};
    }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/zh-t08r/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::zht08r

#include "plugin.moc"
