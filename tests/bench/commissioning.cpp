// How long an engineer waits.

#include "core/base/threaded.h"
#include "core/simulator/simulator.h"
#include "tests/bench/bench.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::bench {
namespace {

std::pair<test::Finished, double> timed(const QString &arguments)
{
    const TimePoint start = Clock::system().now();
    test::Finished run = test::cli(arguments);
    return {std::move(run), toSeconds(Clock::system().now() - start)};
}

// With about the shortest timeout that still finds the slow unit.
double secondsPerAbsentUnit(const QString &port)
{
    constexpr int units = 10;
    modbus_t *client = modbus_new_rtu(qPrintable(port), 9600, 'N', 8, 1);
    modbus_set_response_timeout(client, 0, 225'000);
    modbus_connect(client);
    const TimePoint start = Clock::system().now();
    for (int unit = 11; unit < 11 + units; ++unit) {
        quint16 word = 0;
        modbus_set_slave(client, unit);
        modbus_read_registers(client, 0, 1, &word);
    }
    const double seconds = toSeconds(Clock::system().now() - start);
    modbus_close(client);
    modbus_free(client);
    return seconds / units;
}

} // namespace

void scanning()
{
    Threaded<Simulator> simulator("simulator", [] {
        Simulation simulation{.link = {.port = Simulator::pseudoTerminal}, .paced = true};
        simulation.devices.emplace_back(test::builtIn().resolve("zh-t08r"), 7);
        simulation.devices.emplace_back(test::builtIn().resolve("dzzb-6"), 100);
        simulation.devices.emplace_back(test::builtIn().resolve("pid-1300"), 200).setReplyDelay(200ms);
        return std::make_unique<Simulator>(std::move(simulation));
    });
    const QString port = simulator.call([](Simulator &server) { return server.listen().address(); });
    const auto [run, seconds] = timed("scan " + port);
    show("253 addresses, against libmodbus one by one", seconds, 253 * secondsPerAbsentUnit(port), "s");
    expect("within 20 s, with all three found",
           seconds <= 20 && run.out.count('\n') == 3 && run.out.contains("pid-1300"));
}

void importing()
{
    const auto secondsFor = [](int rows) {
        QString table = "地址,名称,数据类型,单位,读写\n";
        for (int row = 0; row < rows; ++row)
            table += QString("%1,电压 %2,%3,0.1V,只读\n")
                         .arg(400'001 + 2 * row)
                         .arg(row)
                         .arg(row % 2 == 0 ? "float" : "无符号整型");
        const auto [run, seconds] =
            timed("import " + test::writeFile(scratchFile("table.csv"), table.toUtf8()) + " --out " +
                  scratchFile("imported.json"));
        return run.out.contains(QString::number(rows)) ? seconds : qInf();
    };
    const double many = secondsFor(10'000);
    show("10,000 rows, against 1,000", many, secondsFor(1000), "s");
    expect("within 2 s", many <= 2);
}

} // namespace md::bench
