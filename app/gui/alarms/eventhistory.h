#pragma once

#include "app/gui/panels/recentrows.h"
#include "core/workspace/session.h"

#include <QWidget>

class QComboBox;
class QDateTimeEdit;

namespace md::gui {

class Message;
class WorkBar;

/// The stored events, by time, device and kind. Operators only look; engineers also export and set retention.
class EventHistory : public QWidget
{
public:
    explicit EventHistory(Session &session);

protected:
    void showEvent(QShowEvent *event) override;

private:
    EventFilter filter() const;
    void fillSources();
    void reload();
    void exportMatches();
    void editRetention();

    Session &m_session;
    RecentRows<Event> *m_model;
    QComboBox *m_period;
    QDateTimeEdit *m_from;
    QDateTimeEdit *m_to;
    QComboBox *m_source;
    QComboBox *m_kind;
    Message *m_count;
    WorkBar *m_work;
    QTimer m_reloadTimer;
};

void openEventHistory(Session &session, QWidget *parent);

} // namespace md::gui
