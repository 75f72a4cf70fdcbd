#pragma once

#include "core/base/threaded.h"
#include "core/derive/deriver.h"
#include "core/history/timeline.h"
#include "core/poll/bus.h"
#include "core/poll/trafficlog.h"
#include "core/record/recorder.h"
#include "core/review/logindex.h"
#include "core/workspace/alarmwatch.h"
#include "core/workspace/authority.h"

#include <QTimer>

namespace md {

class Simulator;
class WakeLock;

/// What an engineer sets up for operators.
struct StationSetup {
    StationConfig config;
    std::vector<Channel> tiles;
    std::vector<Channel> operatorWrites;
};

/// A workspace at work. Each link polls on its own thread and the log is written on another; what they report
/// is gathered here, on the caller's thread, a few times a second. In operator mode, whatever would change
/// the workspace or reach a device unchecked throws InputError.
class MD_EXPORT Session : public QObject
{
    Q_OBJECT

public:
    enum class Mode {
        Interactive, ///< Keeps every device's live values and settings up to date.
        Headless,    ///< Polls only what is recorded or can raise an alarm.
    };

    Session(const DeviceRegistry &registry, Mode mode);
    /// Waits for writes in progress, and closes the log.
    ~Session() override;

    /// Replaces everything. A device whose type is missing is kept, unusable, so that saving loses nothing.
    /// Alarms outlast the program under the `path` of the workspace's file. Headless, there are none without
    /// one.
    void load(const Workspace &workspace, const QString &path = {});
    Workspace workspace() const;

    const DeviceRegistry &registry() const { return m_registry; }
    const std::map<LinkId, LiveLink> &links() const { return m_links; }
    const std::map<DeviceId, LiveDevice> &devices() const { return m_devices; }
    /// Null if there is none.
    const LiveLink *linkAt(const QString &address) const;
    const LiveDevice &device(DeviceId id) const { return m_devices.at(id); }

    /// Joins the link with that address, or makes one. These four throw InputError and change nothing.
    DeviceId addDevice(const LinkSettings &settings, const DeviceConfig &config);
    void editDevice(DeviceId id, const DeviceConfig &config);
    void editLink(LinkId id, const LinkSettings &settings);
    void removeDevice(DeviceId id);
    void setConnected(LinkId id, bool connected);

    /// `key` is as in ChannelLabels. An empty label is none.
    void setLabel(DeviceId id, const QString &key, const Text &label);
    void setOnTrend(Channel channel, bool shown);
    const AxisRanges &axes() const { return m_axes; }
    void setAxes(const AxisRanges &axes);
    /// These three throw InputError and change nothing. Limits with no level are none.
    void setDerived(DeviceId id, const std::vector<DerivedConfig> &derived);
    void setLimits(Channel channel, const Limits &limits);
    void setStation(const StationSetup &setup);
    StationSetup station() const;
    std::vector<Channel> trendChannels() const { return channelsIn(&DeviceConfig::trend); }
    std::vector<Channel> mainChannels() const;
    /// What the times of the devices' histories mean.
    const LiveTimeline &timeline() const { return m_timeline; }

    AlarmWatch &alarms() { return m_alarms; }
    Authority &authority() { return m_authority; }
    bool isOperator() const { return m_authority.isOperator(); }

    /// Leads to readFinished().
    void read(DeviceId id, std::vector<ParamIndex> parameters);
    /// Throws InputError with nothing sent, or leads to writeFinished().
    void write(DeviceId id, const WriteOrder &order);

    /// The link with that address, connected. A new one has no devices, and lasts until closeIfUnused().
    LinkId openLink(const LinkSettings &settings);
    void closeIfUnused(LinkId id);
    /// The job runs on the link's thread, and polling there waits for it.
    void runJob(LinkId id, Job job, bool changesSettings = false);
    /// A device that is never connected, and only holds these values so that they can be edited.
    DeviceId addFileDevice(const DeviceType &type, const std::vector<Reading> &values);
    /// Takes a profile file in afresh, for the devices that use it.
    void reloadProfile(const QString &path);

    Journal &journal() { return m_journal; }
    void setRetentionDays(int days);
    /// Enters the writes of one order in the journal.
    WriteObserver journalObserver(DeviceId id);

    /// Those of the last recording, or else of the trend, or else the main measurements.
    std::vector<Channel> channelsToRecord() const;
    const LogOptions &recordOptions() const { return m_logOptions; }
    LogColumn columnOf(Channel channel) const;
    /// Reads the settings that decide units and which measurements are the main ones, and then calls `then`,
    /// perhaps at once.
    void readDecidingSettings(bool unitsOnly, std::function<void()> then);
    /// Throws InputError.
    void startRecording(const std::vector<Channel> &channels, RecordingPlan plan);
    RecordingStatus stopRecording();
    const std::optional<RecordingStatus> &recording() const { return m_recording; }
    /// Of the latest recording, for samples that the histories no longer hold.
    const LogIndex &logIndex() const { return m_logIndex; }
    /// In that recording, whatever has been renamed since. Empty if the channel is not in it.
    QString headingInLog(Channel channel) const;
    /// Remarks and changed settings since the workspace was opened. While recording, they go into the log's
    /// too.
    const std::vector<Note> &notes() const { return m_notes; }
    void addNote(const QString &remark, qint64 epochMs);

    /// Receives every frame, on the thread of its link. Set it before adding links.
    void setTrafficSink(std::function<void(TrafficRecord)> sink) { m_trafficSink = std::move(sink); }
    /// Shows an event and keeps it in the journal.
    void raise(Event::Severity severity, const Text &source, const Text &message,
               Event::Kind kind = Event::Kind::System);

signals:
    /// Links or devices came, went or changed their names.
    void layoutChanged();
    void workspaceChanged();
    void trendChanged();
    void stationChanged();
    void notesChanged();
    void roleChanged();
    void statusChanged();
    void valuesChanged(md::DeviceId device);
    /// Its labels, options, derived channels, decimals or units have changed.
    void profileChanged(md::DeviceId device);
    void readFinished(md::DeviceId device);
    void writeFinished(const md::WriteReport &report);
    void recordingChanged();
    /// For whoever has written through a job to raise.
    void journalChanged();
    void eventRaised(const md::Event &event);

private:
    static constexpr Milliseconds collectPeriod = 40ms;

    struct Inbox;
    struct Workers {
        std::unique_ptr<Threaded<Simulator>> simulator;
        std::unique_ptr<Threaded<Bus>> bus;
    };

    // session.cpp: links and devices.
    void clear();
    LinkId startLink(const LinkConfig &config);
    void startSimulator(LiveLink &link, const std::vector<DeviceConfig> &devices);
    void stopLink(LinkId id);
    DeviceId placeDevice(LinkId link, const DeviceConfig &config);
    void checkDevice(const DeviceConfig &config, const LiveLink *link, std::optional<DeviceId> itself) const;
    void noteAct(Event::Kind kind, const Text &source, const Text &message);
    void announce(Event event);
    Threaded<Bus> &busOf(LinkId id) { return *m_workers.at(id).bus; }

    // sessionchannels.cpp: which values are polled, and what is made of them.
    std::vector<Channel> channelsIn(QStringList DeviceConfig::*list) const;
    void setChannelsIn(QStringList DeviceConfig::*list, const std::vector<Channel> &channels);
    void applyChannels();
    BusDevice planPolling(LiveDevice &device, const std::set<Channel> &needed) const;

    // sessionderived.cpp: formulas, and the keys by which they refer to devices.
    void assignKeys();
    Channel resolveInput(const LiveDevice &host, ParamIndex user, const QString &input) const;
    DerivedChannel compile(const LiveDevice &host, const DerivedConfig &config) const;
    void startFormulas(LiveDevice &device);

    // sessionrecording.cpp
    void resumeRecording();
    void beginRecording(const std::vector<Channel> &channels, RecordingPlan plan);
    RecordingStatus finishRecording();
    void noteRecording(const RecordingStatus &status);
    void watchRecorder();
    LogColumn columnToLog(Channel channel, const LogOptions &log) const;
    void noteSettled(DeviceId id);

    // sessionnotes.cpp
    void chooseNotedSettings();
    void rereadSettings(TimePoint now);
    void noteSettings(const LiveDevice &device, const std::vector<Reading> &readings);
    void noteRenaming(const LiveDevice &device, const Text &before);
    void keepNote(Note note);

    // sessionreports.cpp: what the threads report.
    Bus::Sink makeBusSink(LinkId id) const;
    void collectReports();
    void handle(LiveLink &link, const BatchPtr &batch);
    void handle(LiveLink &link, const DeviceStatus &status);
    void handle(LiveLink &link, const WriteReport &report);
    void handle(LiveLink &link, const LinkStatus &status);
    void handle(LiveLink &link, const LinkMoved &moved);
    void handle(LiveLink &link, const LinkNotice &notice);
    void handle(LiveLink &link, const BusHealth &health);
    void store(LiveDevice &device, const std::vector<Reading> &readings, const Timestamp &time);
    void followScaling(LiveDevice &device, const std::vector<Reading> &fresh);

    const DeviceRegistry &m_registry;
    Mode m_mode;
    Journal m_journal;
    Authority m_authority{m_journal, [this](const Event &event) { announce(event); }};
    AlarmWatch m_alarms{m_journal, m_authority, [this](const Event &event) { announce(event); }};
    bool m_watchesAlarms = m_mode == Mode::Interactive;
    StationConfig m_station;
    AxisRanges m_axes;
    LiveTimeline m_timeline;
    std::map<LinkId, LiveLink> m_links;
    std::map<DeviceId, LiveDevice> m_devices;
    std::map<QString, DeviceType> m_types; // So that devices of one profile file share it.
    int m_lastId = 0;

    std::shared_ptr<Inbox> m_inbox;
    std::shared_ptr<PollGrid> m_grid = std::make_shared<PollGrid>();
    std::function<void(TrafficRecord)> m_trafficSink;
    std::map<LinkId, Workers> m_workers;

    LogOptions m_logOptions;
    bool m_wantsRecording = false;
    std::unique_ptr<Threaded<Recorder>> m_recorder;
    std::unique_ptr<WakeLock> m_wakeLock;
    std::optional<RecordingStatus> m_recording;
    std::set<Channel> m_recorded;
    std::map<Channel, LogColumn> m_loggedColumns; // They outlast the recording, as its index does.
    qint64 m_recorderTurns = 0;
    int m_roundsWithoutRecorder = 0;
    std::map<Channel, Text> m_notedSettings; // With the value that was last noted.
    TimePoint m_rereadSettingsAt;
    LogIndex m_logIndex;
    std::vector<Note> m_notes;
    std::set<DeviceId> m_awaitedDevices;
    std::function<void()> m_whenSettled;

    QTimer m_collectTimer;
    std::set<DeviceId> m_changedDevices;
    bool m_statusChanged = false;
};

/// Where the other threads leave things.
struct Session::Inbox {
    Mailbox<std::pair<LinkId, BusReport>> reports;
    Mailbox<RecordingStatus> recording;
    Deriver deriver;
    std::atomic<bool> feedsRecorder = false;
    std::shared_ptr<PollQueue> polls = std::make_shared<PollQueue>();
};

} // namespace md
