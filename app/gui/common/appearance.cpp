#include "app/gui/common/appearance.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

#include <array>
#include <map>

namespace md::gui {
namespace {

bool isDark()
{
    return QGuiApplication::palette().color(QPalette::Base).lightness() < 128;
}

// Drawn on a grid of 16, at a size that stays sharp on a station.
QIcon drawIcon(const QColor &colour, const std::function<void(QPainter &)> &draw)
{
    QPixmap pixmap(128, 128);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(8, 8);
    painter.setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    draw(painter);
    painter.end();
    return pixmap;
}

void drawTone(QPainter &painter, Tone tone)
{
    const QColor colour = painter.pen().color();
    if (tone == Tone::Muted) {
        painter.drawEllipse(QPointF(8, 8), 4.5, 4.5);
        return;
    }
    // The rim keeps it visible on a selected row.
    painter.setPen(QPen(QGuiApplication::palette().base(), 0.8));
    painter.setBrush(colour);
    if (tone == Tone::Warning)
        painter.drawPolygon(QPolygonF({{8, 0.5}, {15.5, 14}, {0.5, 14}}));
    else if (tone == Tone::Pending)
        painter.drawPolygon(QPolygonF({{8, 2.5}, {13.5, 8}, {8, 13.5}, {2.5, 8}}));
    else if (tone == Tone::Error)
        painter.drawRoundedRect(QRectF(1.8, 1.8, 12.4, 12.4), 2, 2);
    else
        painter.drawEllipse(QPointF(8, 8), 6.7, 6.7);

    painter.setPen(QPen(QGuiApplication::palette().base(), 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (tone == Tone::Good)
        painter.drawPolyline(QPolygonF({{5, 8.2}, {7.2, 10.4}, {11, 5.8}}));
    else if (tone == Tone::Warning)
        painter.drawLines(QList<QLineF>{{8, 5.8, 8, 9}, {8, 11.6, 8, 11.7}});
    else if (tone == Tone::Error)
        painter.drawLines(QList<QLineF>{{5.5, 5.5, 10.5, 10.5}, {10.5, 5.5, 5.5, 10.5}});
}

void drawSymbol(QPainter &painter, Symbol symbol)
{
    switch (symbol) {
    case Symbol::Add: painter.drawLines(QList<QLineF>{{8, 3, 8, 13}, {3, 8, 13, 8}}); break;
    case Symbol::Scan:
        painter.drawEllipse(QPointF(6.8, 6.8), 4, 4);
        painter.drawLine(QLineF(10, 10, 13.5, 13.5));
        break;
    case Symbol::Connect:
    case Symbol::Disconnect:
        painter.drawEllipse(QPointF(3.2, 10), 1.8, 1.8);
        painter.drawEllipse(QPointF(12.8, 10), 1.8, 1.8);
        painter.drawLine(symbol == Symbol::Connect ? QLineF(5, 10, 11, 10) : QLineF(4.8, 9, 11, 4));
        break;
    case Symbol::Record:
        painter.setBrush(painter.pen().color());
        painter.drawEllipse(QPointF(8, 8), 4, 4);
        break;
    case Symbol::Stop: painter.fillRect(QRectF(3.5, 3.5, 9, 9), painter.pen().color()); break;
    case Symbol::Station:
        painter.drawRect(QRectF(2, 3, 12, 8));
        painter.drawLine(QLineF(5.5, 13.8, 10.5, 13.8));
        break;
    case Symbol::Application:
        painter.setBrush(curveColour(0));
        painter.setPen(Qt::NoPen);
        painter.drawRoundedRect(QRectF(0.5, 0.5, 15, 15), 3, 3);
        painter.setPen(QPen(Qt::white, 1.4, Qt::SolidLine, Qt::RoundCap));
        painter.drawArc(QRectF(3, 5, 10, 10), 0, 180 * 16);
        painter.drawLine(QLineF(8, 11.5, 10, 7.8));
        break;
    }
}

} // namespace

QColor colourOf(Tone tone)
{
    const bool dark = isDark();
    switch (tone) {
    case Tone::Muted: return dark ? 0xA0A6AD : 0x666C73;
    case Tone::Good: return dark ? 0x5CC983 : 0x1A7F37;
    case Tone::Pending: return dark ? 0x6CB6FF : 0x0B62C4;
    case Tone::Warning: return dark ? 0xF0B03C : 0x9A5B00;
    case Tone::Error: return dark ? 0xFF7B72 : 0xC62828;
    case Tone::Normal: break;
    }
    return QGuiApplication::palette().color(QPalette::Text);
}

QColor tintOf(Tone tone)
{
    const QColor base = QGuiApplication::palette().color(QPalette::Base);
    const QColor ink = colourOf(tone);
    const auto mix = [](int under, int over) { return under + (over - under) / 7; };
    return {mix(base.red(), ink.red()), mix(base.green(), ink.green()), mix(base.blue(), ink.blue())};
}

QIcon iconOf(Tone tone)
{
    if (tone == Tone::Normal)
        return {};
    // Views ask for these on every repaint.
    static std::map<std::pair<Tone, bool>, QIcon> drawn;
    if (drawn.empty())
        qAddPostRoutine([] { drawn.clear(); });
    QIcon &icon = drawn[{tone, isDark()}];
    if (icon.isNull())
        icon = drawIcon(colourOf(tone), [tone](QPainter &painter) { drawTone(painter, tone); });
    return icon;
}

QIcon iconOf(Symbol symbol)
{
    const bool red = symbol == Symbol::Record || symbol == Symbol::Stop;
    return drawIcon(colourOf(red ? Tone::Error : Tone::Normal),
                    [symbol](QPainter &painter) { drawSymbol(painter, symbol); });
}

QColor curveColour(int index)
{
    // Okabe and Ito's palette, with its yellow darkened and its black following the text.
    constexpr std::array<QRgb, curveColourCount - 1> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                             0xE69F00, 0x56B4E9, 0x999933};
    const std::size_t slot = index % curveColourCount;
    return slot < colours.size() ? QColor(colours[slot]) : colourOf(Tone::Normal);
}

QString plainTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace md::gui
