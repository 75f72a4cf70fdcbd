#include "app/gui/common/language.h"
#include "app/gui/station/autostart.h"
#include "core/workspace/pin.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/suite.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QSettings>
#include <QStandardPaths>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

#include <csignal>

namespace md::test {
namespace {

constexpr int patienceMs = 30'000;

QString firstTile(User &user)
{
    return user.find("stationTile").accessibleDescription();
}

QStringList statesOf(const std::vector<Alarm> &alarms)
{
    QStringList states;
    for (const Alarm &alarm : alarms)
        states << nameOf(alarmKindNames, alarm.id.kind) + '=' + alarmStateLabel(alarm.state()).str();
    states.sort();
    return states;
}

} // namespace

class TestStation : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    /// The sample station, on this server, with a log of the same name.
    QString saveStation(const LibmodbusServer &oven, const QString &name)
    {
        Workspace workspace = loadWorkspace(dataFile("station-v1.json"));
        workspace.links[0].settings.tcpPort = LinkSettings::fromAddress(oven.address()).tcpPort;
        workspace.log = {m_folder.filePath(name + ".csv")};
        saveWorkspace(m_folder.filePath(name + ".json"), workspace);
        return m_folder.filePath(name + ".json");
    }

private slots:
    void init()
    {
        QSettings().clear();
        gui::showLanguage(Language::English);
    }

    void aStationRunsThroughAlarmsAKillAndARestart()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {500});
        const QString workspace = saveStation(oven, "oven");
        const QString log = m_folder.filePath("oven.csv");
        {
            User user;
            user.window().openWorkspace(workspace);
            const AlarmWatch &alarms = user.window().session().alarms();
            QTRY_COMPARE(firstTile(user), "50.0 °C, Normal");
            QVERIFY(user.window().isFullScreen() && !user.window().menuBar()->isVisible());
            user.click("who");
            user.type("operatorName", "王师傅");
            user.pressOk();

            oven.set(0, {850});
            QTRY_COMPARE(firstTile(user), "85.0 °C, High · Unacknowledged");
            VERIFY_CONTAINS(user.textIn("alarmBanner"),
                            "Oven: Chamber reached 85.0 °C, beyond the limit of 80 °C");
            QVERIFY(user.find("silence").isEnabled());
            user.click("silence");
            QVERIFY(!user.find("silence").isEnabled());
            user.click("acknowledgeShown");
            QCOMPARE(firstTile(user), "85.0 °C, High · Acknowledged");

            oven.set(0, {500, 1});
            QTRY_COMPARE(statesOf(alarms.all()), QStringList{"device=Unacknowledged"});
            QVERIFY(user.find("silence").isEnabled());
            oven.setAnswering(false);
            QTRY_COMPARE_WITH_TIMEOUT(firstTile(user), "—, Communication lost · Unacknowledged", patienceMs);
            QCOMPARE(statesOf(alarms.all()),
                     (QStringList{"communication=Unacknowledged", "device=Unacknowledged"}));
            oven.set(0, {500, 0});
            oven.setAnswering(true);
            QTRY_COMPARE_WITH_TIMEOUT(firstTile(user), "50.0 °C, Normal", patienceMs);
            user.click("showAlarms");
            QTRY_COMPARE(statesOf(alarms.all()), (QStringList{"communication=Cleared, unacknowledged",
                                                              "device=Cleared, unacknowledged"}));
            user.click("acknowledgeAll");
            QCOMPARE(user.find<QTreeWidget>("alarms").topLevelItemCount(), 0);
        }

        QProcess station;
        station.start(programPath("meterdesk"), {workspace, "--lang", "zh"});
        Journal journal;
        const auto stored = [&] {
            return statesOf(journal.alarms(QFileInfo(workspace).canonicalFilePath()));
        };
        oven.set(0, {900});
        QTRY_COMPARE_WITH_TIMEOUT(stored(), QStringList{"high=Unacknowledged"}, patienceMs);
        QTRY_COMPARE(rowsOf(log).last().value(3), "90.0");
        User user;
        const QByteArray saved = contentOf(workspace);
        user.window().openWorkspace(workspace);
        VERIFY_CONTAINS(user.textIn("banner"), "already open in another MeterDesk");
        QVERIFY(user.window().session().devices().empty());
        station.kill();
        station.waitForFinished();
        QCOMPARE(contentOf(workspace), saved);

        oven.set(0, {600});
        user.window().openWorkspace(workspace);
        QTRY_COMPARE(firstTile(user), "60.0 °C, High · Cleared, unacknowledged");
        QTRY_COMPARE(rowsOf(log).last().value(3), "60.0");
        const std::vector<Note> notes = readNotes(log);
        QCOMPARE(std::ranges::count(notes, Note::Kind::Gap, &Note::kind), 2);
        QCOMPARE(oven.singleWrites(), QStringList());

        user.click("showHistory");
        const QAbstractItemModel &events = *user.find<QTableView>("history").model();
        user.choose("kind", "Acknowledgement");
        QCOMPARE(events.rowCount(), 3);
        VERIFY_CONTAINS(events.index(0, 4).data().toString(), "Operator 王师傅");
        user.choose("kind", "Alarm");
        // It was raised while the station spoke Chinese.
        QCOMPARE(events.index(events.rowCount() - 2, 2).data().toString(),
                 "Alarm: Chamber reached 90.0 °C, beyond the limit of 80 °C (High)");
        user.find<QTableView>("history").selectRow(events.rowCount() - 2);
        VERIFY_CONTAINS(user.find<QLabel>("wholeEvent").text(), "90.0 °C, beyond the limit of 80 °C (High)");
    }

    void anOperatorChangesOnlyWhatIsAllowedAndNeedsThePinToLeave()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {500, 1});
        User user;
        user.window().openWorkspace(saveStation(oven, "locked"));
        Session &session = user.window().session();
        QTRY_VERIFY(session.recording() && !session.alarms().all().empty());
        user.click("showSettings");
        QVERIFY(!user.window().findChild<QWidget *>("station")->findChild<QWidget *>("gain"));
        // As when a controller's decimals become known, which rebuilds the fields.
        emit session.profileChanged(session.devices().begin()->first);
        auto &field = user.find<QLineEdit>("setpoint");
        QTRY_VERIFY(!field.text().isEmpty());
        field.setFocus();
        QTest::mouseClick(&field, Qt::LeftButton);
        for (const char *key : {"key6", "key2", "key.", "key5"})
            user.click(key);
        user.click("apply");
        QTRY_COMPARE(oven.singleWrites(), QStringList{"0002=0271"});
        // The only field needs no tap.
        QTRY_COMPARE(session.devices().begin()->second.writesInProgress, 0);
        user.click("showSettings");
        user.click("key7");
        QCOMPARE(field.text(), "7");

        user.click("showAlarms");
        auto &list = user.find<QTreeWidget>("alarms");
        list.setCurrentItem(list.topLevelItem(0));
        user.find("station").findChild<QAction *>("shelve60")->trigger();
        QCOMPARE(statesOf(session.alarms().all()), QStringList{"device=Shelved"});
        user.click("unshelve");
        QCOMPARE(statesOf(session.alarms().all()), QStringList{"device=Unacknowledged"});

        user.trigger("record");
        QVERIFY(session.recording());
        QVERIFY(!user.window().close());
        // A keypad that is left open goes away, and leaves the station locked.
        user.find("pin").window()->findChild<QTimer *>("idle")->start(10);
        QTRY_VERIFY(!QApplication::activeModalWidget());
        QVERIFY(!user.window().close());
        user.type("pin", "1111");
        user.pressOk();
        QCOMPARE(user.textIn("outcome"), "Wrong PIN.");
        for (const char *key : {"key2", "key4", "key6", "key9", "key←", "key8"})
            user.click(key);
        user.pressOk();
        QTRY_VERIFY(user.window().menuBar()->isVisible());

        user.trigger("rawRegisters");
        QVERIFY(QApplication::activeModalWidget());
        session.authority().lock();
        QVERIFY(!QApplication::activeModalWidget());

        // Unsaved work is neither lost nor left within an operator's reach.
        session.authority().unlock("2468");
        user.trigger("editProfile");
        const QWidget *editor = QApplication::activeModalWidget();
        user.type("profileField0", "half-done");
        session.authority().lock();
        QVERIFY(!QApplication::activeModalWidget());
        session.authority().unlock("2468");
        QCOMPARE(QApplication::activeModalWidget(), editor);
    }

    void openingTheSameWorkspaceAgainKeepsItRecording()
    {
        const LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        const QString path = saveStation(oven, "again");
        Workspace workspace = loadWorkspace(path);
        workspace.station = {};
        workspace.recording = true;
        saveWorkspace(path, workspace);
        User user;
        for (int time = 0; time < 2; ++time) {
            user.window().openWorkspace(path);
            QTRY_VERIFY(user.window().session().recording());
        }
        QVERIFY(loadWorkspace(path).recording);
    }

    void anEngineerSetsItUp()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {static_cast<quint16>(-60), 0, 400});
        const QString path = m_folder.filePath("50% $new.json");
        {
            User user;
            user.window().session().addDevice(LinkSettings::fromAddress(oven.address()),
                                              {dataFile("oven-profile.json"), 1, {}, 100ms});
            user.trigger("saveAs");
            user.answerFileDialog(m_folder.filePath("first.json"));
            user.trigger("limits");
            user.pick("Temperature");
            user.type("chinese", "冷库");
            user.type("low", "－５。５");
            user.type("high", "-9");
            user.pressOk();
            VERIFY_CONTAINS(user.textIn("outcome"), "must fall");
            user.type("high", "");
            user.pressOk();
            QTRY_VERIFY(user.textIn("alarmBanner")
                            .contains("冷库 reached -6.0 °C, beyond the limit of -5.5 °C (Low)"));

            user.trigger("lock");
            user.pick("Set point");
            user.type("pin", "1357");
            user.type("pinAgain", "1357");
            user.type("relock", "１２");
            user.openTab("stationTabs", 0);
            user.pick("冷库");
            user.pick("Set point");
            user.click("earlier");
            user.openTab("stationTabs", 2);
            user.click("atLogin");
            user.pressOk();
            QTRY_COMPARE(firstTile(user), "40.0 °C, Normal");
        }
        const Workspace saved = loadWorkspace(m_folder.filePath("first.json"));
        QVERIFY(saved.station.operatorMode && matchesPin(saved.station.pinHash, "1357"));
        QCOMPARE(saved.station.relockMinutes, 12);
        QCOMPARE(saved.links[0].devices[0].operatorWrites, QStringList{"setpoint"});
        const QString entry = QStandardPaths::locate(QStandardPaths::GenericConfigLocation,
                                                     "autostart/meterdesk-station.desktop");
        VERIFY_CONTAINS(QString(contentOf(entry)), "--restart-on-crash \"" + m_folder.filePath("first.json"));
        gui::setOpensAtLogin(path, true);
        VERIFY_CONTAINS(QString(contentOf(entry)), "50%% \\\\$new.json\"");
        gui::setOpensAtLogin(path, false);
        QVERIFY(!QFile::exists(entry));
    }

    void itStartsAgainAfterACrash()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {100});
        const QString workspace = saveStation(oven, "watched");
        const QString log = m_folder.filePath("watched.csv");
        QProcess supervisor;
        supervisor.start(programPath("meterdesk"), {"--restart-on-crash", workspace});
        const auto stop = qScopeGuard([&] {
            supervisor.terminate();
            supervisor.waitForFinished();
        });
        QTRY_VERIFY_WITH_TIMEOUT(rowsOf(log).size() > 2, patienceMs);
        const int station = contentOf(workspace + ".lock").split('\n').first().toInt();
        QVERIFY(station > 1);
        kill(station, SIGKILL);
        oven.set(0, {200});
        QTRY_COMPARE_WITH_TIMEOUT(rowsOf(log).last().value(3), "20.0", patienceMs);
        supervisor.terminate();
        QVERIFY(supervisor.waitForFinished());
        QCOMPARE(supervisor.exitCode(), 0);
        QVERIFY(!QFile::exists(workspace + ".lock"));
    }
};
MD_SUITE(TestStation)

} // namespace md::test

#include "test_station.moc"
