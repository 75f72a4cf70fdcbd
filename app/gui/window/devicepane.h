#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QWidget>

class QTabWidget;

namespace md::gui {

class EditBar;
class Message;
class PlainLabel;
class TrendPage;

/// The selected device: its name and state, its views, and the bar that applies its edits.
class DevicePane : public QWidget
{
public:
    explicit DevicePane(Session &session);
    ~DevicePane() override;

    void showDevice(std::optional<DeviceId> device);
    /// On any device.
    bool hasEdits() const;

private:
    enum Tab { OverviewTab, SettingsTab, TableTab, TrendTab, SpecialTab };

    ParameterModel *model() const;
    void dropViews();
    void buildCurrentView();
    void forgetRemovedDevices();
    void refresh();
    const View *viewWithOwnTab() const;

    Session &m_session;
    std::optional<DeviceId> m_device;
    // Edits live in the models, so they outlast a look at another device.
    std::map<DeviceId, std::unique_ptr<ParameterModel>> m_models;
    std::map<int, QWidget *> m_views;
    TrendPage *m_trend = nullptr;

    PlainLabel *m_title;
    PlainLabel *m_subtitle;
    Message *m_problem;
    QTabWidget *m_tabs;
    EditBar *m_editBar;
};

} // namespace md::gui
