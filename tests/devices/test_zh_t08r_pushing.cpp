#include "core/link/framing.h"
#include "core/simulator/pseudoterminal.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTimer>

namespace md::test {
namespace {

/// A module whose channel 1 rises by 0.01 Ω with each push, in every copy.
struct Counting {
    Counting(Framing framing, Transport transport, int baud)
        : rig(framing, transport), device(rig.add(builtIn().resolve("zh-t08r"), 1, 1s))
    {
        rig.simulation.link.line.baud = baud;
        rig.bus->reconfigure(rig.simulation.link);
        rig.simulation.onPush = [this](SimulatedDevice & /*pushing*/) {
            ++pushes;
            for (const char *copy : {"ch1.r32_milli", "ch1.r32_centi", "ch1.r16_centi"})
                device.setNumber(copy, pushes / 100.0);
        };
        rig.clock.advance(2s);
    }

    QList<int> received() const
    {
        QList<int> counts;
        for (const BatchPtr &batch : rig.batches) {
            if (const Value value = lookupIn(batch->readings)(0);
                batch->origin == Batch::Origin::Push && value.isGood())
                counts << qRound(value.plotted() * 100);
        }
        return counts;
    }

    Rig rig;
    SimulatedDevice &device;
    int pushes = 0;
};

bool isConsecutive(const QList<int> &counts)
{
    return std::ranges::adjacent_find(counts, [](int a, int b) { return b != a + 1; }) == counts.end();
}

} // namespace

class TestZhT08rPushing : public QObject
{
    Q_OBJECT

private slots:
    void noFrameIsLostWhileSettingsAreReadAndWritten_data()
    {
        QTest::addColumn<Framing>("framing");
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<int>("baud");
        QTest::addColumn<int>("interval");
        QTest::newRow("RS-485, the defaults") << Framing::Rtu << Transport::Serial << 9600 << 100;
        QTest::newRow("RS-485, 8 ms") << Framing::Rtu << Transport::Serial << 115'200 << 8;
        QTest::newRow("TCP framing on RS-485") << Framing::Tcp << Transport::Serial << 115'200 << 20;
        QTest::newRow("TCP, 4 ms") << Framing::Tcp << Transport::Network << 9600 << 4;
    }

    void noFrameIsLostWhileSettingsAreReadAndWritten()
    {
        QFETCH(Framing, framing);
        QFETCH(Transport, transport);
        QFETCH(int, baud);
        QFETCH(int, interval);
        Counting module(framing, transport, baud);
        Rig &rig = module.rig;
        const QString port = transport == Transport::Serial ? "push.rs485" : "push.ethernet";
        QCOMPARE(rig.write(QString("push.interval=%1 %2=on").arg(interval).arg(port)).back().status,
                 WriteStatus::Verified);
        rig.clock.advance(5s);
        QCOMPARE(rig.write("ch8.sensor=Pt100 ch2.lead_offset=0.1").back().status, WriteStatus::Verified);
        rig.clock.advance(5s);
        QCOMPARE(rig.write(port + "=off").front().status, WriteStatus::Verified);
        rig.clock.advance(3s);
        QVERIFY(module.pushes >= 9900 / interval);
        QCOMPARE(module.received().size(), module.pushes);
        QVERIFY(isConsecutive(module.received()));
        QCOMPARE(rig.notices, QStringList());
        QVERIFY(lookupIn(rig.batches.back()->readings)(0).isGood());
    }

    void requestsKeepClearOfPushesOnTwoWires()
    {
        Counting module(Framing::Rtu, Transport::Serial, 9600);
        module.rig.write("push.rs485=on");
        module.rig.clock.advance(1s);
        module.rig.traffic.clear();
        module.rig.clock.advance(20s);
        QVERIFY(module.rig.count(Verdict::Reply) > 40);
        // The simulated module waits for a busy line, so any overlap shows as a push that is late.
        std::optional<qint64> before;
        for (const TrafficEntry &entry : module.rig.traffic) {
            if (entry.verdict == Verdict::Pushed)
                QCOMPARE(entry.epochMs - std::exchange(before, entry.epochMs).value_or(entry.epochMs - 100),
                         100);
        }
    }

    void aFormatChangedBehindOurBackGivesNoWrongValue()
    {
        Counting module(Framing::Tcp, Transport::Network, 9600);
        module.rig.write("push.interval=10 push.ethernet=on");
        for (int round = 0; round < 20; ++round) {
            module.rig.clock.advance(1237ms);
            module.device.setNumber("push.ethernet_resistance", 1 + round % 2);
        }
        const QList<int> counts = module.received();
        QVERIFY(std::ranges::is_sorted(counts) && counts.last() <= module.pushes &&
                counts.size() > module.pushes / 3);
        VERIFY_CONTAINS(module.rig.notices.first(), "Pushed frames left out");
    }

    void twoBlocksOfOneLengthAreNotGuessedAt()
    {
        Counting module(Framing::Tcp, Transport::Network, 9600);
        module.rig.write("push.ethernet_resistance=6 push.ethernet_temperature=on push.ethernet=on");
        module.rig.clock.advance(10s);
        QCOMPARE(module.received(), QList<int>());
        QCOMPARE(module.rig.notices.size(), 1);
        VERIFY_CONTAINS(module.rig.notices.first(), "cannot be told apart");
        QVERIFY(lookupIn(module.rig.batches.back()->readings)(0).isGood());
    }

    void lookAlikesAreNotUsedWhilePushIsOff()
    {
        Counting module(Framing::Rtu, Transport::Serial, 115'200);
        module.rig.simulation.faults = parseFaults("push=16");
        module.rig.batches.clear();
        module.rig.clock.advance(20s);
        QVERIFY(module.rig.count(Verdict::Pushed) > 100);
        QCOMPARE(module.received(), QList<int>());
        QVERIFY(module.rig.batches.size() <= 23);
    }

    void theLogHasARowForEachFrameOnARealWire()
    {
        // The frames are made here, by hand, so that the simulator's idea of pushing plays no part.
        SimulatedDevice registers(builtIn().resolve("zh-t08r"), 1);
        registers.freeze();
        poke(registers, 0x01FB, {0x0010});
        PseudoTerminal line;
        connect(&line, &QIODevice::readyRead, [&] {
            line.write(encodeFrame(
                Framing::Rtu,
                registers.answer(parseFrame(Framing::Rtu, Direction::Request, line.readAll()).frame, {})));
        });
        QTimer pushing;
        pushing.setTimerType(Qt::PreciseTimer);
        pushing.callOnTimeout([&, count = 0]() mutable {
            line.write(encodeFrame(Framing::Rtu,
                                   {1, 3,
                                    QByteArray::fromHex(QString::asprintf("20%08X", ++count).toLatin1())
                                        .leftJustified(33, '\0')}));
        });
        pushing.start(4);

        const QTemporaryDir folder;
        const Finished run =
            cli("log " + line.path() +
                " zh-t08r@1 --baud 115200 --timeout 3000 --params ch1.resistance --count 500 --out " +
                folder.filePath("push.csv"));
        QCOMPARE(run.status, 0);
        QList<int> counts;
        QList<double> elapsed;
        for (const QStringList &row : rowsOf(folder.filePath("push.csv")).mid(1)) {
            elapsed << row[2].toDouble();
            if (row[3].section('.', 1).size() == 2) // The first row is polled, at 0.001 Ω.
                counts << qRound(row[3].toDouble() * 100);
        }
        QVERIFY2(counts.size() >= 498 && isConsecutive(counts), qPrintable(run.err));
        QVERIFY(std::ranges::is_sorted(elapsed));
    }

    void zeroesOnlyTheChannelsNamedAndShorted()
    {
        LibmodbusServer server(LibmodbusServer::Line::Tcp);
        server.set(0x1200, {0, 125, 0, 470, 0, 26'000});
        server.set(0x02E0, {25});
        const Finished run = cli("zero " + server.address() + " zh-t08r@1 1 3");
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "ch3.lead_offset: Not written. Not shorted");
        QCOMPARE(server.singleWrites(), (QStringList{"8000=000A", "02E0=FF9C", "8000=0005"}));
    }
};

MD_SUITE(TestZhT08rPushing)

} // namespace md::test

#include "test_zh_t08r_pushing.moc"
