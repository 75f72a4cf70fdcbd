#pragma once

#include "core/workspace/session.h"

#include <QTreeWidget>

namespace md::gui {

bool isReadableNumber(const Parameter &parameter);

/// The parameters of all devices, by device and group.
class ChannelPicker : public QTreeWidget
{
public:
    struct Rules {
        std::function<bool(const Parameter &)> offers;
        std::function<std::vector<Channel>()> chosen;
        /// Without it there is nothing to tick, and what is chosen is bold.
        std::function<void(Channel, bool)> choose;
    };

    ChannelPicker(Session &session, Rules rules);
    /// It ticks into a list that outlives it. New channels go to the end.
    static ChannelPicker *editing(Session &session, std::vector<Channel> &list,
                                  std::function<bool(const Parameter &)> offers,
                                  const std::function<void()> &changed = {});

    /// Opens the list at a device.
    void showDevice(DeviceId device);
    void select(Channel channel);
    std::optional<Channel> currentChannel() const;
    /// For when the choice has changed by other means.
    void refresh();

private:
    void fillDevices();
    void fillChannels(QTreeWidgetItem *deviceItem);

    Session &m_session;
    Rules m_rules;
    std::optional<DeviceId> m_shownDevice;
};

} // namespace md::gui
