#include "app/gui/alarms/alarmpanel.h"

#include "app/gui/alarms/alarmlook.h"
#include "app/gui/common/buttons.h"
#include "app/gui/common/items.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/tables.h"

#include <QBoxLayout>
#include <QMenu>
#include <QTreeWidget>

namespace md::gui {

AlarmPanel::AlarmPanel(Session &session)
    : m_session(session),
      m_list(makeList("alarms", {Text::tr("Priority"), Text::tr("Time"), Text::tr("State"),
                                 Text::tr("Source"), Text::tr("Alarm")})),
      m_message(new Message)
{
    m_acknowledge = makeButton("acknowledge", Text::tr("Acknowledge"), [this] {
        actOnCurrent([this](const AlarmId &id) { m_session.alarms().acknowledge({id}); });
    });
    m_acknowledgeAll = makeButton("acknowledgeAll", Text::tr("Acknowledge all"), [this] {
        std::vector<AlarmId> ids;
        std::ranges::transform(m_listed, std::back_inserter(ids), &Alarm::id);
        m_session.alarms().acknowledge(ids);
    });
    m_shelve = makeButton("shelve", Text::tr("Shelve"), [] {});
    m_unshelve = makeButton("unshelve", Text::tr("Put back"), [this] {
        actOnCurrent([this](const AlarmId &id) { m_session.alarms().unshelve(id); });
    });
    buildShelfMenu();
    m_message->setObjectName("alarmOutcome");

    auto *bar = new QHBoxLayout;
    for (QPushButton *button : {m_acknowledge, m_acknowledgeAll, m_shelve, m_unshelve})
        bar->addWidget(button);
    bar->addWidget(m_message, 1);
    bar->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(m_list);
    setFocusProxy(m_list);
    connect(&session.alarms(), &AlarmWatch::changed, this, &AlarmPanel::fill);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &AlarmPanel::enableButtons);
    inEachLanguage(this, [this] { fill(); });
}

void AlarmPanel::buildShelfMenu()
{
    auto *menu = new QMenu(this);
    const auto add = [&](const QString &name, const Text &text,
                         const std::function<void(const AlarmId &)> &act) {
        QAction *action = captioned(menu->addAction(QString()), text);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, [this, act] { actOnCurrent(act); });
        return action;
    };
    const std::vector<std::pair<Text, std::chrono::minutes>> times{{Text::tr("10 minutes"), 10min},
                                                                   {Text::tr("1 hour"), 1h},
                                                                   {Text::tr("8 hours"), 8h},
                                                                   {Text::tr("1 day"), 24h}};
    for (const auto &[text, time] : times)
        add("shelve" + QString::number(time.count()), text,
            [this, duration = time](const AlarmId &id) { m_session.alarms().shelve(id, duration); });
    QAction *lasting = add("outOfService", alarmStateLabel(AlarmState::OutOfService),
                           [this](const AlarmId &id) { m_session.alarms().takeOutOfService(id); });
    connect(menu, &QMenu::aboutToShow, this,
            [this, lasting] { lasting->setVisible(!m_session.isOperator()); });
    m_shelve->setMenu(menu);
}

const Alarm *AlarmPanel::current() const
{
    const int row = m_list->indexOfTopLevelItem(m_list->selectedItems().value(0));
    return row < 0 ? nullptr : &m_listed[row];
}

void AlarmPanel::actOnCurrent(const std::function<void(const AlarmId &)> &act)
{
    // A copy, since acting fills the list anew.
    if (const std::optional<AlarmId> id = current() ? std::optional(current()->id) : std::nullopt)
        m_message->attempt([&] { act(*id); });
}

void AlarmPanel::fill()
{
    const std::optional<AlarmId> selected = current() ? std::optional(current()->id) : std::nullopt;
    const QSignalBlocker blocker(m_list);
    m_list->clearSelection();
    m_listed = m_session.alarms().all();
    // Rows are kept, so that the list does not scroll back to its top.
    while (m_list->topLevelItemCount() > std::ssize(m_listed))
        delete m_list->takeTopLevelItem(0);
    for (int row = 0; row < std::ssize(m_listed); ++row) {
        const Alarm &alarm = m_listed[row];
        QTreeWidgetItem *item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        const Text state = alarm.state() == AlarmState::Shelved
                               ? Text::tr("Shelved until %1").arg(spellAlarmTime(alarm.shelvedUntil))
                               : alarmStateLabel(alarm.state());
        QFont weighted = font();
        weighted.setBold(alarm.needsAcknowledgement());
        int column = 0;
        for (const QString &text : {stacked(priorityLabel(alarm.priority)), spellAlarmTime(alarm.raisedAt),
                                    stacked(state), stacked(alarm.source), stacked(alarm.message)}) {
            item->setFont(column, weighted);
            item->setText(column++, text);
        }
        item->setIcon(0, iconOf(toneOf(alarm)));
        item->setSelected(alarm.id == selected);
    }
    m_message->say(Tone::Muted, m_listed.empty() ? Text::tr("No alarms") : Text());
    enableButtons();
}

void AlarmPanel::enableButtons()
{
    const Alarm *alarm = current();
    m_acknowledge->setEnabled(alarm && alarm->needsAcknowledgement());
    m_acknowledgeAll->setEnabled(std::ranges::any_of(m_listed, &Alarm::needsAcknowledgement));
    m_shelve->setEnabled(alarm != nullptr);
    m_unshelve->setEnabled(alarm && alarm->shelvedUntil != 0);
}

} // namespace md::gui
