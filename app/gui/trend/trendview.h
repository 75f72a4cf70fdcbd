#pragma once

#include "app/gui/trend/trendchart.h"

class QComboBox;
class QHBoxLayout;
class QPushButton;

namespace md::gui {

class CursorTable;
class WorkBar;

/// A chart with its controls and the statistics between its cursors.
class TrendView : public QWidget
{
    Q_OBJECT

public:
    enum class Tools {
        All,
        ForLooking, ///< Only time: nothing that opens a file dialog or needs a keyboard.
    };

    explicit TrendView(const TrendSource &source, Tools tools = Tools::All);

    TrendChart &chart() { return *m_chart; }
    void addTool(QWidget *tool);
    void curvesChanged();

signals:
    void rangesEdited(const md::AxisRanges &ranges);

private:
    void showState();
    void toggleCursors();
    void editAxes();
    void chooseExport();
    void exportTo(const QString &path, int filter);

    TrendSource m_source;
    TrendChart *m_chart;
    CursorTable *m_statistics;
    WorkBar *m_work;
    QHBoxLayout *m_bar;
    QComboBox *m_length;
    QPushButton *m_follow;
    QPushButton *m_cursors = nullptr;
};

} // namespace md::gui
