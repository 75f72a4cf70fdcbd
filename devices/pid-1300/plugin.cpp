#include "devices/pid-1300/oven.h"

namespace md::pid1300 {

class Logic final : public DeviceLogic
{
public:
    std::unique_ptr<Physics> makePhysics() const override { return makeOven(); }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/pid-1300/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::pid1300

#include "plugin.moc"
