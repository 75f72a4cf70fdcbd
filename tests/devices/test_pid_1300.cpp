#include "core/model/valuetext.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

DeviceType controller()
{
    return builtIn().resolve("pid-1300");
}

constexpr int dp = 21;

} // namespace

class TestPid1300 : public QObject
{
    Q_OBJECT

private slots:
    void readsEverythingInAtMost24Registers()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(controller());
        poke(device, 1, {279, 0, 0, 0x0010});
        poke(device, 243, {0xFFFF, 9999});
        QVERIFY(!rig.read({}).contains("exception"));
        QCOMPARE(rig.count(Verdict::Exception), 0);
        QCOMPARE(rig.read("type pv alarm1 alarm2 seg59.sv seg59.time"),
                 (QStringList{"1300", "27.9", "false", "true", "-0.1", "9999"}));
        for (const TrafficEntry &entry : rig.traffic) {
            const Block read = addressedBlock(entry.request).value();
            QVERIFY(read.count <= 24 && !read.overlaps({Table::Holding, 55, 5}) &&
                    !read.overlaps({Table::Holding, 62, 58}));
        }
    }

    void theMeasuredValueObeysTheInputStatus()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(controller());
        for (const auto &[status, expected] :
             {std::pair<quint16, QString>{1, "under-range"}, {2, "over-range"}, {7, "sensor-fault"}}) {
            poke(device, 3, {status});
            QCOMPARE(rig.read("pv"), QStringList{expected});
        }
    }

    // At each change the front panel moves the point and the counts together, so 150 is the only right
    // answer.
    void aChangeOfDecimalsBetweenAnyTwoRequestsGivesNoWrongValue()
    {
        for (int moment = 1; moment <= 6; ++moment) {
            Rig rig;
            SimulatedDevice &device = rig.add(controller());
            const auto setDecimals = [&](quint16 decimals) {
                poke(device, dp, {decimals});
                for (const int address : {1, 125, 243})
                    poke(device, address, {static_cast<quint16>(decimals == 0 ? 150 : 1500)});
            };
            setDecimals(1);
            rig.simulation.onRequest = [&](const Frame & /*request*/) {
                setDecimals(rig.simulation.requestsSeen >= moment ? 0 : 1);
            };
            for (const QString &value : rig.read("pv seg00.sv seg59.sv"))
                QCOMPARE(value.toDouble(), 150.0);
        }
    }

    void impossibleDecimalsGiveNoNumber()
    {
        Rig rig;
        poke(rig.add(controller()), dp, {7});
        QCOMPARE(rig.read("sv p"), (QStringList{"bad-frame", "400"}));
        QCOMPARE(rig.write("sv=1").front().status, WriteStatus::NotSent);
    }

    void decimalsAreWrittenFirstAndRuleTheRest()
    {
        Rig rig;
        rig.add(controller());
        QCOMPARE(rig.write("sv=12.34 dp=2").front().status, WriteStatus::Verified);
        QCOMPARE(rig.writesSent(), (QStringList{"0600150002", "06000D04D2"}));
        rig.traffic.clear();
        const std::vector<WriteOutcome> refused = rig.write("p=5 sv=100");
        QCOMPARE(refused[1].status, WriteStatus::Invalid);
        VERIFY_CONTAINS(refused[1].detail.str(), "-19.99 to 99.99");
        QCOMPARE(rig.writesSent(), QStringList());

        rig.simulation.faults = parseFaults("forget");
        QCOMPARE(rig.write("sv=100 dp=0").front().status, WriteStatus::NotSent);
        QCOMPARE(rig.writesSent(), QStringList{"0600150000"});
    }

    void theOutputIsWritableOnlyInManual()
    {
        Rig rig;
        rig.add(controller());
        QCOMPARE(rig.write("output=10", 1, {.hazardsConfirmed = true}).front().status, WriteStatus::Invalid);
        QCOMPARE(rig.write("output=10 manual=1", 1, {.hazardsConfirmed = true}).front().status,
                 WriteStatus::Verified);
        QCOMPARE(rig.writesSent(), (QStringList{"06003C0001", "06003D0064"}));
    }

    void itsExceptionsHaveItsOwnTexts()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(controller());
        QCOMPARE(int{device.answer(readRequest(1, {Table::Holding, 125, 25}), {}).data[0]}, 1);
        rig.simulation.faults = parseFaults("only-fc16");
        VERIFY_CONTAINS(rig.write("p=1").front().detail.str(), "Too many registers");
    }

    void theOvenSettlesAtItsTargetAndCoolsInManual()
    {
        Rig rig;
        rig.simulate(controller());
        rig.attach(controller());
        rig.write("sv=220");
        rig.clock.advance(5min);
        QVERIFY(std::abs(rig.read("pv")[0].toDouble() - 220) < 1);
        QCOMPARE(rig.read("alarm1"), QStringList{"true"});
        rig.write("manual=1 output=0", 1, {.hazardsConfirmed = true});
        rig.clock.advance(1min);
        QVERIFY(std::abs(rig.read("pv")[0].toDouble() - (23 + 197 / std::exp(1))) < 3);
    }

    void worksFromTheCommandLineAgainstLibmodbus()
    {
        LibmodbusServer server(LibmodbusServer::Line::Pty);
        server.set(1, {124});
        server.set(20, {2, 1});
        const QString target = server.address() + " pid-1300@1 ";
        VERIFY_CONTAINS(cli("read " + target + "pv --json").out,
                        R"("pv": {"value": 12.4, "unit": "°C", "quality": "good"})");
        server.set(20, {27, 3});
        VERIFY_CONTAINS(cli("read " + target + "pv --json").out,
                        R"("pv": {"value": 0.124, "quality": "good"})");
        QCOMPARE(cli("write " + target + "p=1 sv=10").status, 2);
        QCOMPARE(cli("write " + target + "manual=1").status, 2);
        QCOMPARE(server.singleWrites(), QStringList());
        VERIFY_CONTAINS(cli("write " + target + "sv=0.279 manual=1 --yes").err,
                        "The controller is in manual");
        QCOMPARE(server.singleWrites(), (QStringList{"000D=0117", "003C=0001"}));
    }
};

MD_SUITE(TestPid1300)

} // namespace md::test

#include "test_pid_1300.moc"
