#pragma once

#include <QPainter>
#include <QWidget>

namespace md::gui {

/// A widget that a function paints, on the background of a tile.
class Canvas final : public QWidget
{
public:
    using Paint = std::function<void(QPainter &, const QRectF &)>;

    /// The least height is in lines of text.
    Canvas(double lines, Paint paint) : m_paint(std::move(paint))
    {
        setMinimumHeight(qRound(lines * fontMetrics().height()));
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setPen(palette().color(QPalette::Mid));
        painter.setBrush(palette().base());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(palette().color(QPalette::Text));
        painter.setBrush(Qt::NoBrush);
        m_paint(painter, QRectF(rect()).adjusted(10, 6, -10, -6));
    }

private:
    Paint m_paint;
};

/// One line of text, centred on a point.
inline void drawCentred(QPainter &painter, QPointF centre, const QString &text)
{
    painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace md::gui
