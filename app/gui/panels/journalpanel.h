#pragma once

#include "app/gui/panels/recentrows.h"
#include "core/workspace/session.h"

#include <QWidget>

namespace md::gui {

/// The newest writes of any program, this run's and earlier ones'.
class JournalPanel : public QWidget
{
public:
    explicit JournalPanel(Session &session);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void reload();
    void exportAll();

    Session &m_session;
    RecentRows<JournalEntry> *m_model;
};

} // namespace md::gui
