#pragma once

#include "app/gui/panels/recentrows.h"
#include "core/workspace/session.h"

#include <QWidget>

class QPushButton;
class QTableView;

namespace md::gui {

/// The bytes on every link, and what was made of them.
class TrafficPanel : public QWidget
{
public:
    /// Make it before the session has links.
    explicit TrafficPanel(Session &session);

private:
    void collect();
    void save();

    Session &m_session;
    std::shared_ptr<TrafficLog> m_log = std::make_shared<TrafficLog>();
    RecentRows<TrafficRecord> *m_model;
    QTableView *m_table = nullptr;
    QPushButton *m_pause;
};

} // namespace md::gui
