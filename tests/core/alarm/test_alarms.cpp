#include "core/model/valuetext.h"
#include "core/workspace/pin.h"
#include "core/workspace/session.h"
#include "core/workspace/workspacelock.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace md::test {
namespace {

/// One value with limits, read once a second.
struct Watched {
    /// The states afterwards, as "high=Unacknowledged".
    QString read(const Value &value, int times = 1)
    {
        for (; times > 0; --times) {
            board.judge({"oven", {}, parameter, deviceIsUnreadable}, &limits, value, clock.stamp());
            clock.advance(1s);
        }
        return states();
    }
    QString read(double number, int times = 1) { return read(Value(Decimal::fromDouble(number)), times); }

    QString states() const
    {
        QStringList all;
        for (const Alarm &alarm : board.alarms())
            all << nameOf(alarmKindNames, alarm.id.kind) + '=' + alarmStateLabel(alarm.state()).str();
        all.sort();
        return all.join(' ');
    }

    const Parameter parameter{0, "t"};
    const AlarmId high{"oven", "t", AlarmKind::High};
    Limits limits{{{AlarmKind::HighHigh, {90}},
                   {AlarmKind::High, {80}},
                   {AlarmKind::Low, {10}},
                   {AlarmKind::LowLow, {0}}},
                  2};
    FakeClock clock;
    int changes = 0;
    bool deviceIsUnreadable = false;
    AlarmBoard board{[this](const Alarm & /*alarm*/, AlarmBoard::Change /*change*/) { ++changes; }};
};

} // namespace

class TestAlarms : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void oneThatClearsUnacknowledgedStaysListed()
    {
        Watched t;
        QCOMPARE(t.read(80), "");
        QCOMPARE(t.read(80.1), "high=Unacknowledged");
        QCOMPARE(t.read(78.1), "high=Unacknowledged");
        QCOMPARE(t.read(78), "high=Cleared, unacknowledged");
        t.board.acknowledge(t.high);
        QCOMPARE(t.states(), "");
        QCOMPARE(t.changes, 3);
        QCOMPARE(t.read(91), "high=Unacknowledged high_high=Unacknowledged");
        t.board.acknowledge(t.high);
        QCOMPARE(t.read(85), "high=Acknowledged high_high=Cleared, unacknowledged");
        QCOMPARE(t.read(-1), "high_high=Cleared, unacknowledged low=Unacknowledged low_low=Unacknowledged");
    }

    void aDelayStartsAgainWhenTheValueComesBack()
    {
        Watched t;
        t.limits.delaySeconds = 3;
        QCOMPARE(t.read(85, 3), "");
        t.read(50);
        QCOMPARE(t.read(85, 3), "");
        QCOMPARE(t.read(85), "high=Unacknowledged");
    }

    void noValueIsNotNormal()
    {
        Watched t;
        t.read(85);
        t.deviceIsUnreadable = true;
        QCOMPARE(t.read(Value::missing(Quality::Exception), 10), "high=Unacknowledged");
        for (const Quality why :
             {Quality::SensorFault, Quality::Held, Quality::NotApplicable, Quality::Timeout}) {
            Watched each;
            each.read(85);
            QCOMPARE(each.read(Value::missing(why), 2), "high=Unacknowledged");
            // One lost reply does not start the delay again.
            each.deviceIsUnreadable = true;
            each.read(Value::missing(Quality::Timeout));
            each.deviceIsUnreadable = false;
            QCOMPARE(each.read(Value::missing(why)), "high=Unacknowledged no_value=Unacknowledged");
        }
    }

    void whatCannotBeWatchedRaisesOneAlarm()
    {
        const ServerProcess busy("tcp://127.0.0.1:0 zh-t08r@1 --fault busy");
        const ServerProcess gateway("tcp://127.0.0.1:0 zh-t08r@1 --fault gateway");
        const ServerProcess sound("tcp://127.0.0.1:0 zh-t08r@1");
        const Limits limits{{{AlarmKind::High, {1e9}}}};
        const auto device = [](const char *name, int unit, const decltype(DeviceConfig::limits) &watched) {
            return DeviceConfig{.type = "zh-t08r",
                                .unit = unit,
                                .name = Text::verbatim(name),
                                .interval = 200ms,
                                .limits = watched};
        };
        const auto link = [](const ServerProcess &server, const std::vector<DeviceConfig> &devices) {
            LinkSettings settings = LinkSettings::fromAddress(server.address());
            settings.timeout = 200ms;
            return LinkConfig{settings, false, true, devices};
        };
        DeviceConfig faulty = device("faulty", 1, {{"d", limits}});
        faulty.derived = {{"d", {}, {}, "{Gone/pv}"}};
        Session session(builtIn(), Session::Mode::Headless);
        session.load(
            {{link(busy, {device("busy", 1, {{"ch1.resistance", limits}})}),
              link(gateway, {device("behind", 3, {{"ch1.resistance", limits}, {"ch2.resistance", limits}}),
                             device("unwatched", 2, {})}),
              link(sound, {faulty})}},
            writeFile(m_folder.filePath("unwatchable.json"), "{}"));
        session.startRecording({{session.devices().begin()->first, 0}},
                               {{m_folder.filePath("unwatchable.csv")}});
        const auto raised = [&] {
            QStringList all;
            for (const Alarm &alarm : session.alarms().all())
                all << alarm.id.device + '=' + nameOf(alarmKindNames, alarm.id.kind);
            all.sort();
            return all.join(' ');
        };
        QTRY_COMPARE_WITH_TIMEOUT(
            raised(), "behind=communication busy=communication faulty=no_value unwatched=communication",
            30'000);
    }

    void aLogThatIsDeletedLeavesAnAlarm()
    {
        const LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        Session session(builtIn(), Session::Mode::Interactive);
        const DeviceId id = session.addDevice(LinkSettings::fromAddress(oven.address()),
                                              {dataFile("oven-profile.json"), 1, {}, 50ms});
        const QString log = m_folder.filePath("deleted.csv");
        session.startRecording({{id, 0}}, {{log}});
        QVERIFY(QFile::remove(log));
        QTRY_VERIFY(std::ranges::any_of(session.alarms().all(), [](const Alarm &alarm) {
            return alarm.id.kind == AlarmKind::Recording && alarm.needsAcknowledgement() && !alarm.active;
        }));
    }

    void aBrokenLinkShowsBeforeTheNextPollIsDue()
    {
        std::optional<ServerProcess> server(std::in_place, "tcp://127.0.0.1:0 zh-t08r@1");
        Session session(builtIn(), Session::Mode::Interactive);
        const LiveDevice &device = session.device(
            session.addDevice(LinkSettings::fromAddress(server->address()), {"zh-t08r", 1, {}, 1h}));
        QTRY_COMPARE(device.status.state, DeviceState::Answering);
        QVERIFY(!device.isStale(0, Clock::system().now()));
        server.reset();
        QTRY_VERIFY(device.isStale(0, Clock::system().now()));
    }

    void theStoreIsReadWhileLockedAndCatchesUpAfterwards()
    {
        const QString path =
            writeFile(m_folder.filePath("busy.sqlite"), contentOf(dataFile("station-v1.sqlite")));
        QProcess other;
        other.start(
            "/usr/bin/python3",
            {"-uc",
             "import sqlite3, sys; db = sqlite3.connect(sys.argv[1]); db.execute('PRAGMA journal_mode = WAL'); db.execute('BEGIN IMMEDIATE'); print('locked'); input()",
             path});
        QVERIFY(other.waitForReadyRead());
        Journal journal(path);
        QCOMPARE(journal.alarms("/stations/oven.json").size(), 1U);
        journal.record({.source = Text::verbatim("Late")});
        QVERIFY(QTest::qWaitFor([&] { return !journal.takeProblems().empty(); }, 30'000));
        other.write("\n");
        QVERIFY(other.waitForFinished());
        QTRY_COMPARE_WITH_TIMEOUT(journal.events({.source = "Late"}, 1).size(), 1U, 30'000);
    }

    void aShelvedAlarmComesBack()
    {
        Watched t;
        t.read(85);
        t.board.shelve(t.high, t.clock.epochMs() + 5000);
        t.read(50);
        QCOMPARE(t.read(85), "high=Shelved");
        t.board.unshelveDue(t.clock.epochMs());
        QCOMPARE(t.read(85, 3), "high=Shelved");
        t.board.unshelveDue(t.clock.epochMs());
        QCOMPARE(t.states(), "high=Unacknowledged");
    }

    void limitsThatCouldNotWorkAreRefused()
    {
        VERIFY_CONTAINS(refusalOf([] {
                            Limits{{{AlarmKind::High, {1}}, {AlarmKind::Low, {2}}}}.check();
                        }),
                        "must fall");
        VERIFY_CONTAINS(refusalOf([] {
                            Limits{{{AlarmKind::High, {2}}, {AlarmKind::Low, {1}}}, 1}.check();
                        }),
                        "smaller");
        VERIFY_CONTAINS(refusalOf([] { Limits{{{AlarmKind::High, {2}}}, -1}.check(); }), "negative");
    }

    void eventsAreFilteredExportedAndAged()
    {
        Journal journal(m_folder.filePath("events.sqlite"));
        const qint64 now = Clock::system().epochMs();
        const Text oven("Oven", "烘箱");
        journal.record({Event::Kind::Alarm, {}, oven, {"Old", "旧"}, {}, {}, {}, now - 72h / 1ms});
        journal.record({Event::Kind::Acknowledgement,
                        {},
                        oven,
                        {"=Seen", "已看到"},
                        {},
                        {},
                        Actor{"pc", UserRole::Operator, "王"},
                        now});
        journal.record({Event::Kind::Alarm, {}, Text::verbatim("Room"), {"Hot", "热"}, {}, {}, {}, now});
        const auto found = [&](const EventFilter &filter) {
            QString words;
            for (const Event &event : journal.events(filter, 10))
                words += event.message.in(Language::Chinese);
            return words;
        };
        QCOMPARE(found({.source = "Oven"}), "旧已看到");
        QCOMPARE(found({.fromEpochMs = now - 1, .kind = Event::Kind::Alarm}), "热");
        exportEvents(journal, {.kind = Event::Kind::Acknowledgement}, m_folder.filePath("events.csv"), {});
        QCOMPARE(rowsOf(m_folder.filePath("events.csv")).size(), 2);
        for (const char *cell : {"'=Seen", "pc", "operator", "王"})
            QVERIFY2(rowsOf(m_folder.filePath("events.csv"))[1].contains(cell), cell);
        journal.setRetentionDays(2);
        QCOMPARE(found({.source = "Oven"}), "已看到");
        VERIFY_CONTAINS(journal.events({}, 1).at(0).message.str(), "Days to keep events");
    }

    void theVersion1StoreOpensWhole()
    {
        Journal journal(writeFile(m_folder.filePath("old.sqlite"), contentOf(dataFile("station-v1.sqlite"))));
        const std::vector<Event> events = journal.events({.kind = Event::Kind::Alarm}, 10);
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message, Text("Alarm: Door open", "报警：门未关"));
        QCOMPARE(journal.alarms("/stations/oven.json").at(0).state(), AlarmState::Unacknowledged);
    }

    void wrongPinsCostTimeEvenAcrossARestart()
    {
        const QString hash = hashPin("2468");
        QVERIFY(hash != hashPin("2468"));
        Journal journal(m_folder.filePath("pin.sqlite"));
        FakeClock clock;
        const auto start = [&] {
            auto authority = std::make_unique<Authority>(
                journal, [](const Event & /*event*/) {}, clock);
            authority->configure({.pinHash = hash, .relockMinutes = 2});
            authority->lock();
            return authority;
        };
        std::unique_ptr<Authority> authority = start();
        const auto tryPin = [&](const char *pin) { return refusalOf([&] { authority->unlock(pin); }); };
        QCOMPARE(tryPin("1111"), "Wrong PIN.");
        QCOMPARE(tryPin(""), "Wrong PIN.");
        QCOMPARE(tryPin("24680"), "Wrong PIN. Try again in 5 s.");
        authority = start();
        QCOMPARE(tryPin("2468"), "Too many wrong PINs. Try again in 5 s.");
        clock.advance(5s);
        QCOMPARE(tryPin("２４６８"), "");

        authority->configure({.pinHash = hash, .relockMinutes = 2});
        clock.advance(100s);
        authority->noteActivity();
        clock.advance(100s);
        authority->relockIfIdle();
        QVERIFY(!authority->isOperator());
        clock.advance(20s);
        authority->relockIfIdle();
        QVERIFY(authority->isOperator());
    }

    void theCoreRefusesWhatOperatorsMayNotDo()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        Session session(builtIn(), Session::Mode::Interactive);
        const LinkSettings link = LinkSettings::fromAddress(oven.address());
        const DeviceId id =
            session.addDevice(link, {.type = dataFile("oven-profile.json"), .operatorWrites = {"setpoint"}});
        const LiveDevice &device = session.device(id);
        session.startRecording({{id, 0}}, {{m_folder.filePath("locked.csv")}});
        session.authority().lock();
        const Workspace before = session.workspace();
        const std::vector<std::function<void()>> acts{
            [&] { session.load({}); },
            [&] {
                session.addDevice(link, {"zh-t08r", 2});
            },
            [&] {
                session.editDevice(id, {device.config.type, 3});
            },
            [&] { session.editLink(device.link, link); },
            [&] { session.removeDevice(id); },
            [&] { session.setConnected(device.link, false); },
            [&] { session.setLabel(id, "gain", Text::verbatim("x")); },
            [&] {
                session.setLimits({id, 0}, {});
            },
            [&] { session.setDerived(id, {}); },
            [&] { session.setStation({}); },
            [&] { session.setAxes({}); },
            [&] { session.setRetentionDays(1); },
            [&] { session.openLink(link); },
            [&] { session.runJob(device.link, {}); },
            [&] { session.alarms().takeOutOfService({}); },
            [&] { session.startRecording({}, {}); },
            [&] { session.stopRecording(); }};
        for (const std::function<void()> &act : acts)
            VERIFY_CONTAINS(refusalOf(act), "needs an engineer");
        QVERIFY(session.workspace() == before);

        const auto item = [&](const char *parameterId) {
            const Parameter &parameter = device.profile().require(parameterId);
            return WriteItem{parameter.index, parseValue(parameter, "5")};
        };
        QCOMPARE(refusalOf([&] {
                     session.write(id, {{item("setpoint"), item("gain")}});
                 }),
                 "Operators may not change Gain.");
        session.authority().setOperatorName("王");
        session.write(id, {{item("setpoint")}});
        QTRY_COMPARE(device.writesInProgress, 0);
        QCOMPARE(oven.singleWrites(), QStringList{"0002=0032"});
        const Actor writer = session.journal().events({.kind = Event::Kind::Write}, 1).at(0).actor.value();
        QVERIFY(writer.role == UserRole::Operator && writer.name == "王" &&
                writer.account == Actor::currentAccount());
    }

    void theVersion1StationOpensAndSavesWhole()
    {
        const Workspace workspace = loadWorkspace(dataFile("station-v1.json"));
        const DeviceConfig &oven = workspace.links.at(0).devices.at(0);
        QCOMPARE(oven.name, Text("Oven", "烘箱"));
        QCOMPARE(oven.limits.at("temperature").levels.at(AlarmKind::High).value, 80);
        QCOMPARE(oven.derived.at(0).expression, "{temperature} - {setpoint}");
        QCOMPARE(workspace.log.rotation, Rotation::Day);
        QVERIFY(workspace.axes.at("°C").max == 120);
        QVERIFY(workspace.station.unattended && matchesPin(workspace.station.pinHash, "2468"));
        saveWorkspace(m_folder.filePath("again.json"), workspace);
        QVERIFY(loadWorkspace(m_folder.filePath("again.json")) == workspace);
    }

    void theHeadlessLoggerNeverLocksItself()
    {
        Session session(builtIn(), Session::Mode::Headless);
        session.load({.station = {.operatorMode = true, .pinHash = "any", .relockMinutes = 0}});
        QTest::qWait(200);
        QVERIFY(!session.isOperator());
    }

    void theHeadlessLoggerRecordsAlarms()
    {
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {950, 1});
        Workspace workspace = loadWorkspace(dataFile("station-v1.json"));
        workspace.links[0].settings = LinkSettings::fromAddress(oven.address());
        workspace.log = {m_folder.filePath("headless.csv")};
        const QString path = m_folder.filePath("headless.json");
        saveWorkspace(path, workspace);
        {
            const WorkspaceLock another(path);
            VERIFY_CONTAINS(cli("log --count 1 --workspace " + path).err,
                            "already open in another MeterDesk");
            QVERIFY(!QFile::exists(workspace.log.path));
        }
        QCOMPARE(cli("log --count 10 --lang zh --workspace " + path).status, 0);
        QCOMPARE(rowsOf(workspace.log.path).last().mid(3), (QStringList{"95.0", "95.0", ""}));
        const QString events = cli("events --kind alarm --device 烘箱").out;
        VERIFY_CONTAINS(events, "Oven  Alarm: Chamber reached 95.0 °C, beyond the limit of 80 °C (High)");
        VERIFY_CONTAINS(events, "Oven  Alarm: Door open");
    }
};
MD_SUITE(TestAlarms)

} // namespace md::test

#include "test_alarms.moc"
