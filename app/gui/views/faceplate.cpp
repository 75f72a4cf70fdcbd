#include "app/gui/common/canvas.h"
#include "app/gui/common/language.h"
#include "app/gui/overview/valuetile.h"
#include "app/gui/parameters/editors.h"
#include "app/gui/views/views.h"

#include <QGridLayout>

namespace md::gui {
namespace {

/// A controller's measured value, target and output, with its alarms and the switch between auto and manual.
class Faceplate final : public SpecialView
{
public:
    Faceplate(ParameterModel &model, const View &view)
        : SpecialView(model, view), m_measured(indexOf("pv")), m_target(indexOf("sv")),
          m_output(indexOf("output")), m_manual(indexOf("manual"))
    {
        const std::array alarms{indexOf("alarm1"), indexOf("alarm2"), indexOf("input_status")};
        auto *grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->setSpacing(10);
        int column = 0;
        for (const ParamIndex index : {m_measured, m_target, m_output}) {
            grid->addWidget(makeTile(index), 0, column);
            grid->setColumnStretch(column++, 1);
        }

        auto *lamps = new QVBoxLayout;
        lamps->addWidget(makeLamp(m_manual, Tone::Warning));
        for (const ParamIndex index : alarms)
            lamps->addWidget(makeLamp(index, Tone::Error));
        grid->addLayout(lamps, 1, 0, 2, 1);

        m_deviationBar =
            new Canvas(3, [this](QPainter &painter, const QRectF &area) { paintDeviation(painter, area); });
        m_outputBar =
            new Canvas(3, [this](QPainter &painter, const QRectF &area) { paintOutput(painter, area); });
        grid->addWidget(m_deviationBar, 1, 1);
        grid->addWidget(m_outputBar, 1, 2);

        m_outputEditor = makeEditor(model, m_output);
        grid->addLayout(labelled({{m_target, makeEditor(model, m_target)}}), 2, 1);
        grid->addLayout(labelled({{m_manual, makeEditor(model, m_manual)}, {m_output, m_outputEditor}}), 2,
                        2);
        m_reminder = new Message;
        grid->addWidget(m_reminder, 3, 0, 1, 3);
    }

private:
    QLayout *labelled(const std::vector<std::pair<ParamIndex, QWidget *>> &editors) const
    {
        auto *rows = new QGridLayout;
        rows->setAlignment(Qt::AlignTop);
        for (const auto &[index, editor] : editors) {
            const int row = rows->count() / 2;
            rows->addWidget(captioned(new PlainLabel, model().profile()[index].name), row, 0);
            rows->addWidget(editor, row, 1);
        }
        return rows;
    }

    void refresh() override
    {
        const ParameterModel::Edit *mode = model().edit(m_manual);
        const bool manual = (mode && mode->value ? *mode->value : fresh(m_manual)).code() == 1;
        m_outputEditor->setEnabled(manual || model().edit(m_output));
        m_reminder->say(Tone::Warning, model().device().reminder);
        m_deviationBar->update();
        m_outputBar->update();
    }

    static QRectF trackIn(QPainter &painter, const QRectF &area)
    {
        const QRectF track(area.left(), area.bottom() - 12, area.width(), 10);
        painter.fillRect(track, QColor(128, 128, 128, 50));
        return track;
    }

    void paintDeviation(QPainter &painter, const QRectF &area) const
    {
        const Value measured = fresh(m_measured);
        const Value target = fresh(m_target);
        const QRectF track = trackIn(painter, area);
        QString shown = "—";
        if (measured.number() && target.number()) {
            const Decimal deviation = *measured.number() - *target.number();
            shown = (deviation.isNegative() ? "" : "+") + deviation.toString();
            // The full width is a hundred counts either way.
            const double share = std::clamp(
                deviation.toDouble() / model().profile()[m_measured].scale.toDouble() / 100, -1.0, 1.0);
            painter.fillRect(
                QRectF(track.center().x(), track.top(), share * track.width() / 2, track.height())
                    .normalized(),
                curveColour(0));
        }
        painter.drawLine(QLineF(track.center().x(), track.top() - 3, track.center().x(), track.bottom() + 3));
        painter.drawText(area, Qt::AlignLeft | Qt::AlignTop,
                         Text::tr("Deviation from the target: %1").arg(shown).str());
    }

    void paintOutput(QPainter &painter, const QRectF &area) const
    {
        QRectF track = trackIn(painter, area);
        painter.drawText(area, Qt::AlignLeft | Qt::AlignTop, "0 %");
        painter.drawText(area, Qt::AlignRight | Qt::AlignTop, "100 %");
        if (const Value output = fresh(m_output); output.isGood()) {
            track.setWidth(track.width() * std::clamp(output.plotted() / 100, 0.0, 1.0));
            painter.fillRect(track, curveColour(0));
        }
    }

    ParamIndex m_measured;
    ParamIndex m_target;
    ParamIndex m_output;
    ParamIndex m_manual;
    Canvas *m_deviationBar = nullptr;
    Canvas *m_outputBar = nullptr;
    QWidget *m_outputEditor = nullptr;
    Message *m_reminder = nullptr;
};

} // namespace

SpecialView *makeFaceplate(ParameterModel &model, const View &view)
{
    return new Faceplate(model, view);
}

} // namespace md::gui
