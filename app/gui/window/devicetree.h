#pragma once

#include "app/gui/common/status.h"

#include <QTreeWidget>

namespace md::gui {

/// Links and their devices, each with its state as a symbol and a word.
class DeviceTree : public QTreeWidget
{
public:
    explicit DeviceTree(Session &session);

    /// With a link selected, its first device.
    std::optional<DeviceId> currentDevice() const;
    void select(DeviceId device);

private:
    void rebuild();
    void refreshStates();

    Session &m_session;
};

} // namespace md::gui
