#include "app/gui/station/stationtile.h"

#include "app/gui/alarms/alarmlook.h"
#include "app/gui/common/items.h"
#include "app/gui/trend/curvepainter.h"
#include "core/model/valuetext.h"

namespace md::gui {
namespace {

constexpr qint64 historyMs = 600'000;
constexpr qint64 leastHistoryPolls = 60;

/// As large as fits. A number with digits cut off is a wrong number, so text shrinks and is never clipped.
QFont fitted(QFont font, const QString &text, QSizeF room)
{
    font.setPixelSize(std::max(6, qRound(room.height() * 0.78)));
    for (int width = 0;
         (width = QFontMetrics(font).horizontalAdvance(text)) > room.width() && font.pixelSize() > 6;)
        font.setPixelSize(
            std::clamp(static_cast<int>(font.pixelSize() * room.width() / width), 6, font.pixelSize() - 1));
    return font;
}

void drawWords(QPainter &painter, QRectF area, const Text &text, QFont font, bool bold, Qt::Alignment side)
{
    const QStringList lines = stacked(text).split('\n');
    font.setBold(bold);
    const double height = area.height() / static_cast<double>(lines.size());
    const double tallest = currentLanguage() == Language::Both ? area.height() * 0.7 : area.height();
    area.setHeight(height);
    for (const QString &line : lines) {
        painter.setFont(fitted(font, line, {area.width(), std::min(height, tallest)}));
        painter.drawText(area, side.toInt() | Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, line);
        area.translate(0, height);
    }
}

} // namespace

TileFace faceOf(Session &session, Channel channel)
{
    const LiveDevice &device = session.device(channel.device);
    const Parameter &parameter = device.profile()[channel.parameter];
    const Value &value = device.samples[channel.parameter].value;
    TileFace face{device.title(), parameter.name, {}, parameter.unit, qualityOf(device, channel.parameter)};
    const bool fresh = face.state.tone == Tone::Normal;
    if (fresh) {
        face.value = displayValue(parameter, value);
        face.state.text = isInDoubt(parameter, value) ? Text::tr("Register unconfirmed")
                                                      : alarmStateLabel(AlarmState::Normal);
    } else {
        face.state.tone = std::max(face.state.tone, Tone::Warning);
    }
    // What is wrong now comes before what has cleared.
    const Alarm *worst = nullptr;
    const auto rank = [](const Alarm &alarm) {
        return std::tuple(alarm.active && alarm.isAnnunciated(), alarm.isAnnunciated(),
                          alarm.id.kind == AlarmKind::Communication, alarm.priority,
                          alarm.id.kind == AlarmKind::HighHigh || alarm.id.kind == AlarmKind::LowLow);
    };
    for (const Alarm &alarm : session.alarms().all()) {
        const bool lost = alarm.id.kind == AlarmKind::Communication && alarm.active;
        const bool explains = fresh || lost;
        if (alarm.id.device == device.key && explains && (lost || alarm.id.parameter == parameter.id) &&
            (!worst || rank(alarm) > rank(*worst)))
            worst = &alarm;
    }
    if (worst) {
        face.state = {
            fresh || worst->isAnnunciated() ? toneOf(*worst) : face.state.tone,
            Text::tr("%1 · %2").arg(alarmKindLabel(worst->id.kind), alarmStateLabel(worst->state()))};
        face.needsAcknowledgement = worst->state() == AlarmState::Unacknowledged;
    }
    return face;
}

StationTile::StationTile(Session &session, Channel channel) : m_session(session), m_channel(channel)
{
    setObjectName("stationTile");
    refresh();
}

void StationTile::refresh()
{
    m_face = faceOf(m_session, m_channel);
    setAccessibleName(Text::tr("%1 · %2").arg(m_face.device, m_face.name).str());
    setAccessibleDescription((m_face.value.isEmpty() ? "—" : withUnit(m_face.value.str(), m_face.unit)) +
                             ", " + m_face.state.text.str());
    update();
}

void StationTile::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const bool abnormal = m_face.state.tone > Tone::Good;
    const double unit = std::min<double>(height(), width() * 0.75) / 100;
    const double rim = abnormal ? std::max(3.0, 1.5 * unit) : 1;
    painter.fillRect(rect(), abnormal ? colourOf(m_face.state.tone) : palette().mid().color());
    painter.fillRect(QRectF(rect()).adjusted(rim, rim, -rim, -rim),
                     m_face.needsAcknowledgement ? tintOf(m_face.state.tone) : palette().base().color());

    const bool both = currentLanguage() == Language::Both;
    QRectF rest = QRectF(rect()).adjusted(6 * unit, 4 * unit, -6 * unit, -4 * unit);
    const auto takeTop = [&](double lines) {
        rest.setTop(rest.top() + lines * unit);
        return QRectF(rest.left(), rest.top() - lines * unit, rest.width(), lines * unit);
    };
    painter.setPen(colourOf(Tone::Muted));
    const QRectF deviceLine = takeTop(9);
    painter.setFont(fitted(font(), m_face.device.str(), deviceLine.size()));
    painter.drawText(deviceLine, Qt::AlignVCenter | Qt::TextDontClip, m_face.device.str());
    painter.setPen(palette().text().color());
    drawWords(painter, takeTop(both ? 19 : 13), m_face.name, font(), true, Qt::AlignLeft);

    QRectF stateLine = rest;
    stateLine.setTop(rest.bottom() - (both ? 18 : 12) * unit);
    QRectF historyArea = rest;
    historyArea.setBottom(stateLine.top() - 2 * unit);
    QRectF valueLine = takeTop(both ? 32 : 38);
    historyArea.setTop(rest.top() + unit);
    if (m_face.value.isEmpty()) {
        painter.fillRect(valueLine.adjusted(0, 3 * unit, 0, -3 * unit),
                         QBrush(colourOf(Tone::Muted), Qt::BDiagPattern));
        drawWords(painter, valueLine, Text::verbatim("?"), font(), true, Qt::AlignHCenter);
    } else {
        painter.setFont(fitted(font(), m_face.unit, {valueLine.width() / 4, 16 * unit}));
        painter.drawText(valueLine.adjusted(0, 0, 0, -valueLine.height() / 7),
                         Qt::AlignRight | Qt::AlignBottom, m_face.unit);
        valueLine.setRight(valueLine.right() - painter.fontMetrics().horizontalAdvance(m_face.unit) -
                           3 * unit);
        drawWords(painter, both ? valueLine.adjusted(0, -unit, 0, unit) : valueLine, m_face.value, font(),
                  true, Qt::AlignRight);
    }
    paintHistory(painter, historyArea);

    if (m_face.state.tone != Tone::Normal) {
        const int side = qRound(11 * unit);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawPixmap(QRectF(stateLine.left(), stateLine.center().y() - side / 2.0, side, side).toRect(),
                           iconOf(m_face.state.tone).pixmap(side));
        stateLine.setLeft(stateLine.left() + side + 2 * unit);
    }
    painter.setPen(colourOf(abnormal ? m_face.state.tone : Tone::Muted));
    drawWords(painter, stateLine, m_face.state.text, font(), abnormal, Qt::AlignLeft);
}

void StationTile::paintHistory(QPainter &painter, const QRectF &area) const
{
    const LiveDevice &device = m_session.device(m_channel.device);
    const qint64 now = m_session.timeline().place(Clock::system().now());
    const auto &history = device.histories.at(m_channel.parameter);
    // The span grows with what is known, so that a station just started shows more than a dot.
    const qint64 longest = std::max<qint64>(historyMs, leastHistoryPolls * device.config.interval.count());
    const qint64 known = history.isEmpty() ? 0 : now - history.span().from;
    const Span span{now - std::clamp(known, longest / 20, longest), now};
    const Trace trace = history.trace(span, qRound(area.width()));
    ValueExtent values;
    values.include(trace);
    const ValueAxis axis({}, values, {}, 2);
    painter.setPen(palette().midlight().color());
    painter.drawLine(area.bottomLeft(), area.bottomRight());
    paintTrace(painter, {area, span, &axis}, trace,
               QPen(colourOf(Tone::Muted), std::max(1.6, area.height() / 40)));
}

} // namespace md::gui
