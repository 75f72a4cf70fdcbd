#include "app/gui/alarms/eventhistory.h"

#include "app/gui/common/fields.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/items.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/common/tables.h"
#include "app/gui/common/workbar.h"
#include "app/gui/panels/eventspanel.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QDir>
#include <QFormLayout>
#include <QSpinBox>

namespace md::gui {
namespace {

constexpr int mostShown = 5000;
enum Period { LastDay, LastWeek, AllTime, Between };
enum Column { KindColumn = 3, ActorColumn };

QVariant cellOf(const Event &event, int column, int role)
{
    if (column < KindColumn)
        return eventCell(event, column, role);
    if (role != Qt::DisplayRole)
        return {};
    if (column == KindColumn)
        return eventKindLabel(event.kind).str();
    return event.actor ? event.actor->describe().str() : QString();
}

QDateTimeEdit *makeTimeField(const QString &name, const Text &label, const QDateTime &time)
{
    auto *field = new QDateTimeEdit(time);
    nameField(field, name, label);
    field->setDisplayFormat("yyyy-MM-dd HH:mm");
    field->setCalendarPopup(true);
    return field;
}

QList<Text> kindLabels()
{
    QList<Text> labels{Text::tr("All kinds")};
    for (const Name<Event::Kind> &kind : eventKindNames)
        labels << eventKindLabel(kind.value);
    return labels;
}

class HistoryDialog final : public JobDialog
{
public:
    HistoryDialog(Session &session, QWidget *parent)
        : JobDialog(session, parent, Text::tr("Event history"), {170, 38})
    {
        body()->addWidget(new EventHistory(session));
    }
};

} // namespace

EventHistory::EventHistory(Session &session)
    : m_session(session),
      m_model(new RecentRows<Event>(
          {Text::tr("Time"), Text::tr("Source"), Text::tr("Event"), Text::tr("Kind"), Text::tr("Who")},
          mostShown, cellOf)),
      m_period(makeChoice(
          {Text::tr("Last 24 hours"), Text::tr("Last 7 days"), Text::tr("All time"), Text::tr("Between")})),
      m_from(makeTimeField("from", Text::tr("From"), QDate::currentDate().startOfDay())),
      m_to(makeTimeField("to", Text::tr("to"), QDate::currentDate().addDays(1).startOfDay())),
      m_source(makeChoice({Text::tr("All devices")})), m_kind(makeChoice(kindLabels())), m_count(new Message),
      m_work(new WorkBar)
{
    m_model->setParent(this);
    nameField(m_period, "period", Text::tr("Time"));
    nameField(m_source, "source", Text::tr("Source"));
    nameField(m_kind, "kind", Text::tr("Kind"));
    m_count->setObjectName("count");
    QTableView *table = makeTable(m_model);
    nameField(table, "history", Text::tr("Event history"));
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setSectionResizeMode(2, QHeaderView::Stretch);
    for (const auto &[column, characters] : {std::pair{0, 19}, {1, 22}, {3, 17}, {4, 20}})
        table->setColumnWidth(column, characters * fontMetrics().horizontalAdvance('0'));
    followNewRows(table);

    auto *layout = new QVBoxLayout(this);
    auto *filters = new QHBoxLayout;
    auto *foot = new QHBoxLayout;
    layout->setContentsMargins({});
    layout->addLayout(filters);
    for (QWidget *field : QWidgetList{m_period, m_from, m_to, m_source, m_kind})
        filters->addWidget(field);
    filters->addStretch();
    layout->addWidget(table, 1);
    // A row has one line, and a touch screen has no tool tips.
    PlainLabel *whole = (new PlainLabel)->wrapped();
    whole->setObjectName("wholeEvent");
    whole->hide();
    layout->addWidget(whole);
    connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, whole,
            [whole](const QModelIndex &row) {
                whole->setText(row.siblingAtColumn(2).data().toString());
                whole->setVisible(row.isValid());
            });
    connect(m_model, &QAbstractItemModel::modelReset, whole, &QWidget::hide);
    setFocusProxy(table);
    layout->addWidget(m_work);
    layout->addLayout(foot);
    foot->addWidget(m_count, 1);
    if (!session.isOperator()) {
        foot->addWidget(makeButton("retention", Text::tr("Retention…"),
                                   [this] { m_work->attempt([this] { editRetention(); }); }));
        foot->addWidget(makeButton("exportEvents", Text::tr("Export…"), [this] { exportMatches(); }));
    }

    for (const QComboBox *box : {m_period, m_source, m_kind})
        connect(box, &QComboBox::activated, this, &EventHistory::reload);
    for (const QDateTimeEdit *field : {m_from, m_to})
        connect(field, &QDateTimeEdit::dateTimeChanged, this, &EventHistory::reload);
    m_reloadTimer.setSingleShot(true);
    m_reloadTimer.callOnTimeout(this, &EventHistory::reload);
    // Not while somebody is reading further up.
    connect(&session, &Session::eventRaised, this, [this, table] {
        const int lastInView = table->rowAt(table->viewport()->height() - 1);
        if (!m_reloadTimer.isActive() && (lastInView < 0 || lastInView == m_model->rowCount() - 1))
            m_reloadTimer.start(500ms);
    });
    inEachLanguage(this, [this] { reload(); });
}

void EventHistory::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    reload();
}

EventFilter EventHistory::filter() const
{
    EventFilter wanted{.source = m_source->currentData().toString()};
    if (m_kind->currentIndex() > 0)
        wanted.kind = eventKindNames.at(m_kind->currentIndex() - 1).value;
    if (m_period->currentIndex() == Between) {
        wanted.fromEpochMs = m_from->dateTime().toMSecsSinceEpoch();
        wanted.toEpochMs = m_to->dateTime().toMSecsSinceEpoch();
    } else if (m_period->currentIndex() != AllTime) {
        wanted.fromEpochMs =
            Clock::system().epochMs() - (m_period->currentIndex() == LastDay ? 1 : 7) * (24h / 1ms);
    }
    return wanted;
}

void EventHistory::fillSources()
{
    for (const Text &source : m_session.journal().eventSources()) {
        const QString key = source.in(Language::English);
        if (m_source->findData(key) < 0)
            addChoice(m_source, source, key);
    }
}

void EventHistory::reload()
{
    if (!isVisible())
        return;
    m_from->setVisible(m_period->currentIndex() == Between);
    m_to->setVisible(m_period->currentIndex() == Between);
    m_model->clear();
    m_count->attempt([this] {
        fillSources();
        const std::vector<Event> events = m_session.journal().events(filter(), mostShown);
        m_model->append({events.begin(), events.end()});
        m_count->say(Tone::Normal,
                     events.size() < mostShown
                         ? Text::tr("Events: %1.").arg(events.size())
                         : Text::tr("The newest %1 are shown. An export has them all.").arg(mostShown));
    });
}

void EventHistory::exportMatches()
{
    askWhereToSave(
        this, Text::tr("Export the events"), {Text::verbatim("CSV (*.csv)")}, "events.csv",
        [this](const QString &path, int /*filter*/) {
            m_work->run(Text::tr("Exporting…"), [this, path, wanted = filter(),
                                                 &journal = m_session.journal()](Progress &progress) {
                exportEvents(journal, wanted, path, progress);
                return [this, path] {
                    m_work->say(Tone::Good, Text::tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
                };
            });
        });
}

void EventHistory::editRetention()
{
    const int before = m_session.journal().retentionDays();
    auto *dialog = new FormDialog(this, Text::tr("Retention"));
    auto *form = new QFormLayout;
    dialog->body()->addLayout(form);
    QSpinBox *days = makeSpinBox(0, Journal::longestRetentionDays);
    days->setValue(before);
    addFormRow(form, Text::tr("Days to keep events (0: for ever)"), days, "days");
    dialog->say(
        Tone::Warning,
        Text::tr("Older events are deleted at once, for every workspace. The write journal is always kept."));
    dialog->setCommit([this, days] {
        m_session.setRetentionDays(days->value());
        reload();
    });
    dialog->open();
}

void openEventHistory(Session &session, QWidget *parent)
{
    (new HistoryDialog(session, parent))->open();
}

} // namespace md::gui
