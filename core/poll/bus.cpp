#include "core/poll/bus.h"

#include "core/poll/busstation.h"
#include "core/poll/writer.h"

namespace md {
namespace {

// Probes of dead units take at most this share of the line's time away from live ones.
constexpr int probeShareDivisor = 15;
constexpr Duration shortestProbePeriod = 1s;
// With no interval and nothing to wait for, failures would otherwise be reported without end.
constexpr Duration idleTick = 100ms;
constexpr Duration healthPeriod = 1s;

PassResult failedPass(const std::vector<ParamIndex> &parameters, const Value &why, const Text &problem)
{
    PassResult result{.problem = problem};
    for (const ParamIndex index : parameters)
        result.readings.push_back({index, why});
    return result;
}

// While frames supply every value, a poll reads only its context.
Value firstValueOf(const PassResult &result)
{
    const std::vector<Reading> &readings = result.readings.empty() ? result.context : result.readings;
    return readings.empty() ? Value() : readings.front().value;
}

} // namespace

Bus::Bus(const LinkSettings &settings, Clock &clock, WireFactory makeWire, std::shared_ptr<PollGrid> grid,
         Sink sink)
    : m_clock(clock), m_grid(std::move(grid)), m_sink(std::move(sink)),
      m_link(settings, clock, std::move(makeWire)),
      m_releaseTimer(clock.makeTimer([this] { releaseHeld(); }, Timer::Precision::Millisecond)),
      m_healthTimer(clock.makeTimer([this] { reportHealth(); }, Timer::Precision::Millisecond)),
      m_sleeper(clock), m_loop(run())
{
    QObject::connect(&m_link, &Link::statusChanged, [this] { onLinkStatus(); });
    QObject::connect(&m_link, &Link::portMoved, [this] { m_sink(LinkMoved{m_link.settings()}); });
    QObject::connect(&m_link, &Link::notice, [this](const Text &message) { m_sink(LinkNotice{message}); });
    QObject::connect(&m_link, &Link::pushed, [this](const Frame &frame) { onPushed(frame); });
    m_loop.start();
}

Bus::~Bus() = default;

void Bus::setDevices(const std::vector<BusDevice> &devices)
{
    std::vector<StationPtr> stations;
    for (const BusDevice &device : devices) {
        StationPtr station = find(device.id);
        if (!station || station->device.type.profile != device.type.profile ||
            station->device.unit != device.unit)
            station = std::make_shared<Station>(m_link, device);
        if (station->device.interval != device.interval || station->device.polled.empty())
            station->nextDue.reset();
        station->device = device;
        stations.push_back(station);
    }
    for (const StationPtr &station : m_stations)
        station->removed = std::ranges::count(stations, station) == 0;
    m_stations = std::move(stations);
    expectPushes();
    m_sleeper.wake();
}

void Bus::setOpen(bool open)
{
    m_wantsOpen = open;
    applyLinkChanges();
}

void Bus::reconfigure(const LinkSettings &settings)
{
    m_wantedSettings = settings;
    applyLinkChanges();
}

void Bus::applyLinkChanges()
{
    if (!isWriting())
        changeLinkNow();
}

void Bus::changeLinkNow()
{
    if (const std::optional<LinkSettings> settings = std::exchange(m_wantedSettings, {})) {
        m_wasDown = true;
        m_link.reconfigure(*settings);
    }
    if (m_wantsOpen)
        m_link.open();
    else
        m_link.close();
}

void Bus::read(DeviceId device, std::vector<ParamIndex> parameters)
{
    const StationPtr station = find(device);
    if (!station)
        return;
    for (const ParamIndex index : std::exchange(station->demanded, {}))
        parameters.push_back(index);
    std::ranges::sort(parameters);
    parameters.erase(std::unique(parameters.begin(), parameters.end()), parameters.end());
    station->demanded = std::move(parameters);
    station->demandedRead.reset();
    m_sleeper.wake();
}

void Bus::write(DeviceId device, WriteOrder order)
{
    if (const StationPtr station = find(device))
        m_writes.emplace_back(station, std::move(order));
    m_sleeper.wake();
}

void Bus::runJob(Job job, bool changesSettings)
{
    m_jobs.emplace_back(std::move(job), changesSettings);
    m_sleeper.wake();
}

Bus::StationPtr Bus::find(DeviceId device) const
{
    const auto found =
        std::ranges::find(m_stations, device, [](const StationPtr &s) { return s->device.id; });
    return found == m_stations.end() ? nullptr : *found;
}

std::shared_ptr<const Profile> Bus::profileAt(int unit) const
{
    const auto found =
        std::ranges::find(m_stations, unit, [](const StationPtr &s) { return s->device.unit; });
    return found == m_stations.end() ? nullptr : (*found)->device.type.profile;
}

bool Bus::isReady() const
{
    return m_link.status().state == LinkState::Connected || m_link.status().state == LinkState::Retrying;
}

Task<> Bus::run()
{
    for (;;) {
        TimePoint wakeAt = TimePoint::max();
        bool demanded = false;
        for (const StationPtr &station : m_stations) {
            demanded |= isReady() && !station->demanded.empty();
            if (isReady() && !station->device.polled.empty())
                wakeAt = std::min(wakeAt, station->nextDue.value_or(TimePoint()));
        }
        // Also when there is work: what has been posted to this thread must get its turn.
        if (isWriting() || demanded)
            wakeAt = TimePoint();
        if (wakeAt > m_clock.now() || m_link.status().state != LinkState::Connected)
            co_await m_sleeper.until(std::min(wakeAt, m_clock.now() + 1h));

        if (isWriting())
            co_await performWrites();
        if (!m_jobs.empty())
            co_await performJob();
        if (isReady())
            co_await pollRound();
        if (demanded && isReady())
            co_await stepDemandedRead();
    }
}

// All that are due share one tick, however long the round takes, and ticks that have passed are not made up.
Task<> Bus::pollRound()
{
    const TimePoint start = m_clock.now();
    const std::vector<StationPtr> stations = m_stations;
    for (const StationPtr &station : stations) {
        if (station->removed || station->device.polled.empty() || station->nextDue > start || !isReady())
            continue;
        const Duration interval = intervalOf(*station);
        const TimePoint due = m_grid->tickBefore(start, interval);
        if (station->nextDue && interval > 0ns)
            m_missedCycles += (due - station->nextDue.value_or(due)) / interval;
        station->nextDue = due + interval;
        co_await poll(station, due);
    }
}

Task<> Bus::poll(StationPtr station, TimePoint due)
{
    // Settings and live values take different modes of such a device, so it changes mode only once.
    if (station->reader.client().rawLine() && !station->isBackedOff() &&
        std::exchange(station->needsConnectRead, false)) {
        read(station->device.id, station->device.readOnConnect);
        co_await stepDemandedRead();
    }

    Batch batch{station->device.id, Batch::Origin::Poll, m_clock.stamp(), due};
    batch.interval = intervalOf(*station);
    PassResult result;
    if (station->isBackedOff() && batch.time.steady < station->nextProbe) {
        result = failedPass(station->device.polled, station->lastFailure, station->lastProblem);
    } else {
        const int retries = station->isBackedOff() ? 0 : m_link.settings().retries;
        DeviceReader::Progress progress = station->beginPoll(retries);
        while (station->reader.hasNext(progress)) {
            co_await station->reader.step(progress);
            if (!isWriting())
                continue;
            const int writesBefore = station->writesDone;
            co_await performWrites();
            // Half of the pass would describe the device as it was before.
            if (station->writesDone != writesBefore)
                progress = station->beginPoll(retries);
        }
        result = station->reader.finish(progress);
        if (station->reader.client().rawLine())
            co_await station->reader.client().rest();
        notePass(*station, result, m_clock.now() - batch.time.steady);
    }

    if (batch.interval == 0ns && !result.unitHeard)
        station->nextDue = due + idleTick;
    batch.nextDue = station->nextDue.value_or(due);
    hold(station, std::move(batch), std::move(result));
}

void Bus::notePass(Station &station, const PassResult &result, Duration took)
{
    if (result.unitHeard) {
        station.failures = 0;
        station.timeOnWire = result.timeOnWire;
        if (std::exchange(station.needsConnectRead, false) && !station.device.readOnConnect.empty())
            read(station.device.id, station.device.readOnConnect);
        return;
    }
    const Value failure = firstValueOf(result);
    const bool absent =
        failure.quality() == Quality::Timeout || refusal::meansAbsent(failure.exceptionCode());
    if (!absent || result.waitingOut)
        return;
    ++station.failures;
    if (!station.isBackedOff())
        return;
    // It may come back with other settings, or be another device altogether.
    station.needsConnectRead = true;
    station.timeOnWire = {};
    station.lastFailure = failure;
    station.lastProblem = result.problem;
    const int tries = station.failures == Station::failuresBeforeBackoff ? 1 + m_link.settings().retries : 1;
    station.nextProbe = m_clock.now() + probePeriod(took / tries);
}

Duration Bus::probePeriod(Duration probeTook) const
{
    const auto dead = std::ranges::count_if(m_stations, &Station::isBackedOff);
    if (dead == std::ssize(m_stations))
        return shortestProbePeriod;
    return std::max(shortestProbePeriod, probeTook * dead * probeShareDivisor);
}

// One request at a time, so that a long read of settings never holds up a poll or a write.
Task<> Bus::stepDemandedRead()
{
    const auto found =
        std::ranges::find_if(m_stations, [](const StationPtr &s) { return !s->demanded.empty(); });
    if (found == m_stations.end())
        co_return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the list may change while this waits.
    const StationPtr station = *found;
    if (!station->demandedRead)
        station->demandedRead = station->reader.begin(station->demanded, m_link.settings().retries);
    DeviceReader::Progress progress = station->demandedRead.value();
    // A maker's own protocol may have to change the device's mode, which is not worth doing for each request.
    const bool inOneGo = station->reader.client().rawLine() != nullptr;
    for (bool more = true; more && station->reader.hasNext(progress); more = inOneGo)
        co_await station->reader.step(progress);
    co_await station->reader.client().rest();
    if (!station->demandedRead)
        co_return; // More was asked for meanwhile, so it starts again.
    if (station->reader.hasNext(progress)) {
        station->demandedRead = std::move(progress);
        co_return;
    }
    station->demanded.clear();
    station->demandedRead.reset();
    hold(station, {station->device.id, Batch::Origin::Demand, m_clock.stamp()},
         station->reader.finish(progress));
}

Task<> Bus::performJob()
{
    // Values that are being held could not be checked once the job has the line.
    while (!m_held.empty())
        co_await m_sleeper.until(m_held.back().releaseAt + 1ms);
    // What was asked of the link while an earlier job had it is what this one expects.
    if (m_wantsOpen)
        changeLinkNow();
    const std::vector<StationPtr> stations = m_stations;
    {
        Workbench bench(m_link, [&](const DeviceType &type, int unit) -> DeviceReader * {
            const auto known = std::ranges::find_if(stations, [&](const StationPtr &s) {
                return s->device.unit == unit && s->device.type.profile == type.profile;
            });
            return known == stations.end() ? nullptr : &(*known)->reader;
        });
        co_await m_jobs.front().first(bench);
    }
    for (const StationPtr &station : stations) {
        station->needsConnectRead |= m_jobs.front().second;
        if (station->nextDue < m_clock.now())
            station->nextDue.reset(); // The polls that a job displaces were not missed.
        station->demandedRead.reset();
    }
    m_jobs.pop_front();
    applyLinkChanges();
}

Task<> Bus::performWrites()
{
    while (!m_writes.empty()) {
        const StationPtr station = m_writes.front().first;
        const LinkSettings before = m_link.settings();
        Writer writer(station->reader);
        std::vector<WriteOutcome> outcomes = co_await writer.run(m_writes.front().second);
        // Values from before the write must not arrive after its report.
        while (!m_held.empty())
            co_await m_sleeper.until(m_held.back().releaseAt + 1ms);

        ++station->writesDone;
        station->demandedRead.reset();
        station->device.unit = station->reader.client().unit();
        expectPushes();
        if (station->device.interval > 1s)
            station->nextDue.reset();
        if (m_link.settings() != before)
            m_sink(LinkMoved{m_link.settings()});
        if (m_link.settings() != before && m_stations.size() > 1) {
            m_sink(LinkNotice{
                Text::tr(
                    "The link follows the device to its new setting, which leaves the others on it behind. To change them too, set the link back to %1 first.")
                    .arg(before.describeFormat())});
        }
        m_sink(WriteReport{station->device.id, station->device.unit, std::move(outcomes)});
        m_writes.pop_front();
    }
    applyLinkChanges();
}

void Bus::hold(const StationPtr &station, Batch batch, PassResult result)
{
    const Duration holdTime = station->reader.holdTime(result);
    if (m_held.empty() && holdTime == 0ns) {
        deliver(*station, std::move(batch), std::move(result));
        return;
    }
    const TimePoint releaseAt =
        std::max(m_clock.now() + holdTime, m_held.empty() ? TimePoint() : m_held.back().releaseAt);
    m_held.push_back({station, std::move(batch), std::move(result), releaseAt});
    m_releaseTimer->startAt(m_held.front().releaseAt);
}

void Bus::releaseHeld()
{
    while (!m_held.empty() && m_held.front().releaseAt <= m_clock.now()) {
        HeldPass held = std::move(m_held.front());
        m_held.pop_front();
        if (held.station->reader.discardIfDoubtful(held.result))
            held.station->needsConnectRead |= held.batch.origin == Batch::Origin::Demand;
        deliver(*held.station, std::move(held.batch), std::move(held.result));
    }
    if (!m_held.empty())
        m_releaseTimer->startAt(m_held.front().releaseAt);
}

void Bus::deliver(Station &station, Batch batch, PassResult result)
{
    if (station.removed)
        return;
    if (batch.origin == Batch::Origin::Poll && firstValueOf(result).quality() != Quality::NotRead) {
        DeviceStatus status{batch.device,
                            result.problem.isEmpty() ? DeviceState::Answering : DeviceState::Troubled,
                            result.problem};
        if (!result.unitHeard)
            status.state = firstValueOf(result).quality() == Quality::Disconnected ? DeviceState::Offline
                                                                                   : DeviceState::Silent;
        if (std::exchange(station.status, status) != status)
            m_sink(status);
    }
    if (batch.origin == Batch::Origin::Poll)
        releasePushes(station, batch, result);
    batch.readings = std::move(result.readings);
    m_sink(std::make_shared<const Batch>(std::move(batch)));
}

void Bus::onLinkStatus()
{
    const LinkState state = m_link.status().state;
    m_sink(m_link.status());
    m_sleeper.wake();
    if (state == LinkState::Connected && std::exchange(m_wasDown, false)) {
        for (const StationPtr &station : m_stations) {
            station->failures = 0;
            station->needsConnectRead = true;
            station->nextDue.reset();
        }
        m_healthAt = m_clock.now();
        m_busyAtLastHealth = m_link.busyTime();
        m_healthTimer->startAt(m_healthAt + healthPeriod);
    }
    m_wasDown |= state == LinkState::Closed || state == LinkState::Retrying;
    if (state != LinkState::Closed)
        return;
    m_missedCycles = 0;
    for (const StationPtr &station : m_stations) {
        station->nextDue.reset();
        station->pushes = PushReceiver(station->device.type);
        const TimePoint due = m_grid->tickBefore(m_clock.now(), station->device.interval);
        hold(station,
             {station->device.id, Batch::Origin::Poll, m_clock.stamp(), due, TimePoint::max(),
              station->device.interval},
             failedPass(station->device.polled, Value::missing(Quality::Disconnected), {}));
    }
}

void Bus::reportHealth()
{
    const TimePoint now = m_clock.now();
    const Duration busy = m_link.busyTime() - std::exchange(m_busyAtLastHealth, m_link.busyTime());
    BusHealth health{std::min(1.0, toSeconds(busy) / toSeconds(now - std::exchange(m_healthAt, now))), 0,
                     m_missedCycles, m_link.statistics()};
    for (const StationPtr &station : m_stations) {
        if (station->device.interval > 0ns)
            health.demand += toSeconds(station->timeOnWire) / toSeconds(station->device.interval);
    }
    m_sink(std::move(health));
    if (m_link.status().state != LinkState::Closed)
        m_healthTimer->startAt(now + healthPeriod);
}

} // namespace md
