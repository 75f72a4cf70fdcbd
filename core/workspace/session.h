#pragma once

#include "core/base/threaded.h"
#include "core/poll/bus.h"
#include "core/poll/trafficlog.h"
#include "core/record/journal.h"
#include "core/record/recorder.h"
#include "core/workspace/livestate.h"

#include <QTimer>

namespace md {

class Simulator;

struct Channel {
    DeviceId device{};
    ParamIndex parameter = 0;

    auto operator<=>(const Channel &) const = default;
};

/// A workspace at work. Each link polls on its own thread and the log is written on another; what they report
/// is gathered here, on the caller's thread, a few times a second.
class MD_EXPORT Session : public QObject
{
    Q_OBJECT

public:
    enum class Mode {
        Interactive, ///< Keeps every device's live values and settings up to date.
        Headless,    ///< Polls only what is being recorded.
    };

    Session(const DeviceRegistry &registry, Mode mode);
    /// Waits for writes in progress, and closes the log.
    ~Session() override;

    /// Replaces everything. A device whose type is missing is kept, unusable, so that saving loses nothing.
    void load(const Workspace &workspace);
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
    void setLabels(DeviceId id, const ChannelLabels &labels);
    void setConnected(LinkId id, bool connected);
    void setOnTrend(Channel channel, bool shown);

    /// Leads to readFinished().
    void read(DeviceId id, const std::vector<ParamIndex> &parameters);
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
    /// Enters the writes of one order in the journal.
    WriteObserver journalObserver(DeviceId id);

    std::vector<Channel> trendChannels() const;
    std::vector<Channel> mainChannels() const;
    /// Throws InputError.
    void startRecording(const std::vector<Channel> &channels, RecordingPlan plan);
    RecordingStatus stopRecording();
    const std::optional<RecordingStatus> &recording() const { return m_recording; }

    /// Receives every frame, on the thread of its link. Set it before adding links.
    void setTrafficSink(std::function<void(TrafficRecord)> sink) { m_trafficSink = std::move(sink); }
    void raise(Event::Severity severity, const QString &source, const Text &message);

signals:
    /// Links or devices came, went or changed their names.
    void layoutChanged();
    void workspaceChanged();
    void trendChanged();
    void statusChanged();
    void valuesChanged(md::DeviceId device);
    /// Its labels, options, decimals or units have changed.
    void profileChanged(md::DeviceId device);
    void readFinished(md::DeviceId device);
    void writeFinished(const md::WriteReport &report);
    void recordingChanged();
    /// For whoever has written through a job to raise.
    void journalChanged();
    void eventRaised(const md::Event &event);

private:
    struct Inbox;
    struct Workers {
        std::unique_ptr<Threaded<Simulator>> simulator;
        std::unique_ptr<Threaded<Bus>> bus;
    };

    // session.cpp: what the user does.
    LinkId startLink(const LinkConfig &config);
    void startSimulator(LiveLink &link, const std::vector<DeviceConfig> &devices);
    void stopLink(LinkId id);
    DeviceId placeDevice(LinkId link, const DeviceConfig &config);
    void checkDevice(const DeviceConfig &config, const LiveLink *link, std::optional<DeviceId> itself) const;
    void syncBus(LinkId id);
    Threaded<Bus> &busOf(LinkId id) { return *m_workers.at(id).bus; }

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
    void noteRecording(const RecordingStatus &status);

    const DeviceRegistry &m_registry;
    Mode m_mode;
    Journal m_journal;
    std::map<LinkId, LiveLink> m_links;
    std::map<DeviceId, LiveDevice> m_devices;
    std::map<QString, DeviceType> m_types; // So that devices of one profile file share it.
    int m_lastId = 0;

    std::shared_ptr<Inbox> m_inbox;
    std::shared_ptr<PollGrid> m_grid = std::make_shared<PollGrid>();
    std::function<void(TrafficRecord)> m_trafficSink;
    std::map<LinkId, Workers> m_workers;
    std::unique_ptr<Threaded<Recorder>> m_recorder;
    std::optional<RecordingStatus> m_recording;
    std::set<Channel> m_recorded;

    QTimer m_collectTimer;
    std::set<DeviceId> m_changedDevices;
    bool m_statusChanged = false;
};

/// Where the other threads leave things.
struct Session::Inbox {
    Mailbox<std::pair<LinkId, BusReport>> reports;
    Mailbox<RecordingStatus> recording;
    std::atomic<bool> feedsRecorder = false;
    std::shared_ptr<Mailbox<BatchPtr>> polls = std::make_shared<Mailbox<BatchPtr>>();
};

} // namespace md
