#pragma once

#include "core/record/history.h"

#include <QColor>
#include <QWidget>

#include <map>

class QCategoryAxis;
class QChart;

namespace md::gui {

/// Curves over time, on one axis per unit. This is the only class that knows Qt Charts, which draws the axes;
/// the curves are painted from each history's envelope, because a QLineSeries is slow and has no gaps.
class TrendChart : public QWidget
{
public:
    struct Curve {
        const History *history;
        QString unit;
        QColor colour;
        Qt::PenStyle style = Qt::SolidLine;
    };

    TrendChart();

    /// Draws the histories between two of their times. `wallOffset` turns those into seconds since 1970.
    /// The histories are not kept.
    void plot(const std::vector<Curve> &curves, double from, double to, double wallOffset);

    int valueAxisCount() const { return static_cast<int>(m_valueAxes.size()); }
    /// The unbroken stretches of line on screen.
    int stretchCount() const;

protected:
    void changeEvent(QEvent *event) override;

private:
    class Lines;

    void updateValueAxes(const std::vector<Curve> &curves, double from, double to);
    void updateTimeAxis(double from, double to, double wallOffset);
    QCategoryAxis *addAxis(Qt::Alignment side);
    void applyPalette();

    QChart *m_chart;
    Lines *m_lines;
    QCategoryAxis *m_timeAxis;
    std::map<QString, QCategoryAxis *> m_valueAxes;
};

} // namespace md::gui
