#include "app/gui/common/canvas.h"
#include "app/gui/views/views.h"
#include "core/model/valuetext.h"

namespace md::gui {
namespace {

constexpr int weakPercent = 80;
constexpr double deadShare = 0.05;
// At dusk every string is near 0, and a few counts would make any of them look weak.
constexpr double leastCountsToCompare = 50;

/// Like values side by side, against their median.
class BarComparison final : public SpecialView
{
public:
    BarComparison(ParameterModel &model, const View &view) : SpecialView(model, view), m_members(members())
    {
        if (m_members.empty())
            throw InputError(Text::tr("It needs a group."));
        m_summary = new Message;
        m_canvas = new Canvas(11, [this](QPainter &painter, const QRectF &area) { paint(painter, area); });
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_summary);
        layout->addWidget(m_canvas);
    }

private:
    enum class Standing { Normal, Weak, Dead, Unknown };
    struct Bar {
        ParamIndex index;
        Value value;
        Standing standing = Standing::Normal;
    };

    void refresh() override
    {
        const Profile &profile = model().profile();
        const Parameter &first = profile[m_members.front()];
        m_bars.clear();
        std::vector<Decimal> numbers;
        for (const ParamIndex index : m_members) {
            if (!profile[index].fitted)
                continue;
            if (const Decimal *number = m_bars.emplace_back(Bar{index, fresh(index)}).value.number())
                numbers.push_back(*number);
        }
        std::ranges::sort(numbers, std::less());
        m_median.reset();
        if (const std::size_t count = numbers.size(); count > 0) {
            const Decimal &upper = numbers[count / 2];
            const Decimal &lower = numbers[(count - 1) / 2];
            m_median = lower == upper ? lower : (lower + upper) * Decimal::parse("0.5").value();
        }
        const double least = leastCountsToCompare * first.scale.abs().toDouble();
        const double median = m_median.value_or(Decimal()).toDouble();
        const double highest = numbers.empty() ? 0 : numbers.back().toDouble();

        std::map<Standing, QList<Text>> names;
        for (Bar &bar : m_bars) {
            if (!bar.value.number())
                bar.standing = Standing::Unknown;
            else if (highest >= least && bar.value.plotted() < deadShare * highest)
                bar.standing = Standing::Dead;
            else if (median >= least && bar.value.plotted() < median * weakPercent / 100)
                bar.standing = Standing::Weak;
            names[bar.standing] << titleOf(profile[bar.index]);
        }
        Text summary =
            m_median ? Text::tr("Median %1.").arg(withUnit(m_median->toString(), first.unit)) : Text();
        if (names.contains(Standing::Weak))
            summary = summary.then(
                Text::tr("Weak, under %1 % of it: %2.").arg(weakPercent, Text::list(names[Standing::Weak])));
        if (names.contains(Standing::Dead))
            summary = summary.then(Text::tr("Dead: %1.").arg(Text::list(names[Standing::Dead])));
        if (names.contains(Standing::Unknown))
            summary = summary.then(
                Text::tr("Not read: %1 of %2.").arg(names[Standing::Unknown].size(), m_bars.size()));
        const bool allNormal = names.size() == 1 && names.contains(Standing::Normal);
        if (allNormal)
            summary = summary.then(median >= least ? Text::tr("None is weak.")
                                                   : Text::tr("That is too little to compare."));
        if (std::ranges::any_of(m_bars,
                                [&](const Bar &bar) { return !profile[bar.index].unconfirmed.isEmpty(); }))
            summary = summary.then(Text::tr("A ? marks an unconfirmed value."));
        m_summary->say(allNormal ? Tone::Muted : Tone::Warning, summary);
        m_canvas->update();
    }

    static Text titleOf(const Parameter &parameter)
    {
        return parameter.channel ? parameter.channelTitle : parameter.name;
    }

    void paint(QPainter &painter, const QRectF &area) const
    {
        const double line = fontMetrics().height();
        const QRectF plot = area.adjusted(0, 1.2 * line, 0, -2.2 * line);
        double top = 1e-9;
        double bottom = 0;
        for (const Bar &bar : m_bars) {
            top = std::fmax(top, bar.value.plotted());
            bottom = std::fmin(bottom, bar.value.plotted());
        }
        top =
            std::max(top, leastCountsToCompare * model().profile()[m_members.front()].scale.abs().toDouble());
        const auto yOf = [&](double number) {
            return plot.bottom() - (number - bottom) / (top - bottom) * plot.height();
        };
        const double pitch = plot.width() / static_cast<double>(std::max<std::size_t>(m_bars.size(), 1));
        const QPen textPen = painter.pen();
        double x = plot.left() + pitch / 2;
        for (const Bar &bar : m_bars) {
            const Parameter &parameter = model().profile()[bar.index];
            const std::array<std::pair<Tone, Text>, 4> looks{{{Tone::Normal, {}},
                                                              {Tone::Warning, Text::tr("weak")},
                                                              {Tone::Error, Text::tr("dead")},
                                                              {Tone::Muted, {}}}};
            const auto &[tone, word] = looks.at(static_cast<std::size_t>(bar.standing));
            if (bar.value.number()) {
                const QRectF shape(QPointF(x - 0.32 * pitch, yOf(bar.value.plotted())),
                                   QPointF(x + 0.32 * pitch, yOf(0)));
                painter.fillRect(shape.normalized(), tone == Tone::Normal ? curveColour(0) : colourOf(tone));
            }
            painter.setPen(colourOf(tone));
            drawCentred(painter, {x, area.top() + line / 2},
                        bar.value.number() ? bar.value.number()->toString() : "—");
            const QString name = parameter.channel ? QString::number(*parameter.channel) : parameter.id;
            drawCentred(painter, {x, plot.bottom() + 0.7 * line},
                        parameter.unconfirmed.isEmpty() ? name : name + " ?");
            drawCentred(painter, {x, plot.bottom() + 1.7 * line}, word.str());
            x += pitch;
        }
        painter.setPen(textPen);
        painter.drawLine(QLineF(plot.left(), yOf(0), plot.right(), yOf(0)));
        painter.setPen(QPen(textPen.color(), 1.4, Qt::DashLine));
        if (m_median)
            painter.drawLine(
                QLineF(plot.left(), yOf(m_median->toDouble()), plot.right(), yOf(m_median->toDouble())));
    }

    std::vector<ParamIndex> m_members;
    std::vector<Bar> m_bars;
    std::optional<Decimal> m_median;
    Message *m_summary = nullptr;
    Canvas *m_canvas = nullptr;
};

} // namespace

SpecialView *makeBarComparison(ParameterModel &model, const View &view)
{
    return new BarComparison(model, view);
}

} // namespace md::gui
