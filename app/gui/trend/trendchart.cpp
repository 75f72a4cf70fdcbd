#include "app/gui/trend/trendchart.h"

#include <QBoxLayout>
#include <QCategoryAxis>
#include <QChartView>
#include <QDateTime>
#include <QGraphicsLayout>

#include <cmath>

namespace md::gui {
namespace {

constexpr int valueTicks = 5;
constexpr int pixelsPerTimeTick = 110;

using Ticks = std::vector<std::pair<double, QString>>;

double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

double roundTimeStep(double least)
{
    for (const double step :
         {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10'800, 21'600, 43'200}) {
        if (step >= least)
            return step;
    }
    return std::ceil(least / 86'400) * 86'400;
}

// Every change to an axis lays the chart out again, so labels that stay are left alone.
void setTicks(QCategoryAxis &axis, double min, double max, const Ticks &ticks)
{
    QStringList labels;
    for (const auto &[value, label] : ticks)
        labels << label;
    if (const QStringList old = axis.categoriesLabels(); old != labels) {
        for (const QString &label : old)
            axis.remove(label);
        axis.setStartValue(min - 1);
        for (const auto &[value, label] : ticks)
            axis.append(label, value);
    }
    axis.setRange(min, max);
}

} // namespace

class TrendChart::Lines final : public QGraphicsItem
{
public:
    struct Stretch {
        QPen pen;
        QPolygonF points; // From 0 to 1 across the plot, so that resizing needs no new data.
    };

    explicit Lines(QChart *chart) : QGraphicsItem(chart), m_chart(chart) { setZValue(10); }

    void setStretches(std::vector<Stretch> stretches)
    {
        prepareGeometryChange();
        m_stretches = std::move(stretches);
        update();
    }
    const std::vector<Stretch> &stretches() const { return m_stretches; }

    QRectF boundingRect() const override { return m_chart->rect(); }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/, QWidget * /*widget*/) override
    {
        const QRectF area = m_chart->plotArea();
        const QTransform toScreen(area.width(), 0, 0, -area.height(), area.left(), area.bottom());
        painter->setClipRect(area);
        for (const Stretch &stretch : m_stretches) {
            const QPolygonF points = toScreen.map(stretch.points);
            // Qt strokes a thick line slowly, and a dense one looks thick anyway.
            const bool dense = static_cast<double>(points.size()) > points.boundingRect().width() / 2 + 4;
            QPen pen = stretch.pen;
            pen.setWidthF(dense ? 0 : 1.6);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(pen);
            if (points.size() == 1)
                painter->drawEllipse(points.front(), 1, 1);
            else
                painter->drawPolyline(points);
        }
    }

private:
    QChart *m_chart;
    std::vector<Stretch> m_stretches;
};

TrendChart::TrendChart()
    : m_chart(new QChart), m_lines(new Lines(m_chart)), m_timeAxis(addAxis(Qt::AlignBottom))
{
    m_chart->legend()->hide();
    m_chart->setBackgroundRoundness(0);
    m_chart->setMargins({6, 6, 6, 2});
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QChartView(m_chart));
    applyPalette();
}

QCategoryAxis *TrendChart::addAxis(Qt::Alignment side)
{
    auto *axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    m_chart->addAxis(axis, side);
    return axis;
}

void TrendChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    QWidget::changeEvent(event);
}

void TrendChart::applyPalette()
{
    QColor faint = palette().color(QPalette::Text);
    faint.setAlpha(35);
    m_chart->setBackgroundBrush(palette().base());
    for (QAbstractAxis *axis : m_chart->axes()) {
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setGridLineColor(faint);
        axis->setLinePenColor(palette().color(QPalette::Mid));
    }
}

void TrendChart::plot(const std::vector<Curve> &curves, double from, double to, double wallOffset)
{
    updateValueAxes(curves, from, to);
    updateTimeAxis(from, to, wallOffset);
    std::vector<Lines::Stretch> stretches;
    for (const Curve &curve : curves) {
        const QCategoryAxis &axis = *m_valueAxes.at(curve.unit);
        for (QList<QPointF> &points : curve.history->trace(from, to, std::max(width(), 1))) {
            for (QPointF &point : points)
                point = {(point.x() - from) / (to - from),
                         std::clamp((point.y() - axis.min()) / (axis.max() - axis.min()), -10.0, 10.0)};
            stretches.push_back({QPen(curve.colour, 1, curve.style), points});
        }
    }
    m_lines->setStretches(std::move(stretches));
}

int TrendChart::stretchCount() const
{
    return static_cast<int>(m_lines->stretches().size());
}

void TrendChart::updateValueAxes(const std::vector<Curve> &curves, double from, double to)
{
    std::map<QString, History::Extent> extents;
    for (const Curve &curve : curves)
        extents[curve.unit].add(curve.history->extent(from, to));

    const auto sameUnit = [](const auto &a, const auto &b) { return a.first == b.first; };
    if (!std::ranges::equal(extents, m_valueAxes, sameUnit)) {
        for (const auto &[unit, axis] : std::exchange(m_valueAxes, {})) {
            m_chart->removeAxis(axis);
            delete axis;
        }
        for (const Curve &curve : curves) {
            if (m_valueAxes.contains(curve.unit))
                continue;
            QCategoryAxis *axis = addAxis(m_valueAxes.size() % 2 == 0 ? Qt::AlignLeft : Qt::AlignRight);
            axis->setTitleText(curve.unit.toHtmlEscaped());
            axis->setGridLineVisible(m_valueAxes.empty());
            m_valueAxes[curve.unit] = axis;
        }
        applyPalette();
    }

    for (auto [unit, extent] : extents) {
        if (extent.isEmpty())
            extent = {0, 1};
        const double size = std::max(std::abs(extent.min), std::abs(extent.max));
        const double span = extent.max > extent.min ? std::max(extent.max - extent.min, size * 1e-9)
                                                    : std::max(size / 100, 0.1);
        const double step = roundStep(std::min(span, 1e300) / valueTicks);
        const double first = std::floor((extent.min - span / 50) / step);
        const int steps = static_cast<int>(
            std::clamp(std::ceil((extent.max + span / 50) / step) - first, 1.0, 2.0 * valueTicks));
        const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
        Ticks ticks;
        for (int i = 0; i <= steps; ++i) {
            const double value = (first + i) * step + 0.0;
            ticks.emplace_back(value, size < 1e12 && decimals < 10 ? QString::number(value, 'f', decimals)
                                                                   : QString::number(value, 'g', 11));
        }
        setTicks(*m_valueAxes.at(unit), ticks.front().first, ticks.back().first, ticks);
    }
}

void TrendChart::updateTimeAxis(double from, double to, double wallOffset)
{
    const double step = roundTimeStep((to - from) * pixelsPerTimeTick / std::max(width(), pixelsPerTimeTick));
    const char *format = step < 60 ? "HH:mm:ss" : "HH:mm";
    if (to - from > 43'200)
        format = "MM-dd HH:mm";
    // Ticks fall on round local times.
    const int zone = QDateTime::fromSecsSinceEpoch(static_cast<qint64>(to + wallOffset)).offsetFromUtc();
    Ticks ticks;
    for (auto tick = static_cast<qint64>(std::ceil((from + wallOffset + zone) / step));
         static_cast<double>(tick) * step - zone <= to + wallOffset; ++tick) {
        const double wall = static_cast<double>(tick) * step - zone;
        ticks.emplace_back(wall - wallOffset,
                           QDateTime::fromSecsSinceEpoch(static_cast<qint64>(wall)).toString(format));
    }
    setTicks(*m_timeAxis, from, to, ticks);
}

} // namespace md::gui
