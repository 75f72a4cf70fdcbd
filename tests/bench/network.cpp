// What polling costs the computer.

#include "app/gui/window/mainwindow.h"
#include "tests/bench/bench.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"

#include <QUrl>

#include <ctime>

namespace md::bench {
namespace {

constexpr Duration flatOutTime = 2s;

double bareLibmodbusRate(const QString &address)
{
    modbus_t *client = modbus_new_tcp("127.0.0.1", QUrl(address).port());
    modbus_connect(client);
    std::array<quint16, 16> words{};
    int reads = 0;
    for (const TimePoint end = Clock::system().now() + flatOutTime; Clock::system().now() < end;)
        reads += modbus_read_registers(client, 0, words.size(), words.data()) > 0 ? 1 : 0;
    modbus_close(client);
    modbus_free(client);
    return reads / toSeconds(flatOutTime);
}

double loggedRate(const QString &address)
{
    const QString log = scratchFile("flat.csv");
    QFile::remove(log);
    QProcess logger;
    logger.start(test::programPath("meterdesk-cli"),
                 {"log", address, sixteenValues() + "@1", "--interval", "0", "--duration",
                  QString::number(toSeconds(flatOutTime)), "--out", log});
    logger.waitForFinished();
    const auto good =
        std::ranges::count_if(test::rowsOf(log), [](const QStringList &row) { return row.last().isEmpty(); });
    return static_cast<double>(good) / toSeconds(flatOutTime);
}

struct Load {
    double cores = 0;
    double longestStallMs = 0;
    qint64 missedCycles = 0;
    qsizetype rows = 0;
    qsizetype wholeRows = 0;
};

// Every device has a connection of its own, as separate instruments would.
Load pollWithWindowOpen(int devices)
{
    constexpr Duration measured = 20s;
    const QString profile = sixteenValues();
    const test::ServerProcess server("tcp://127.0.0.1:0 " + profile + "@1");
    Workspace workspace;
    for (int i = 0; i < devices; ++i)
        workspace.links.push_back({LinkSettings::fromAddress(server.address()),
                                   false,
                                   true,
                                   {{profile, 1, Text::verbatim(QString("m%1").arg(i)), 100ms}}});
    gui::MainWindow window(test::builtIn());
    Session &session = window.session();
    session.load(workspace);
    window.show();
    runFor(2s);
    const QString log = scratchFile(QString("many-%1.csv").arg(devices));
    session.startRecording(session.mainChannels(), {{log}});
    runFor(2s);

    Load load;
    const auto missed = [&] {
        qint64 total = 0;
        for (const auto &[id, link] : session.links())
            total += link.health.missedCycles;
        return total;
    };
    const qint64 missedBefore = missed();
    QTimer heartbeat;
    heartbeat.setTimerType(Qt::PreciseTimer);
    heartbeat.callOnTimeout([&load, last = Clock::system().now()]() mutable {
        const TimePoint now = Clock::system().now();
        load.longestStallMs = std::max(load.longestStallMs, toSeconds(now - std::exchange(last, now)) * 1000);
    });
    heartbeat.start(10ms);
    const std::clock_t before = std::clock();
    runFor(measured);
    load.cores = static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / toSeconds(measured);
    load.missedCycles = missed() - missedBefore;
    session.stopRecording();
    const QList<QStringList> rows = test::rowsOf(log).mid(11, 200);
    load.rows = rows.size();
    load.wholeRows = std::ranges::count_if(rows, [](const QStringList &row) { return row.last().isEmpty(); });
    return load;
}

} // namespace

void flatOut()
{
    const test::LibmodbusServer server(test::LibmodbusServer::Line::Tcp);
    std::vector<double> ours;
    std::vector<double> bare;
    for (int round = 0; round < 5; ++round) {
        bare.push_back(bareLibmodbusRate(server.address()));
        ours.push_back(loggedRate(server.address()));
    }
    std::ranges::sort(ours);
    std::ranges::sort(bare);
    show("logged rows, against a bare libmodbus loop", ours[2], bare[2], "reads/s");
    expect("at least 0.6", ours[2] >= 0.6 * bare[2]);
}

void manyDevices()
{
    const Load few = pollWithWindowOpen(20);
    const Load many = pollWithWindowOpen(200);
    show("200 devices, against 20", many.cores, few.cores, "cores");
    expect("at most 12, and under one core", many.cores <= 12 * few.cores && many.cores < 1);
    show("longest gap in a 10 ms heartbeat, against 20", many.longestStallMs, few.longestStallMs, "ms");
    expect("at most 50 ms", many.longestStallMs <= 50);
    show("rows with every value, against all rows", static_cast<double>(many.wholeRows),
         static_cast<double>(many.rows), "rows");
    expect(QString("no missed cycle (%1 counted)").arg(many.missedCycles),
           many.missedCycles == 0 && many.wholeRows == 200);
}

} // namespace md::bench
