#include "app/gui/panels/eventspanel.h"

#include "app/gui/common/appearance.h"
#include "app/gui/common/tables.h"
#include "app/gui/panels/recentrows.h"

#include <QDateTime>

namespace md::gui {
namespace {

constexpr std::size_t mostEvents = 5000;
enum EventColumn { WhenColumn, SourceColumn, MessageColumn };

} // namespace

QVariant eventCell(const Event &event, int column, int role)
{
    if (role == Qt::DecorationRole && column == MessageColumn && event.severity != Event::Severity::Info)
        return iconOf(event.severity == Event::Severity::Error ? Tone::Error : Tone::Warning);
    if (role == Qt::ToolTipRole)
        return plainTip(event.message.str());
    if (role != Qt::DisplayRole)
        return {};
    if (column == WhenColumn)
        return QDateTime::fromMSecsSinceEpoch(event.epochMs).toString("yyyy-MM-dd HH:mm:ss");
    return column == SourceColumn ? event.source.str() : event.message.str();
}

QWidget *makeEventsPanel(Session &session)
{
    auto *model = new RecentRows<Event>({Text::tr("Time"), Text::tr("Source"), Text::tr("Event")}, mostEvents,
                                        eventCell);
    QTableView *table = makeTable(model);
    model->setParent(table);
    table->setObjectName("events");
    table->setFrameShape(QFrame::NoFrame);
    table->setColumnWidth(WhenColumn, 20 * table->fontMetrics().horizontalAdvance('0'));
    table->setColumnWidth(SourceColumn, 22 * table->fontMetrics().horizontalAdvance('0'));
    followNewRows(table);
    QObject::connect(&session, &Session::eventRaised, model,
                     [model](const Event &event) { model->append({event}); });
    return table;
}

} // namespace md::gui
