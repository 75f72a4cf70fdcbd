#include "tests/core/record/logbench.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

namespace md::test {
class TestRecord : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void spellsTheVersion1Log()
    {
        CsvFormat format(
            {{first, 0, "zh-t08r@1/ch1.resistance", "Ω"}, {first, 1, "zh-t08r@1/ch2.resistance", "Ω"}},
            CsvStyle::Commas);
        QByteArray log = "\xEF\xBB\xBF" + format.header();
        log += format.line({FakeClock().stamp(), {number("65.792"), Value::missing(Quality::OverRange)}});
        QCOMPARE(log, contentOf(dataFile("log-v1.csv")));
    }

    void usersTextStaysText()
    {
        CsvFormat format({{first, 0, "=SUM(1;\"x\")/a", ""}, {first, 1, "b", ""}, {first, 2, "c", ""}},
                         CsvStyle::Semicolons);
        QCOMPARE(format.header(), "time;utc_offset;elapsed_s;\"'=SUM(1;\"\"x\"\")/a\";b;c;status\r\n");
        QByteArray row;
        row += format.line({FakeClock().stamp(), {number("-1.50"), Value(QString("@x\ny")), Value(true)}});
        QCOMPARE(row, "2026-03-05 14:02:07.250;+08:00;0,000;-1,50;'@x y;true;\r\n");
    }

    void aValueIsNeverRepeatedAsFresh()
    {
        QStringList rows;
        RowAssembler assembler({{first, 0}, {second, 0}}, [&](const LogRow &row) {
            rows << spelled(row.cells[0]) + ' ' + spelled(row.cells[1]);
        });
        const auto add = [&](DeviceId device, int due, int interval, const char *digits) {
            assembler.add({device,
                           Batch::Origin::Poll,
                           {},
                           TimePoint(due * 1s),
                           TimePoint((due + interval) * 1s),
                           interval * 1s,
                           {{0, number(digits)}}});
        };
        add(first, 0, 1, "1");
        QVERIFY(rows.isEmpty());
        add(second, 0, 2, "10");
        add(first, 1, 1, "2");
        QCOMPARE(rows, (QStringList{"1 10", "2 not-read"}));
        // The second device's link is slow: it holds up no row, and its value is not lost.
        add(first, 2, 1, "3");
        add(first, 3, 1, "4");
        add(second, 2, 2, "20");
        QCOMPARE(rows.mid(2), (QStringList{"3 not-read", "4 20"}));
    }

    void continuesALogAfterACrashAtAnyByte()
    {
        const QString path = m_folder.filePath("crash.csv");
        Bench(path).poll("1");
        const QByteArray whole = contentOf(path);
        for (qsizetype size = 0; size <= whole.size(); ++size) {
            writeFile(path, whole.left(size));
            Bench(path).poll("2");
            QCOMPARE(valuesIn(path), size == whole.size() ? "1 2" : "2");
            QCOMPARE(contentOf(path).count("\xEF\xBB\xBF"), 1);
        }
    }

    void leavesOtherFilesAndOtherRecordersAlone()
    {
        const QString path = writeFile(m_folder.filePath("taken.csv"), "precious");
        Bench one(path);
        Bench two(path);
        one.poll("1");
        two.poll("2");
        QCOMPARE(contentOf(path), "precious");
        QCOMPARE(valuesIn(m_folder.filePath("taken-2.csv")), "1");
        QCOMPARE(valuesIn(m_folder.filePath("taken-3.csv")), "2");
    }

    void holdsRowsWhileTheDiskIsFull()
    {
        const QString path = m_folder.filePath("full.csv");
        Bench bench(path);
        bench.poll("1");
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit full{static_cast<rlim_t>(QFileInfo(path).size() + 10), before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        bench.poll("2");
        bench.poll("3");
        setrlimit(RLIMIT_FSIZE, &before);
        QCOMPARE(bench.status.rowsHeld, 2);
        VERIFY_CONTAINS(bench.status.problem.str(), "full.csv cannot be written");
        QCOMPARE(valuesIn(path), "1");
        bench.poll("4");
        QCOMPARE(valuesIn(path), "1 2 3 4");
        QVERIFY(bench.status.problem.isEmpty());
    }

    void startsAgainEachTimeTheFileIsTakenAwayOrEmptied()
    {
        const QString path = m_folder.filePath("moved.csv");
        Bench bench(path);
        bench.poll("1");
        QVERIFY(QFile::remove(path));
        bench.poll("2");
        bench.poll("3");
        QCOMPARE(valuesIn(path), "2 3");
        QVERIFY(QFile::resize(path, 0));
        bench.poll("4");
        QCOMPARE(valuesIn(path), "4");
        QCOMPARE(bench.status.mishaps, 2);
        VERIFY_CONTAINS(readNotes(path).back().text.str(), "may have gone with it: 2.");
        QVERIFY(QFile::remove(path));
        QCOMPARE(bench.recorder.stop().mishaps, 3);
    }
};
MD_SUITE(TestRecord)

} // namespace md::test

#include "test_record.moc"
