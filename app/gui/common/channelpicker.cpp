#include "app/gui/common/channelpicker.h"

#include "app/gui/common/appearance.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/language.h"

namespace md::gui {
namespace {

constexpr int deviceRole = Qt::UserRole;
constexpr int parameterRole = Qt::UserRole + 1;
constexpr int groupRole = Qt::UserRole + 2;
constexpr int parameterCountRole = Qt::UserRole + 3;

DeviceId deviceOf(const QTreeWidgetItem *item)
{
    return DeviceId(item->data(0, deviceRole).toInt());
}

std::optional<Channel> channelOf(const QTreeWidgetItem *item)
{
    const QVariant parameter = item ? item->data(0, parameterRole) : QVariant();
    return parameter.isValid() ? std::optional(Channel{deviceOf(item), parameter.toInt()}) : std::nullopt;
}

QTreeWidgetItem *addItem(QTreeWidgetItem *parent, DeviceId device)
{
    auto *item = new QTreeWidgetItem(parent);
    item->setData(0, deviceRole, static_cast<int>(device));
    return item;
}

} // namespace

bool isReadableNumber(const Parameter &parameter)
{
    return parameter.isReadable() && !parameter.isText();
}

ChannelPicker::ChannelPicker(Session &session, Rules rules) : m_session(session), m_rules(std::move(rules))
{
    nameField(this, "channels", Text::tr("Channels"));
    setHeaderHidden(true);
    setIndentation(14);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    connect(this, &QTreeWidget::itemExpanded, this, &ChannelPicker::fillChannels);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem *item) {
        if (const std::optional<Channel> channel = channelOf(item)) {
            m_rules.choose(*channel, item->checkState(0) == Qt::Checked);
            refresh();
        }
    });
    connect(&session, &Session::layoutChanged, this, &ChannelPicker::fillDevices);
    connect(&session, &Session::profileChanged, this, &ChannelPicker::refresh);
    fillDevices();
    inEachLanguage(this, [this] { refresh(); });
}

ChannelPicker *ChannelPicker::editing(Session &session, std::vector<Channel> &list,
                                      std::function<bool(const Parameter &)> offers,
                                      const std::function<void()> &changed)
{
    const auto choose = [&list, changed](Channel channel, bool ticked) {
        std::erase(list, channel);
        if (ticked)
            list.push_back(channel);
        if (changed)
            changed();
    };
    return new ChannelPicker(session, {std::move(offers), [&list] { return list; }, choose});
}

void ChannelPicker::showDevice(DeviceId device)
{
    m_shownDevice = device;
    for (int i = 0; i < topLevelItemCount(); ++i) {
        QTreeWidgetItem *item = topLevelItem(i);
        if (deviceOf(item) == device)
            fillChannels(item);
        item->setExpanded(deviceOf(item) == device);
        if (item->isExpanded())
            scrollToItem(item, PositionAtTop);
    }
}

void ChannelPicker::select(Channel channel)
{
    showDevice(channel.device);
    for (QTreeWidgetItemIterator item(this); *item; ++item) {
        if (channelOf(*item) == channel)
            setCurrentItem(*item);
    }
}

std::optional<Channel> ChannelPicker::currentChannel() const
{
    return channelOf(currentItem());
}

void ChannelPicker::fillDevices()
{
    {
        const QSignalBlocker blocker(this);
        clear();
        for (const auto &[id, device] : m_session.devices()) {
            if (!device.isUsable() || std::ranges::none_of(device.profile().parameters, m_rules.offers))
                continue;
            QTreeWidgetItem *item = addItem(invisibleRootItem(), id);
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            item->setData(0, parameterCountRole, static_cast<int>(device.samples.size()));
        }
    }
    refresh();
    if (m_shownDevice)
        showDevice(*m_shownDevice);
}

// Only for a device that is opened: two hundred devices have tens of thousands of parameters.
void ChannelPicker::fillChannels(QTreeWidgetItem *deviceItem)
{
    if (deviceItem->parent() || deviceItem->childCount() > 0)
        return;
    const QSignalBlocker blocker(this);
    const LiveDevice &device = m_session.device(deviceOf(deviceItem));
    const std::vector<Channel> chosen = m_rules.chosen();
    std::map<int, std::vector<ParamIndex>> byGroup;
    for (const Parameter &parameter : device.profile().parameters) {
        if (m_rules.offers(parameter))
            byGroup[parameter.group].push_back(parameter.index);
    }
    for (const auto &[group, parameters] : byGroup) {
        QTreeWidgetItem *groupItem = addItem(deviceItem, device.id);
        groupItem->setData(0, groupRole, group);
        bool open = deviceItem->childCount() == 1;
        for (const ParamIndex index : parameters) {
            addItem(groupItem, device.id)->setData(0, parameterRole, index);
            open |= device.isFormula(index) || std::ranges::count(chosen, Channel{device.id, index}) > 0;
        }
        groupItem->setExpanded(open);
    }
    refresh();
}

void ChannelPicker::refresh()
{
    // Devices and derived channels may have come or gone, and the signal that says so be still on its way.
    for (int i = 0; i < topLevelItemCount(); ++i) {
        const auto device = m_session.devices().find(deviceOf(topLevelItem(i)));
        if (device == m_session.devices().end() ||
            std::ssize(device->second.samples) != topLevelItem(i)->data(0, parameterCountRole).toInt()) {
            fillDevices();
            return;
        }
    }
    const QSignalBlocker blocker(this);
    const std::vector<Channel> chosen = m_rules.chosen();
    for (QTreeWidgetItemIterator it(this); *it; ++it) {
        QTreeWidgetItem *item = *it;
        const LiveDevice &device = m_session.device(deviceOf(item));
        Text text = device.title();
        if (const std::optional<Channel> channel = channelOf(item)) {
            text = device.profile()[channel->parameter].name;
            const bool isChosen = std::ranges::count(chosen, *channel) > 0;
            QFont weighted = font();
            weighted.setBold(isChosen);
            if (m_rules.choose)
                item->setCheckState(0, isChosen ? Qt::Checked : Qt::Unchecked);
            else
                item->setFont(0, weighted);
        } else if (const QVariant group = item->data(0, groupRole); group.isValid()) {
            text = device.profile().groups[group.toInt()].name;
        } else if (const auto count = std::ranges::count(chosen, device.id, &Channel::device); count > 0) {
            text = Text::tr("%1 (%2)").arg(text, count);
        }
        item->setText(0, text.str());
        item->setToolTip(0, plainTip(text.str()));
    }
}

} // namespace md::gui
