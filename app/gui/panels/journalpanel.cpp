#include "app/gui/panels/journalpanel.h"

#include "app/gui/common/appearance.h"
#include "app/gui/common/buttons.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/tables.h"
#include "core/files/textfile.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QSortFilterProxyModel>

namespace md::gui {
namespace {

constexpr int mostShown = 5000;
constexpr int outcomeColumn = 6;

QVariant cellOf(const JournalEntry &entry, int column, int role)
{
    if (role == Qt::DecorationRole && column == outcomeColumn)
        return iconOf(entry.succeeded() ? Tone::Good : Tone::Error);
    if (role == Qt::ToolTipRole)
        return plainTip(entry.outcome.str());
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{QDateTime::fromMSecsSinceEpoch(entry.epochMs).toString("yyyy-MM-dd HH:mm:ss"),
                       entry.subject.link,
                       entry.subject.device.str(),
                       entry.parameter,
                       entry.before.str(),
                       entry.requested.str(),
                       entry.outcome.str()}
        .value(column);
}

} // namespace

JournalPanel::JournalPanel(Session &session)
    : m_session(session), m_model(new RecentRows<JournalEntry>(
                              {Text::tr("Time"), Text::tr("Link"), Text::tr("Device"), Text::tr("Parameter"),
                               Text::tr("Before"), Text::tr("New"), Text::tr("Outcome")},
                              mostShown, cellOf))
{
    m_model->setParent(this);
    auto *proxy = new QSortFilterProxyModel(this);
    proxy->setSourceModel(m_model);
    QTableView *table = makeTable(proxy);
    table->setObjectName("journal");
    int column = 0;
    for (const int characters : {20, 22, 20, 26, 16, 16})
        table->setColumnWidth(column++, characters * fontMetrics().horizontalAdvance('0'));
    followNewRows(table);

    auto *bar = new QHBoxLayout;
    bar->addWidget(makeFilter(proxy, Text::tr("Filter by date, device or parameter")), 1);
    bar->addWidget(makeButton("exportJournal", Text::tr("Export…"), [this] { exportAll(); }));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(table);
    connect(&session, &Session::journalChanged, this, &JournalPanel::reload);
}

void JournalPanel::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    reload();
}

void JournalPanel::reload()
{
    if (!isVisible())
        return;
    try {
        const std::vector<JournalEntry> entries = m_session.journal().entries(0, mostShown);
        m_model->clear();
        m_model->append({entries.begin(), entries.end()});
    } catch (const InputError &error) {
        m_session.raise(Event::Severity::Error, {}, error.message());
    }
}

void JournalPanel::exportAll()
{
    askWhereToSave(this, Text::tr("Export the write journal"), {Text::verbatim("CSV (*.csv)")}, "writes.csv",
                   [this](const QString &path, int /*filter*/) {
                       try {
                           saveFile(path, journalAsCsv(m_session.journal().entries()));
                       } catch (const InputError &error) {
                           m_session.raise(Event::Severity::Error, {}, error.message());
                       }
                   });
}

} // namespace md::gui
