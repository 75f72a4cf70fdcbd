#include "core/commission/restore.h"
#include "core/commission/survey.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace md::test {
namespace {

Backup backUp(Rig &rig, const DeviceType &type, int unit = 1)
{
    return rig.perform<BackupRead>([&](Workbench &bench) { return readBackup(bench.reader(type, unit)); })
        .backup;
}

RestoreResult restoreTo(Rig &rig, const RestoreRequest &request, int unit = 1)
{
    rig.traffic.clear();
    return rig.perform<RestoreResult>(
        [&](Workbench &bench) { return restore(bench.reader(request.wanted.type, unit), request); });
}

} // namespace

class TestBackup : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const DeviceType m_module = builtIn().resolve("zh-t08r");
    const DeviceType m_controller = builtIn().resolve("pid-1300");

private slots:
    void everyDeviceSurvivesTheRoundTrip()
    {
        for (const DeviceType &type : builtIn().types()) {
            Rig rig;
            rig.add(type);
            const Backup read = backUp(rig, type);
            QVERIFY(read.missing().empty());
            saveBackup(m_folder.filePath("round.json"), read);
            const Backup loaded = loadBackup(m_folder.filePath("round.json"), type);
            for (const auto &[index, value] : read.values)
                QCOMPARE(spelled(loaded.lookup()(index)), spelled(value));
            QCOMPARE(restoreTo(rig, {loaded}).summary().str(), "Nothing needs changing.");
        }
    }

    void stringsThatAreNotFittedAreNotMissing()
    {
        const DeviceType eight = builtIn().resolve("agf-t").withOptions({{"strings", "8"}});
        Rig rig;
        rig.add(eight);
        saveBackup(m_folder.filePath("eight.json"), backUp(rig, eight));
        const Backup loaded = loadBackup(m_folder.filePath("eight.json"), builtIn().resolve("agf-t"));
        QVERIFY(loaded.values.size() == 8 && loaded.missing().empty());
    }

    void aCloneLeavesOutWhatItMust()
    {
        Rig rig;
        rig.add(m_module, 1);
        rig.add(m_module, 2);
        rig.write(
            "ch3.sensor=Pt100 ch1.lead_offset=0.5 hold=on push.ethernet=on comm.ethernet_protocol=0 push.rs485_diode=on");
        const Backup source = backUp(rig, m_module);
        const Backup before = backUp(rig, m_module, 2);
        const RestoreResult result = restoreTo(rig, {source, false, m_folder.filePath("source.json")}, 2);
        QCOMPARE(result.status, RestoreResult::Status::Done);
        QCOMPARE(rig.writesSent(), (QStringList{"0602020009", "0601FC0240"}));
        QCOMPARE(result.plan.leftOut.size(), 2U);
        QVERIFY(compare(loadBackup(result.savedTo, m_module), before).empty());

        restoreTo(rig, {source, true, m_folder.filePath("source.json")}, 2);
        QCOMPARE(rig.writesSent(), (QStringList{"068000000A", "0602E001F4", "0680000005"}));
    }

    void decimalsGoFirstAndCountsThatAlreadyFitAreLeft()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(m_controller);
        const Backup wanted = backUp(rig, m_controller);
        // With no decimals, a target of 150 looks right but is a tenth of the counts.
        for (const auto &[id, counts] :
             {std::pair{"dp", 0}, {"sv", 150}, {"svh", 1}, {"loc", 7}, {"pn", 14}, {"pro", 1}})
            device.setNumber(id, counts);
        const RestoreResult result = restoreTo(rig, {wanted});
        QCOMPARE(result.status, RestoreResult::Status::Done);
        VERIFY_CONTAINS(result.plan.warning.str(), "Changing dp also moves the decimal point");
        QCOMPARE(rig.writesSent(),
                 (QStringList{"0600140002", "0600150001", "0600260FA0", "06000D05DC", "06000A0000"}));
    }

    void anInterruptedRestoreSaysWhatWasWritten_data()
    {
        QTest::addColumn<QString>("summary");
        QTest::newRow("cancelled") << "verified: 3 of 8. Failed or unknown: 0. Not written: 5.";
        QTest::newRow("unplugged") << "verified: 0 of 8. Failed or unknown: 3. Not written: 5.";
    }

    void anInterruptedRestoreSaysWhatWasWritten()
    {
        QFETCH(QString, summary);
        Rig rig;
        SimulatedDevice &device = rig.add(m_module);
        const RestoreRequest request{backUp(rig, m_module), true, m_folder.filePath("interrupted.json")};
        poke(device, 0x0200, {9, 9, 9, 9, 9, 9, 9, 9});
        rig.simulation.onRequest = [&](const Frame &frame) {
            if (frame.function == fc::writeRegister && frame.wordAt(0) == 0x0202)
                QByteArray(QTest::currentDataTag()) == "cancelled" ? void(request.progress->cancelled = true)
                                                                   : rig.setPlugged(false);
        };
        const RestoreResult result = restoreTo(rig, request);
        QCOMPARE(result.status, RestoreResult::Status::Failed);
        VERIFY_CONTAINS(result.summary().str(), summary);
        QVERIFY(device.words({Table::Holding, 0x0202, 2}) == (Words{207, 9}));
    }

    void nothingIsWrittenToAnotherKindOrAfterAStalePreview()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(m_controller);
        RestoreRequest request{backUp(rig, m_controller)};
        device.setNumber("p", 1);
        request.previewed = RestorePlan();
        VERIFY_CONTAINS(restoreTo(rig, request).summary().str(), "changed since the preview");
        device.setNumber("type", 1200);
        VERIFY_CONTAINS(restoreTo(rig, {request.wanted}).summary().str(), "may not be a pid-1300");
        QCOMPARE(device.number("p"), 1);
    }

    void damagedBackupsAreReadOrRefusedByName()
    {
        const DeviceType meter = builtIn().resolve(dataFile("profile-v1.json"));
        QCOMPARE(spelled(loadBackup(dataFile("backup-v1.json"), meter)
                             .lookup()(meter.profile->require("limit").index)),
                 "12.50");
        QRandomGenerator random(7);
        int refused = 0;
        for (int i = 0; i < 300; ++i) {
            QByteArray bytes = contentOf(dataFile("backup-v1.json"));
            bytes.replace(random.bounded(bytes.size()), random.bounded(4),
                          QByteArray(random.bounded(2), static_cast<char>(random.bounded(256))));
            const QString message =
                refusalOf([&] { loadBackup(writeFile(m_folder.filePath("damaged.json"), bytes), meter); });
            QVERIFY2(message.isEmpty() || message.contains("damaged.json"), qPrintable(message));
            refused += message.isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 100);
    }

    void worksFromTheCommandLineAgainstLibmodbus()
    {
        LibmodbusServer server(LibmodbusServer::Line::Tcp);
        server.set(0x0200, {9});
        const QString target = ' ' + server.address() + " zh-t08r@1 ";
        const QString file = m_folder.filePath("cli.json");
        QCOMPARE(cli("backup" + target + "--out " + file).status, 0);
        QCOMPARE(cli("diff" + target + file).status, 0);
        server.set(0x0200, {10});
        const Finished diff = cli("diff" + target + file);
        QCOMPARE(diff.status, 3);
        QCOMPARE(diff.out.simplified(), "ch1.sensor device: Pt1000 file: Pt100");
        QCOMPARE(cli("restore" + target + file + " --dry-run").out.simplified(), "ch1.sensor Pt1000 → Pt100");

        const QByteArray intact = contentOf(file);
        const auto refusal = [&](const QByteArray &from, const QByteArray &to) {
            const Finished run =
                cli("restore" + target +
                    writeFile(m_folder.filePath("bad.json"), QByteArray(intact).replace(from, to)));
            return run.status == 2 ? run.err : "exit " + QString::number(run.status);
        };
        VERIFY_CONTAINS(refusal("zh-t08r", "agf-t"), "a backup of agf-t, not of zh-t08r");
        VERIFY_CONTAINS(refusal(intact.right(40), ""), "not valid JSON");
        VERIFY_CONTAINS(refusal(R"("sampling.speed": {"value": 0})", R"("sampling.speed": 4)"),
                        "sampling.speed: 4 is out of range");
        VERIFY_CONTAINS(refusal(R"("text": "Pt100")", R"("text": "Cu50")"), "not what the value means");
        VERIFY_CONTAINS(refusal(R"("sampling.speed": {"value": 0},)", ""),
                        "incomplete. Settings that it lacks: 1 (sampling.speed)");
        QCOMPARE(server.singleWrites(), QStringList());

        QCOMPARE(cli("restore" + target + file).status, 0);
        QCOMPARE(server.singleWrites(), QStringList{"0200=0009"});
        VERIFY_CONTAINS(cli("journal").out.simplified(),
                        "zh-t08r@1 ch1.sensor Pt1000 → Pt100 Verified: Pt100.");
    }

    void anIncompleteBackupSaysSoAndReplacesNothing()
    {
        Rig rig;
        rig.add(m_module).removeRegister(Table::Holding, 0x04EA);
        const QString path = writeFile(m_folder.filePath("good.json"), "precious");
        const QString used = saveFreshBackup(path, backUp(rig, m_module));
        QCOMPARE(contentOf(path), "precious");
        QVERIFY(contentOf(used).contains("\"complete\": false,\n  \"missing\": [\"can.bitrate\"]"));
    }

    void theJournalKnowsOfAWriteAsItGoesOut()
    {
        Journal journal(m_folder.filePath("journal.sqlite"));
        const auto observed = [&](int unit) {
            return WriteOrder{.observer = journal.observer({Text::verbatim("=oven"), "zh-t08r", "line", unit},
                                                           m_module.profile)};
        };
        Rig rig;
        rig.add(m_module);
        QStringList seen;
        rig.simulation.onRequest = [&](const Frame &request) {
            if (request.function == fc::writeRegister)
                seen << nameOf(writeStatusNames, journal.entries().back().status);
        };
        rig.write("ch1.sensor=9", 1, observed(1));
        rig.write("comm.address=5", 1, observed(1));
        rig.write("ch1.sensor=10", 1, observed(5));
        QCOMPARE(seen, QStringList(3, "unknown"));

        const std::vector<JournalEntry> entries = journal.entries();
        QCOMPARE(entries.size(), 3U);
        VERIFY_CONTAINS(journalAsCsv(entries),
                        ",'=oven,line,1,ch1.sensor,0–40 MΩ,Pt100,verified,Verified: Pt100.\r\n");
        QCOMPARE(earlierValues(entries, *m_module.profile, "line", 5).at("ch1.sensor").str(), "0–40 MΩ");
        QVERIFY(earlierValues(entries, *m_module.profile, "line", 1).empty());
    }

    void opensAVersion1JournalAndLeavesADamagedOneAlone()
    {
        const QString copy =
            writeFile(m_folder.filePath("v1.sqlite"), contentOf(dataFile("journal-v1.sqlite")));
        QCOMPARE(Journal(copy).entries().at(0).outcome.in(Language::Chinese), "已回读验证：Pt100。");
        const QString damaged = writeFile(m_folder.filePath("damaged.sqlite"), QByteArray(2000, 'x'));
        VERIFY_CONTAINS(refusalOf([&] { Journal(damaged).entries(); }), "damaged.sqlite cannot be used");
        QCOMPARE(contentOf(damaged), QByteArray(2000, 'x'));
    }
};

MD_SUITE(TestBackup)

} // namespace md::test

#include "test_backup.moc"
