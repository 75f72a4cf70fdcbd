// How well a serial line is used.

#include "core/simulator/simulator.h"
#include "core/workspace/session.h"
#include "tests/bench/bench.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"

namespace md::bench {
namespace {

struct LineRun {
    double rowsPerSecond = 0;
    Duration shortestSilence{};
};

// Logs units 1 to `polled` back to back through a paced pseudo-terminal, on which `present` of them answer.
LineRun runLine(int baud, int polled, int present, Duration warmUp, Duration measured)
{
    const QString profile = sixteenValues();
    Threaded<Simulator> simulator("simulator", [&] {
        Simulation simulation{.link = {.port = Simulator::pseudoTerminal, .line = {baud}}, .paced = true};
        for (int unit = 1; unit <= present; ++unit)
            simulation.devices.emplace_back(test::builtIn().resolve(profile), unit);
        return std::make_unique<Simulator>(std::move(simulation));
    });
    LinkConfig link{simulator.call([](Simulator &server) { return server.listen(); })};
    for (int unit = 1; unit <= polled; ++unit)
        link.devices.push_back({profile, unit, {}, 0ms});

    Session session(test::builtIn(), Session::Mode::Headless);
    std::atomic<int> replies = 0;
    session.setTrafficSink(
        [&](const TrafficRecord &record) { replies += record.entry.verdict == Verdict::Reply ? 1 : 0; });
    session.load({{link}});
    session.startRecording(session.mainChannels(), {{scratchFile("line.csv")}});
    runFor(warmUp);
    const int before = replies;
    const TimePoint start = Clock::system().now();
    runFor(measured);
    const double rate = (replies - before) / toSeconds(Clock::system().now() - start) / present;
    session.load({});
    return {rate, simulator.call([](Simulator &server) { return server.simulation().shortestSilence; })};
}

// A request of 8 characters, the reply, and the silence after each.
double secondsOnWire(const Block &read, const LinkSettings &link)
{
    return toSeconds(link.timeOnWire(8 + 5 + read.byteCount()) + 2 * link.silence());
}

// A search of its own over every read that the profile allows; it shares no code with the planner.
double bestSeconds(const Profile &profile, const std::vector<Block> &needed, const LinkSettings &link)
{
    const auto allows = [&](const Block &read) {
        int gap = 0;
        for (int address = read.address; address < read.end() && gap <= profile.largestGap; ++address) {
            const auto describes = [&](const Parameter &p) {
                return p.isReadable() && p.block.contains({read.table, address, 1});
            };
            gap = std::ranges::any_of(profile.parameters, describes) ? 0 : gap + 1;
        }
        return gap <= profile.largestGap && (holdsBits(read.table) || read.count <= profile.largestRead);
    };
    std::vector<double> best(needed.size() + 1, 1e9);
    best.back() = 0;
    for (std::size_t first = needed.size(); first-- > 0;) {
        std::vector<Block> reads = profile.fixedReads;
        for (std::size_t last = first; profile.fixedReads.empty() && last < needed.size(); ++last) {
            const Block read{needed[first].table, needed[first].address,
                             needed[last].end() - needed[first].address};
            if (needed[last].table != read.table || !allows(read))
                break;
            reads.push_back(read);
        }
        for (const Block &read : reads) {
            std::size_t next = first;
            while (next < needed.size() && read.contains(needed[next]))
                ++next;
            if (next > first)
                best[first] = std::min(best[first], secondsOnWire(read, link) + best[next]);
        }
    }
    return best.front();
}

double cpuSecondsOf(const QProcess &process)
{
    QFile file(QString("/proc/%1/stat").arg(process.processId()));
    const QByteArrayList fields =
        file.open(QIODevice::ReadOnly) ? file.readAll().split(' ') : QByteArrayList();
    return (fields.value(13).toDouble() + fields.value(14).toDouble()) / 100;
}

} // namespace

void pacedLine()
{
    for (const auto &[baud, target] : {std::pair{9600, 0.95}, {115'200, 0.90}}) {
        const LinkSettings link{.line = {baud}};
        const LineRun run = runLine(baud, 1, 1, 1s, 15s);
        const double limit = 1 / secondsOnWire({Table::Holding, 0, 16}, link);
        show(QString("%1 baud, against the wire's limit").arg(baud), run.rowsPerSecond, limit, "reads/s");
        expect(QString("at least %1").arg(target), run.rowsPerSecond >= target * limit);
        show("shortest silence, against the least allowed", toSeconds(run.shortestSilence) * 1000,
             toSeconds(link.silence()) * 1000, "ms");
        expect("at least 1", run.shortestSilence >= link.silence());
    }
}

void deadUnit()
{
    const double allFive = runLine(9600, 5, 5, 1s, 10s).rowsPerSecond;
    const double onlyFour = runLine(9600, 4, 4, 1s, 10s).rowsPerSecond;
    const double oneDead = runLine(9600, 5, 4, 6s, 35s).rowsPerSecond;
    show("each live unit, against all five alive", oneDead, allFive, "polls/s");
    show("against the four with the line to themselves", oneDead, onlyFour, "polls/s");
    expect("both at least 0.9", oneDead >= 0.9 * std::max(allFive, onlyFour));
}

void planner()
{
    for (const DeviceType &type : test::builtIn().types()) {
        const Profile &profile = *type.profile;
        if (profile.hasOwnProtocol())
            continue; // It has one request per parameter, and nothing to plan.
        test::Rig rig;
        rig.add(type);
        rig.read({});
        std::set<Block> needed;
        for (const auto &[index, value] : rig.batches.back()->readings) {
            if (value.quality() != Quality::NotApplicable && !profile[index].isDerived())
                needed.insert(profile[index].block);
        }
        double ours = 0;
        for (const TrafficEntry &entry : rig.traffic)
            ours += isOutgoing(entry.verdict)
                        ? secondsOnWire(addressedBlock(entry.request).value_or(Block()), rig.simulation.link)
                        : 0;
        const double best = bestSeconds(profile, {needed.begin(), needed.end()}, rig.simulation.link);
        show(profile.id + " in full, against the best plan", ours * 1000, best * 1000, "ms");
        expect("at most 1.05", ours <= 1.05 * best);
    }
}

void unplugged()
{
    const QString port = scratchFile("dongle");
    const QString log = scratchFile("unplugged.csv");
    const QString served = "pty " + sixteenValues() + "@1";
    std::optional<test::ServerProcess> server(served);
    QFile::link(server->address(), port);
    QProcess logger;
    logger.start(test::programPath("meterdesk-cli"),
                 {"log", port, sixteenValues() + "@1", "--interval", "100", "--out", log});
    runFor(2s);
    QFile::remove(port);
    server.reset();
    const double before = cpuSecondsOf(logger);
    runFor(5s);
    const double used = cpuSecondsOf(logger) - before;
    show("processor time, against the time unplugged", used, 5, "s");
    expect("under 0.05", used < 0.25);

    server.emplace(served);
    QFile::link(server->address(), port);
    const TimePoint plugged = Clock::system().now();
    while (!test::rowsOf(log).last().last().isEmpty() && Clock::system().now() < plugged + 10s)
        runFor(10ms);
    const double took = toSeconds(Clock::system().now() - plugged);
    show("until a good row, against the 2 s allowed", took, 2, "s");
    expect("at most 1", took <= 2);
    logger.terminate();
    logger.waitForFinished();
}

} // namespace md::bench
