#include "core/history/samples.h"
#include "tests/support/fakeclock.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

#include <cmath>

namespace md::test {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();

double highestOf(const Trace &trace)
{
    double highest = 0;
    for (const std::vector<Point> &stretch : trace.stretches)
        highest = std::max(highest, std::ranges::max(stretch, {}, &Point::value).value);
    for (const Envelope &band : trace.bands)
        highest = std::max(highest, band.max);
    return highest;
}

} // namespace

class TestHistory : public QObject
{
    Q_OBJECT

private slots:
    void aSpikeAndAGapShowAtEveryZoom()
    {
        constexpr qint64 samples = 200'000;
        constexpr int columns = 300;
        QRandomGenerator random(6);
        for (const std::size_t sharers : {1, 100'000}) {
            const qint64 spike = random.bounded(samples / 2) * 100;
            const qint64 gap = spike + 100 * random.bounded(1, 1000);
            History history;
            history.shareBudget(sharers);
            for (qint64 time = 0; time < samples * 100; time += 100)
                history.append({time, time == spike ? 9 : (time == gap ? missing : random.generateDouble())});
            QCOMPARE(history.hasSamplesFrom(0), sharers == 1);
            for (qint64 length = 50; length < 1000 * samples; length *= 2) {
                const qint64 lead = random.bounded(length);
                const Trace atSpike = history.trace({spike - lead, spike - lead + length}, columns);
                QCOMPARE(highestOf(atSpike), 9);
                const Trace atGap = history.trace({gap - lead, gap - lead + length}, columns);
                QVERIFY(!atGap.gaps.empty() || std::ranges::any_of(atGap.bands, &Envelope::hasGap));
                std::size_t points = 0;
                for (const std::vector<Point> &stretch : atSpike.stretches)
                    points += stretch.size();
                QVERIFY(points <= 4 * columns + 4);
            }
        }
    }

    void noLineOrReadingCrossesAPause()
    {
        History history;
        for (const qint64 time : {0, 1000, 2000, 60'000, 61'000})
            history.append({time, 5});
        QCOMPARE(history.trace({0, 61'000}, 1000).stretches.size(), 2U);
        QCOMPARE(history.sampleNear(1400, 10).value().time, 1000);
        QVERIFY(std::isnan(history.sampleNear(30'000, 10).value().value));
        QVERIFY(!history.sampleNear(70'000, 10));
    }

    void statisticsComeFromTheSamples()
    {
        // Milliohms on 40 MΩ, a quarter of an hour apart.
        History history;
        qint64 time = 0;
        for (const double milliohms : {2.0, 4.0, missing, 4.0, 10.0})
            history.append({std::exchange(time, time + 900'000), 40e6 + milliohms / 1000});
        Progress progress;
        const Statistics result = measure(rowsInMemory({&history}, {0, time}), 1, progress).front();
        QCOMPARE(result.count, 4);
        QCOMPARE(result.min, 40e6 + 0.002);
        QCOMPARE(result.last, 40e6 + 0.010);
        QVERIFY(std::abs(result.mean - (40e6 + 0.005)) < 1e-7);
        QVERIFY(std::abs(result.deviation - std::sqrt(12.0) / 1000) < 1e-7);
        QVERIFY(std::abs(result.driftPerHour - 0.0064) < 1e-7);
        const Statistics none =
            measure(rowsInMemory({&history}, {1'800'000, 1'800'000}), 1, progress).front();
        QVERIFY(none.count == 0 && std::isnan(none.mean) && std::isnan(none.min));
    }

    void theAxisGoesOnWhenTheClockIsSetBack()
    {
        FakeClock clock;
        LiveTimeline timeline;
        timeline.follow(clock.stamp());
        const qint64 before = timeline.place(clock.now());
        clock.advance(1s);
        clock.setWallBy(-1h);
        timeline.follow(clock.stamp());
        QCOMPARE(timeline.place(clock.now()), before + 1000);
        QCOMPARE(timeline.spell(before), "2026-03-05 14:02:07.250");
        QCOMPARE(timeline.spell(before + 1000), "2026-03-05 13:02:08.250");
        QCOMPARE(timeline.timeOf(clock.epochMs()), before + 1000);
    }
};
MD_SUITE(TestHistory)

} // namespace md::test

#include "test_history.moc"
