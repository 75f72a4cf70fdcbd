#include "app/gui/trend/curvepainter.h"

#include "app/gui/common/appearance.h"

#include <QPaintEngine>
#include <QPalette>

namespace md::gui {
namespace {

// A curve whose ups and downs add up to this many widths of the plot is a band of noise.
constexpr double denseInk = 6;

/// Liang and Barsky's method.
std::optional<QLineF> partInside(const QLineF &line, const QRectF &area)
{
    double from = 0;
    double to = 1;
    for (const auto &[outwards, room] : {std::pair{-line.dx(), line.x1() - area.left()},
                                         {line.dx(), area.right() - line.x1()},
                                         {-line.dy(), line.y1() - area.top()},
                                         {line.dy(), area.bottom() - line.y1()}}) {
        if (outwards < 0)
            from = std::max(from, room / outwards);
        else if (outwards > 0)
            to = std::min(to, room / outwards);
        else if (room < 0)
            return std::nullopt;
    }
    return from <= to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

// Qt's SVG writer ignores clipping, and a curve that ran on into another pane would pass for that pane's.
std::vector<QPolygonF> cutTo(const QRectF &area, const std::vector<QPolygonF> &lines)
{
    std::vector<QPolygonF> inside;
    for (const QPolygonF &line : lines) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const std::optional<QLineF> part = partInside({line[i - 1], line[i]}, area);
            if (!part)
                continue;
            if (inside.empty() || inside.back().last() != part->p1())
                inside.emplace_back() << part->p1();
            inside.back() << part->p2();
        }
    }
    return inside;
}

// Qt strokes a wide pen as one outline, which for a thousand zigzags takes a hundred times as long as a
// hairline does. So on a screen, width comes from hairlines side by side.
void strokeLines(QPainter &painter, const std::vector<QPolygonF> &lines, QPen pen, bool dense)
{
    const bool pixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double pixel = 1 / painter.deviceTransform().m11();
    const int strokes = pixels && !dense ? std::max(1, qRound(pen.widthF() / pixel)) : 1;
    pen.setWidthF(pixels ? 0 : 1);
    painter.setPen(pen);
    painter.setRenderHint(QPainter::Antialiasing, !dense);
    for (int stroke = 0; stroke < strokes; ++stroke) {
        const double offset = (stroke - (strokes - 1) / 2.0) * 0.7 * pixel;
        for (const QPolygonF &line : lines) {
            painter.drawPolyline(line.translated(0, offset));
            if (strokes > 1)
                painter.drawPolyline(line.translated(offset, 0));
        }
    }
}

} // namespace

QPen curvePen(int colour, const QPalette &palette)
{
    const QColor ink = curveColour(colour);
    return {ink == colourOf(Tone::Normal) ? palette.text().color() : ink, 1.6,
            colour / curveColourCount % 2 == 1 ? Qt::DashLine : Qt::SolidLine};
}

void paintTrace(QPainter &painter, const Plot &plot, const Trace &trace, QPen pen)
{
    painter.save();
    painter.setClipRect(plot.area);
    const auto mark = [&](qint64 from, qint64 to, double top, double bottom, const QColor &colour) {
        const double left = std::max(plot.x(from), plot.area.left() - 4);
        const double right = std::min(plot.x(to), plot.area.right() + 4);
        if (const QRectF box = QRectF(left - 1, top - 1, right - left + 2, bottom - top + 2) & plot.area;
            !box.isEmpty())
            painter.fillRect(box, colour);
    };
    const auto markGap = [&](qint64 from, qint64 to) {
        mark(from, to, plot.area.bottom() - 5, plot.area.bottom(), pen.color());
    };
    QColor faint = pen.color();
    faint.setAlpha(110);
    for (const Envelope &band : trace.bands) {
        if (band.hasValues())
            mark(band.span.from, band.span.to, plot.y(band.max), plot.y(band.min), faint);
        if (band.hasGap)
            markGap(band.span.from, band.span.to);
    }
    for (const qint64 gap : trace.gaps) {
        if (plot.span.contains(gap))
            markGap(gap, gap);
    }

    std::vector<QPolygonF> lines;
    double ink = 0;
    for (const std::vector<Point> &stretch : trace.stretches) {
        QPolygonF &line = lines.emplace_back();
        line.reserve(std::ssize(stretch));
        for (const Point &point : stretch) {
            const QPointF next(plot.x(point.time), plot.y(point.value));
            ink += line.isEmpty() ? 0 : std::abs(next.y() - line.last().y());
            line << next;
        }
        // A sample between two gaps makes no line.
        if (const QRectF box = line.size() <= 2 ? line.boundingRect() : plot.area;
            box.width() < 2 && box.height() < 2 && plot.span.contains(stretch.front().time))
            mark(stretch.front().time, stretch.front().time, box.top() - 0.5, box.bottom() + 0.5,
                 pen.color());
    }
    if (painter.paintEngine()->type() == QPaintEngine::SVG)
        lines = cutTo(plot.area, lines);
    strokeLines(painter, lines, std::move(pen), ink > denseInk * plot.area.width());
    painter.restore();
}

} // namespace md::gui
