#include "app/gui/common/buttons.h"
#include "app/gui/common/canvas.h"
#include "app/gui/common/tables.h"
#include "app/gui/parameters/editors.h"
#include "app/gui/views/programmemodel.h"
#include "app/gui/views/views.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>

namespace md::gui {
namespace {

/// The segments in a table, beside the profile that they make.
class ProgrammeEditor final : public SpecialView
{
public:
    ProgrammeEditor(ParameterModel &model, const View &view)
        : SpecialView(model, view), m_segments(model), m_table(makeTable(&m_segments))
    {
        m_table->setObjectName("segments");
        m_table->verticalHeader()->show();
        m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
        m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                                 QAbstractItemView::AnyKeyPressed);
        m_table->setItemDelegate(makeEditorDelegate(
            model,
            [this](const QModelIndex &cell) { return m_segments.parameterAt(cell.row(), cell.column()); },
            this));
        m_table->setCurrentIndex(m_segments.index(0, 0));
        m_plot = new Canvas(8, [this](QPainter &painter, const QRectF &area) { paint(painter, area); });
        m_problem = new Message;
        m_problem->setObjectName("programmeProblem");
        connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, m_plot,
                qOverload<>(&QWidget::update));

        auto *buttons = new QHBoxLayout;
        const auto addCommand = [&](const char *name, const Text &text, const QKeySequence &keys,
                                    const std::function<void(int, int)> &change) {
            const auto act = [this, change] { attempt(change); };
            buttons->addWidget(makeButton(name, text, act));
            m_table->addAction({}, keys, this, act)->setShortcutContext(Qt::WidgetShortcut);
        };
        addCommand("insertSegment", Text::tr("Insert segment"), Qt::Key_Insert,
                   [this](int row, int /*column*/) { m_segments.insertSegment(row); });
        addCommand("deleteSegment", Text::tr("Delete segment"), QKeySequence::Delete,
                   [this](int row, int /*column*/) { m_segments.deleteSegment(row); });
        addCommand("pasteSegments", Text::tr("Paste"), QKeySequence::Paste, [this](int row, int column) {
            m_segments.paste(row, column, QGuiApplication::clipboard()->text());
        });
        buttons->addWidget(m_problem, 1);
        buttons->addStretch();

        auto *right = new QVBoxLayout;
        right->addWidget(m_plot, 1);
        right->addWidget(captioned(
            (new PlainLabel(Tone::Muted))->wrapped(),
            Text::tr(
                "Each segment is drawn as a ramp to its target; the manual does not say so. That targets have the controller's decimals is unconfirmed too. Dashed: what the device holds.")));
        auto *sides = new QHBoxLayout;
        sides->addWidget(m_table, 1);
        sides->addLayout(right, 1);
        auto *layout = new QVBoxLayout(this);
        layout->addLayout(buttons);
        layout->addLayout(sides, 1);
    }
    ~ProgrammeEditor() override { delete m_table; }
    Q_DISABLE_COPY_MOVE(ProgrammeEditor)

private:
    void attempt(const std::function<void(int, int)> &change)
    {
        m_problem->clear();
        try {
            change(std::max(0, m_table->currentIndex().row()), m_table->currentIndex().column());
        } catch (const InputError &error) {
            m_problem->say(Tone::Error, error.message());
        }
    }

    void refresh() override { m_plot->update(); }

    // One point for the start and one for the end of each segment, as far as they are known and take any
    // time.
    QPolygonF outline(bool edited) const
    {
        QPolygonF points;
        qsizetype inUse = 0;
        for (int row = 0; row < m_segments.rowCount(); ++row) {
            const auto cell = [&](int column) {
                return edited ? m_segments.edited(row, column) : m_segments.onDevice(row, column);
            };
            const Value target = cell(ProgrammeModel::TargetColumn);
            const Value time = cell(ProgrammeModel::TimeColumn);
            if (!target.isGood() || !time.isGood())
                break;
            if (points.isEmpty())
                points << QPointF(0, target.plotted());
            points << QPointF(points.last().x() + time.plotted(), target.plotted());
            inUse = time.plotted() > 0 ? points.size() : inUse;
        }
        return points.first(inUse);
    }

    void paint(QPainter &painter, const QRectF &area) const
    {
        const QPolygonF planned = outline(true);
        const QPolygonF stored = outline(false);
        if (planned.isEmpty() && stored.isEmpty()) {
            painter.drawText(area, Qt::AlignCenter, Text::tr("No segment with a time to show.").str());
            return;
        }
        const QRectF span = QPolygonF(planned + stored).boundingRect();
        const double line = fontMetrics().height();
        const QRectF plot =
            area.adjusted(7 * fontMetrics().horizontalAdvance('0'), line / 2, -line, -2.4 * line);
        const double height = std::max(span.height(), 1e-9);
        const auto place = [&](QPointF point) {
            return QPointF(plot.left() + point.x() / span.right() * plot.width(),
                           plot.bottom() - (point.y() - span.top()) / height * plot.height());
        };
        const auto placed = [&](QPolygonF points) {
            std::ranges::transform(points, points.begin(), place);
            return points;
        };

        if (const int row = m_table->currentIndex().row(); row >= 0 && row + 1 < planned.size())
            painter.fillRect(QRectF(QPointF(place(planned[row]).x() - 1, plot.top()),
                                    QPointF(place(planned[row + 1]).x() + 1, plot.bottom())),
                             QColor(128, 128, 128, 45));
        painter.drawPolyline(QPolygonF({plot.topLeft(), plot.bottomLeft(), plot.bottomRight()}));
        // The axes are marked at the programme's own corners, where there is room.
        std::vector<QPointF> marked;
        double lastX = -1e9;
        for (const QPointF &corner : planned.isEmpty() ? stored : planned) {
            const QPointF at = place(corner);
            if (std::ranges::none_of(marked,
                                     [&](QPointF other) { return std::abs(other.y() - at.y()) < line; })) {
                painter.drawText(QRectF(plot.left() - 6, at.y(), 0, 0),
                                 Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                                 QString::number(corner.y()));
                marked.push_back(at);
            }
            if (at.x() - lastX > 2.5 * line) {
                drawCentred(painter, {at.x(), plot.bottom() + 0.8 * line}, QString::number(corner.x()));
                lastX = at.x();
            }
        }
        drawCentred(painter, {plot.center().x(), plot.bottom() + 1.9 * line}, Text::tr("time units").str());
        painter.setPen(QPen(colourOf(Tone::Muted), 1.2, Qt::DashLine));
        painter.drawPolyline(placed(stored));
        painter.setPen(QPen(curveColour(0), 2));
        painter.drawPolyline(placed(planned));
    }

    ProgrammeModel m_segments;
    QTableView *m_table;
    Canvas *m_plot = nullptr;
    Message *m_problem = nullptr;
};

} // namespace

SpecialView *makeProgrammeEditor(ParameterModel &model, const View &view)
{
    return new ProgrammeEditor(model, view);
}

} // namespace md::gui
