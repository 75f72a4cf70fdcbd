#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QScrollArea>

class QGridLayout;

namespace md::gui {

class ValueTile;

/// A device's special views, then its main values, large, in as many columns as fit.
class Overview : public QScrollArea
{
public:
    Overview(Session &session, ParameterModel &model);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    QGridLayout *m_grid;
    std::vector<ValueTile *> m_tiles;
    int m_columns = 0;
};

} // namespace md::gui
