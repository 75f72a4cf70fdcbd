#pragma once

#include "app/gui/common/channelpicker.h"

namespace md::gui {

/// The live trend, and the list from which channels of any device are ticked onto it.
class TrendPage : public QWidget
{
public:
    explicit TrendPage(Session &session);
    /// Opens the list at a device.
    void showDevice(DeviceId device) { m_channels->showDevice(device); }

private:
    void addNote();

    Session &m_session;
    ChannelPicker *m_channels;
};

} // namespace md::gui
