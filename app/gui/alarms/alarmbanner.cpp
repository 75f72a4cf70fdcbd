#include "app/gui/alarms/alarmbanner.h"

#include "app/gui/alarms/alarmlook.h"
#include "app/gui/common/buttons.h"
#include "app/gui/common/labels.h"

#include <QBoxLayout>
#include <QGuiApplication>

namespace md::gui {

AlarmBanner::AlarmBanner(AlarmWatch &alarms, AlarmSound &sound, WhenQuiet whenQuiet)
    : m_alarms(alarms), m_sound(sound), m_whenQuiet(whenQuiet), m_message(new Message),
      m_silence(makeButton("silence", Text::tr("Silence"), [this] { m_sound.silence(); })),
      m_acknowledge(makeButton("acknowledgeShown", Text::tr("Acknowledge"),
                               [this] { m_alarms.acknowledge({m_shown}); }))
{
    setObjectName("alarmBanner");
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(m_message, 1);
    layout->addWidget(m_silence);
    layout->addWidget(m_acknowledge);
    connect(&alarms, &AlarmWatch::changed, this, &AlarmBanner::refresh);
    connect(&sound, &AlarmSound::changed, this, &AlarmBanner::refresh);
    hide();
    // Once it has a parent: a widget without one would show as a window.
    QMetaObject::invokeMethod(
        this, [this] { refresh(); }, Qt::QueuedConnection);
}

void AlarmBanner::refresh()
{
    const std::vector<Alarm> &all = m_alarms.all();
    const auto count = std::ranges::count_if(all, &Alarm::isAnnunciated);
    const auto first = std::ranges::find_if(all, &Alarm::isAnnunciated);
    const bool urgent = count > 0 && first->needsAcknowledgement();
    m_silence->setEnabled(m_sound.isSounding());
    m_acknowledge->setEnabled(urgent);
    QPalette colours;
    if (urgent)
        colours.setColor(QPalette::Window, tintOf(toneOf(*first)));
    setPalette(colours);
    setVisible(count > 0 || m_whenQuiet == WhenQuiet::Shown);
    if (count == 0) {
        m_message->say(Tone::Muted, all.empty()
                                        ? Text::tr("No alarms")
                                        : Text::tr("No alarms, but some are set aside: %1").arg(all.size()));
        return;
    }
    m_shown = first->id;
    const Text what =
        first->source.isEmpty() ? first->message : Text::tr("%1: %2").arg(first->source, first->message);
    const Text line = Text::verbatim("%1 · %2 · %3")
                          .arg(spellAlarmTime(first->raisedAt), what, alarmStateLabel(first->state()));
    m_message->say(toneOf(*first),
                   count == 1 ? line : Text::tr("%1 · %2").arg(line, Text::tr("and %1 more").arg(count - 1)));
}

} // namespace md::gui
