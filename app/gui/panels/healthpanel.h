#pragma once

#include "core/workspace/session.h"

#include <QTreeWidget>

namespace md::gui {

/// How loaded each link is and how well each device answers, with a diagnosis.
class HealthPanel : public QTreeWidget
{
public:
    explicit HealthPanel(Session &session);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    Session &m_session;
};

} // namespace md::gui
