#include "core/model/valuetext.h"
#include "devices/precision-ac/room.h"

namespace md::precisionac {

class Logic final : public DeviceLogic
{
public:
    // alarm.unknown: the bits of the alarm words that no parameter names.
    std::optional<Value> derive(const Profile &profile, const Parameter &parameter,
                                Inputs &inputs) const override
    {
        std::map<Block, std::pair<const Parameter *, quint64>> namedBits;
        for (const Parameter &alarm : profile.parameters) {
            if (alarm.group == parameter.group && alarm.bits) {
                namedBits[alarm.block].first = &alarm;
                namedBits[alarm.block].second |= quint64{1} << alarm.bits->lowest;
            }
        }
        QStringList unknown;
        bool complete = true;
        for (const auto &[word, named] : namedBits) {
            std::optional<Value> any = inputs.get(*named.first);
            complete = complete && any;
            if (any && !any->isGood())
                return any;
            const quint64 unnamed = any ? any->raw().value_or(0) & ~named.second : 0;
            for (int bit = 0; bit < 16; ++bit) {
                if ((unnamed >> bit & 1) != 0)
                    unknown << plcNumber(word) + '.' + QString::number(bit);
            }
        }
        return complete ? std::optional(Value(unknown.join(' '))) : std::nullopt;
    }

    std::unique_ptr<Physics> makePhysics() const override { return makeRoom(); }
};

class Plugin final : public QObject, public DevicePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID METERDESK_DEVICE_PLUGIN_IID)
    Q_INTERFACES(md::DevicePlugin)

public:
    std::vector<DeviceOffer> devices() const override
    {
        return {{":/devices/precision-ac/profile.json", std::make_shared<Logic>()}};
    }
};

} // namespace md::precisionac

#include "plugin.moc"
