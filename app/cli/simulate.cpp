#include "app/cli/commands.h"
#include "core/base/interruption.h"
#include "core/commission/scanner.h"
#include "core/simulator/simulator.h"

#include <QEventLoop>

namespace md::cli {
namespace {

ExitStatus simulate(const DeviceRegistry &registry, const Arguments &arguments)
{
    const std::vector<Target> targets = parseTargets(registry, arguments, arguments.words().mid(1));
    Simulation simulation{parseLink(arguments, targets.front())};
    simulation.faults = parseFaults(arguments.values("fault").join(','));
    simulation.random.seed(arguments.integer("seed", 0, std::numeric_limits<int>::max()).value_or(1));
    simulation.paced = arguments.has("pace");
    simulation.replyDelay = Milliseconds(arguments.integer("delay", 0, longestTimeoutMs).value_or(0));
    for (const Target &target : targets) {
        simulation.devices.emplace_back(target.type, target.unit);
        if (arguments.has("baud") && std::ranges::count(usualBaudRates, simulation.link.line.baud) > 0)
            simulation.devices.back().setBaud(simulation.link.line.baud);
        if (arguments.has("still"))
            simulation.devices.back().freeze();
    }

    QEventLoop loop;
    onInterruption(&loop, [&] { loop.quit(); });
    Simulator simulator(std::move(simulation));
    try {
        print(simulator.listen().address());
    } catch (const InputError &error) {
        report(error.message().str());
        return ExitStatus::Failed;
    }
    loop.exec();
    return ExitStatus::Done;
}

} // namespace

Command simulateCommand()
{
    return {"simulate",
            {"LINK|pty DEVICE@UNIT..."},
            Text::tr("Stand in for devices. The first line printed is where to connect."),
            2,
            Command::any,
            true,
            {{"fault", "NAME[=N],...", Text::tr("Faults: %1").arg(allNames(faultNames))},
             {"seed", "N", Text::tr("Seed for the faults (default: 1)")},
             {"pace", {}, Text::tr("Give frames their time on the wire at the baud rate")},
             {"delay", "MS", Text::tr("The time a device takes to answer")},
             {"still", {}, Text::tr("Keep the measurements from moving")}},
            simulate};
}

} // namespace md::cli
