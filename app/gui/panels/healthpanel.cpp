#include "app/gui/panels/healthpanel.h"

#include "app/gui/common/language.h"
#include "app/gui/common/status.h"

namespace md::gui {
namespace {

enum HealthColumn { NameColumn, SuccessColumn, LatencyColumn, ErrorsColumn, DiagnosisColumn };

// Items are kept and filled again, so that the selection and scroll position stay.
void resizeChildren(QTreeWidgetItem *parent, std::size_t count)
{
    while (static_cast<std::size_t>(parent->childCount()) > count)
        delete parent->child(parent->childCount() - 1);
    while (static_cast<std::size_t>(parent->childCount()) < count)
        (new QTreeWidgetItem(parent))->setExpanded(true);
}

void fill(QTreeWidgetItem *item, const QStringList &cells)
{
    for (int column = 0; column < cells.size(); ++column) {
        if (item->text(column) == cells[column])
            continue;
        item->setText(column, cells[column]);
        item->setToolTip(column, plainTip(cells[column]));
    }
}

QStringList cellsOf(const LiveDevice &device, const UnitStatistics &statistics)
{
    const auto milliseconds = [](Duration time) { return QString::number(toSeconds(time) * 1000, 'f', 1); };
    // Rounded down, so that one failure in a million does not read as 100 %.
    const QString rate = QString::number(std::floor(statistics.successRate() * 1000) / 10, 'f', 1);
    return {device.title().str(),
            statistics.finished == 0 ? QString()
                                     : Text::tr("%1 % of %2").arg(rate, statistics.finished).str(),
            statistics.answered() == 0 ? QString()
                                       : milliseconds(statistics.totalLatency / statistics.answered()) +
                                             " / " + milliseconds(statistics.worstLatency) + " ms",
            statistics.problems().str(), statistics.diagnosis().str()};
}

Text describe(const LiveLink &link)
{
    if (link.status.state != LinkState::Connected)
        return link.status.problem.isEmpty() ? stateOf(link).text : link.status.problem;
    const Text load = Text::tr("Bus load %1 %. Missed polls: %2.")
                          .arg(qRound(link.health.load * 100), link.health.missedCycles);
    return link.overloaded ? load.then(overloadAdvice(link.health)) : load;
}

} // namespace

HealthPanel::HealthPanel(Session &session) : m_session(session)
{
    setObjectName("health");
    setFrameShape(QFrame::NoFrame);
    setUniformRowHeights(true);
    inEachLanguage(this, [this] {
        setHeaderLabels({Text::tr("Link and device").str(), Text::tr("Answered").str(),
                         Text::tr("Latency, mean / worst").str(), Text::tr("Errors").str(),
                         Text::tr("Diagnosis").str()});
        refresh();
    });
    int column = 0;
    for (const int characters : {24, 18, 20, 26})
        setColumnWidth(column++, characters * fontMetrics().horizontalAdvance('0'));
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &HealthPanel::refresh);
    timer->start(500ms);
}

void HealthPanel::showEvent(QShowEvent *event)
{
    QTreeWidget::showEvent(event);
    refresh();
}

void HealthPanel::refresh()
{
    if (!isVisible())
        return;
    resizeChildren(invisibleRootItem(), m_session.links().size());
    int position = 0;
    for (const auto &[id, link] : m_session.links()) {
        QTreeWidgetItem *item = topLevelItem(position++);
        fill(item, {titleOf(link).str(), {}, {}, {}, describe(link).str()});
        resizeChildren(item, link.devices.size());
        for (int i = 0; i < item->childCount(); ++i) {
            const LiveDevice &device = m_session.device(link.devices[i]);
            const auto found = link.health.units.find(static_cast<quint8>(device.config.unit));
            fill(item->child(i),
                 cellsOf(device, found == link.health.units.end() ? UnitStatistics() : found->second));
        }
    }
}

} // namespace md::gui
