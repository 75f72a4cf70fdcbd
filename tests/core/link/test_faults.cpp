#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

// Three blocks of equal length, so that only the ledger can tell their replies apart.
DeviceType threeBlocks()
{
    static const DeviceType type = typeOf(
        "{'id': 'a{n}', 'table': 'holding', 'address': 0, 'type': 'uint32', 'repeat': {'count': 4}},"
        "{'id': 'b{n}', 'table': 'holding', 'address': 200, 'type': 'uint32', 'repeat': {'count': 4}},"
        "{'id': 'c{n}', 'table': 'holding', 'address': 400, 'type': 'uint32', 'repeat': {'count': 4}}");
    return type;
}

/// Makes every value say whose it is and when it was asked for, so that another block's, another unit's
/// or an older reply all show as wrong.
class Witness
{
public:
    struct Tally {
        qint64 good = 0;
        qint64 failed = 0;
        qint64 wrong = 0;
    };

    Witness(Rig &rig, int units, Milliseconds interval) : m_rig(rig)
    {
        for (int unit = 1; unit <= units; ++unit)
            rig.add(threeBlocks(), unit, interval);
        rig.simulation.onRequest = [this](const Frame &request) {
            const Block block = addressedBlock(request).value();
            for (SimulatedDevice &device : m_rig.simulation.devices) {
                for (const Parameter &parameter : device.profile().parameters) {
                    const Words words{signature(device.unit(), parameter.index), tick(m_rig.clock.now())};
                    if (device.unit() == request.unit && block.contains(parameter.block))
                        device.setWords(parameter.block, words);
                }
            }
        };
    }

    /// Of what arrives in the time given.
    Tally watch(Duration duration)
    {
        m_rig.batches.clear();
        m_rig.clock.advance(duration);
        Tally tally;
        for (const BatchPtr &batch : m_rig.batches) {
            for (const auto &[index, value] : batch->readings) {
                const qint64 code = value.code().value_or(0);
                const bool fresh = static_cast<qint16>(code - tick(batch->time.steady)) >= 0;
                const bool right = code >> 16 == signature(static_cast<int>(batch->device), index) && fresh;
                tally.good += value.isGood() && right ? 1 : 0;
                tally.wrong += value.isGood() && !right ? 1 : 0;
                tally.failed += value.isGood() ? 0 : 1;
            }
        }
        return tally;
    }

private:
    static quint16 signature(int unit, ParamIndex index) { return static_cast<quint16>(unit * 100 + index); }
    static quint16 tick(TimePoint time) { return static_cast<quint16>(time.time_since_epoch() / 2ms); }

    Rig &m_rig;
};

void addLineRows(const char *name, const char *faults, Verdict verdict, bool tcpToo = true)
{
    QTest::addRow("%s, RTU", name) << faults << verdict << Framing::Rtu;
    QTest::addRow("%s, ASCII", name) << faults << verdict << Framing::Ascii;
    if (tcpToo)
        QTest::addRow("%s, TCP framing", name) << faults << verdict << Framing::Tcp;
}

void addColumns()
{
    QTest::addColumn<QString>("faults");
    QTest::addColumn<Verdict>("verdict");
    QTest::addColumn<Framing>("framing");
}

} // namespace

class TestFaults : public QObject
{
    Q_OBJECT

private slots:
    void readingsWorkDespite_data()
    {
        addColumns();
        addLineRows("echo", "echo", Verdict::Echo);
        addLineRows("joined echo", "joined-echo", Verdict::Echo);
        addLineRows("noise before", "noise-before", Verdict::Noise);
        addLineRows("noise after", "noise-after", Verdict::Noise);
        addLineRows("bursts", "bursts", Verdict::Reply);
        addLineRows("echo and bursts", "joined-echo,bursts", Verdict::Echo);
        addLineRows("busy", "busy=0.1", Verdict::Exception);
        addLineRows("pushed frames", "push=8", Verdict::Unasked);
    }
    void readingsWorkDespite()
    {
        QFETCH(QString, faults);
        QFETCH(Verdict, verdict);
        QFETCH(Framing, framing);
        Rig rig(framing);
        rig.simulation.faults = parseFaults(faults);
        const Witness::Tally tally = Witness(rig, 1, 1s).watch(60s);
        QCOMPARE(tally.wrong, 0);
        QCOMPARE(tally.failed, 0);
        QVERIFY(tally.good >= 59 * 12);
        QVERIFY(rig.count(verdict) > 0);
    }

    void rejectsCountsAndRecoversFrom_data()
    {
        addColumns();
        addLineRows("bad checksum", "bad-crc=0.3", Verdict::BadChecksum, false);
        addLineRows("wrong unit", "wrong-unit=0.3", Verdict::WrongUnit);
        addLineRows("wrong function", "wrong-function=0.3", Verdict::WrongFunction);
        addLineRows("wrong count", "wrong-count=0.3", Verdict::WrongLength);
        addLineRows("cut", "cut=0.3", Verdict::Cut);
        addLineRows("drop", "drop=0.3", Verdict::Timeout);
        addLineRows("late", "late=0.1", Verdict::Late);
    }
    void rejectsCountsAndRecoversFrom()
    {
        QFETCH(QString, faults);
        QFETCH(Verdict, verdict);
        QFETCH(Framing, framing);
        Rig rig(framing);
        Witness witness(rig, 1, 1s);
        rig.simulation.faults = parseFaults(faults);
        const Witness::Tally during = witness.watch(10min);
        QCOMPARE(during.wrong, 0);
        QVERIFY2(during.good > 1000, qPrintable(QString::number(during.good)));
        QVERIFY(rig.health.units[1][verdict] > 10);

        rig.simulation.faults.clear();
        QCOMPARE(witness.watch(10s).wrong, 0);
        const Witness::Tally after = witness.watch(10s);
        QCOMPARE(after.failed, 0);
        QCOMPARE(after.good, 120);
    }

    void thePollAfterADamagedReplyIsRight()
    {
        for (const Fault fault :
             {Fault::BadChecksum, Fault::WrongUnit, Fault::WrongFunction, Fault::WrongCount, Fault::Cut}) {
            Rig rig;
            LinkSettings settings = rig.simulation.link;
            settings.retries = 0;
            rig.bus->reconfigure(settings);
            rig.add(threeBlocks()).setNumber(threeBlocks().profile->require("a1"), 42);
            rig.once(fault);
            QCOMPARE(rig.read("a1"), QStringList{"bad-frame"});
            QCOMPARE(rig.read("a1"), QStringList{"42"});
        }
    }

    void aDeviceWithOneReplyLengthIsWaitedOut()
    {
        const DeviceType type = typeOf(
            "{'id': 'a', 'table': 'holding', 'address': 0, 'type': 'uint16'},"
            "{'id': 'b', 'table': 'holding', 'address': 9, 'type': 'uint16'}",
            "'device': {'fixed_reads': [{'table': 'holding', 'address': 0}, {'table': 'holding', 'address': 9}]},");
        Rig rig;
        SimulatedDevice &device = rig.add(type, 1, 200ms);
        device.setNumber(type.profile->require("a"), 1);
        device.setNumber(type.profile->require("b"), 2);
        rig.simulation.faults = parseFaults("late=0.05");
        rig.clock.advance(20min);
        int good = 0;
        for (const BatchPtr &batch : rig.batches) {
            for (const auto &[index, value] : batch->readings) {
                QVERIFY(!value.isGood() || value.code() == index + 1);
                good += value.isGood() ? 1 : 0;
            }
        }
        QVERIFY(good > 1000);
        QVERIFY(rig.count(Verdict::Late) > 20);
    }

    void plansNoReadOfALengthThatComesUnasked()
    {
        Rig rig;
        rig.simulation.faults = parseFaults("push=8");
        QCOMPARE(Witness(rig, 1, 100ms).watch(30s).wrong, 0);
        for (const TrafficEntry &entry : rig.traffic)
            QVERIFY(!isOutgoing(entry.verdict) || addressedBlock(entry.request).value().count != 8);
    }

    void aLookAlikeThatBeatsTheReplyIsFoundOut()
    {
        Rig rig;
        Witness witness(rig, 1, 1s);
        rig.simulation.faults = parseFaults("impostor=0.02");
        const Witness::Tally tally = witness.watch(30min);
        QCOMPARE(tally.wrong, 0);
        QVERIFY(rig.count(Verdict::Unasked) > 5);
        QVERIFY(tally.good > 1000);
    }

    void aStalledOrClosedConnectionIsReplaced()
    {
        for (const char *faults : {"cut=0.1", "close=0.1", "reset=0.1", "bad-crc=0.1", "drop"}) {
            Rig rig(Framing::Tcp, Transport::Network);
            Witness witness(rig, 1, 1s);
            rig.simulation.faults = parseFaults(faults);
            QCOMPARE(witness.watch(2min).wrong, 0);
            QVERIFY2(rig.connections > 5, faults);
            rig.simulation.faults.clear();
            witness.watch(3s);
            QCOMPARE(witness.watch(5s).good, 60);
        }
    }

    void noMixOfFaultsMakesAWrongValueGood_data()
    {
        QTest::addColumn<Framing>("framing");
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<int>("transactions");
        QTest::newRow("RTU") << Framing::Rtu << Transport::Serial << 100'000;
        QTest::newRow("ASCII") << Framing::Ascii << Transport::Serial << 10'000;
        QTest::newRow("TCP framing on serial") << Framing::Tcp << Transport::Serial << 10'000;
        QTest::newRow("RTU over TCP") << Framing::Rtu << Transport::Network << 10'000;
        QTest::newRow("TCP") << Framing::Tcp << Transport::Network << 10'000;
    }
    void noMixOfFaultsMakesAWrongValueGood()
    {
        QFETCH(Framing, framing);
        QFETCH(Transport, transport);
        QFETCH(int, transactions);
        Rig rig(framing, transport);
        const int seed = qEnvironmentVariableIntValue("METERDESK_SEED");
        rig.simulation.random.seed(seed);
        Witness witness(rig, 3, 300ms);
        const QStringList habits{"",       "echo",           "joined-echo",    "push=8",
                                 "push=2", "refuse-above=4", "ignore-above=6", "gateway"};
        QRandomGenerator random(seed + 1);
        Witness::Tally total;
        while (rig.simulation.requestsSeen < transactions) {
            rig.simulation.faults = parseFaults(
                "late=0.01,drop=0.01,noise-before=0.02,noise-after=0.02,bursts=0.02,bad-crc=0.01,wrong-unit=0.01,wrong-function=0.01,"
                "wrong-count=0.01,cut=0.01,impostor=0.0005,busy=0.01,close=0.002,reset=0.002," +
                habits[random.bounded(habits.size())]);

            rig.setPlugged(random.bounded(20) != 0);
            const Witness::Tally tally = witness.watch(30s);
            total = {total.good + tally.good, total.failed + tally.failed, total.wrong + tally.wrong};
            rig.traffic.clear();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        qInfo() << "good" << total.good << "failed" << total.failed << "wrong" << total.wrong;
        QCOMPARE(total.wrong, 0);
        QVERIFY(total.good > transactions / 2);
    }
};
MD_SUITE(TestFaults)

} // namespace md::test

#include "test_faults.moc"
