#pragma once

#include "core/poll/busreports.h"
#include "core/poll/devicereader.h"
#include "core/poll/pollgrid.h"
#include "core/poll/workbench.h"

namespace md {

struct BusDevice {
    DeviceId id{};
    DeviceType type;
    int unit = 1;
    Milliseconds interval = 1s; ///< 0 polls back to back.
    std::vector<ParamIndex> polled;
    std::vector<ParamIndex> readOnConnect; ///< Read whenever the device starts to answer.
};

/// Shares one link among its devices: writes first, then polls on their intervals, then reads on demand.
/// It lives on one thread and reports from there.
class MD_EXPORT Bus
{
public:
    using Sink = std::function<void(BusReport)>;

    Bus(const LinkSettings &settings, Clock &clock, WireFactory makeWire, std::shared_ptr<PollGrid> grid,
        Sink sink);
    ~Bus();
    Q_DISABLE_COPY_MOVE(Bus)

    /// A device that keeps its id, type and unit also keeps what has been learnt about it.
    void setDevices(const std::vector<BusDevice> &devices);
    /// Both wait for a write in progress, so that no device is left unlocked.
    void setOpen(bool open);
    void reconfigure(const LinkSettings &settings);

    void read(DeviceId device, std::vector<ParamIndex> parameters);
    void write(DeviceId device, WriteOrder order);
    /// Gives a job the link to itself, ahead of polls. Afterwards, settings are read again if
    /// `changesSettings`.
    void runJob(Job job, bool changesSettings);
    bool isWriting() const { return !m_writes.empty() || !m_jobs.empty(); }

    Link &link() { return m_link; }
    /// The profile of the device at an address; null if there is none.
    std::shared_ptr<const Profile> profileAt(int unit) const;

private:
    struct Station; // In busstation.h.
    using StationPtr = std::shared_ptr<Station>;

    struct HeldPass {
        StationPtr station;
        Batch batch;
        PassResult result;
        TimePoint releaseAt;
    };

    Task<> run();
    Task<> pollRound();
    Task<> poll(StationPtr station, TimePoint due);
    Task<> stepDemandedRead();
    Task<> performWrites();
    Task<> performJob();

    void notePass(Station &station, const PassResult &result, Duration took);
    Duration probePeriod(Duration probeTook) const;
    void hold(const StationPtr &station, Batch batch, PassResult result);
    void releaseHeld();
    void deliver(Station &station, Batch batch, PassResult result);
    void applyLinkChanges();
    void changeLinkNow();
    void expectPushes();
    void onPushed(const Frame &frame);
    void releasePushes(Station &station, Batch &poll, const PassResult &result);
    void showStreamed(const Station &station, const Block &block, const Words &words);
    Duration intervalOf(const Station &station) const;
    void onLinkStatus();
    void reportHealth();
    StationPtr find(DeviceId device) const;
    bool isReady() const;

    Clock &m_clock;
    std::shared_ptr<PollGrid> m_grid;
    Sink m_sink;
    Link m_link;
    std::vector<StationPtr> m_stations;
    std::deque<std::pair<StationPtr, WriteOrder>> m_writes;
    std::deque<std::pair<Job, bool>> m_jobs;
    std::deque<HeldPass> m_held;

    bool m_wantsOpen = false;
    bool m_wasDown = true;
    std::optional<LinkSettings> m_wantedSettings;
    qint64 m_missedCycles = 0;
    TimePoint m_healthAt;
    Duration m_busyAtLastHealth{};

    std::unique_ptr<Timer> m_releaseTimer;
    std::unique_ptr<Timer> m_healthTimer;
    Sleeper m_sleeper;
    Task<> m_loop; // Last, so that it goes before all that it uses.
};

} // namespace md
