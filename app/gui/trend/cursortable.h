#pragma once

#include "app/gui/common/labels.h"
#include "app/gui/trend/trendchart.h"

class QStandardItemModel;
class QTableView;

namespace md::gui {

/// The statistics between a chart's cursors, worked out from the samples. Hidden while there are none.
class CursorTable : public QWidget
{
public:
    CursorTable(TrendChart &chart, TrendSource source);
    /// For when the curves have changed.
    void measureSoon();

private:
    void measureNow();
    void fill(const std::vector<Curve> &curves, const std::vector<Statistics> &results);

    TrendChart &m_chart;
    TrendSource m_source;
    Message *m_span = new Message;
    QStandardItemModel *m_model;
    QTableView *m_table;
    QTimer m_timer;
    Background m_work;
};

} // namespace md::gui
