#pragma once

#include "app/gui/trend/axes.h"

#include <QPainter>

namespace md::gui {

/// Where times and values lie on the screen.
struct Plot {
    QRectF area;
    Span span;
    const ValueAxis *axis = nullptr;

    double x(qint64 time) const
    {
        return area.left() +
               static_cast<double>(time - span.from) / static_cast<double>(span.length()) * area.width();
    }
    double y(double value) const { return area.bottom() - axis->fractionOf(value) * area.height(); }
};

/// When the colours run out, they come again dashed.
QPen curvePen(int colour, const QPalette &palette);
/// Gaps are marked along the bottom, since one missing sample is narrower than a pixel.
void paintTrace(QPainter &painter, const Plot &plot, const Trace &trace, QPen pen);

} // namespace md::gui
