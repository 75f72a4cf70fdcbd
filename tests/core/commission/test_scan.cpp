#include "core/commission/scanner.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace md::test {
namespace {

/// "unit baud type" for each unit, as last reported.
struct Found {
    QStringList units;
    QStringList notes;
    bool worked = false;
};

Found scanWith(Rig &rig, const QString &units, const std::vector<int> &bauds = {9600},
               const ProgressPtr &progress = std::make_shared<Progress>())
{
    Found found;
    std::map<int, QString> byUnit;
    const ScanSink sink{[&](const ScanFinding &f) {
                            byUnit[f.unit] = QString("%1 %2 %3")
                                                 .arg(f.unit)
                                                 .arg(f.line.baud)
                                                 .arg(f.garbled ? "garbled" : f.device)
                                                 .trimmed();
                        },
                        [&](const Text &note) { found.notes << note.str(); }};
    const ScanPlan plan{parseUnitList(units), formatsToScan({}, bauds, {Parity::None}), builtIn().types()};
    found.worked =
        rig.perform<bool>([&](Workbench &bench) { return scan(bench.link(), plan, progress, sink); });
    for (const auto &[unit, line] : byUnit)
        found.units << line;
    return found;
}

} // namespace

class TestScan : public QObject
{
    Q_OBJECT

private slots:
    void findsAMixedLineAndOnlyReads_data()
    {
        QTest::addColumn<QString>("faults");
        for (const char *faults : {"", "echo", "joined-echo", "bursts", "noise-after"})
            QTest::addRow("faults: %s", faults) << faults;
    }

    void findsAMixedLineAndOnlyReads()
    {
        QFETCH(QString, faults);
        Rig rig;
        rig.simulation.faults = parseFaults(faults);
        rig.simulation.onRequest = [](const Frame &request) { QVERIFY(fc::isRead(request.function)); };
        rig.simulate(builtIn().resolve("zh-t08r"), 7).setBaud(9600);
        rig.simulate(builtIn().resolve("agf-t"), 8).setBaud(9600); // It answers the probe with an exception.
        rig.simulate(builtIn().resolve("dzzb-6"), 100).setBaud(19'200);
        SimulatedDevice &slow = rig.simulate(builtIn().resolve("pid-1300"), 253);
        slow.setBaud(4800);
        slow.setReplyDelay(400ms);
        QCOMPARE(scanWith(rig, "1-253", {4800, 9600, 19'200}).units,
                 (QStringList{"7 9600 zh-t08r", "8 9600", "100 19200", "253 4800 pid-1300"}));
        QCOMPARE(rig.bus->link().settings().line.baud, 9600);
    }

    void pollsGoOnRightAfterwards()
    {
        Rig rig;
        rig.add(builtIn().resolve("pid-1300"), 3, 1s).setReplyDelay(200ms);
        rig.clock.advance(3s);
        QCOMPARE(scanWith(rig, "1-20").units, QStringList{"3 9600 pid-1300"});
        QCOMPARE(rig.read("p", 3), QStringList{"400"});
    }

    void aCollisionIsLookedIntoBeforeAnythingIsConcluded()
    {
        Rig rig;
        rig.simulate(builtIn().resolve("zh-t08r"), 5).setReplyDelay(200ms);
        rig.simulate(builtIn().resolve("zh-t08r"), 30);
        rig.simulate(builtIn().resolve("pid-1300"), 30);
        rig.once(Fault::BadChecksum, [](const Frame &request) { return request.unit == 5; });
        QCOMPARE(scanWith(rig, "1-40").units, (QStringList{"5 9600 zh-t08r", "30 9600 garbled"}));
    }

    void aGatewaysExceptionsAreNoUnits()
    {
        for (const Duration delay : {Duration(0ms), Duration(900ms)}) {
            Rig rig(Framing::Tcp, Transport::Network);
            rig.simulation.faults = parseFaults("gateway");
            rig.simulation.replyDelay = delay;
            rig.simulate(builtIn().resolve("zh-t08r"), 60);
            QCOMPARE(scanWith(rig, "1-60").units, QStringList{"60 9600 zh-t08r"});
        }
    }

    void stopsWhenCancelledOrUnplugged()
    {
        Rig rig;
        const auto progress = std::make_shared<Progress>();
        rig.simulation.onRequest = [&](const Frame &request) { progress->cancelled = request.unit == 10; };
        scanWith(rig, "1-99", {9600, 19'200}, progress);
        QCOMPARE(rig.simulation.requestsSeen, 10);
        rig.setPlugged(false);
        const Found found = scanWith(rig, "1-99", {9600, 19'200});
        QVERIFY(!found.worked);
        QCOMPARE(found.notes, QStringList{"The scan at 9600 8N1 was not completed. unplugged"});
    }

    void refusesABadListOfUnits()
    {
        QCOMPARE(parseUnitList("３－５， 100"), (std::vector{3, 4, 5, 100}));
        for (const char *typed : {"", "0-5", "9-3", "1-256", "x", "1-2-3"})
            VERIFY_CONTAINS(refusalOf([&] { parseUnitList(typed); }), "not a list of unit addresses");
    }

    void worksFromTheCommandLine()
    {
        const ServerProcess line("pty zh-t08r@7 precision-ac@9 --baud 19200");
        const Finished run = cli("scan " + line.address() + " --units 6-9 --bauds 9600,19200 --json");
        QCOMPARE(run.status, 0);
        QCOMPARE(
            QJsonDocument::fromJson(run.out.toUtf8()),
            QJsonDocument::fromJson(R"([{"unit": 7, "baud": 19200, "parity": "none", "device": "zh-t08r"},
            {"unit": 9, "baud": 19200, "parity": "none", "device": null}])"));
        const LibmodbusServer other(LibmodbusServer::Line::Pty);
        QCOMPARE(cli("scan " + other.address() + " --units 1").out.simplified(), "1 9600 8N1 not recognised");
        QCOMPARE(cli("scan /nonexistent/tty").status, 1);

        const Finished moved = cli("write " + line.address() + " zh-t08r@7 comm.baud=38400 --baud 19200");
        VERIFY_CONTAINS(
            moved.out,
            "It now answers at 38400 8N1 RTU. Any other device on the line is left behind at 19200");
    }
};

MD_SUITE(TestScan)

} // namespace md::test

#include "test_scan.moc"
