#pragma once

#include "app/gui/alarms/alarmsound.h"
#include "core/workspace/session.h"

#include <QWidget>

class QButtonGroup;
class QHBoxLayout;
class QPushButton;
class QStackedWidget;

namespace md::gui {

class PlainLabel;

/// What fills the screen of a station. It shows the session as it is when made, so make another when devices,
/// tiles or the role change.
class StationView : public QWidget
{
public:
    /// `leave` is called from the event loop, once an engineer has asked to.
    StationView(Session &session, AlarmSound &sound, std::function<void()> leave);
    /// An operator is asked for the PIN.
    void askToLeave();

private:
    void addPage(const QString &name, const Text &title, QWidget *page);
    void askName();
    void refresh();

    Session &m_session;
    std::function<void()> m_leave;
    QStackedWidget *m_pages;
    QButtonGroup *m_pageButtons;
    QHBoxLayout *m_navigation;
    PlainLabel *m_clock;
    QPushButton *m_who;
};

} // namespace md::gui
