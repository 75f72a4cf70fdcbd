#pragma once

#include "core/workspace/session.h"

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace md::gui {

class Message;

/// Every alarm that is not normal, to be acknowledged or shelved.
class AlarmPanel : public QWidget
{
public:
    explicit AlarmPanel(Session &session);

private:
    void buildShelfMenu();
    void fill();
    void enableButtons();
    const Alarm *current() const;
    void actOnCurrent(const std::function<void(const AlarmId &)> &act);

    Session &m_session;
    std::vector<Alarm> m_listed;
    QTreeWidget *m_list;
    Message *m_message;
    QPushButton *m_acknowledge;
    QPushButton *m_acknowledgeAll;
    QPushButton *m_shelve;
    QPushButton *m_unshelve;
};

} // namespace md::gui
