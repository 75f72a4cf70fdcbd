#include "app/gui/trend/trendpainter.h"

#include "app/gui/common/fields.h"
#include "core/model/valuetext.h"

#include <QPalette>

namespace md::gui {
namespace {

constexpr std::size_t mostSharedAxes = 4;
constexpr double gutter = 6;

void drawLabel(QPainter &painter, QPointF anchor, Qt::Alignment alignment, const QString &text)
{
    painter.drawText(QRectF(anchor, QSizeF()), alignment.toInt() | Qt::TextDontClip | Qt::TextSingleLine,
                     text);
}

class TrendPainter
{
public:
    TrendPainter(QPainter &painter, const QPalette &palette, const TrendData &data, const TrendLook &look)
        : m_painter(painter), m_palette(palette), m_data(data), m_look(look),
          m_font(painter.font(), painter.device()), m_line(m_font.height()), m_grid(palette.text().color())
    {
        m_grid.setAlpha(32);
    }

    TrendPicture paint(const QRectF &whole)
    {
        m_painter.fillRect(whole, m_palette.base());
        QRectF area = whole.adjusted(gutter, 1.5 * m_line, -gutter, -gutter);
        area.setBottom(area.bottom() - paintLegend(area) - 2 * m_line - gutter);
        groupCurves();
        layOut(area);
        paintFrames();
        for (std::size_t i = 0; i < m_groups.size(); ++i)
            paintGroup(m_groups[i], i);
        paintNotes();
        paintCursors();
        return m_picture;
    }

private:
    /// The curves that share a value axis.
    struct Group {
        QString unit;
        std::vector<const Curve *> curves;
        std::vector<Trace> traces;
        std::optional<ValueAxis> axis;
        QRectF pane;
        double width = 0;
        double edge = 0; ///< Where its labels begin.
    };

    bool isStacked() const { return m_look.layout != PaneLayout::Shared || m_groups.size() > mostSharedAxes; }
    bool isOnRight(std::size_t group) const { return !isStacked() && group % 2 == 1; }

    void groupCurves()
    {
        for (const Curve &curve : m_data.curves) {
            auto group = std::ranges::find(m_groups, curve.column.unit, &Group::unit);
            if (group == m_groups.end() || m_look.layout == PaneLayout::PerChannel)
                group = m_groups.insert(m_groups.end(), Group{curve.column.unit});
            group->curves.push_back(&curve);
        }
        m_picture.valueAxes = static_cast<int>(m_groups.size());
        m_picture.panes = isStacked() ? std::max(1, m_picture.valueAxes) : 1;
    }

    void scale(Group &group, int columns, double height)
    {
        ValueExtent values;
        for (const Curve *curve : group.curves) {
            const Trace &trace = group.traces.emplace_back(curve->history->trace(m_look.span, columns));
            values.include(trace);
            m_picture.stretches += static_cast<int>(trace.stretches.size());
            m_picture.isCoarse |= !trace.bands.empty();
        }
        const auto range = m_look.ranges.find(group.unit);
        group.axis.emplace(group.unit, values, range == m_look.ranges.end() ? AxisRange() : range->second,
                           static_cast<int>(height / (1.8 * m_line)));
        group.width =
            std::max(m_font.horizontalAdvance("0000"), m_font.horizontalAdvance(group.axis->title()));
        for (const Tick &tick : group.axis->ticks())
            group.width = std::max(group.width, m_font.horizontalAdvance(tick.label));
        group.width += 2 * gutter + (isStacked() ? m_font.horizontalAdvance(group.axis->title()) : 0);
    }

    void layOut(const QRectF &area)
    {
        const double pitch = (area.height() + gutter) / m_picture.panes;
        std::array<double, 2> margins{};
        for (std::size_t i = 0; i < m_groups.size(); ++i) {
            scale(m_groups[i], qRound(area.width()), pitch - gutter);
            double &margin = margins[isOnRight(i) ? 1 : 0];
            m_groups[i].edge = isStacked() ? 0 : margin;
            margin = std::max(margin, m_groups[i].edge + m_groups[i].width);
        }
        const QRectF plot = area.adjusted(std::max(margins[0], m_line), 0, -std::max(margins[1], m_line), 0);
        m_picture.plot = {plot, m_look.span};
        for (int pane = 0; pane < m_picture.panes; ++pane)
            m_panes.emplace_back(plot.left(), plot.top() + pane * pitch, plot.width(), pitch - gutter);
        for (std::size_t i = 0; i < m_groups.size(); ++i) {
            Group &group = m_groups[i];
            group.pane = m_panes[isStacked() ? i : 0];
            group.edge =
                isOnRight(i) ? plot.right() + group.edge + gutter : plot.left() - group.edge - gutter;
        }
    }

    void paintFrames()
    {
        const Plot &plot = m_picture.plot;
        const double labelWidth = m_font.horizontalAdvance("00:00:00.000");
        double taken = 0;
        for (const Tick &tick : timeTicks(*m_data.timeline, m_look.span,
                                          static_cast<int>(plot.area.width() / (1.3 * labelWidth)))) {
            const double x = plot.x(std::llround(tick.at));
            m_painter.setPen(m_grid);
            for (const QRectF &pane : m_panes)
                m_painter.drawLine(QLineF(x, pane.top(), x, pane.bottom()));
            m_painter.setPen(m_palette.text().color());
            // A label that is pushed in from the edge may run into its neighbour.
            const double half =
                std::max(m_font.horizontalAdvance(tick.label), m_font.horizontalAdvance(tick.date)) / 2;
            const double centre = std::max(std::min(x, plot.area.right() + m_line - half), half + 2);
            if (centre - half < taken)
                continue;
            taken = centre + half + 2 * gutter;
            const double y = plot.area.bottom() + 3;
            drawLabel(m_painter, {centre, y}, Qt::AlignHCenter | Qt::AlignTop, tick.label);
            drawLabel(m_painter, {centre, y + m_line}, Qt::AlignHCenter | Qt::AlignTop, tick.date);
        }
        if (m_groups.empty())
            m_painter.drawText(plot.area, Qt::AlignCenter | Qt::TextWordWrap,
                               Text::tr("Tick channels on the left to see them here.").str());
        m_painter.setPen(m_palette.mid().color());
        m_painter.drawRects(m_panes.data(), static_cast<int>(m_panes.size()));
    }

    void paintGroup(const Group &group, std::size_t position)
    {
        const Plot plot{group.pane, m_look.span, &*group.axis};
        const Qt::Alignment side = isOnRight(position) ? Qt::AlignLeft : Qt::AlignRight;
        // In a stack, a label at the edge would run into the next pane's.
        const double inset = isStacked() ? 0.3 * m_line : 0;
        double below = std::numeric_limits<double>::infinity();
        for (const Tick &tick : group.axis->ticks()) {
            const double y = plot.y(tick.at);
            m_painter.setPen(m_grid);
            if (isStacked() || position == 0)
                m_painter.drawLine(QLineF(group.pane.left(), y, group.pane.right(), y));
            m_painter.setPen(m_palette.text().color());
            const double middle =
                std::min(std::max(y, group.pane.top() + inset), group.pane.bottom() - inset);
            if (below - middle < 0.75 * m_line)
                continue;
            below = middle;
            drawLabel(m_painter, {group.edge, middle}, side | Qt::AlignVCenter, tick.label);
        }
        m_painter.setPen(m_palette.text().color());
        if (isStacked())
            drawLabel(m_painter, {gutter, group.pane.center().y()}, Qt::AlignLeft | Qt::AlignVCenter,
                      group.axis->title());
        else
            drawLabel(m_painter, {group.edge, group.pane.top() - m_line / 2}, side | Qt::AlignBottom,
                      group.axis->title());
        for (std::size_t i = 0; i < group.curves.size(); ++i)
            paintTrace(m_painter, plot, group.traces[i], curvePen(group.curves[i]->colour, m_palette));
        for (std::size_t i = 0; i < group.curves.size(); ++i) {
            if (m_look.ranges.contains(group.unit))
                nameIfOutOfRange(plot, *group.curves[i], group.traces[i]);
            paintLimits(plot, *group.curves[i]);
        }
    }

    void nameIfOutOfRange(const Plot &plot, const Curve &curve, const Trace &trace)
    {
        ValueExtent values;
        values.include(trace);
        if (values.min > values.max)
            return;
        const bool above = plot.y(values.min) < plot.area.top();
        if (!above && plot.y(values.max) <= plot.area.bottom())
            return;
        m_painter.setPen(curvePen(curve.colour, m_palette).color());
        placeLabel(
            {plot.area.left() + gutter, above ? plot.area.top() : plot.area.bottom() - gutter - m_line},
            (above ? "▲ " : "▼ ") + curve.name.str(), plot.area.right());
    }

    // A limit beyond the range is named at the edge that it lies behind.
    void paintLimits(const Plot &plot, const Curve &curve)
    {
        if (!curve.limits)
            return;
        for (const auto &[kind, level] : curve.limits->levels) {
            const double y = plot.y(level.value);
            QString text =
                alarmKindLabel(kind).str() + ' ' + withUnit(spellNumber(level.value), curve.column.unit);
            m_painter.setPen(QPen(curvePen(curve.colour, m_palette).color(), 1, Qt::DashDotLine));
            if (y < plot.area.top() || y > plot.area.bottom())
                text.prepend(y < plot.area.top() ? "▲ " : "▼ ");
            else
                m_painter.drawLine(QLineF(plot.area.left(), y, plot.area.right(), y));
            const double top = std::max(std::min(y, plot.area.bottom() - gutter) - m_line, plot.area.top());
            placeLabel({plot.area.left() + gutter, top}, text, plot.area.right());
        }
    }

    /// Moves right until it is clear of the others.
    void placeLabel(QPointF corner, const QString &text, double right)
    {
        QRectF box(corner, QSizeF(m_font.horizontalAdvance(text) + 2 * gutter, m_line));
        for (const QRectF &other : m_labels) {
            if (other.intersects(box))
                box.moveLeft(other.right());
        }
        if (box.right() > right)
            return;
        m_labels.push_back(box);
        m_painter.drawText(box, Qt::AlignLeft | Qt::AlignVCenter, text);
    }

    void paintNotes()
    {
        const Plot &plot = m_picture.plot;
        double freeUntil = plot.area.right();
        for (std::size_t i = m_data.notes.size(); i-- > 0;) {
            const Note &note = m_data.notes[i];
            const qint64 time = m_data.timeline->timeOf(note.epochMs);
            const double x = plot.x(time);
            if (note.kind == Note::Kind::Setting || !m_look.span.contains(time) ||
                std::abs(freeUntil - x) < 1)
                continue;
            m_painter.setPen(QPen(m_palette.text(), 1, Qt::DotLine));
            m_painter.drawLine(QLineF(x, plot.area.top() - m_line, x, plot.area.bottom()));
            drawLabel(m_painter, {x + 3, plot.area.top() - 2}, Qt::AlignLeft | Qt::AlignBottom,
                      m_font.elidedText(note.text.str(), Qt::ElideRight, freeUntil - x - gutter));
            freeUntil = x;
        }
    }

    void paintCursors()
    {
        const Plot &plot = m_picture.plot;
        for (std::size_t i = 0; m_look.cursors && i < 2; ++i) {
            if (!m_look.span.contains((*m_look.cursors)[i]))
                continue;
            const double x = plot.x((*m_look.cursors)[i]);
            const QRectF flag(x - 0.6 * m_line, plot.area.top(), 1.2 * m_line, 1.2 * m_line);
            m_painter.setPen(m_palette.text().color());
            m_painter.drawLine(QLineF(x, plot.area.top(), x, plot.area.bottom()));
            m_painter.fillRect(flag, m_palette.text());
            m_painter.setPen(m_palette.base().color());
            m_painter.drawText(flag, Qt::AlignCenter, i == 0 ? "A" : "B");
        }
    }

    /// Along the bottom, in columns that stand still while the values change. Gives its height.
    double paintLegend(const QRectF &area)
    {
        const double sample = 1.4 * m_line;
        const double step = m_font.horizontalAdvance("000000");
        QStringList entries;
        double width = 0;
        for (const Curve &curve : m_data.curves) {
            entries << curve.name.str() + "   " + curve.latest.str();
            width = std::max(width, m_font.horizontalAdvance(entries.last()) + sample + 3 * gutter);
        }
        const int columns =
            std::max(1, static_cast<int>(area.width() / std::max(step, std::ceil(width / step) * step)));
        const int count = static_cast<int>(entries.size());
        const int lines = std::min((count + columns - 1) / columns, m_look.legendLines);
        const int shown = count > lines * columns ? lines * columns - 1 : count;
        const double pitch = area.width() / columns;
        for (int i = 0; i < std::min(count, shown + 1); ++i) {
            const int line = i / columns;
            const QPointF at(area.left() + i % columns * pitch,
                             area.bottom() - (lines - line - 0.5) * m_line);
            if (i < shown) {
                QPen pen = curvePen(m_data.curves[i].colour, m_palette);
                pen.setWidthF(m_line / 5);
                m_painter.setPen(pen);
                m_painter.drawLine(at, at + QPointF(sample, 0));
            }
            m_painter.setPen(m_palette.text().color());
            drawLabel(m_painter, at + QPointF(sample + gutter, 0), Qt::AlignLeft | Qt::AlignVCenter,
                      i < shown ? m_font.elidedText(entries[i], Qt::ElideLeft, pitch - sample - gutter)
                                : Text::tr("and %1 more").arg(count - shown).str());
        }
        return lines * m_line;
    }

    QPainter &m_painter;
    const QPalette &m_palette;
    const TrendData &m_data;
    const TrendLook &m_look;
    QFontMetricsF m_font;
    double m_line;
    QColor m_grid;
    std::vector<Group> m_groups;
    std::vector<QRectF> m_panes;
    std::vector<QRectF> m_labels;
    TrendPicture m_picture;
};

QString valueAt(const Curve &curve, qint64 time, qint64 slack)
{
    if (curve.history->hasSamplesFrom(time)) {
        const std::optional<Point> sample = curve.history->sampleNear(time, slack);
        return sample && !std::isnan(sample->value) ? withUnit(spellNumber(sample->value), curve.column.unit)
                                                    : "—";
    }
    // Of these samples only their envelope is left, and one number would be a guess.
    ValueExtent values;
    values.include(curve.history->trace({time - slack, time + slack}, 2));
    return values.min > values.max
               ? "—"
               : withUnit(spellNumber(values.min) + " … " + spellNumber(values.max), curve.column.unit);
}

} // namespace

TrendPicture paintTrend(QPainter &painter, const QRectF &area, const QPalette &palette, const TrendData &data,
                        const TrendLook &look)
{
    return TrendPainter(painter, palette, data, look).paint(area);
}

QStringList readoutAt(const Plot &plot, const TrendData &data, qint64 time)
{
    const qint64 slack = 3 * plot.span.length() / std::max(1, qRound(plot.area.width()));
    QStringList lines{data.timeline->spell(time)};
    for (const Curve &curve : data.curves)
        lines << Text::tr("%1: %2").arg(curve.name, valueAt(curve, time, slack)).str();
    for (const Note &note : data.notes) {
        if (note.kind != Note::Kind::Setting &&
            std::abs(data.timeline->timeOf(note.epochMs) - time) <= 2 * slack)
            lines << note.text.str();
    }
    return lines;
}

void paintReadout(QPainter &painter, const Plot &plot, const QPalette &palette, const TrendData &data,
                  qint64 time)
{
    const QFontMetricsF font(painter.font());
    const double line = font.height();
    QStringList lines = readoutAt(plot, data, time);
    lines.resize(std::min<qsizetype>(lines.size(), std::max(1, static_cast<int>(plot.area.height() / line))));
    double width = 0;
    for (QString &text : lines) {
        text = font.elidedText(text, Qt::ElideLeft, plot.area.width() * 0.7);
        width = std::max(width, font.horizontalAdvance(text));
    }
    const double x = plot.x(time);
    QRectF box(x + 2 * gutter, plot.area.top() + gutter, width + line + 2 * gutter,
               line * static_cast<double>(lines.size()) + gutter);
    if (box.right() > plot.area.right())
        box.moveLeft(std::max(0.0, x - 2 * gutter - box.width()));
    painter.setPen(palette.mid().color());
    painter.drawLine(QLineF(x, plot.area.top(), x, plot.area.bottom()));
    painter.setBrush(palette.base());
    painter.drawRect(box);
    painter.setPen(palette.text().color());
    for (int i = 0; i < lines.size(); ++i) {
        const QPointF at(box.left() + gutter, box.top() + gutter / 2 + (i + 0.5) * line);
        if (i > 0 && i <= std::ssize(data.curves))
            painter.fillRect(QRectF(at.x(), at.y() - 0.3 * line, 0.6 * line, 0.6 * line),
                             curvePen(data.curves[i - 1].colour, palette).color());
        drawLabel(painter, at + QPointF(line, 0), Qt::AlignLeft | Qt::AlignVCenter, lines[i]);
    }
}

} // namespace md::gui
