#include "app/gui/trend/cursortable.h"

#include "app/gui/common/fields.h"
#include "app/gui/common/tables.h"

#include <QBoxLayout>
#include <QStandardItemModel>

#include <cmath>

namespace md::gui {
namespace {

constexpr int mostRowsInView = 4;

QString significant(double number, int digits)
{
    return spellNumber(QString::number(number, 'g', digits).toDouble());
}

// In decimal, since 0.3 - 0.1 in binary is not 0.2.
QString difference(const Statistics &result)
{
    if (std::isnan(result.first) || std::isnan(result.last))
        return "—";
    return (Decimal::fromDouble(result.last) - Decimal::fromDouble(result.first)).toString();
}

} // namespace

CursorTable::CursorTable(TrendChart &chart, TrendSource source)
    : m_chart(chart), m_source(std::move(source)), m_model(new QStandardItemModel(this)),
      m_table(makeTable(m_model))
{
    nameField(m_table, "statistics", Text::tr("Cursors"));
    // Numbers that stand too close read as one.
    m_table->horizontalHeader()->setMinimumSectionSize(6 * fontMetrics().horizontalAdvance('0'));
    m_span->setObjectName("cursorSpan");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_span);
    layout->addWidget(m_table);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &CursorTable::measureNow);
    connect(&chart, &TrendChart::cursorsChanged, this, &CursorTable::measureSoon);
    connect(&m_work, &Background::failed, this,
            [this](const Text &problem) { m_span->say(Tone::Error, problem); });
    inEachLanguage(this, [this] {
        QStringList headings;
        for (const Text &heading :
             {Text::tr("Channel"), Text::tr("Unit"), Text::tr("First", "sample"), Text::tr("Last"),
              Text::tr("Diff."), Text::tr("Min"), Text::tr("Max"), Text::tr("Mean"), Text::tr("Std. dev."),
              Text::tr("Drift/h"), Text::tr("Samples")})
            headings << heading.str();
        m_model->setHorizontalHeaderLabels(headings);
        measureSoon();
    });
}

void CursorTable::measureSoon()
{
    // Numbers of the span before must not stand under this one's times.
    m_work.cancel();
    m_model->setRowCount(0);
    if (!m_chart.look().cursors) {
        hide();
        return;
    }
    const TrendData source = m_source();
    const Span span = m_chart.selectedSpan();
    m_span->say(Tone::Normal, Text::tr("From %1 to %2 (%3)")
                                  .arg(source.timeline->spell(span.from), source.timeline->spell(span.to),
                                       spellDuration(span.length())));
    const int rows = std::clamp(static_cast<int>(source.curves.size()), 1, mostRowsInView);
    m_table->setFixedHeight((rows + 2) * m_table->verticalHeader()->defaultSectionSize());
    show();
    m_timer.start(100ms);
}

void CursorTable::measureNow()
{
    if (!m_chart.look().cursors)
        return;
    m_span->attempt([this] {
        const TrendData source = m_source();
        m_work.start([this, curves = source.curves,
                      rows = source.rows(m_chart.selectedSpan())](Progress &progress) {
            return
                [this, curves, results = measure(rows, curves.size(), progress)] { fill(curves, results); };
        });
    });
}

void CursorTable::fill(const std::vector<Curve> &curves, const std::vector<Statistics> &results)
{
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Statistics &result = results[i];
        QList<QStandardItem *> cells;
        for (const QString &text :
             {curves[i].name.str(), curves[i].column.unit, spellNumber(result.first),
              spellNumber(result.last), difference(result), spellNumber(result.min), spellNumber(result.max),
              significant(result.mean, 9), significant(result.deviation, 4),
              significant(result.driftPerHour, 4), QString::number(result.count)})
            cells << new QStandardItem(text);
        cells.first()->setData(curveColour(curves[i].colour), Qt::DecorationRole);
        m_model->appendRow(cells);
    }
    m_table->resizeColumnsToContents();
}

} // namespace md::gui
