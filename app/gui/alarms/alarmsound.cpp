#include "app/gui/alarms/alarmsound.h"

#include <QApplication>
#include <QAudioSink>
#include <QMediaDevices>
#include <QSettings>

#include <cmath>
#include <numbers>

namespace md::gui {
namespace {

constexpr int sampleRate = 44'100;

/// Three tones, each faded in and out so that it does not click.
QByteArray alarmTones()
{
    constexpr int samplesPerTone = sampleRate / 5;
    QByteArray bytes;
    for (const double hertz : {880.0, 660.0, 880.0}) {
        for (int i = 0; i < samplesPerTone; ++i) {
            const double loudness = std::min({1.0, i / 400.0, (samplesPerTone - i) / 400.0});
            const auto sample = static_cast<qint16>(16'000 * loudness *
                                                    std::sin(2 * std::numbers::pi * hertz * i / sampleRate));
            bytes.append(reinterpret_cast<const char *>(&sample), sizeof sample);
        }
    }
    return bytes;
}

} // namespace

AlarmSound::AlarmSound(AlarmWatch &alarms)
{
    m_repeat.setInterval(3s);
    m_repeat.callOnTimeout(this, &AlarmSound::play);
    connect(&alarms, &AlarmWatch::raised, this, [this] { setSounding(isEnabled()); });
    connect(&alarms, &AlarmWatch::changed, this, [this, &alarms] {
        if (std::ranges::none_of(alarms.all(), &Alarm::needsAcknowledgement))
            silence();
    });
}

AlarmSound::~AlarmSound() = default;

bool AlarmSound::isEnabled()
{
    return QSettings().value("alarmSound", true).toBool();
}

void AlarmSound::setEnabled(bool enabled)
{
    QSettings().setValue("alarmSound", enabled);
    if (!enabled)
        silence();
}

void AlarmSound::setSounding(bool sounding)
{
    if (sounding == isSounding())
        return;
    if (sounding) {
        m_repeat.start();
        play();
    } else {
        m_repeat.stop();
        m_output.reset();
    }
    emit changed();
}

// The output is opened each time, since a loudspeaker can come and go while a station runs.
void AlarmSound::play()
{
    m_output.reset();
    const QAudioDevice speaker = QMediaDevices::defaultAudioOutput();
    QAudioFormat format;
    format.setSampleRate(sampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    if (speaker.isNull() || !speaker.isFormatSupported(format)) {
        QApplication::beep();
        return;
    }
    if (!m_tones.isOpen()) {
        m_tones.setData(alarmTones());
        m_tones.open(QIODevice::ReadOnly);
    }
    m_tones.seek(0);
    m_output = std::make_unique<QAudioSink>(speaker, format);
    m_output->start(&m_tones);
}

} // namespace md::gui
