#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

DeviceType meter()
{
    return builtIn().resolve(dataFile("profile-v1.json"));
}

qsizetype goodPolls(const Rig &rig, int unit)
{
    return std::ranges::count_if(rig.batches, [&](const BatchPtr &batch) {
        return batch->device == DeviceId(unit) && batch->readings[0].value.isGood();
    });
}

} // namespace

class TestBus : public QObject
{
    Q_OBJECT

private slots:
    void eachDeviceKeepsItsOwnInterval()
    {
        Rig rig;
        rig.add(meter(), 1, 500ms);
        rig.add(meter(), 2, 2s);
        rig.clock.advance(60s);
        QCOMPARE(goodPolls(rig, 1), 120);
        QCOMPARE(goodPolls(rig, 2), 30);
        QCOMPARE(rig.health.missedCycles, 0);
        QVERIFY(rig.health.load > 0.1 && rig.health.demand < 1);
        QVERIFY(rig.simulation.shortestSilence >= 3645us);
    }

    void keepsTheChosenPause()
    {
        Rig rig;
        LinkSettings settings = rig.simulation.link;
        settings.pause = 30ms;
        rig.bus->reconfigure(settings);
        rig.add(meter(), 1, 0ms);
        rig.clock.advance(5s);
        QVERIFY(rig.simulation.shortestSilence >= 30ms && rig.simulation.shortestSilence < 31ms);
    }

    void saysWhenTheWireCannotCarryTheIntervals()
    {
        Rig rig;
        rig.add(meter(), 1, 20ms);
        rig.clock.advance(5s);
        QVERIFY(rig.health.demand > 2 && rig.health.load > 0.9 && rig.health.missedCycles > 100);
    }

    void backsOffFromADeadUnitAndPicksItUpAgain_data()
    {
        QTest::addColumn<QString>("faults");
        QTest::newRow("silent") << "";
        QTest::newRow("behind a gateway") << "gateway";
    }
    void backsOffFromADeadUnitAndPicksItUpAgain()
    {
        QFETCH(QString, faults);
        Rig rig;
        rig.simulation.faults = parseFaults(faults);
        rig.add(meter(), 1, 500ms);
        rig.attach(meter(), 2, 500ms);
        rig.clock.advance(6s);
        QCOMPARE(rig.statuses[DeviceId(2)].state, DeviceState::Silent);

        rig.batches.clear();
        rig.traffic.clear();
        rig.clock.advance(60s);
        QVERIFY(goodPolls(rig, 1) >= 108);
        const auto asked = std::ranges::count_if(
            rig.traffic, [](const TrafficEntry &e) { return isOutgoing(e.verdict) && e.request.unit == 2; });
        QVERIFY2(asked >= 3 && asked <= (faults.isEmpty() ? 10 : 60), qPrintable(QString::number(asked)));

        rig.simulate(meter(), 2);
        QVERIFY(rig.clock.runUntil([&] { return goodPolls(rig, 2) > 0; }, 10s));
        rig.batches.clear();
        rig.clock.advance(5s);
        QVERIFY(std::abs(goodPolls(rig, 2) - 10) <= 1);
    }

    void goesOnAfterBeingUnpluggedInMidRequest()
    {
        Rig rig;
        rig.add(meter(), 1, 1s);
        QVERIFY(rig.clock.runUntil([&] { return rig.simulation.requestsSeen == 7; }));
        rig.setPlugged(false);
        rig.clock.advance(1s);
        rig.batches.clear();
        rig.clock.advance(10s);
        QCOMPARE(rig.batches.size(), 10U);
        QCOMPARE(spelled(rig.batches.back()->readings[0].value), "disconnected");
        rig.setPlugged(true);
        QVERIFY(rig.clock.runUntil([&] { return goodPolls(rig, 1) > 0; }, 2s));
    }

    void aWriteGoesAheadOfWaitingPolls()
    {
        Rig rig;
        for (int unit = 1; unit <= 10; ++unit)
            rig.add(meter(), unit, 0ms);
        rig.clock.advance(1s);
        rig.traffic.clear();
        QCOMPARE(rig.write("limit=1", 5).front().status, WriteStatus::Verified);
        const auto write = std::ranges::find(rig.traffic, fc::writeRegister,
                                             [](const TrafficEntry &e) { return e.request.function; });
        QVERIFY(std::ranges::count(rig.traffic.begin(), write, Verdict::Request, &TrafficEntry::verdict) <=
                2);
    }

    void aDeviceOfAnotherTypeIsNotCalledSilent()
    {
        Rig rig;
        rig.simulate(builtIn().resolve("agf-t"));
        rig.attach(builtIn().resolve("dzzb-6"));
        rig.once(Fault::Drop);
        QCOMPARE(rig.read("running lead_time point"), QStringList(3, "exception"));
    }

    void diagnosesTheCommonestProblem()
    {
        Rig rig;
        rig.add(meter(), 1, 1s);
        rig.simulation.faults = parseFaults("bad-crc=0.3");
        rig.clock.advance(1min);
        VERIFY_CONTAINS(rig.health.units[1].diagnosis().str(),
                        "bad checksums: check baud rate, parity and termination");
        QVERIFY(rig.health.units[1].successRate() > 0.5 && rig.health.units[1].successRate() < 0.85);
    }
};
MD_SUITE(TestBus)

} // namespace md::test

#include "test_bus.moc"
