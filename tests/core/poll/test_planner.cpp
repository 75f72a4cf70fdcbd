#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

// Forty 32-bit values with a gap after every tenth.
DeviceType gappy()
{
    QStringList entries;
    for (int group = 0; group < 4; ++group)
        entries
            << QString(
                   "{'id': 'g%1.{n}', 'table': 'input', 'address': %2, 'type': 'uint32', 'repeat': {'count': 10}}")
                   .arg(group)
                   .arg(22 * group);
    return typeOf(entries.join(','));
}

// Tries every way to cut the values into runs.
int cheapest(std::span<const Block> values, int largest, const LinkSettings &link)
{
    int best = values.empty() ? 0 : std::numeric_limits<int>::max();
    for (std::size_t count = 1; count <= values.size(); ++count) {
        const Block read{Table::Holding, values[0].address, values[count - 1].end() - values[0].address};
        if (read.count <= largest)
            best = std::min(best,
                            ReadPlanner::cost(read, link) + cheapest(values.subspan(count), largest, link));
    }
    return best;
}

} // namespace

class TestPlanner : public QObject
{
    Q_OBJECT

private slots:
    void plansAreWholeAndCheapest()
    {
        QRandomGenerator random(5);
        for (int round = 0; round < 300; ++round) {
            Profile profile;
            profile.largestRead = random.bounded(4, 60);
            std::vector<Block> values;
            for (int address = 0; values.size() < 10; address = values.back().end()) {
                values.push_back({Table::Holding, address + random.bounded(3) * random.bounded(12),
                                  1 << random.bounded(3)});
                profile.parameters.push_back({.block = values.back()});
            }
            const LinkSettings link{.line = {round % 2 == 0 ? 9600 : 115'200}};
            const ReadPlanner::Plan plan =
                ReadPlanner(profile).plan(values, link, [](const Block & /*read*/) { return false; });
            int cost = 0;
            for (const Block &read : plan.reads) {
                QVERIFY(read.count <= profile.largestRead);
                cost += ReadPlanner::cost(read, link);
                for (const Block &value : values)
                    QVERIFY(read.contains(value) || !read.overlaps(value));
            }
            for (const Block &value : values)
                QVERIFY(
                    std::ranges::any_of(plan.reads, [&](const Block &read) { return read.contains(value); }));
            QCOMPARE(cost, cheapest(values, profile.largestRead, link));
        }
    }

    void adaptsToRefusals_data()
    {
        QTest::addColumn<QString>("faults");
        QTest::addColumn<Framing>("framing");
        for (const char *faults : {"refuse-gaps", "ignore-gaps", "refuse-above=16", "ignore-above=16",
                                   "ignore-above=5", "ignore-gaps,ignore-above=8"}) {
            QTest::addRow("%s, RTU", faults) << faults << Framing::Rtu;
            QTest::addRow("%s, TCP", faults) << faults << Framing::Tcp;
        }
    }
    void adaptsToRefusals()
    {
        QFETCH(QString, faults);
        QFETCH(Framing, framing);
        Rig rig(framing, framing == Framing::Tcp ? Transport::Network : Transport::Serial);
        rig.add(gappy());
        const QStringList expected = [&] {
            Rig clean;
            clean.add(gappy());
            return clean.read({});
        }();
        rig.simulation.faults = parseFaults(faults);
        QCOMPARE(rig.read({}), expected);
        QVERIFY2(rig.count(Verdict::Timeout) <= 20, qPrintable(QString::number(rig.count(Verdict::Timeout))));
        for (const TrafficEntry &entry : rig.traffic) {
            const Block read = addressedBlock(entry.request).value_or(Block());
            QVERIFY(read.address % 2 == 0 && read.count % 2 == 0);
        }

        rig.traffic.clear();
        QCOMPARE(rig.read({}), expected);
        QCOMPARE(rig.count(Verdict::Timeout) + rig.count(Verdict::Exception), 0);
    }

    void oneBadRegisterDoesNotBlankItsNeighbours()
    {
        for (const char *faults : {"refuse-gaps", "ignore-gaps"}) {
            Rig rig;
            rig.add(gappy()).removeRegister(Table::Input, 8);
            rig.simulation.faults = parseFaults(faults);
            for (int pass = 0; pass < 2; ++pass) {
                const QStringList values = rig.read({});
                QCOMPARE(values[4], faults[0] == 'r' ? "exception" : "timeout");
                QCOMPARE(values.count("exception") + values.count("timeout"), 1);
            }
        }
    }
};
MD_SUITE(TestPlanner)

} // namespace md::test

#include "test_planner.moc"
