#include "app/gui/trend/trendchart.h"

#include "app/gui/common/fields.h"

#include <QKeyEvent>
#include <QWheelEvent>

#include <cmath>

namespace md::gui {
namespace {

constexpr qint64 shortestSpanMs = 20;
constexpr qint64 longestSpanMs = qint64{3660} * 86'400'000;
constexpr double zoomStep = 1.4;
constexpr double cursorGrip = 8;

} // namespace

TrendChart::TrendChart(TrendSource source) : m_source(std::move(source))
{
    nameField(this, "chart", Text::tr("Trend"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(40 * fontMetrics().horizontalAdvance('0'), 11 * fontMetrics().height());
    m_look.span = {0, 60'000};
    m_detailTimer.setSingleShot(true);
    m_detailTimer.callOnTimeout(this, &TrendChart::loadDetail);
    connect(&m_loading, &Background::failed, this, &TrendChart::failed);
    follow();
}

TrendData TrendChart::shownData() const
{
    TrendData shown = m_source();
    for (Curve &curve : shown.curves) {
        const qsizetype position = m_detail->headings.indexOf(curve.headingInLog);
        if (position >= 0 && m_detail->span.contains(m_look.span) &&
            !curve.history->hasSamplesFrom(m_look.span.from) && shown.logCovers(curve, m_look.span))
            curve.history = &m_detail->histories[position];
    }
    return shown;
}

void TrendChart::loadDetail()
{
    const TrendData source = m_source();
    const Span view = m_look.span;
    Detail wanted{{view.from - view.length() / 4,
                   std::min(view.to + view.length() / 4, std::max(view.to, source.extent.to))}};
    for (const Curve &curve : source.curves) {
        if (!curve.history->hasSamplesFrom(view.from) && source.logCovers(curve, view))
            wanted.headings << curve.headingInLog;
    }
    // Detail has a budget too, so a much narrower span can bring more.
    if (wanted.headings.isEmpty() ||
        (wanted.headings == m_requested.headings && m_requested.span.contains(view) &&
         m_requested.span.length() <= 3 * view.length()))
        return;
    m_requested = wanted;
    m_loading.start(
        [this, wanted, rows = source.log->rows(wanted.headings, wanted.span)](Progress &progress) {
            const auto detail = std::make_shared<Detail>(wanted);
            detail->histories.resize(wanted.headings.size());
            for (History &history : detail->histories)
                history.shareBudget(4 * detail->histories.size());
            rows([&](const SampleRow &row) { appendRow(detail->histories, row); }, progress);
            return [this, detail] {
                m_detail = detail;
                update();
            };
        });
}

void TrendChart::follow()
{
    const TrendData source = m_source();
    const qint64 margin = source.extent.length() / 100 + shortestSpanMs;
    m_following = source.isLive;
    m_look.span = source.isLive ? Span{source.extent.to - m_look.span.length(), source.extent.to}
                                : Span{source.extent.from - margin, source.extent.to + margin};
    update();
    emit viewChanged();
}

void TrendChart::showSpan(Span span)
{
    const Span extent = m_source().extent;
    const qint64 length = std::clamp(span.length(), shortestSpanMs, longestSpanMs);
    // Some of the data always stays in view.
    const qint64 from = std::clamp(span.from, extent.from - length + length / 20, extent.to - length / 20);
    m_look.span = {from, from + length};
    m_following = false;
    update();
    emit viewChanged();
}

void TrendChart::showLength(qint64 milliseconds)
{
    const qint64 length = std::clamp(milliseconds, shortestSpanMs, longestSpanMs);
    const qint64 from = m_look.span.from + (m_look.span.length() - length) / 2;
    m_look.span = {from, from + length};
    if (m_following)
        follow();
    else
        showSpan(m_look.span);
}

void TrendChart::zoom(double factor, qint64 about)
{
    const auto length = static_cast<double>(m_look.span.length());
    factor = std::clamp(factor, shortestSpanMs / length, longestSpanMs / length);
    const qint64 from = about - std::llround(static_cast<double>(about - m_look.span.from) * factor);
    showSpan({from, from + std::llround(length * factor)});
}

void TrendChart::pan(double widths)
{
    const qint64 shift = std::llround(static_cast<double>(m_look.span.length()) * widths);
    showSpan({m_look.span.from + shift, m_look.span.to + shift});
}

void TrendChart::setPaneLayout(PaneLayout layout)
{
    m_look.layout = layout;
    update();
}

void TrendChart::setRanges(AxisRanges ranges)
{
    m_look.ranges = std::move(ranges);
    update();
}

void TrendChart::setCursors(std::optional<std::array<qint64, 2>> cursors)
{
    m_look.cursors = cursors;
    if (cursors && m_following)
        showSpan(m_look.span);
    update();
    emit cursorsChanged();
}

void TrendChart::placeCursor(std::size_t cursor, qint64 time)
{
    std::array<qint64, 2> cursors = m_look.cursors.value_or(std::array{m_look.span.from, m_look.span.to});
    cursors[cursor] = std::clamp(time, m_look.span.from, m_look.span.to);
    setCursors(cursors);
}

Span TrendChart::selectedSpan() const
{
    return m_look.cursors ? Span{std::ranges::min(*m_look.cursors), std::ranges::max(*m_look.cursors)}
                          : m_look.span;
}

qint64 TrendChart::timeAt(double x) const
{
    const QRectF &area = m_picture.plot.area;
    return m_look.span.from + std::llround((x - area.left()) / std::max(area.width(), 1.0) *
                                           static_cast<double>(m_look.span.length()));
}

std::optional<std::size_t> TrendChart::cursorAt(double x) const
{
    for (std::size_t i = 0; m_look.cursors && i < 2; ++i) {
        if (std::abs(m_picture.plot.x((*m_look.cursors)[i]) - x) <= cursorGrip)
            return i;
    }
    return std::nullopt;
}

void TrendChart::paintEvent(QPaintEvent * /*event*/)
{
    const TrendData shown = shownData();
    if (m_following)
        m_look.span = {shown.extent.to - m_look.span.length(), shown.extent.to};
    QPainter painter(this);
    m_picture = paintTrend(painter, rect(), palette(), shown, m_look);
    if (m_pointer && m_picture.plot.area.contains(*m_pointer) && !shown.curves.empty())
        paintReadout(painter, m_picture.plot, palette(), shown, timeAt(m_pointer->x()));
    if (m_picture.isCoarse && !m_following && !m_detailTimer.isActive())
        m_detailTimer.start(150ms);
}

void TrendChart::wheelEvent(QWheelEvent *event)
{
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    if (std::abs(notches.x()) > std::abs(notches.y()))
        pan(-notches.x() / 10);
    else
        zoom(std::pow(zoomStep, -notches.y()), timeAt(event->position().x()));
}

void TrendChart::mousePressEvent(QMouseEvent *event)
{
    m_pointer = event->position();
    m_draggedCursor = cursorAt(event->position().x());
    m_draggedTime = timeAt(event->position().x());
    update();
}

void TrendChart::mouseMoveEvent(QMouseEvent *event)
{
    const qint64 time = timeAt(event->position().x());
    const bool dragging = event->buttons().testFlag(Qt::LeftButton);
    // A click or a tap often moves a pixel or two, and must not end the live view.
    if (dragging && m_pointer && (event->position() - *m_pointer).manhattanLength() < 4)
        return;
    m_pointer = dragging ? std::nullopt : std::optional(event->position());
    if (!dragging)
        setCursor(cursorAt(event->position().x()) ? Qt::SplitHCursor : Qt::CrossCursor);
    else if (m_draggedCursor)
        placeCursor(*m_draggedCursor, time);
    else
        showSpan({m_look.span.from + m_draggedTime - time, m_look.span.to + m_draggedTime - time});
    update();
}

void TrendChart::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    follow();
    m_draggedCursor.reset();
    m_draggedTime = timeAt(m_pointer.value_or(QPointF()).x());
}

void TrendChart::leaveEvent(QEvent * /*event*/)
{
    m_pointer.reset();
    update();
}

void TrendChart::keyPressEvent(QKeyEvent *event)
{
    const qint64 middle = m_look.span.from + m_look.span.length() / 2;
    const Span extent = m_source().extent;
    switch (event->key()) {
    case Qt::Key_Left: pan(-0.1); break;
    case Qt::Key_Right: pan(0.1); break;
    case Qt::Key_PageUp: pan(-1); break;
    case Qt::Key_PageDown: pan(1); break;
    case Qt::Key_Up:
    case Qt::Key_Equal:
    case Qt::Key_Plus: showLength(std::llround(static_cast<double>(m_look.span.length()) / zoomStep)); break;
    case Qt::Key_Down:
    case Qt::Key_Minus: showLength(std::llround(static_cast<double>(m_look.span.length()) * zoomStep)); break;
    case Qt::Key_Home: showSpan(extent); break;
    case Qt::Key_End: follow(); break;
    case Qt::Key_A:
    case Qt::Key_B:
        placeCursor(event->key() == Qt::Key_A ? 0 : 1, m_pointer ? timeAt(m_pointer->x()) : middle);
        break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace md::gui
