// The part of Session that starts, watches and stops the log.

#include "core/files/textfile.h"
#include "core/record/lognames.h"
#include "core/record/wakelock.h"
#include "core/review/loglayout.h"
#include "core/workspace/session.h"

#include <QDir>

namespace md {
namespace {

constexpr Duration longestRecorderPause = 10s;

QStringList latestHeadingsOf(const LogOptions &log)
{
    QStringList files = rotatedFilesOf(log.path);
    for (int number = 1; QFileInfo::exists(numberedSibling(log.path, number)); ++number)
        files << numberedSibling(log.path, number);
    const QString path = newestOf(files);
    try {
        LogLines lines(path);
        return LogLayout::read(lines, path).headings();
    } catch (const InputError &) {
        return {};
    }
}

Text diskHangs(const QString &path)
{
    return Text::tr("The disk that holds %1 does not respond. Rows are kept in memory until it does.")
        .arg(QDir::toNativeSeparators(path));
}

} // namespace

std::vector<Channel> Session::channelsToRecord() const
{
    for (const std::vector<Channel> &chosen : {channelsIn(&DeviceConfig::recorded), trendChannels()}) {
        if (!chosen.empty())
            return chosen;
    }
    return mainChannels();
}

LogColumn Session::columnOf(Channel channel) const
{
    const Parameter &parameter = device(channel.device).profile()[channel.parameter];
    return {channel.device, channel.parameter, device(channel.device).key + '/' + parameter.id,
            parameter.unit};
}

// After a power cut the instrument may start later than the computer, and its log must go on all the same.
LogColumn Session::columnToLog(Channel channel, const LogOptions &log) const
{
    LogColumn column = columnOf(channel);
    const LiveDevice &owner = device(channel.device);
    const auto &conditional = owner.profile()[channel.parameter].conditionalUnit;
    if (!conditional || lookupIn(owner.scaling)(conditional->when.parameter).isGood())
        return column;
    LogColumn withUnit = column;
    withUnit.unit = conditional->unit;
    const LogColumn spelled = log.summarySeconds > 0 ? Summariser::columnsFor({withUnit}).front() : withUnit;
    return latestHeadingsOf(log).contains(spelled.heading()) ? withUnit : column;
}

QString Session::headingInLog(Channel channel) const
{
    const auto found = m_loggedColumns.find(channel);
    return found == m_loggedColumns.end() ? QString() : found->second.heading();
}

void Session::readDecidingSettings(bool unitsOnly, std::function<void()> then)
{
    m_whenSettled = std::move(then);
    for (const auto &[id, device] : m_devices) {
        if (!device.isUsable() || !m_links.at(device.link).wantsConnection)
            continue;
        const std::vector<ParamIndex> deciding =
            unitsOnly ? scalingSettings(device.profile()) : device.profile().decidingSettings();
        if (!deciding.empty()) {
            read(id, deciding);
            m_awaitedDevices.insert(id);
        }
    }
    if (m_awaitedDevices.empty())
        std::exchange(m_whenSettled, {})();
}

void Session::noteSettled(DeviceId id)
{
    if (m_awaitedDevices.erase(id) > 0 && m_awaitedDevices.empty())
        std::exchange(m_whenSettled, {})();
}

void Session::resumeRecording()
{
    m_wantsRecording = true;
    readDecidingSettings(!channelsIn(&DeviceConfig::recorded).empty(), [this] {
        if (m_recording || !m_wantsRecording)
            return;
        try {
            if (m_logOptions.path.isEmpty())
                throw InputError(Text::tr("The workspace names no log file."));
            beginRecording(channelsToRecord(), {.log = m_logOptions, .unattended = true});
        } catch (const InputError &error) {
            RecordingStatus failed;
            failed.problem = error.message();
            m_alarms.judgeRecording(&failed);
        }
    });
}

void Session::startRecording(const std::vector<Channel> &channels, RecordingPlan plan)
{
    stopRecording();
    plan.log.path = QFileInfo(plan.log.path).absoluteFilePath();
    beginRecording(channels, plan);
    m_logOptions = plan.log;
    m_wantsRecording = true;
    setChannelsIn(&DeviceConfig::recorded, channels);
    emit workspaceChanged();
}

void Session::beginRecording(const std::vector<Channel> &channels, RecordingPlan plan)
{
    if (channels.empty())
        throw InputError(Text::tr("There is nothing to record."));
    for (const Channel &channel : channels)
        plan.columns.push_back(columnToLog(channel, plan.log));
    if (m_mode == Mode::Interactive || m_watchesAlarms)
        plan.from = Clock::system().now();

    auto recorder = std::make_unique<Threaded<Recorder>>("recorder", [inbox = m_inbox] {
        return std::make_unique<Recorder>(
            Clock::system(), inbox->polls,
            [inbox](const RecordingStatus &status) { inbox->recording.post(status); });
    });
    m_inbox->polls->collect();
    const RecordingStatus status = recorder->call([&](Recorder &worker) { return worker.start(plan); });
    m_recording = status;
    m_recorder = std::move(recorder);
    m_logIndex = {};
    m_loggedColumns.clear();
    for (const LogColumn &column : plan.columns)
        m_loggedColumns[{column.device, column.parameter}] = column;
    m_roundsWithoutRecorder = 0;
    m_inbox->feedsRecorder = true;
    m_recorded = {channels.begin(), channels.end()};
    applyChannels();
    chooseNotedSettings();

    Event started{.kind = Event::Kind::Recording, .action = "started"};
    started.message = Text::tr("Recording to %1.").arg(QDir::toNativeSeparators(status.path));
    if (status.displaced) {
        started.severity = Event::Severity::Warning;
        started.message = Text::tr("%1 has other columns or is in use, so it is left alone.")
                              .arg(QDir::toNativeSeparators(plan.log.path))
                              .then(started.message);
    }
    if (!status.resumesFrom.isEmpty())
        started.message =
            started.message.then(Text::tr("Nothing was recorded since %1.").arg(status.resumesFrom));
    if (!plan.unattended)
        started.actor = m_authority.actor();
    announce(started);
    m_wakeLock = std::make_unique<WakeLock>([this] {
        // A server with no display does not go to sleep.
        if (m_mode == Mode::Interactive)
            raise(
                Event::Severity::Info, {},
                Text::tr(
                    "MeterDesk cannot keep this computer from sleeping. Turn sleep off in its power settings."),
                Event::Kind::Recording);
    });
    emit recordingChanged();
}

RecordingStatus Session::stopRecording()
{
    m_authority.requireEngineer();
    if (std::exchange(m_wantsRecording, false))
        emit workspaceChanged();
    if (m_recorder && m_mode == Mode::Interactive)
        noteAct(Event::Kind::Recording, {}, Text::tr("Stop of the recording requested."));
    RecordingStatus status = finishRecording();
    m_alarms.judgeRecording(nullptr);
    return status;
}

RecordingStatus Session::finishRecording()
{
    if (!m_recorder)
        return {};
    m_inbox->deriver.releaseOverdue(TimePoint::max());
    m_inbox->feedsRecorder = false;
    RecordingStatus status = m_recorder->call([](Recorder &worker) { return worker.stop(); });
    m_recorder.reset();
    m_wakeLock.reset();
    for (const RecordingStatus &earlier : m_inbox->recording.collect())
        noteRecording(earlier);
    noteRecording(status);
    m_logIndex.close(m_timeline.place(Clock::system().now()));
    m_recording.reset();
    m_recorded.clear();
    m_notedSettings.clear();
    applyChannels();
    raise(Event::Severity::Info, {},
          Text::tr("Recording stopped. Rows written to %1: %2.")
              .arg(QDir::toNativeSeparators(status.path), status.rowsWritten),
          Event::Kind::Recording);
    if (status.rowsLost > 0)
        raise(Event::Severity::Error, {},
              Text::tr("Rows that could not be written: %1.").arg(status.rowsLost), Event::Kind::Recording);
    emit recordingChanged();
    return status;
}

void Session::noteRecording(const RecordingStatus &status)
{
    if (!m_recording)
        return;
    const RecordingStatus before = std::exchange(*m_recording, status);
    // A summary's rows are not the samples.
    for (const WrittenRows &rows : status.appended) {
        if (m_mode == Mode::Interactive && m_logOptions.summarySeconds == 0)
            m_logIndex.add({rows.path,
                            DateOrder::DayFirst,
                            rows.offset,
                            rows.size,
                            {m_timeline.place(rows.first.steady), rows.first.epochMs}});
    }
    if (status.mishaps != before.mishaps) {
        raise(Event::Severity::Error, {}, status.mishap, Event::Kind::Recording);
        // It is over at once, but the alarm stays listed until somebody has seen it.
        RecordingStatus failed = status;
        failed.problem = status.mishap;
        m_alarms.judgeRecording(&failed);
    }
    if (status.rowsLost > 0 && before.rowsLost == 0)
        raise(Event::Severity::Error, {},
              Text::tr("No more rows can be held in memory, so some are being lost."),
              Event::Kind::Recording);
    m_alarms.judgeRecording(&status);
    emit recordingChanged();
}

// A disk that hangs, as a lost network share can, gives no error. Rounds are counted, not time, so that a
// pause of the whole program is not taken for it.
void Session::watchRecorder()
{
    constexpr auto mostRounds = longestRecorderPause / collectPeriod;
    if (!m_recording)
        return;
    const qint64 turns = m_inbox->polls->timesCollected();
    const bool stands = std::exchange(m_recorderTurns, turns) == turns;
    const int before = std::exchange(m_roundsWithoutRecorder, stands ? m_roundsWithoutRecorder + 1 : 0);
    if (m_roundsWithoutRecorder == mostRounds) {
        m_recording->problem = diskHangs(m_recording->path);
    } else if (!stands && before >= mostRounds && m_recording->problem == diskHangs(m_recording->path)) {
        m_recording->problem = {};
    } else {
        return;
    }
    m_alarms.judgeRecording(&*m_recording);
    emit recordingChanged();
}

} // namespace md
