#include "core/record/lognames.h"
#include "core/review/review.h"
#include "tests/core/record/logbench.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <ctime>

namespace md::test {
namespace {

void setZone(const char *zone)
{
    qputenv("TZ", zone);
    tzset();
}

Review reviewOf(const QString &file)
{
    Progress progress;
    return openReview(rotatedSetOf(file), progress).value();
}

std::vector<double> samplesOf(const Review &review)
{
    std::vector<double> values;
    for (const Point &point : review.histories.front().samplesIn(review.span))
        values.push_back(point.value);
    return values;
}

} // namespace

class TestLongLogs : public QObject
{
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString path(const QString &name = "log.csv") const { return m_folder->filePath(name); }
    QStringList logs() const { return QDir(m_folder->path()).entryList({"*.csv"}, QDir::Files, QDir::Name); }

private slots:
    void init() { m_folder.emplace(); }

    void aNewFileBeginsAtMidnight()
    {
        Bench bench(RecordingPlan{{.path = path(), .rotation = Rotation::Day}});
        bench.clock.setWallBy(9h + 57min + 50s + 749ms);
        for (const char *value : {"1", "2", "3", "4"})
            bench.poll(value, value[0] == '2' ? 1ms : 2s);
        QCOMPARE(logs(), (QStringList{"log-2026-03-05.csv", "log-2026-03-06.csv"}));
        QCOMPARE(rowsOf(path(logs()[0])).last().first(), "2026-03-05 23:59:59.999");
        QCOMPARE(rowsOf(path(logs()[1]))[1].first(), "2026-03-06 00:00:00.000");
        QCOMPARE(rowsOf(path(logs()[1]))[0], rowsOf(path(logs()[0]))[0]);
        QCOMPARE(valuesIn(path(logs()[0])) + '|' + valuesIn(path(logs()[1])), "1 2|3 4");
    }

    void theHourThatComesTwiceIsToldApart()
    {
        const auto restore = qScopeGuard([] { setZone("CST-8"); });
        setZone("CET-1CEST,M3.5.0,M10.5.0/3");
        Bench bench(RecordingPlan{{.path = path(), .rotation = Rotation::Hour}});
        const QDateTime start({2026, 10, 24}, {23, 45}, Qt::UTC);
        bench.clock.setWallBy(Milliseconds(start.toMSecsSinceEpoch() - bench.clock.epochMs()));
        for (const char *value : {"1", "2", "3", "4", "5", "6"})
            bench.poll(value, 30min);
        const QString twice = path("log-2026-10-25T02.csv");
        QCOMPARE(valuesIn(twice), "2 3 4 5");
        QCOMPARE(rowsOf(twice)[1].first(2).join(' '), "2026-10-25 02:15:00.000 +02:00");
        QCOMPARE(rowsOf(twice)[3].first(2).join(' '), "2026-10-25 02:15:00.000 +01:00");
        const Review review = reviewOf(twice);
        QCOMPARE(review.rowCount, 6);
        QCOMPARE(review.span.length(), 150min / 1ms);
        QCOMPARE(review.timeline.spell(review.span.to), "2026-10-25 03:15:00.000");
    }

    void aClockThatIsSetBackLosesNoRow()
    {
        Bench bench(RecordingPlan{{.path = path(), .rotation = Rotation::Hour}});
        for (int i = 1; i <= 12; ++i) {
            bench.clock.setWallBy(i == 9 ? -1min : 0min);
            bench.poll(QString::number(i));
        }
        QCOMPARE(rowsOf(path(logs().first())).last()[2], "22.000");
        const Review review = reviewOf(path(logs().first()));
        QCOMPARE(samplesOf(review), (std::vector<double>{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}));
        QCOMPARE(review.span.length(), 22'000);

        bench.clock.setWallBy(-1h);
        bench.poll("13");
        bench.clock.setWallBy(1h);
        bench.poll("14");
        QCOMPARE(valuesIn(path("log-2026-03-05T13.csv")), "13");
        QCOMPARE(valuesIn(path("log-2026-03-05T14.csv")), "1 2 3 4 5 6 7 8 9 10 11 12 14");
    }

    void noFileOutgrowsItsSize()
    {
        constexpr int rows = 25'000;
        const RecordingPlan plan{{.path = path(), .rotation = Rotation::Size, .rotationMiB = 1}};
        for (int run = 0; run < 2; ++run) {
            Bench bench(plan);
            bench.clock.setWallBy(run * 1h);
            for (int i = 0; i < rows; ++i)
                bench.poll(QString::number(run * rows + i), 10ms);
            bench.recorder.stop();
        }
        QCOMPARE(logs(), (QStringList{"log-part0001.csv", "log-part0002.csv", "log-part0003.csv"}));
        for (const QString &name : logs())
            QVERIFY(QFileInfo(path(name)).size() <= 1 << 20);
        std::vector<double> values = samplesOf(reviewOf(path(logs().first())));
        QVERIFY(std::isnan(values.at(rows))); // Between the two runs.
        values.erase(values.begin() + rows);
        std::vector<double> counted(2 * rows);
        std::iota(counted.begin(), counted.end(), 0);
        QVERIFY(values == counted);
    }

    void aSummaryLeavesOutWhatIsMissing()
    {
        Bench bench(RecordingPlan{{.path = path(), .summarySeconds = 10}});
        bench.clock.setWallBy(2750ms);
        const Value timeout = Value::missing(Quality::Timeout);
        for (const Value &value : {number("1.0"), timeout, number("-2.0"), number("3.0"), timeout})
            bench.poll(value, 2s);
        for (int i = 0; i < 5; ++i)
            bench.poll(timeout, 2s);
        bench.recorder.stop();
        const QList<QStringList> rows = rowsOf(path());
        QCOMPARE(rows[0].mid(3, 4), (QStringList{"m/p mean [V]", "m/p min [V]", "m/p max [V]", "m/p count"}));
        QCOMPARE(rows[1].mid(3, 4), (QStringList{"0.667", "-2.0", "3.0", "3"}));
        QCOMPARE(rows[2].mid(3, 4), (QStringList{"", "", "", "0"}));
        VERIFY_CONTAINS(rows[2].last(), "timeout");
    }

    void aSummaryOfADayFollowsDaylightSaving()
    {
        const auto restore = qScopeGuard([] { setZone("CST-8"); });
        setZone("CET-1CEST,M3.5.0,M10.5.0/3");
        const auto countsFrom = [](QDate day, int periodSeconds) {
            QStringList counts;
            Summariser summariser(
                periodSeconds, [&](const LogRow &row) { counts << row.cells.back().number()->toString(); });
            for (int hour = 0; hour < 30; ++hour)
                summariser.add({{{}, day.startOfDay().toMSecsSinceEpoch() + hour * 1h / 1ms}, {number("1")}});
            summariser.flush();
            return counts;
        };
        QCOMPARE(countsFrom({2026, 3, 29}, 86'400), (QStringList{"23", "7"}));
        QCOMPARE(countsFrom({2026, 10, 25}, 86'400), (QStringList{"25", "5"}));
        QCOMPARE(countsFrom({2026, 10, 25}, 3600), QStringList(30, "1"));
    }

    void aSummaryOutlastsAKill()
    {
        const RecordingPlan plan{{.path = path(), .summarySeconds = 3600}};
        const QString unfinished = path("log.csv.unfinished");
        QByteArray logAtKill;
        QByteArray unfinishedAtKill;
        {
            Bench bench(plan);
            bench.poll("1");
            bench.poll("2");
            logAtKill = contentOf(path());
            unfinishedAtKill = contentOf(unfinished);
            bench.recorder.stop();
        }
        QVERIFY(!QFile::exists(unfinished));
        // First killed just after the finished row was written, and then before it.
        for (const QByteArray &log : {contentOf(path()), logAtKill}) {
            writeFile(path(), log);
            writeFile(unfinished, unfinishedAtKill);
            Bench bench(plan);
            bench.poll("7");
            bench.recorder.stop();
            QCOMPARE(valuesIn(path()), "1.50 7.00");
        }
        // Another log of the same name and length must not take it.
        QVERIFY(QFile::remove(path()));
        writeFile(unfinished, unfinishedAtKill);
        const LogFile other(path(), logAtKill.mid(3).replace("m/p", "m/q"));
        QCOMPARE(other.size(), logAtKill.size());
    }

    void aTimedRecordingWaitsForItsLastPoll()
    {
        Bench bench(RecordingPlan{.log = {path()}, .duration = 3s});
        bench.poll("1");
        const Batch late{
            first, Batch::Origin::Poll, bench.clock.stamp(), bench.clock.now(), bench.clock.now() + 2s,
            2s,    {{0, number("2")}}};
        bench.clock.advance(1500ms);
        bench.polls->post(std::make_shared<Batch>(late));
        bench.clock.advance(100ms);
        QVERIFY(bench.status.complete);
        QCOMPARE(valuesIn(path()), "1 2");
    }

    void pollsForARecorderThatHangsAreBoundedAndCounted()
    {
        Bench bench(path());
        const auto post = [&](int tick, std::size_t readings) {
            const TimePoint due = bench.clock.now() + tick * 1s;
            bench.polls->post(
                std::make_shared<Batch>(Batch{first, Batch::Origin::Poll, bench.clock.stamp(), due, due + 1s,
                                              1s, std::vector<Reading>(readings, {0, number("1")})}));
        };
        post(0, PollQueue::mostReadings);
        for (const int tick : {1, 1, 2})
            post(tick, 1);
        QCOMPARE(bench.recorder.stop().rowsLost, 2);
        QCOMPARE(valuesIn(path()), "1");
        QCOMPARE(readNotes(path()).at(0).text.str(), "Rows that could not be written: 2.");
    }

    void noOtherFileIsSavedOverALog()
    {
        Bench bench(path());
        bench.poll("1");
        for (const char *command : {"events", "journal"})
            VERIFY_CONTAINS(cli(command + (" --out " + path())).err, "is a log, and is not replaced");
        Progress progress;
        VERIFY_CONTAINS(refusalOf([&] { exportRows(path(), rowsInMemory({}, {}), {}, {}, {}, progress); }),
                        "the log itself");
        QCOMPARE(valuesIn(path()), "1");
    }

    void aLogGoesOnThoughItsUnitCannotBeReadYet()
    {
        QString address;
        const auto logOneRow = [&] {
            return cli("log " + address + " pid-1300@1 --params pv --count 1 --rotate 1 --out " + path());
        };
        {
            const ServerProcess server("tcp://127.0.0.1:0 pid-1300@1");
            address = server.address();
            QCOMPARE(logOneRow().status, 0);
        }
        VERIFY_CONTAINS(logOneRow().err, "Nothing was recorded since");
        QCOMPARE(logs(), QStringList{"log-part0001.csv"});
        QCOMPARE(rowsOf(path(logs().first()))[0][3], "pid-1300@1/pv [°C]");
    }

    void rowsWaitForAFolderAndAnyLossIsCounted()
    {
        QVERIFY(QDir(m_folder->path()).mkdir("stick"));
        LogStatus status;
        LogWriter writer({path("stick/log.csv")}, "time,x\r\n", status);
        writer.open(0);
        QVERIFY(QDir(path("stick")).removeRecursively());
        QByteArray row(1 << 20, 'x');
        row.back() = '\n';
        for (int i = 0; i < 40; ++i) {
            writer.add(row, {});
            writer.write();
        }
        VERIFY_CONTAINS(status.problem.str(), "Rows are kept in memory");
        QCOMPARE(status.rowsHeld, 32);
        QCOMPARE(status.rowsLost, 8);
        QVERIFY(QDir(m_folder->path()).mkdir("stick"));
        writer.write();
        QVERIFY(status.problem.isEmpty());
        QCOMPARE(contentOf(status.path).count('\n'), 33);
        QCOMPARE(readNotes(status.path).at(1).text.str(), "Rows that could not be written: 8.");
    }

    void notesSavedByASpreadsheetAreRead()
    {
        writeFile(path("log.notes.txt"),
                  "Run 7\nKind;Time;UTC offset;Text\nnote;2026-03-05 12:00:00;+08:00;Door, open\n");
        const std::vector<Note> notes = readNotes(path("log.csv"));
        QCOMPARE(notes.size(), 1U);
        QCOMPARE(notes[0].epochMs, 1'772'683'200'000);
        QCOMPARE(notes[0].text.in(Language::Chinese), "Door, open");
    }

    void rowsThatStillWaitAtTheEndAreRescued()
    {
        QVERIFY(QDir(m_folder->path()).mkdir("stick"));
        Bench bench(path("stick/log.csv"));
        QVERIFY(QDir(path("stick")).removeRecursively());
        bench.poll("7");
        const RecordingStatus status = bench.recorder.stop();
        QCOMPARE(status.rowsLost, 0);
        QCOMPARE(valuesIn(status.mishap.str().section("are in ", 1).chopped(1)), "7");
    }

    void warnsOfLowSpace()
    {
        for (const qint64 bytes : {qint64{1}, qint64{1} << 60}) {
            Bench bench(RecordingPlan{.log = {path()}, .lowSpaceBytes = bytes});
            bench.poll("1");
            QCOMPARE(bench.status.lowSpace.isEmpty(), bytes == 1);
        }
    }

    void everyFileSaysHowTheChannelsWereSet()
    {
        Bench bench(RecordingPlan{{.path = path(), .rotation = Rotation::Hour}});
        const auto setSensor = [&](const char *type) {
            bench.recorder.writer().noteSetting(bench.clock.epochMs(), Text::verbatim("m/sensor"),
                                                Text::verbatim(type));
        };
        setSensor("Pt100");
        bench.poll("1");
        setSensor("Cu50");
        bench.recorder.writer().addNote(
            {bench.clock.epochMs(), Note::Kind::Remark, Text::verbatim("=门, \"open\"")});
        bench.poll("2", 1h);
        bench.poll("3");
        QCOMPARE(contentOf(path("log-2026-03-05T14.notes.txt")), contentOf(dataFile("log-v1.notes.txt")));
        QStringList notes;
        for (const Note &note : reviewOf(path(logs().first())).notes)
            notes << note.text.str();
        QCOMPARE(notes, (QStringList{"m/sensor: Pt100", "m/sensor: Pt100 → Cu50", "=门, \"open\"",
                                     "m/sensor: Cu50"}));
    }

    void aLoggerThatIsKilledLosesAtMostASecond()
    {
        const ServerProcess server("tcp://127.0.0.1:0 zh-t08r@1");
        QRandomGenerator random(6);
        qsizetype rows = 1;
        for (int run = 0; run < 4; ++run) {
            QProcess logger;
            logger.start(programPath("meterdesk-cli"),
                         {"log", server.address(), "zh-t08r@1", "--interval", "20", "--out", path()});
            QTRY_VERIFY_WITH_TIMEOUT(rowsOf(path()).size() > rows + 5, 20'000);
            QTest::qWait(random.bounded(1500));
            const QDateTime killed = QDateTime::currentDateTime();
            logger.kill();
            logger.waitForFinished();
            rows = rowsOf(path()).size();
            QVERIFY(QDateTime::fromString(rowsOf(path())[rows - 2].first(), "yyyy-MM-dd HH:mm:ss.zzz")
                        .msecsTo(killed) <= 1000);
        }
        const Review review = reviewOf(path());
        QCOMPARE(logs(), QStringList{"log.csv"});
        QCOMPARE(review.rowCount, rows - 1);
        QCOMPARE(std::ranges::count(review.notes, Note::Kind::Gap, &Note::kind), 3);
        QCOMPARE(review.histories.front().trace(review.span, 100'000).stretches.size(), 4U);
    }
};
MD_SUITE(TestLongLogs)

} // namespace md::test

#include "test_longlogs.moc"
