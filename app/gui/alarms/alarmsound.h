#pragma once

#include "core/workspace/alarmwatch.h"

#include <QBuffer>
#include <QTimer>

class QAudioSink;

namespace md::gui {

/// Sounds every few seconds while an alarm needs acknowledging. Silence lasts until the next alarm.
class AlarmSound : public QObject
{
    Q_OBJECT

public:
    explicit AlarmSound(AlarmWatch &alarms);
    ~AlarmSound() override;

    bool isSounding() const { return m_repeat.isActive(); }
    void silence() { setSounding(false); }
    /// On this computer, for any workspace.
    static bool isEnabled();
    void setEnabled(bool enabled);

signals:
    void changed();

private:
    void setSounding(bool sounding);
    void play();

    QTimer m_repeat;
    QBuffer m_tones;
    std::unique_ptr<QAudioSink> m_output;
};

} // namespace md::gui
