#include "core/commission/backup.h"
#include "core/model/valuetext.h"
#include "core/workspace/session.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QSerialPort>
#include <QTemporaryDir>

namespace md::test {

namespace {

Task<> post(Mailbox<bool> &mailbox)
{
    mailbox.post(true);
    co_return;
}

} // namespace

class TestSession : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void recordsSeveralLinksWhileTheCallerIsBlocked()
    {
        Session session(builtIn(), Session::Mode::Interactive);
        const LinkConfig link{LinkSettings::fromAddress("tcp://127.0.0.1:0"),
                              true,
                              true,
                              {{"zh-t08r", 1, {}, 100ms}, {"zh-t08r", 2, {}, 100ms}}};
        session.load({{link, link}});
        std::vector<Channel> channels;
        for (const auto &entry : session.devices()) {
            QTRY_COMPARE(entry.second.status.state, DeviceState::Answering);
            channels.push_back({entry.first, 0});
        }
        const QString path = m_folder.filePath("blocked.csv");
        session.startRecording(channels, {.log = {path}, .mostRows = 5});
        // No event loop turns on this thread meanwhile.
        for (int waited = 0; waited < 1000 && rowsOf(path).size() < 6; ++waited)
            QThread::msleep(20);
        const QList<QStringList> rows = rowsOf(path);
        QCOMPARE(rows.size(), 6);
        QCOMPARE(rows[0].mid(3, 4),
                 (QStringList{"zh-t08r@1/ch1.resistance [Ω]", "zh-t08r@2/ch1.resistance [Ω]",
                              "zh-t08r@1#2/ch1.resistance [Ω]", "zh-t08r@2#2/ch1.resistance [Ω]"}));
        QVERIFY(
            std::ranges::any_of(rows.mid(1), [](const QStringList &row) { return row.last().isEmpty(); }));
        QCOMPARE(session.stopRecording().rowsWritten, 5);
    }

    void aNewAddressReachesTheWorkspace()
    {
        Session session(builtIn(), Session::Mode::Interactive);
        session.load(
            {{{LinkSettings::fromAddress("tcp://127.0.0.1:0"), true, true, {{"zh-t08r", 1, {}, 50ms}}}}});
        const LiveDevice &device = session.devices().begin()->second;
        const Parameter &address = device.profile().require("comm.address");
        QTRY_COMPARE(spelled(device.samples[address.index].value), "1");
        session.write(device.id, {{{address.index, parseValue(address, "7")}}});
        QTRY_COMPARE_WITH_TIMEOUT(session.workspace().links[0].devices[0].unit, 7, 20'000);
        QCOMPARE(spelled(device.samples[address.index].value), "7");
    }

    void aJobFollowsAWriteThatIsJournalled()
    {
        Session session(builtIn(), Session::Mode::Interactive);
        session.load(
            {{{LinkSettings::fromAddress("tcp://127.0.0.1:0"), true, true, {{"pid-1300", 1, {}, 50ms}}}}});
        const LiveDevice &device = session.devices().begin()->second;
        const Parameter &gain = device.type.profile->require("p");
        session.write(device.id, {{{gain.index, parseValue(gain, "77")}}});
        std::optional<BackupRead> read;
        Mailbox<bool> finished;
        session.runJob(device.link, [&read, type = device.type](Workbench &bench) {
            return detail::awaitInto(readBackup(bench.reader(type, 1)), read);
        });
        session.runJob(device.link, [&finished](Workbench & /*bench*/) { return post(finished); });
        QVERIFY(QTest::qWaitFor([&] { return !finished.collect().empty(); }, 20'000));
        QCOMPARE(spelled(read->backup.lookup()(gain.index)), "77");
        QCOMPARE(session.journal().entries().back().outcome.str(), "Verified: 77.");
    }

    void disconnectFreesThePort()
    {
        const LibmodbusServer server(LibmodbusServer::Line::Pty);
        Session session(builtIn(), Session::Mode::Interactive);
        const LiveDevice &device =
            session.device(session.addDevice(LinkSettings::fromAddress(server.address()), {"zh-t08r"}));
        QTRY_COMPARE(device.status.state, DeviceState::Answering);
        QSerialPort other(server.address());
        QVERIFY(!other.open(QIODevice::ReadWrite));
        session.setConnected(device.link, false);
        QTRY_COMPARE(spelled(device.samples[0].value), "disconnected");
        QVERIFY(other.open(QIODevice::ReadWrite));
    }

    void aDeviceOfAnUnknownTypeIsKept()
    {
        Session session(builtIn(), Session::Mode::Interactive);
        Workspace workspace = loadWorkspace(dataFile("workspace-v1.json"));
        workspace.links[0].devices[0].type = "gone";
        session.load(workspace);
        VERIFY_CONTAINS(session.devices().begin()->second.status.problem.str(), "no device “gone”");
        QVERIFY(session.workspace() == workspace);
    }
};
MD_SUITE(TestSession)

} // namespace md::test

#include "test_session.moc"
