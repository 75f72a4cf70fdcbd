#include "core/review/review.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace md::test {
namespace {

const QByteArray cleanLog = "time,utc_offset,elapsed_s,炉/t [°C],status\r\n"
                            "2026-03-05 14:02:07.000,+08:00,0.000,-1.25,\r\n"
                            "2026-03-05 14:02:08.000,+08:00,1.000,,炉/t=timeout\r\n"
                            "2026-03-05 14:02:09.000,+08:00,2.000,1234.5,\r\n";
const QString cleanSamples = "炉/t [°C] 2026-03-05 14:02:07.000 -1.25 nan 1234.5 in 2000";

QString summaryOf(const Review &review)
{
    QStringList parts{review.columns[0].heading(), review.timeline.spell(review.span.from)};
    for (const Point &point : review.histories[0].samplesIn(review.span))
        parts << QString::number(point.value);
    return parts.join(' ') + " in " + QString::number(review.span.length());
}

QByteArray changed(const QList<std::pair<QByteArray, QByteArray>> &changes)
{
    QByteArray log = cleanLog;
    for (const auto &[before, after] : changes)
        log.replace(before, after);
    return log;
}

} // namespace

class TestReview : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    Progress m_progress;

    Review open(const QByteArray &content, std::optional<DateOrder> order = {})
    {
        return openReview({writeFile(m_folder.filePath("log.csv"), content)}, m_progress, order).value();
    }

private slots:
    void columnsOfTextSpoilNoNumber()
    {
        const Review review = open("time;utc_offset;elapsed_s;m/v [V];m/version;m/tag;status\r\n"
                                   "2026-03-05 14:02:07.000;+08:00;0,000;1,250;1.02;;\r\n"
                                   "2026-03-05 14:02:08.000;+08:00;1,000;2,500;1.02;;\r\n");
        QCOMPARE(summaryOf(review), "m/v [V] 2026-03-05 14:02:07.000 1.25 2.5 in 1000");
    }

    void opensTheVersion1LogAndItsNotes()
    {
        const Review review = openReview({dataFile("log-v1.csv")}, m_progress).value();
        QCOMPARE(summaryOf(review), "zh-t08r@1/ch1.resistance [Ω] 2026-03-05 14:02:07.250 65.792 in 0");
        QCOMPARE(review.notes.size(), 3U);
        QCOMPARE(review.notes[1].text.in(Language::Chinese), "m/sensor：Pt100 → Cu50");
    }

    void readsALogThatWasSavedAgain_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("clean") << cleanLog;
        QTest::newRow("title rows") << QByteArray("Oven test\n\n" + cleanLog + ",,,,\n");
        QTest::newRow("GBK") << changed({{"炉", "\xC2\xAF"}, {"°", "\xA1\xE3"}});
        QTest::newRow("UTF-16 with tabs")
            << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                   QString::fromUtf8(changed({{",", "\t"}}))));
        QTest::newRow("German") << changed({{",", ";"}, {".", ","}, {"2026-03-05", "05.03.2026"}});
        QTest::newRow("Chinese") << changed({{"2026-03-05 14", "2026/3/5 下午2"}});
        QTest::newRow("month by name") << changed({{"2026-03-05", "5-Mar-26"}});
        for (const char *locale : {"en-US", "de-DE", "zh-CN"})
            QTest::addRow("LibreOffice %s", locale)
                << contentOf(dataFile(QString("libreoffice-%1.csv").arg(locale)));
    }
    void readsALogThatWasSavedAgain()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(summaryOf(open(content)), cleanSamples);
    }

    void saysWhatIsAmbiguous()
    {
        const QByteArray slashed = changed({{"2026-03-05", "03/05/2026"}});
        QVERIFY_THROWS_EXCEPTION(AmbiguousDates, open(slashed));
        QCOMPARE(summaryOf(open(slashed, DateOrder::MonthFirst)), cleanSamples);
        VERIFY_CONTAINS(summaryOf(open(changed({{"2026-03-05", "13/05/2026"}}))), "2026-05-13");
        VERIFY_CONTAINS(refusalOf([&] { open(changed({{"1234.5", "\"1,234\""}})); }), "may part thousands");

        const Review dateless = open(changed({{"2026-03-05 14:", ""}, {".000,+", ".0,+"}}));
        VERIFY_CONTAINS(dateless.remarks.value(0).str(), "saved without their date");
        QCOMPARE(summaryOf(dateless), "炉/t [°C] 0:00:00.000 -1.25 nan 1234.5 in 2000");
    }

    void aTornRowIsNeverTakenForData()
    {
        for (qsizetype size = cleanLog.lastIndexOf("2026"); size <= cleanLog.size(); ++size) {
            const QString summary = summaryOf(open(cleanLog.left(size)));
            QVERIFY2(summary == cleanSamples || summary.endsWith("-1.25 nan in 1000"), qPrintable(summary));
        }
    }

    void aDamagedLogIsRefusedOrRead()
    {
        QRandomGenerator random(6);
        int opened = 0;
        for (int round = 0; round < 400; ++round) {
            QByteArray content = cleanLog;
            for (int count = random.bounded(1, 5); count > 0; --count)
                content[random.bounded(content.size())] = "\0\"\n,;.9-:e\xFF"[random.bounded(11)];
            const QString refusal = refusalOf([&] { opened += open(content).rowCount > 0 ? 1 : 0; });
            QVERIFY2(refusal.isEmpty() || refusal.contains("log.csv"), qPrintable(refusal));
        }
        QVERIFY(opened > 100);
    }

    void anExportReadsBackAsItsSource()
    {
        const Review review = open(cleanLog);
        const QString path = m_folder.filePath("export.csv");
        exportRows(path, review.index.rows({review.columns[0].heading()}, review.span), review.columns,
                   review.timeline, CsvStyle::Semicolons, m_progress);
        QCOMPARE(summaryOf(openReview({path}, m_progress).value()), cleanSamples);
    }

    void canBeCancelled()
    {
        Progress progress;
        progress.cancelled = true;
        QVERIFY(!openReview({dataFile("log-v1.csv")}, progress));
    }
};
MD_SUITE(TestReview)

} // namespace md::test

#include "test_review.moc"
