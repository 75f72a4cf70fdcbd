#pragma once

#include "core/workspace/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeWidget;
class QTreeWidgetItem;

namespace md::gui {

class TrendChart;

/// The live trend, and the list from which channels of any device are ticked onto it.
class TrendPage : public QWidget
{
public:
    explicit TrendPage(Session &session);
    /// Opens the list at a device.
    void showDevice(DeviceId device);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void fillDevices();
    void fillChannels(QTreeWidgetItem *deviceItem);
    void syncItems();
    void redraw();

    Session &m_session;
    QTreeWidget *m_channels;
    QComboBox *m_span;
    QLabel *m_legend;
    TrendChart *m_chart;
    std::optional<DeviceId> m_shownDevice;
    std::map<Channel, int> m_colours; // A curve keeps its colour while others come and go.
};

} // namespace md::gui
