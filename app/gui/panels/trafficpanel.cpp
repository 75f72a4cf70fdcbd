#include "app/gui/panels/trafficpanel.h"

#include "app/gui/common/appearance.h"
#include "app/gui/common/buttons.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/tables.h"
#include "core/files/textfile.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QSortFilterProxyModel>

namespace md::gui {
namespace {

constexpr Milliseconds collectPeriod = 200ms;
enum TrafficColumn { TimeColumn, LinkColumn, DirectionColumn, BytesColumn, ReplyTimeColumn, MeaningColumn };

QVariant cellOf(const TrafficRecord &record, int column, int role)
{
    const bool problem = isProblem(record.entry.verdict);
    if (role == Qt::UserRole)
        return problem;
    if (role == Qt::DecorationRole && column == MeaningColumn && problem)
        return iconOf(Tone::Warning);
    if (role == Qt::ToolTipRole)
        return plainTip(record.hex() + '\n' + record.meaning().str());
    if (role != Qt::DisplayRole)
        return {};
    switch (column) {
    case TimeColumn: return record.time();
    case LinkColumn: return record.link;
    case DirectionColumn: return record.direction();
    case BytesColumn: return record.hex();
    case ReplyTimeColumn: return record.latency();
    default: return record.meaning().str();
    }
}

class TrafficFilter final : public QSortFilterProxyModel
{
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

    void setProblemsOnly(bool only)
    {
        m_problemsOnly = only;
        invalidateFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override
    {
        return (!m_problemsOnly || sourceModel()->index(row, 0).data(Qt::UserRole).toBool()) &&
               QSortFilterProxyModel::filterAcceptsRow(row, parent);
    }

private:
    bool m_problemsOnly = false;
};

} // namespace

TrafficPanel::TrafficPanel(Session &session)
    : m_session(session),
      m_model(new RecentRows<TrafficRecord>({Text::tr("Time"), Text::tr("Link"), Text::tr("Direction"),
                                             Text::tr("Bytes"), Text::tr("Latency"), Text::tr("Meaning")},
                                            TrafficLog::capacity, cellOf)),
      m_pause(captioned(new QPushButton, Text::tr("Pause")))
{
    session.setTrafficSink([log = m_log](TrafficRecord record) { log->add(std::move(record)); });
    m_model->setParent(this);
    auto *proxy = new TrafficFilter(this);
    proxy->setSourceModel(m_model);
    m_table = makeTable(proxy);
    m_table->setObjectName("traffic");
    int column = 0;
    for (const int characters : {13, 20, 9, 40, 9})
        m_table->setColumnWidth(column++, characters * fontMetrics().horizontalAdvance('0'));
    followNewRows(m_table);

    auto *problemsOnly = captioned(new QCheckBox, Text::tr("Problems only"));
    auto *bar = new QHBoxLayout;
    bar->addWidget(makeFilter(proxy, Text::tr("Filter by bytes, unit or parameter")), 1);
    bar->addWidget(problemsOnly);
    bar->addWidget(m_pause);
    bar->addWidget(makeButton("copy", Text::tr("Copy"),
                              [this] { QGuiApplication::clipboard()->setText(tableText(*m_table, true)); }));
    bar->addWidget(makeButton("save", Text::tr("Save…"), [this] { save(); }));
    bar->addWidget(makeButton("clear", Text::tr("Clear"), [this] { m_model->clear(); }));
    m_pause->setObjectName("pause");
    m_pause->setCheckable(true);
    connect(problemsOnly, &QCheckBox::toggled, proxy, &TrafficFilter::setProblemsOnly);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(m_table);
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &TrafficPanel::collect);
    timer->start(collectPeriod);
}

// While hidden or paused, the newest frames wait in the log, so what led up to a problem can still be seen.
void TrafficPanel::collect()
{
    if (isVisible() && !m_pause->isChecked())
        m_model->append(m_log->collect());
}

void TrafficPanel::save()
{
    // What the user saw when they clicked, not what is there once they have chosen a name.
    const QByteArray text = tableText(*m_table, false).toUtf8();
    askWhereToSave(this, Text::tr("Save traffic"), {Text::tr("Text (*.txt)")}, "traffic.txt",
                   [this, text](const QString &path, int /*filter*/) {
                       try {
                           saveFile(path, text);
                       } catch (const InputError &error) {
                           m_session.raise(Event::Severity::Error, {}, error.message());
                       }
                   });
}

} // namespace md::gui
