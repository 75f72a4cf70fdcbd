// The command line against Modbus software that we did not write.

#include "tests/support/peers.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace md::test {

class TestPeers : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void readsWritesAndLogsLibmodbus_data()
    {
        QTest::addColumn<LibmodbusServer::Line>("line");
        QTest::newRow("TCP") << LibmodbusServer::Line::Tcp;
        QTest::newRow("pty") << LibmodbusServer::Line::Pty;
    }
    void readsWritesAndLogsLibmodbus()
    {
        QFETCH(LibmodbusServer::Line, line);
        LibmodbusServer server(line);
        server.set(0x0200, {9, 207, 31, 207, 207, 207, 207, 207});
        server.set(0x1200, {0x0001, 0x0100, 0xFFFF, 0xFFFF});
        server.set(0x1240, {0x0001, 0x0100, 0xFFFF, 0xFFFF});
        server.set(0x2000, {0xFF1F});
        server.set(0x2302, {0x0200});
        server.set(0x01FA, {0x0010});
        const QString target = server.address() + " zh-t08r@1 ";

        const Finished read =
            cli("read " + target +
                "ch1.resistance ch2.resistance ch1.sensor ch1.temperature ch3.diode push.rs485 --json");
        QCOMPARE(read.status, 0);
        for (const char *part : {R"("device": "zh-t08r")", R"("unit": 1)",
                                 R"("ch1.resistance": {"value": 65.792, "unit": "Ω", "quality": "good"})",
                                 R"("ch2.resistance": {"value": null, "unit": "Ω", "quality": "over-range"})",
                                 R"("ch1.sensor": {"value": 9, "text": "Pt100", "quality": "good"})",
                                 R"({"value": -22.5,)", R"({"value": 512,)", R"({"value": false,)"})
            VERIFY_CONTAINS(read.out, part);
        QCOMPARE(cli("read " + target).status, 0);

        QCOMPARE(
            cli("write " + target + "ch4.sensor=Pt1000 ch1.lead_offset=-0.012 push.rs485_diode=on").status,
            0);
        QCOMPARE(server.singleWrites(),
                 (QStringList{"0203=000A", "8000=000A", "02E0=FFF4", "8000=0005", "01FC=0040"}));
        QCOMPARE(cli("write " + target + "ch5.sensor=Pt100 ch1.temperature_offset=12.8").status, 2);
        QCOMPARE(server.singleWrites().size(), 5);

        const QString log = m_folder.filePath(QString(QTest::currentDataTag()) + ".csv");
        QCOMPARE(cli("log " + target +
                     "--params ch1.resistance,ch2.resistance --interval 100 --count 3 --out " + log)
                     .status,
                 0);
        QCOMPARE(rowsOf(log).size(), 4);
        QCOMPARE(rowsOf(log)[0], rowsOf(dataFile("log-v1.csv"))[0]);
        QCOMPARE(rowsOf(log)[1].mid(1), rowsOf(dataFile("log-v1.csv"))[1].mid(1));
    }

    void speaksEachFramingToPymodbus_data()
    {
        QTest::addColumn<QString>("framing");
        for (const char *framing : {"tcp", "rtu", "ascii"})
            QTest::newRow(framing) << framing;
    }
    void speaksEachFramingToPymodbus()
    {
        QFETCH(QString, framing);
        // Debian's own Python, which has Debian's pymodbus.
        const ServerProcess server("/usr/bin/python3",
                                   {TESTS_DIR "/system/pymodbus_server.py", framing, "0=199A", "1=4366"});
        const QString target = QString("%1 %2@1 --timeout 3000 --framing %3 ")
                                   .arg(server.address(), dataFile("profile-v1.json"), framing);
        QCOMPARE(cli("write " + target + "limit=12.34 ratio=-0.5 lamp=on").status, 0);
        QCOMPARE(cli("read " + target + "voltage limit ratio lamp").out.simplified(),
                 "voltage 230.1 V limit 12.34 A ratio -0.5 lamp On");
    }

    void mbpollReadsAndWritesOurSimulator_data()
    {
        QTest::addColumn<QString>("link");
        QTest::newRow("TCP") << "tcp://127.0.0.1:0";
        QTest::newRow("pty") << "pty";
    }
    void mbpollReadsAndWritesOurSimulator()
    {
        QFETCH(QString, link);
        const ServerProcess server(link + " zh-t08r@1 zh-t08r@5");
        const QString where = link == "pty" ? "-m rtu -b 9600 -P none " + server.address()
                                            : "-p " + server.address().section(':', -1) + " 127.0.0.1";
        const auto mbpoll = [&](const QString &options, const QString &values = {}) {
            return runProgram("mbpoll", "-1 -0 -o 5 " + options + ' ' + where + ' ' + values);
        };
        VERIFY_CONTAINS(mbpoll("-a 5 -r 80").out.simplified(), "[80]: 5");
        QCOMPARE(mbpoll("-a 5 -r 512", "9 10").status, 0);
        QCOMPARE(cli("read " + server.address() + " zh-t08r@5 ch1.sensor ch2.sensor").out.simplified(),
                 "ch1.sensor Pt100 ch2.sensor Pt1000");
        VERIFY_CONTAINS(mbpoll("-a 1 -r 512").out.simplified(), "[512]: 207");
        VERIFY_CONTAINS(mbpoll("-a 1 -r 512", "13").err, "Illegal data value");
        VERIFY_CONTAINS(mbpoll("-a 1 -r 3000").err, "Illegal data address");
    }
};
MD_SUITE(TestPeers)

} // namespace md::test

#include "test_peers.moc"
