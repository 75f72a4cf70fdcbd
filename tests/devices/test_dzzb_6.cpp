#include "core/simulator/pseudoterminal.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QTimer>

namespace md::test {
namespace {

constexpr int unit = 100;

DeviceType legacy(const QString &form = "full")
{
    return builtIn().resolve("dzzb-6-legacy").withOptions({{"request", form}});
}

QByteArrayList sent(const Rig &rig)
{
    QByteArrayList requests;
    for (const TrafficEntry &entry : rig.traffic) {
        if (isOutgoing(entry.verdict))
            requests << entry.bytes.toHex();
    }
    return requests;
}

} // namespace

class TestDzzb6 : public QObject
{
    Q_OBJECT

private slots:
    void asksOnlyForTheBlocksThatAreKnownToWork()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(builtIn().resolve("dzzb-6"), unit);
        poke(device, 14, {4998, 5002, 1035, 988});
        QCOMPARE(rig.read("slip voltage_diff", unit), (QStringList{"0.04", "-4.54"}));
        rig.traffic.clear();
        QVERIFY(!rig.read({}, unit).contains("timeout"));
        QCOMPARE(sent(rig).size(), 16);
        poke(device, 16, {0});
        QCOMPARE(rig.read("voltage_diff", unit), QStringList{"not-applicable"});
    }

    void aClosePulseIsSentOnceEvenIfItsReplyIsLost_data()
    {
        QTest::addColumn<QByteArray>("pulse");
        QTest::newRow("dzzb-6") << QByteArray("6406000b0001");
        QTest::newRow("dzzb-6-legacy") << QByteArray("646451015101");
    }

    void aClosePulseIsSentOnceEvenIfItsReplyIsLost()
    {
        QFETCH(QByteArray, pulse);
        Rig rig;
        rig.add(builtIn().resolve(QTest::currentDataTag()), unit);
        rig.simulation.faults = parseFaults("echo");
        QCOMPARE(rig.read("close_state", unit), QStringList{"1"});
        QCOMPARE(rig.write("close_test=1", unit).front().status, WriteStatus::NotSent);
        rig.simulation.faults = parseFaults("echo,drop");
        QCOMPARE(rig.write("close_test=1", unit, {.hazardsConfirmed = true}).front().status,
                 WriteStatus::Unknown);
        rig.simulation.faults = parseFaults("echo");
        QCOMPARE(rig.read("close_state", unit), QStringList{"0"});
        QCOMPARE(sent(rig).join(' ').count(pulse), 1);
    }

    void inServiceTheGeneratorIsClosedInStep()
    {
        Rig rig;
        rig.simulate(legacy(), unit);
        rig.attach(legacy(), unit, 1s);
        rig.write("running=1", unit, {.hazardsConfirmed = true});
        rig.clock.advance(1min);
        QCOMPARE(rig.read("closed slip phase_angle", unit), (QStringList{"true", "0.00", "0"}));
    }

    void zeroIsToldFromAnEcho_data()
    {
        QTest::addColumn<QString>("form");
        QTest::addColumn<QString>("faults");
        for (const char *form : {"full", "short"}) {
            for (const char *faults : {"", "echo", "echo,noise-before=0.5"})
                QTest::addRow("%s %s", form, faults) << form << faults;
        }
    }

    void zeroIsToldFromAnEcho()
    {
        QFETCH(QString, form);
        QFETCH(QString, faults);
        Rig rig;
        rig.add(legacy(form), unit).setNumber("frequency_gain", 0);
        rig.simulation.faults = parseFaults(faults);
        QCOMPARE(rig.read("running frequency_gain voltage_gain breaker_time slip_low", unit),
                 (QStringList{"0", "0", "5", "87", "-0.20"}));
        QCOMPARE(sent(rig).first(), "67000000");
        QCOMPARE(sent(rig).last(), "68000000");
        QCOMPARE(sent(rig)[1].size(), form == "full" ? 16 : 8);
        QCOMPARE(rig.write("voltage_gain=0", unit).front().status, WriteStatus::Verified);

        rig.simulation.faults[Fault::Drop] = 1;
        QCOMPARE(rig.read("frequency_gain", unit), QStringList{"timeout"});
    }

    void aLegacyWriteNeedsNoReply()
    {
        Rig rig;
        rig.add(legacy(), unit);
        rig.bus->link().setTrafficSink([&](const TrafficEntry &entry) {
            if (isOutgoing(entry.verdict))
                rig.simulation.faults = parseFaults(entry.bytes.startsWith("\x64\x64\x43") ? "drop" : "");
        });
        QCOMPARE(rig.write("lead_time=100", unit).front().status, WriteStatus::Verified);
    }

    void aBadLineGivesNoWrongLegacyValue()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(legacy(), unit);
        rig.simulation.faults = parseFaults("echo,late=0.1,drop=0.1,bad-crc=0.1,noise-before=0.1");
        int good = 0;
        for (int round = 0; round < 300; ++round) {
            device.setNumber("voltage_gain", round % 10);
            const QString value = rig.read("voltage_gain", unit).front();
            QVERIFY2(value == "timeout" || value == QString::number(round % 10), qPrintable(value));
            good += value == "timeout" ? 0 : 1;
        }
        QVERIFY2(good > 100, qPrintable(QString::number(good)));
    }

    void readsTheLimitsThenStaysLive()
    {
        Rig rig;
        const DeviceType type = legacy();
        rig.simulate(type, unit);
        rig.bus->setDevices({{DeviceId(unit),
                              type,
                              unit,
                              1s,
                              type.profile->liveParameters(),
                              {type.profile->require("slip_high").index}}});
        rig.clock.advance(30s);
        QCOMPARE(sent(rig).size(), 4);
        QCOMPARE(sent(rig).last(), "68000000");
        QCOMPARE(rig.statuses[DeviceId(unit)].state, DeviceState::Answering);
        QVERIFY(std::ranges::count(rig.batches, Batch::Origin::Poll, &Batch::origin) >= 28);
        QVERIFY(std::ranges::count(rig.batches, Batch::Origin::Stream, &Batch::origin) >= 28 * 5);
    }

    void takesOnlyWholeValidStreamedFrames()
    {
        PseudoTerminal device;
        // Cut, a digit that is none, a flag that is none, shifted by a byte; then the manual's frame, joined
        // to a phase frame.
        const QByteArrayList bursts{"11 11 22 22 33", "9A 49 35 10 02 50 88 09", "23 23 10 00 01 02 01 01",
                                    "00 97 49 35 10 02 50 88 09",
                                    "98 49 35 10 02 50 88 09 23 23 5A 01 01 00 01 00"};
        QTimer stream;
        stream.callOnTimeout(
            [&, next = 0]() mutable { device.write(QByteArray::fromHex(bursts[next++ % bursts.size()])); });
        connect(&device, &QIODevice::readyRead, &stream, [&] {
            if (device.readAll() == QByteArray::fromHex("68000000"))
                stream.start(120);
        });
        const Finished run = cli(
            "read " + device.path() +
            " dzzb-6-legacy@100 system.frequency system.voltage incoming.frequency incoming.voltage phase_angle closed slip_ok voltage_ok --json --timeout 5000");
        QCOMPARE(run.status, 0);
        QStringList values;
        for (const QString &part : run.out.split("\"value\": ").mid(1))
            values << part.section(',', 0, 0);
        QCOMPARE(values.join(' '), "49.98 103.5 50.02 98.8 -90 false true false");
    }

    void theLegacyProtocolWorksOnRealWires()
    {
        for (const QString link : {"pty", "tcp://127.0.0.1:0"}) {
            const ServerProcess server(link + " dzzb-6-legacy@100 --fault echo");
            const QString target = server.address() + " dzzb-6-legacy@100 --timeout 3000 ";
            QCOMPARE(cli("write " + target + "voltage_diff_low=-7 --option request=short").status, 0);
            VERIFY_CONTAINS(cli("read " + target).out.simplified(), "voltage_diff_low -7 %");
        }
        VERIFY_CONTAINS(cli("simulate pty dzzb-6-legacy@100 agf-t@1").err, "cannot share a link");
    }
};

MD_SUITE(TestDzzb6)

} // namespace md::test

#include "test_dzzb_6.moc"
