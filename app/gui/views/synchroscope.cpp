#include "app/gui/common/canvas.h"
#include "app/gui/common/language.h"
#include "app/gui/overview/valuetile.h"
#include "app/gui/views/views.h"
#include "core/model/valuetext.h"

#include <QGridLayout>

#include <cmath>

namespace md::gui {
namespace {

/// Both sides of a breaker, their differences against the limits, and the phase needle if the device gives
/// one.
class Synchroscope final : public SpecialView
{
public:
    Synchroscope(ParameterModel &model, const View &view) : SpecialView(model, view)
    {
        const std::array sides{indexOf("system.frequency"), indexOf("incoming.frequency"),
                               indexOf("system.voltage"), indexOf("incoming.voltage")};
        for (const QString id : {"slip", "voltage_diff"})
            m_gauges.push_back({indexOf(id), indexOf(id + "_low"), indexOf(id + "_high")});

        auto *grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->setSpacing(8);
        for (int column = 0; column < std::ssize(sides); ++column) {
            grid->addWidget(makeTile(sides.at(column)), 0, column);
            grid->setColumnStretch(column, 1);
        }
        const Parameter *phase = model.profile().find("phase_angle");
        for (int row = 0; row < std::ssize(m_gauges); ++row) {
            Gauge &gauge = m_gauges[row];
            gauge.canvas = new Canvas(4.6, [this, row](QPainter &painter, const QRectF &area) {
                paintGauge(painter, area, m_gauges[row]);
            });
            gauge.canvas->setObjectName(model.profile()[gauge.value].id + "Gauge");
            grid->addWidget(gauge.canvas, 1 + row, 0, 1, phase ? 3 : 4);
        }
        if (phase) {
            m_dial = new Canvas(8, [this, index = phase->index](QPainter &painter, const QRectF &area) {
                paintDial(painter, area, index);
            });
            m_dial->setObjectName("needle");
            grid->addWidget(m_dial, 1, 3, 2, 1);
        }

        auto *lamps = new QGridLayout;
        for (const char *id : {"running", "point", "breaker_time", "close_state", "closed", "slip_ok",
                               "voltage_ok", "automatic"}) {
            if (const Parameter *state = model.profile().find(id))
                lamps->addWidget(
                    makeLamp(state->index, state->choices.empty() && state->type != DataType::Bool
                                               ? Tone::Muted
                                               : toneOf(*state)),
                    lamps->count() % 3, lamps->count() / 3);
        }
        grid->addLayout(lamps, 3, 0, 1, 4);
        const Text caution = Text::tr(
            "This is a display, not a protection device. It lags the plant: never close a breaker by it.");
        grid->addWidget(
            captioned((new PlainLabel(Tone::Warning))->emphasised()->wrapped(),
                      phase ? caution : caution.then(Text::tr("This protocol gives no phase angle."))),
            4, 0, 1, 4);
    }

private:
    struct Gauge {
        ParamIndex value;
        ParamIndex low;
        ParamIndex high;
        Canvas *canvas = nullptr;
    };

    static Tone toneOf(const Parameter &state)
    {
        return state.id == "close_state" || state.id == "automatic" ? Tone::Muted : Tone::Good;
    }

    Shown verdictOf(const Gauge &gauge) const
    {
        const Value value = fresh(gauge.value);
        const Value low = fresh(gauge.low);
        const Value high = fresh(gauge.high);
        const Parameter &parameter = model().profile()[gauge.value];
        if (!value.number())
            return {Tone::Error,
                    Text::tr("%1: %2").arg(parameter.name, qualityOf(model().device(), gauge.value).text)};
        Shown verdict{Tone::Good, Text::tr("within limits")};
        if (!low.number() || !high.number())
            verdict = {Tone::Warning, Text::tr("limits not read")};
        else if (*value.number() > *high.number())
            verdict = {Tone::Warning, Text::tr("above the limit")};
        else if (*value.number() < *low.number())
            verdict = {Tone::Warning, Text::tr("below the limit")};
        const Text text = Text::tr("%1: %2").arg(
            parameter.name, Text::tr("%1 · %2").arg(displayWithUnit(parameter, value), verdict.text));
        return {verdict.tone,
                parameter.unconfirmed.isEmpty() ? text : Text::tr("%1 (unconfirmed)").arg(text)};
    }

    void refresh() override
    {
        for (const Gauge &gauge : m_gauges) {
            gauge.canvas->setAccessibleName(verdictOf(gauge).text.str());
            gauge.canvas->update();
        }
        if (m_dial)
            m_dial->update();
    }

    void paintGauge(QPainter &painter, const QRectF &area, const Gauge &gauge) const
    {
        const Shown verdict = verdictOf(gauge);
        const double line = fontMetrics().height();
        iconOf(verdict.tone).paint(&painter, QRectF(area.topLeft(), QSizeF(16, line)).toRect());
        painter.drawText(area.adjusted(22, 0, 0, 0), Qt::AlignLeft | Qt::AlignTop, verdict.text.str());

        const QRectF track(area.left(), area.top() + 1.7 * line, area.width(), 0.7 * line);
        painter.fillRect(track, QColor(128, 128, 128, 50));
        const Value low = fresh(gauge.low);
        const Value high = fresh(gauge.high);
        if (!low.isGood() || !high.isGood())
            return;
        const double reach = std::max(2 * std::max(-low.plotted(), high.plotted()), 1e-3);
        const auto xOf = [&](double number) {
            return track.center().x() + std::clamp(number / reach, -1.0, 1.0) * track.width() / 2;
        };
        QColor band = colourOf(Tone::Good);
        band.setAlpha(70);
        painter.fillRect(
            QRectF(QPointF(xOf(low.plotted()), track.top()), QPointF(xOf(high.plotted()), track.bottom())),
            band);
        for (const auto &[index, limit] : {std::pair{gauge.low, low}, {gauge.high, high}})
            drawCentred(painter, {xOf(limit.plotted()), track.bottom() + 0.7 * line},
                        displayWithUnit(model().profile()[index], limit).str());
        painter.drawLine(QLineF(xOf(0), track.top(), xOf(0), track.bottom()));
        if (const Value value = fresh(gauge.value); value.isGood()) {
            const double x = xOf(value.plotted());
            painter.setBrush(colourOf(verdict.tone));
            painter.drawPolygon(
                QPolygonF({{x, track.bottom()}, {x - 6, track.top() - 5}, {x + 6, track.top() - 5}}));
        }
    }

    void paintDial(QPainter &painter, const QRectF &area, ParamIndex index) const
    {
        const double line = fontMetrics().height();
        const double radius = std::min(area.width(), area.height() - 1.3 * line) / 2;
        const QPointF centre(area.center().x(), area.top() + radius);
        const auto at = [&](double degrees, double share) {
            return centre +
                   QPointF(std::sin(qDegreesToRadians(degrees)), -std::cos(qDegreesToRadians(degrees))) *
                       radius * share;
        };
        painter.drawEllipse(centre, radius, radius);
        for (int degrees = 0; degrees < 360; degrees += 30)
            painter.drawLine(at(degrees, degrees == 0 ? 0.7 : 0.88), at(degrees, 1));
        drawCentred(painter, at(45, 1.25), "+");
        drawCentred(painter, at(-45, 1.25), "−");

        const Value angle = fresh(index);
        const Text shown =
            angle.isGood()
                ? Text::tr("%1 (unconfirmed)").arg(displayValue(model().profile()[index], angle).str() + "°")
                : qualityOf(model().device(), index).text;
        drawCentred(painter, {centre.x(), area.bottom() - line / 2}, shown.str());
        if (!angle.isGood())
            return;
        painter.setPen(QPen(curveColour(0), 3, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(at(angle.plotted() + 180, 0.15), at(angle.plotted(), 0.85));
    }

    std::vector<Gauge> m_gauges;
    Canvas *m_dial = nullptr;
};

} // namespace

SpecialView *makeSynchroscope(ParameterModel &model, const View &view)
{
    return new Synchroscope(model, view);
}

} // namespace md::gui
