#include "tests/support/peers.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSerialPort>
#include <QTcpServer>
#include <QTemporaryDir>

#include <csignal>

namespace md::test {

class TestCli : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void describesDevicesInBothLanguages()
    {
        VERIFY_CONTAINS(cli("devices").out, "ZH-T08R resistance");
        VERIFY_CONTAINS(cli("--lang zh describe zh-t08r").out, "从站地址");
        VERIFY_CONTAINS(cli("read --help --lang zh").out, "波特率");
        VERIFY_CONTAINS(cli("log --version").out, "meterdesk-cli " + QCoreApplication::applicationVersion());
        QVERIFY(!QJsonDocument::fromJson(cli("devices --json").out.toUtf8()).array().isEmpty());
        const QJsonDocument described = QJsonDocument::fromJson(cli("describe zh-t08r --json").out.toUtf8());
        QCOMPARE(described["parameters"].toArray().size(), 169);
    }

    void refusesBadUsage_data()
    {
        QTest::addColumn<QString>("message");
        QTest::newRow("frobnicate") << "no command";
        QTest::newRow("read none zh-t08r") << "not DEVICE@UNIT";
        QTest::newRow("read none zh-t09r@1") << "no device “zh-t09r”";
        QTest::newRow("read none zh-t08r@254") << "broadcast address";
        QTest::newRow("read none zh-t08r@1 ch1.resistence") << "Did you mean ch1.resistance?";
        QTest::newRow("read none zh-t08r@1 --baud fast") << "--baud takes a whole number";
        QTest::newRow("read udp://x zh-t08r@1") << "not a network address";
        QTest::newRow("write none zh-t08r@1 ch1.sensor=13") << "Pt100 (9)";
        QTest::newRow("write none zh-t08r@1 info.name=x") << "read-only";
        QTest::newRow("write none zh-t08r@255 hold=on") << "--broadcast";
        QTest::newRow("log none zh-t08r@1") << "--out";
        QTest::newRow("log none zh-t08r@1 --params nothing --out x") << "no parameter";
        QTest::newRow("log none zh-t08r@1 --out /nonexistent/x.csv") << "cannot be written";
        QTest::newRow("simulate pty zh-t08r@1 --fault gremlins") << "is not one of late";
    }
    void refusesBadUsage()
    {
        QFETCH(QString, message);
        const Finished run = cli(QTest::currentDataTag());
        VERIFY_CONTAINS(run.err, message);
        QCOMPARE(run.status, 2);
        QCOMPARE(run.out, "");
    }

    void saysWhyALinkFailsAndWhatToTry()
    {
        const auto failure = [](const QString &arguments) {
            const Finished run = cli("read " + arguments + " ch1.sensor --json --timeout 100");
            return QString("exit %1 %2 %3")
                .arg(run.status)
                .arg(QJsonDocument::fromJson(run.out.toUtf8())["values"]["ch1.sensor"]["quality"].toString(),
                     run.err);
        };
        VERIFY_CONTAINS(failure("/nonexistent/tty zh-t08r@1"),
                        "exit 1 disconnected The port /nonexistent/tty does not exist");

        QTcpServer closed;
        QVERIFY(closed.listen(QHostAddress::LocalHost));
        const QString address = "tcp://127.0.0.1:" + QString::number(closed.serverPort());
        closed.close();
        VERIFY_CONTAINS(failure(address + " zh-t08r@1"),
                        "exit 1 disconnected " + address + " refused the connection");

        const ServerProcess server("pty zh-t08r@1");
        VERIFY_CONTAINS(failure(server.address() + " zh-t08r@2"),
                        "exit 1 timeout Timeout: no reply from unit 2");
        QSerialPort holder(server.address());
        QVERIFY(holder.open(QIODevice::ReadWrite));
        VERIFY_CONTAINS(failure(server.address() + " zh-t08r@1"), "is busy");

        const ServerProcess gateway("tcp://127.0.0.1:0 zh-t08r@1 --fault gateway");
        VERIFY_CONTAINS(failure(gateway.address() + " zh-t08r@2"),
                        "exit 1 exception Unit 2: exception 0B. The unit did not answer the gateway");
    }

    void worksOnRealWiresDespiteFaults_data()
    {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("faults");
        QTest::addColumn<QString>("framing");
        for (const char *faults : {"echo", "joined-echo", "noise-before", "noise-after", "bursts", "push=2",
                                   "only-fc16", "busy=0.2"})
            QTest::addRow("pty, %s", faults) << "pty" << faults << "rtu";
        QTest::newRow("ASCII on a pty") << "pty"
                                        << "echo"
                                        << "ascii";
        QTest::newRow("TCP framing on a pty") << "pty"
                                              << "echo"
                                              << "tcp";
        QTest::newRow("RTU over TCP") << "tcp://127.0.0.1:0"
                                      << "bursts"
                                      << "rtu";
        QTest::newRow("host name") << "tcp://localhost:0"
                                   << "bursts"
                                   << "tcp";
        QTest::newRow("pushes on TCP") << "tcp://127.0.0.1:0"
                                       << "push=2"
                                       << "tcp";
        if (QTcpServer().listen(QHostAddress::LocalHostIPv6))
            QTest::newRow("IPv6") << "tcp://[::1]:0"
                                  << ""
                                  << "tcp";
    }
    void worksOnRealWiresDespiteFaults()
    {
        QFETCH(QString, link);
        QFETCH(QString, faults);
        QFETCH(QString, framing);
        const ServerProcess server(
            QString("%1 zh-t08r@1 --still --framing %2 --fault=%3").arg(link, framing, faults));
        const QString target = server.address() + " zh-t08r@1 --timeout 3000 --framing " + framing;
        const Finished write = cli("write " + target + " ch2.lead_offset=0.123");
        QVERIFY2(write.status == 0, qPrintable(write.err));
        QCOMPARE(cli("read " + target + " ch2.lead_offset ch1.resistance").out.simplified(),
                 "ch2.lead_offset 0.123 Ω ch1.resistance 109.390 Ω");
    }

    void logsNoWrongValueOnABadWire_data()
    {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("faults");
        QTest::newRow("late, pty") << "pty"
                                   << "late=0.05";
        QTest::newRow("damage, pty") << "pty"
                                     << "bad-crc=0.03,wrong-unit=0.03,wrong-count=0.03,cut=0.03";
        QTest::newRow("TCP") << "tcp://127.0.0.1:0"
                             << "late=0.02,cut=0.02,close=0.02,reset=0.02,drop=0.02";
    }
    void logsNoWrongValueOnABadWire()
    {
        QFETCH(QString, link);
        QFETCH(QString, faults);
        const ServerProcess server(link + " zh-t08r@1 --still --timeout 40 --fault " + faults);
        const QString log = m_folder.filePath(QString::number(qHash(faults)) + ".csv");
        const Finished run = cli(
            "log " + server.address() +
            " zh-t08r@1 --timeout 40 --interval 0 --count 80 --trace --params comm.address,sampling.mains,ch1.sensor --out " +
            log);
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "ignored.");
        const QStringList expected{"1", "50", "207"};
        int good = 0;
        for (const QStringList &row : rowsOf(log).mid(1)) {
            for (int i = 0; i < 3; ++i)
                QVERIFY2(row[3 + i].isEmpty() || row[3 + i] == expected[i], qPrintable(row.join(',')));
            good += row.last().isEmpty() ? 1 : 0;
        }
        QVERIFY(good >= 10);
    }

    void anEchoAloneIsAFailedWrite()
    {
        const ServerProcess server("pty zh-t08r@9 --fault echo");
        const QString target =
            QString("write %1 %2@1 --timeout 100 ").arg(server.address(), dataFile("profile-v1.json"));
        QCOMPARE(cli(target + "limit=1").status, 1);
        QCOMPARE(cli(target + "breaker=on").status, 2);
        QCOMPARE(cli(target + "breaker=on --yes").status, 1);
    }

    void tracesTheRealBytes()
    {
        const ServerProcess server("pty zh-t08r@1 --baud 14400");
        const QString trace =
            cli("read " + server.address() + " zh-t08r@1 comm.address --baud 14400 --timeout 3000 --trace")
                .err;
        VERIFY_CONTAINS(
            trace, "TX  01 03 00 50 00 01 84 1B  Request: unit 1, FC03, read 1 at 0x0050 (comm.address)");
        VERIFY_CONTAINS(trace, "RX  01 03 02 00 01 79 84");
        VERIFY_CONTAINS(trace, "ms  Reply: unit 1, FC03, read 1 at 0x0050 (comm.address = 1)");
    }

    void theLogGoesOnAcrossAnUnplugAndClosesOnASignal()
    {
        const QString port = m_folder.filePath("dongle");
        const QString log = m_folder.filePath("unplug.csv");
        std::optional<ServerProcess> server("pty zh-t08r@1");
        QVERIFY(QFile::link(server->address(), port));
        QProcess logger;
        logger.start(programPath("meterdesk-cli"),
                     {"log", port, "zh-t08r@1", "--params", "ch1.sensor", "--interval", "100", "--out", log});
        const auto lastCells = [&] {
            return rowsOf(log).isEmpty() ? QString() : rowsOf(log).last().mid(3).join(',');
        };
        QTRY_COMPARE_WITH_TIMEOUT(lastCells(), "207,", 20'000);

        const QString oldPath = server->address();
        QVERIFY(QFile::remove(port));
        server.reset();
        QTRY_COMPARE(lastCells(), ",zh-t08r@1/ch1.sensor=disconnected");
        for (const QFileInfo &handle :
             QDir(QString("/proc/%1/fd").arg(logger.processId())).entryInfoList(QDir::System | QDir::Files))
            QVERIFY(!handle.symLinkTarget().startsWith(oldPath));

        server.emplace("pty zh-t08r@1");
        QVERIFY(QFile::link(server->address(), port));
        QTRY_COMPARE(lastCells(), "207,");
        kill(static_cast<pid_t>(logger.processId()), SIGINT);
        QVERIFY(logger.waitForFinished());
        QCOMPARE(logger.exitStatus(), QProcess::NormalExit);
        QCOMPARE(logger.exitCode(), 0);
        QVERIFY(contentOf(log).endsWith(",207,\r\n"));
    }

    void logsTheMainMeasurementsOfAWorkspace()
    {
        const ServerProcess server("tcp://127.0.0.1:0 zh-t08r@1");
        QCOMPARE(cli("write " + server.address() + " zh-t08r@1 ch3.sensor=9").status, 0);
        const QString workspace =
            writeFile(m_folder.filePath("w.json"),
                      R"({"format": "meterdesk-workspace", "version": 1, "links": [{"address": ")" +
                          server.address().toUtf8() +
                          R"(", "devices": [{"type": "zh-t08r", "unit": 1, "name": "炉"}]}]})");
        const QString log = m_folder.filePath("main.csv");
        QCOMPARE(cli("log --workspace " + workspace + " --interval 400 --duration 0.7 --out " + log).status,
                 0);
        const QList<QStringList> rows = rowsOf(log);
        QCOMPARE(rows[0].mid(10),
                 (QStringList{"炉/ch8.resistance [Ω]", "炉/ch3.temperature [°C]", "status"}));
        QVERIFY(rows.size() == 2 || rows.size() == 3);
    }
};
MD_SUITE(TestCli)

} // namespace md::test

#include "test_cli.moc"
