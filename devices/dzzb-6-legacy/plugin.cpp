#include "devices/dzzb-6-legacy/protocol.h"
#include "devices/dzzb-6-legacy/server.h"
#include "devices/dzzb-6/synchroniser.h"

namespace md::dzzb6::legacy {

class LegacyGenerator final : public Generator
{
public:
    std::unique_ptr<VendorServer> makeServer(SimulatedDevice &device) override
    {
        return legacy::makeServer(device);
    }
};

class Logic final : public SynchroniserLogic
{
public:
    std::unique_ptr<VendorProtocol> makeProtocol(RawLine &line, const Profile &profile) const override
    {
        return legacy::makeProtocol(line, profile);
    }
    std::unique_ptr<Physics> makePhysics() const override { return std::make_unique<LegacyGenerator>(); }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/dzzb-6-legacy/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::dzzb6::legacy

#include "plugin.moc"
