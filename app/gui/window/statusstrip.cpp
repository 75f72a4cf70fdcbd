#include "app/gui/window/statusstrip.h"

#include "app/gui/common/labels.h"
#include "app/gui/common/status.h"

#include <QDir>

namespace md::gui {

StatusStrip::StatusStrip(Session &session, Tone fine)
    : m_session(session), m_fine(fine), m_devices((new Message)->unwrapped()),
      m_recording((new Message)->unwrapped())
{
    m_recording->setObjectName("recording");
    addWidget(m_devices, 1);
    addPermanentWidget(m_recording);
    connect(&session, &Session::statusChanged, this, &StatusStrip::showDevices);
    connect(&session, &Session::layoutChanged, this, &StatusStrip::showDevices);
    connect(&session, &Session::recordingChanged, this, &StatusStrip::showRecording);
    showDevices();
    showRecording();
}

void StatusStrip::showDevices()
{
    double load = 0;
    bool anyWanted = false;
    for (const auto &[id, link] : m_session.links()) {
        anyWanted |= link.wantsConnection;
        load = std::max(load, link.status.state == LinkState::Connected ? link.health.load : 0);
    }
    const auto total = std::ssize(m_session.devices());
    const auto online = std::ranges::count_if(m_session.devices(), [](const auto &entry) {
        return entry.second.status.state == DeviceState::Answering ||
               entry.second.status.state == DeviceState::Troubled;
    });
    if (!anyWanted || total == 0)
        m_devices->say(Tone::Muted, total == 0 ? Text::tr("No devices") : Text::tr("Disconnected"));
    else
        m_devices->say(online == total ? m_fine : Tone::Warning,
                       Text::tr("%1 of %2 online · bus load %3 %").arg(online, total, qRound(load * 100)));
}

void StatusStrip::showRecording()
{
    const std::optional<RecordingStatus> &status = m_session.recording();
    m_recording->setToolTip(status ? plainTip(QDir::toNativeSeparators(status->path)) : QString());
    if (!status)
        m_recording->say(Tone::Muted, Text::tr("Not recording"));
    else if (status->problem.isEmpty())
        m_recording->say(m_fine, Text::tr("Recording to %1 · rows: %2")
                                     .arg(QFileInfo(status->path).fileName(), status->rowsWritten));
    else
        m_recording->say(Tone::Error, Text::tr("The log cannot be written · rows waiting: %1 · lost: %2")
                                          .arg(status->rowsHeld, status->rowsLost));
}

} // namespace md::gui
