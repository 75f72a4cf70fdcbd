#include "devices/dzzb-6/synchroniser.h"

namespace md::dzzb6 {

class Logic final : public SynchroniserLogic
{
public:
    std::unique_ptr<Physics> makePhysics() const override { return std::make_unique<Generator>(); }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/dzzb-6/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::dzzb6

#include "plugin.moc"
