#include "app/gui/trend/trendchart.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QRegularExpression>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>

namespace md::test {
namespace {

constexpr qint64 noon = 1'772'683'200'000; // 2026-03-05 12:00 in China.

QString labelsOf(const std::vector<gui::Tick> &ticks)
{
    QStringList labels;
    for (const gui::Tick &tick : ticks)
        labels << tick.label;
    return labels.join('|');
}

QString axisOf(const QString &unit, double min, double max, const AxisRange &range = {})
{
    gui::ValueExtent values;
    values.include(min);
    values.include(max);
    const gui::ValueAxis axis(unit, values, range, 6);
    return axis.title() + ' ' + labelsOf(axis.ticks());
}

/// A row a second from noon on. The value counts the rows, in tenths.
QString writeRamp(const QString &path, int rows, int columns = 1)
{
    QByteArray log = "time,utc_offset,elapsed_s";
    for (int column = 0; column < columns; ++column)
        log += ",m/r" + QByteArray::number(column) + " [Ω]";
    log += ",status\r\n";
    for (int row = 0; row < rows; ++row)
        log += QDateTime::fromMSecsSinceEpoch(noon + row * 1000)
                   .toString("yyyy-MM-dd HH:mm:ss.zzz,+08:00,")
                   .toLatin1() +
               QByteArray::number(row) + ',' + QByteArray::number(row / 10.0, 'f', 1) +
               QByteArray(",0").repeated(columns - 1) + ",\r\n";
    return writeFile(path, log);
}

gui::TrendChart &review(User &user, const QString &path)
{
    user.trigger("review");
    user.answerFileDialog(path);
    return user.find<gui::TrendChart>();
}

QString statisticsIn(User &user)
{
    const QAbstractItemModel &table = *user.find<QTableView>("statistics").model();
    QStringList cells;
    for (int column = 1; column < table.columnCount(); ++column)
        cells << table.index(0, column).data().toString();
    return cells.join(' ');
}

} // namespace

class TestTrend : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void init() { QSettings().clear(); }

    void valueAxesAreRoundAndPrefixed()
    {
        QCOMPARE(axisOf("Ω", 0.0012, 0.0058), "mΩ 1|2|3|4|5|6");
        QCOMPARE(axisOf("Ω", 39'999'990, 40'000'010), "MΩ 39.999990|39.999995|40.000000|40.000005|40.000010");
        QCOMPARE(axisOf("°C", -10, 1300), "°C 0|500|1000");
        QCOMPARE(axisOf("V", 0, 0), "V -1.0|-0.5|0.0|0.5|1.0");
        QCOMPARE(axisOf("V", 3, 900, {0, 10}), "V 0|2|4|6|8|10");
        QCOMPARE(axisOf("Ω", 0.001, 40e6, {.logarithmic = true}), "Ω 10 m|1|100|10 k|1 M|100 M");
        // However short the pane, two ticks give the scale.
        for (int top = 1; top < 200; ++top) {
            gui::ValueExtent values;
            values.include(0.7);
            values.include(top);
            QVERIFY(gui::ValueAxis("°C", values, {}, 1).ticks().size() >= 2);
        }
        for (const double extreme : {1e-320, 1e-40, 1e38, 1.7e308}) {
            for (const bool logarithmic : {false, true}) {
                QVERIFY(!axisOf("V", -extreme, extreme, {.logarithmic = logarithmic}).contains("nan"));
                QVERIFY(!axisOf("V", extreme, extreme, {.logarithmic = logarithmic}).contains("inf"));
            }
        }
    }

    void timeTicksAreRoundInLocalTime()
    {
        constexpr qint64 hour = 3'600'000;
        Timeline timeline;
        timeline.note(noon, noon, 5 * 3600 + 1800);
        QCOMPARE(labelsOf(gui::timeTicks(timeline, {noon, noon + 24 * hour}, 4)), "12:00|18:00|00:00|06:00");
        timeline.note(noon + 2 * hour, noon + 2 * hour, 4 * 3600 + 1800);
        QCOMPARE(labelsOf(gui::timeTicks(timeline, {noon, noon + 4 * hour}, 4)), "10:00|11:00|11:00|12:00");
    }

    void aLogIsMeasuredAndExported()
    {
        User user;
        const QString log = writeRamp(m_folder.filePath("ramp.csv"), 600);
        gui::TrendChart &chart = review(user, log);
        VERIFY_CONTAINS(user.textIn("review"), "Rows: 600.");
        user.click("cursors");
        chart.setCursors(std::array{noon + 3000, noon + 1000});
        QTRY_COMPARE(statisticsIn(user), "Ω 0.1 0.3 0.2 0.1 0.3 0.2 0.1 360 3");
        QCOMPARE(gui::readoutAt(chart.picture().plot, chart.shownData(), noon + 42'100).at(1), "m/r0: 4.2 Ω");

        for (const char *name : {"view.png", "view.svg", "view.pdf", "span.csv"}) {
            user.click("exportTrend");
            user.answerFileDialog(m_folder.filePath(name));
            QTRY_VERIFY(user.textIn("review").contains(name));
        }
        QCOMPARE(QImage(m_folder.filePath("view.png")).size(), QSize(2560, 1440));
        VERIFY_CONTAINS(QString(contentOf(m_folder.filePath("view.svg"))), ">12:04</text>");
        VERIFY_CONTAINS(runProgram("pdftotext", m_folder.filePath("view.pdf") + " -").out, "m/r0");
        QCOMPARE(rowsOf(m_folder.filePath("span.csv")).size(), 4);
        QCOMPARE(rowsOf(m_folder.filePath("span.csv"))[3].join(','),
                 "2026-03-05 12:00:03.000,+08:00,2.000,0.3,");
    }

    void anSvgKeepsACurveInsideItsPane()
    {
        User user;
        gui::TrendChart &chart = review(user, writeRamp(m_folder.filePath("steep.csv"), 600, 2));
        chart.setRanges({{"Ω", {20, 21}}});
        user.click("exportTrend");
        user.answerFileDialog(m_folder.filePath("steep.svg"));
        QTRY_VERIFY(user.textIn("review").contains("steep.svg"));
        const QString svg = contentOf(m_folder.filePath("steep.svg"));
        int points = 0;
        for (const QRegularExpressionMatch &line :
             QRegularExpression("points=.([-0-9.,e ]*)").globalMatch(svg)) {
            for (const QString &point : line.captured(1).split(' ', Qt::SkipEmptyParts)) {
                const double y = point.section(',', 1).toDouble();
                QVERIFY2(y >= 0 && y <= 720, qPrintable(point));
                ++points;
            }
        }
        QVERIFY(points > 10);
        VERIFY_CONTAINS(svg, "▼ m/r1");
    }

    void axesAndTabsComeBack()
    {
        const LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        const QString path = m_folder.filePath("axes.json");
        saveWorkspace(path, {{{LinkSettings::fromAddress(oven.address()),
                               false,
                               true,
                               {{.type = dataFile("oven-profile.json"), .trend = {"temperature"}}}}}});
        {
            User user;
            user.window().openWorkspace(path);
            user.openTab("views", TrendTab);
            user.click("axes");
            user.type("maximum", "80.5");
            user.click("logarithmic");
            user.pressOk();
        }
        User user;
        user.window().openWorkspace(path);
        QVERIFY(user.find<gui::TrendChart>().look().ranges == (AxisRanges{{"°C", {{}, 80.5, true}}}));
        writeFile(path, contentOf(path).replace("80.5", "-1"));
        VERIFY_CONTAINS(refusalOf([&] { loadWorkspace(path); }), "only values above 0");
    }

    void olderDetailComesBackFromTheLog()
    {
        User user;
        // With so many columns to share the budget, memory keeps only the last few thousand samples of each.
        gui::TrendChart &chart = review(user, writeRamp(m_folder.filePath("wide.csv"), 4400, 2000));
        QVERIFY(!chart.shownData().curves[0].history->hasSamplesFrom(noon));
        chart.showSpan({noon + 10'000, noon + 70'000});
        QTRY_COMPARE(gui::readoutAt(chart.picture().plot, chart.shownData(), noon + 42'000).at(1),
                     "m/r0: 4.2 Ω");
        chart.setCursors(std::array{noon + 20'000, noon + 22'000});
        QTRY_COMPARE(statisticsIn(user), "Ω 2 2.2 0.2 2 2.2 2.1 0.1 360 3");
    }

    void aRotatedSetWithAmbiguousDatesAsksFirst()
    {
        writeFile(m_folder.filePath("set-part0001.csv"), "time,x\n05/03/2026 23:59:59,1\n");
        writeFile(m_folder.filePath("set-part0002.csv"), "time,x\n06/03/2026 00:00:00,2\n");
        User user;
        user.trigger("review");
        user.answerFileDialog(m_folder.filePath("set-part0001.csv"));
        user.click("dayFirst");
        user.click("openSet");
        QTRY_VERIFY(user.textIn("review").contains("to 2026-03-06 00:00:00. Rows: 2. Files: 2."));
    }

    void theLiveTrendIsWorkedByMouseAndKeys()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {1385, 0, 500});
        User user;
        Session &session = user.window().session();
        session.addDevice(LinkSettings::fromAddress(oven.address()),
                          {dataFile("oven-profile.json"), 1, {}, 50ms});
        user.find("views");
        user.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window()));
        QTest::keyClick(&user.window(), Qt::Key_4, Qt::ControlModifier);
        user.pick("Temperature");
        user.trigger("derived");
        user.type("unit", "K");
        user.choose("function", "Pt100");
        user.pressOk();
        VERIFY_CONTAINS(user.textIn("outcome"), "derived1: ");
        user.type("expression", "pt100({temperature})");
        user.pressOk();
        auto &chart = user.find<gui::TrendChart>();
        QTRY_COMPARE(chart.shownData().curves.at(1).latest.str(), "99.985 K");

        user.trigger("record");
        user.type("path", m_folder.filePath("live"));
        user.pressOk();
        user.click("addNote");
        user.type("note", "<b>Door opened");
        user.pressOk();
        QTRY_VERIFY(contentOf(m_folder.filePath("live.notes.txt")).contains(",note,<b>Door opened"));

        const QPoint middle = chart.rect().center();
        QTest::mousePress(&chart, Qt::LeftButton, {}, middle);
        QTest::mouseMove(&chart, middle - QPoint(100, 0));
        QTest::mouseRelease(&chart, Qt::LeftButton, {}, middle - QPoint(100, 0));
        QVERIFY(!chart.isFollowing());
        QWheelEvent wheel(middle, {}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&chart, &wheel);
        QCOMPARE(chart.look().span.length(), 42'857);
        QTest::keyClick(&chart, Qt::Key_Minus);
        QCOMPARE(chart.look().span.length(), 60'000);
        const Span paused = chart.look().span;
        const qsizetype rows = rowsOf(m_folder.filePath("live.csv")).size();
        QTRY_VERIFY(rowsOf(m_folder.filePath("live.csv")).size() > rows + 5);
        QVERIFY(chart.look().span == paused);
        user.click("follow");
        QVERIFY(chart.isFollowing());

        user.click("axes");
        user.choose("panes", "A pane for each unit");
        user.type("minimum", "－５");
        user.click("logarithmic");
        user.pressOk();
        VERIFY_CONTAINS(user.textIn("outcome"), "only values above 0");
        user.type("minimum", "０。５");
        user.pressOk();
        QTRY_COMPARE(chart.picture().panes, 2);
        QCOMPARE(chart.look().ranges.at("°C").min, 0.5);

        user.trigger("record");
        user.openTab("views", TableTab);
        user.trigger("derived");
        user.click("removeDerived");
        user.pressOk();
        QCOMPARE(user.find<QTableView>("parameters").model()->rowCount(), 4);
        QCOMPARE(chart.shownData().curves.size(), 1U);
    }
};
MD_SUITE(TestTrend)

} // namespace md::test

#include "test_trend.moc"
