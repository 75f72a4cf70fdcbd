#include "app/gui/trend/trendview.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/workbar.h"
#include "app/gui/trend/cursortable.h"
#include "app/gui/trend/trendexport.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace md::gui {
namespace {

constexpr std::array<qint64, 7> lengthsMs{60'000,     600'000,     3'600'000,    28'800'000,
                                          86'400'000, 604'800'000, 2'592'000'000};
constexpr Milliseconds livePeriod = 200ms;
enum ExportFilter { PngFilter, SvgFilter, PdfFilter, CommasFilter, SemicolonsFilter };

struct RangeFields {
    QLineEdit *min = makeLineEdit(Text::tr("Automatic"));
    QLineEdit *max = makeLineEdit(Text::tr("Automatic"));
    QCheckBox *logarithmic = makeCheckBox("logarithmic", Text::tr("Logarithmic"));

    AxisRange range(const Text &title) const
    {
        const AxisRange typed{parseNumber(min->text(), title), parseNumber(max->text(), title),
                              logarithmic->isChecked()};
        if (const Text problem = typed.problem(); !problem.isEmpty())
            throw InputError(Text::tr("%1: %2").arg(title, problem));
        return typed;
    }
};

Text titleOfUnit(const QString &unit)
{
    return unit.isEmpty() ? Text::tr("No unit") : Text::verbatim(unit);
}

} // namespace

TrendView::TrendView(const TrendSource &source, Tools tools)
    : m_source(source), m_chart(new TrendChart(source)), m_statistics(new CursorTable(*m_chart, source)),
      m_work(new WorkBar), m_bar(new QHBoxLayout),
      m_length(makeChoice({Text::tr("1 minute"), Text::tr("10 minutes"), Text::tr("1 hour"),
                           Text::tr("8 hours"), Text::tr("1 day"), Text::tr("1 week"), Text::tr("30 days")})),
      m_follow(makeButton("follow", source().isLive ? Text::tr("Live") : Text::tr("Whole log"),
                          [this] { m_chart->follow(); }))
{
    const bool live = source().isLive;
    nameField(m_length, "span", Text::tr("Time span"));
    m_follow->setCheckable(live);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_bar);
    m_bar->addWidget(m_length);
    m_bar->addWidget(m_follow);
    if (tools == Tools::All) {
        m_cursors = makeButton("cursors", Text::tr("Cursors"), [this] { toggleCursors(); });
        m_cursors->setCheckable(true);
        m_bar->addWidget(m_cursors);
        m_bar->addWidget(makeButton("axes", Text::tr("Axes…"), [this] { editAxes(); }));
        m_bar->addWidget(makeButton("exportTrend", Text::tr("Export…"), [this] { chooseExport(); }));
    }
    m_bar->addStretch();
    layout->addWidget(m_work);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_statistics);
    setFocusProxy(m_chart);

    m_chart->setPaneLayout(PaneLayout(std::clamp(QSettings().value("trendPanes").toInt(), 0, 2)));
    if (live) {
        m_chart->showLength(QSettings().value("trendSpan", lengthsMs.front()).toLongLong());
        auto *timer = new QTimer(this);
        timer->callOnTimeout(m_chart, qOverload<>(&QWidget::update));
        timer->start(livePeriod);
    }
    connect(m_length, &QComboBox::activated, this, [this](int item) {
        m_chart->showLength(lengthsMs.at(item));
        if (m_chart->isFollowing())
            QSettings().setValue("trendSpan", lengthsMs.at(item));
    });
    connect(m_chart, &TrendChart::viewChanged, this, &TrendView::showState);
    connect(m_chart, &TrendChart::cursorsChanged, this, &TrendView::showState);
    connect(m_chart, &TrendChart::failed, this,
            [this](const Text &problem) { m_work->say(Tone::Error, problem); });
    inEachLanguage(this, [this] {
        m_follow->setToolTip(plainTip(
            Text::tr(
                "Drag or use ← → to pan, and the wheel or + − to zoom. Home shows everything, and End comes back here. A and B place the cursors.")
                .str()));
        showState();
        m_chart->update();
    });
}

void TrendView::addTool(QWidget *tool)
{
    m_bar->insertWidget(m_bar->count() - 1, tool);
    setTabOrder(m_bar->itemAt(m_bar->count() - 3)->widget(), tool);
}

void TrendView::curvesChanged()
{
    m_chart->update();
    m_statistics->measureSoon();
}

void TrendView::showState()
{
    const qint64 length = m_chart->look().span.length();
    const auto listed = std::ranges::find(lengthsMs, length);
    m_length->setPlaceholderText(spellDuration(length < 10'000 ? length : length / 1000 * 1000).remove(".0"));
    m_length->setCurrentIndex(listed == lengthsMs.end() ? -1 : static_cast<int>(listed - lengthsMs.begin()));
    m_length->update();
    m_follow->setChecked(m_chart->isFollowing());
    if (m_cursors)
        m_cursors->setChecked(m_chart->look().cursors.has_value());
}

void TrendView::toggleCursors()
{
    const Span view = m_chart->look().span;
    if (m_chart->look().cursors)
        m_chart->setCursors({});
    else
        m_chart->setCursors(std::array{view.from + view.length() / 3, view.to - view.length() / 3});
    m_chart->setFocus();
}

void TrendView::editAxes()
{
    auto *dialog = new FormDialog(this, Text::tr("Axes"));
    auto *form = new QFormLayout;
    dialog->body()->addLayout(form);
    QComboBox *panes = makeChoice({Text::tr("One pane, with an axis for each unit"),
                                   Text::tr("A pane for each unit"), Text::tr("A pane for each channel")});
    panes->setCurrentIndex(static_cast<int>(m_chart->look().layout));
    addFormRow(form, Text::tr("Layout"), panes, "panes");
    AxisRanges ranges = m_chart->look().ranges;
    std::map<QString, RangeFields> fields;
    for (const Curve &curve : m_source().curves) {
        if (fields.contains(curve.column.unit))
            continue;
        const RangeFields &row = fields[curve.column.unit];
        const AxisRange &range = ranges[curve.column.unit];
        nameField(row.min, "minimum", Text::tr("Minimum"));
        nameField(row.max, "maximum", Text::tr("Maximum"));
        row.min->setText(range.min ? spellNumber(*range.min) : QString());
        row.max->setText(range.max ? spellNumber(*range.max) : QString());
        row.logarithmic->setChecked(range.logarithmic);
        addFormRow(form, titleOfUnit(curve.column.unit),
                   inRow({row.min, captioned(new PlainLabel, Text::tr("to")), row.max, row.logarithmic}),
                   "range");
    }
    dialog->setCommit([this, panes, fields, ranges]() mutable {
        for (const auto &[unit, row] : fields)
            ranges[unit] = row.range(titleOfUnit(unit));
        std::erase_if(ranges, [](const auto &entry) { return entry.second == AxisRange(); });
        m_chart->setRanges(ranges);
        emit rangesEdited(ranges);
        m_chart->setPaneLayout(PaneLayout(panes->currentIndex()));
        QSettings().setValue("trendPanes", panes->currentIndex());
    });
    dialog->open();
}

void TrendView::chooseExport()
{
    askWhereToSave(
        this, Text::tr("Export the view, or the samples between the cursors"),
        {Text::verbatim("PNG (*.png)"), Text::verbatim("SVG (*.svg)"), Text::verbatim("PDF (*.pdf)"),
         Text::tr("CSV with commas (*.csv)"), Text::tr("CSV with semicolons and decimal commas (*.csv)")},
        "trend.png",
        [this](const QString &path, int filter) { m_work->attempt([&] { exportTo(path, filter); }); });
}

void TrendView::exportTo(const QString &path, int filter)
{
    const qsizetype bySuffix =
        QStringList{"png", "svg", "pdf", "csv"}.indexOf(QFileInfo(path).suffix().toLower());
    const Text done = Text::tr("Saved %1.").arg(QDir::toNativeSeparators(path));
    if (const qsizetype kind = bySuffix < 0 ? filter : bySuffix; kind < CommasFilter) {
        savePicture(path, PictureFormat(kind), m_chart->shownData(), m_chart->look());
        m_work->say(Tone::Good, done);
        return;
    }
    const TrendData source = m_source();
    if (source.log && source.log->usesFile(path))
        throw InputError(Text::tr("That is the log itself. Choose another name."));
    std::vector<LogColumn> columns;
    std::ranges::transform(source.curves, std::back_inserter(columns), &Curve::column);
    const CsvStyle style = filter == SemicolonsFilter ? CsvStyle::Semicolons : CsvStyle::Commas;
    m_work->run(Text::tr("Exporting…"), [this, path, columns, style, done, timeline = *source.timeline,
                                         rows = source.rows(m_chart->selectedSpan())](Progress &progress) {
        exportRows(path, rows, columns, timeline, style, progress);
        return [this, done] { m_work->say(Tone::Good, done); };
    });
}

} // namespace md::gui
