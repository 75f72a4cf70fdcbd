#pragma once

#include "app/gui/trend/curvepainter.h"
#include "app/gui/trend/trenddata.h"

namespace md::gui {

enum class PaneLayout { Shared, PerUnit, PerChannel };

/// How a trend is looked at.
struct TrendLook {
    Span span;
    PaneLayout layout = PaneLayout::Shared;
    AxisRanges ranges;
    std::optional<std::array<qint64, 2>> cursors;
    int legendLines = 3;
};

/// What came of painting.
struct TrendPicture {
    Plot plot; ///< Of all panes together, and so without a value axis.
    int panes = 0;
    int valueAxes = 0;
    int stretches = 0;
    bool isCoarse = false; ///< Memory no longer holds the detail that the screen could show.
};

/// The same for the screen, an image, SVG and PDF.
TrendPicture paintTrend(QPainter &painter, const QRectF &area, const QPalette &palette, const TrendData &data,
                        const TrendLook &look);
/// A line at a time, and beside it the samples and notes there.
void paintReadout(QPainter &painter, const Plot &plot, const QPalette &palette, const TrendData &data,
                  qint64 time);
/// Those lines: the time, one for each curve, and then any notes.
QStringList readoutAt(const Plot &plot, const TrendData &data, qint64 time);

} // namespace md::gui
