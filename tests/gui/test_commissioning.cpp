#include "app/gui/common/language.h"
#include "core/commission/backup.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTreeWidget>

#define WAIT_FOR_OUTCOME(user, part)                                                                         \
    QTRY_VERIFY2_WITH_TIMEOUT((user).textIn("outcome").contains(part), qPrintable((user).textIn("outcome")), \
                              60'000)

namespace md::test {

class TestCommissioning : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void init()
    {
        QSettings().clear();
        gui::showLanguage(Language::English);
    }

    void fromAnUnknownLineToASignedOffReport()
    {
        const ServerProcess line("pty zh-t08r@1 zh-t08r@3 pid-1300@4 agf-t@6 --baud 19200");
        User user;
        user.trigger("scan");
        user.type("port", line.address());
        user.type("units", "1-8");
        user.click("startScan");
        QTRY_VERIFY_WITH_TIMEOUT(user.window().findChild<QWidget *>("type6"), 30'000);
        QTRY_VERIFY(user.find("add4").isEnabled());
        QVERIFY(!user.find("add6").isEnabled());
        user.choose("type6", "Acrel");
        for (const char *button : {"add1", "add3", "add4", "add6"})
            user.click(button);
        QCOMPARE(user.find<QPushButton>("close").text(), "Cancel"); // It is still trying other settings.
        user.click("close");
        WAIT_FOR_OUTCOME(user, "Units found: 4.");
        user.click("close");
        Session &session = user.window().session();
        const auto link = [&] { return session.workspace().links.at(0); };
        QCOMPARE(link().settings.line.baud, 19'200);
        QTRY_VERIFY_WITH_TIMEOUT(user.tileValues().value(0).endsWith("Ω"), 20'000);

        user.openTab("views", 1);
        user.choose("ch2.sensor", "Pt100");
        user.type("ch2.lead_offset", "-0.1");
        user.find<QListWidget>("groups").setCurrentRow(2);
        user.type("comm.address", "12");
        user.click("apply");
        QTRY_COMPARE_WITH_TIMEOUT(user.textIn("summary"), "Changes applied: 3.", 20'000);
        QCOMPARE(link().devices[0].unit, 12);

        user.trigger("backup");
        user.answerFileDialog(m_folder.filePath("twelve.json"));
        WAIT_FOR_OUTCOME(user, "Saved to");
        user.click("close");

        user.trigger("restore");
        user.choose("source", "A backup file");
        user.answerFileDialog(m_folder.filePath("twelve.json"));
        user.find<QListWidget>("targets").item(1)->setCheckState(Qt::Checked);
        QVERIFY(!user.find("writeChanges").isEnabled());
        user.click("preview");
        WAIT_FOR_OUTCOME(user, "Devices previewed: 2 of 2.");
        const QTreeWidgetItem *second = user.find<QTreeWidget>("changes").topLevelItem(1);
        QCOMPARE(second->child(0)->text(2), "Pt100");
        QCOMPARE(second->child(1)->text(3), "Left out: calibration");
        user.click("writeChanges");
        WAIT_FOR_OUTCOME(user, "Devices done: 2 of 2.");
        user.click("close");

        user.trigger("compare");
        user.choose("right", "zh-t08r@3");
        WAIT_FOR_OUTCOME(user, "Differences: 1.");
        QCOMPARE(user.find<QTreeWidget>("differences").topLevelItem(0)->text(3), "ch2.lead_offset");
        user.choose("right", "The defaults");
        WAIT_FOR_OUTCOME(user, "Differences: 3."); // The baud rate too.
        user.click("close");

        user.trigger("report");
        user.type("site", "<b>三号柜 & yard");
        user.choose("reportLanguage", "English + 中文");
        user.click("saveReport");
        user.answerFileDialog(m_folder.filePath("report.pdf"));
        WAIT_FOR_OUTCOME(user, "Saved to");
        user.click("close");
        const QString text =
            runProgram("pdftotext", "-layout " + m_folder.filePath("report.pdf") + " -").out.simplified();
        for (const char *part : {"<b>三号柜 & yard", "调试报告", "zh-t08r@12", "19200 8N1 RTU", "ZT08RP",
                                 "agf-t@6", "Requests answered", "Engineer's signature"})
            VERIFY_CONTAINS(text, part);
        QCOMPARE(text.count("▶ Channel 2 · Sensor type"), 2);
        QCOMPARE(text.count("▶ Unit address"), 1);

        user.openTab("panels", 3);
        user.type("filter", line.address());
        QCOMPARE(user.find<QTableView>("journal").model()->rowCount(), 4);
        user.click("exportJournal");
        user.answerFileDialog(m_folder.filePath("writes.csv"));
        QVERIFY(contentOf(m_folder.filePath("writes.csv")).contains(",comm.address,1,12,verified,"));

        user.trigger("connect");
        QTRY_COMPARE(session.links().begin()->second.status.state, LinkState::Closed);
        QCOMPARE(cli("read " + line.address() + " zh-t08r@3 ch2.sensor ch2.lead_offset --baud 19200")
                     .out.simplified(),
                 "ch2.sensor Pt100 ch2.lead_offset 0.000 Ω");
    }

    void rawRegistersBecomeADevice()
    {
        LibmodbusServer meter(LibmodbusServer::Line::Pty);
        meter.set(17, {0x199A, 0x4366});
        User user;
        user.trigger("rawRegisters");
        user.type("port", meter.address());
        user.choose("addressing", "As a PLC");
        user.type("start", "40017");
        user.click("readRegisters");
        WAIT_FOR_OUTCOME(user, "Unit 1, read at");
        auto &rows = user.find<QTreeWidget>("registers");
        QCOMPARE(rows.topLevelItem(1)->text(0) + ' ' + rows.topLevelItem(1)->text(1), "40018 0x0011");
        rows.setCurrentItem(rows.topLevelItem(1));
        auto &readings = user.find<QTableWidget>("readings");
        QCOMPARE(readings.item(4, 1)->text(), "230.1");
        readings.setCurrentCell(4, 1);
        QCOMPARE(user.clippedTexts(), QStringList());

        user.type("newValue", "-1.5");
        user.click("writeRegister");
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "holding.0x0011.float32.CDAB → -1.5");
        user.click("proceed");
        WAIT_FOR_OUTCOME(user, "Verified: -1.5.");
        QCOMPARE(meter.holding(18), 0xBFC0);

        user.click("makeParameter");
        QAbstractItemModel &draft = *user.find<QTableView>("draft").model();
        draft.setData(draft.index(0, 7), "0");
        user.click("saveProfile");
        WAIT_FOR_OUTCOME(user, "the scale cannot be 0");
        draft.setData(draft.index(0, 7), "");
        draft.setData(draft.index(0, 8), "V");
        user.click("saveProfile");
        user.answerFileDialog(m_folder.filePath("mine.json"));
        user.click("useProfile");
        user.pressOk();
        QTRY_COMPARE(user.tileValues(), QStringList{"-1.5 V"});
    }

    void aPastedTableIsPreviewedCorrectedAndSaved()
    {
        User user;
        user.trigger("importProfile");
        QGuiApplication::clipboard()->setText(
            "地址\t名称\t数据类型\t量纲\n1\t电压\tU16\t0.1V\n2\t电流\tU8\tA\n");
        user.click("pasteTable");
        WAIT_FOR_OUTCOME(user, "counts from 0, counts from 1");
        QVERIFY(!user.find("import").isEnabled());
        user.choose("addressing", "From 1");
        user.choose("column11", "4: 量纲");
        WAIT_FOR_OUTCOME(user, "Good rows: 1. Bad rows: 1.");
        QCOMPARE(user.find<QTreeWidget>("preview").topLevelItem(0)->text(0), "3");
        user.click("import");
        user.click("saveProfile");
        user.answerFileDialog(m_folder.filePath("pasted.json"));
        const DeviceType saved = builtIn().resolve(m_folder.filePath("pasted.json"));
        const Parameter &voltage = saved.profile->require("电压");
        QVERIFY(voltage.block.address == 0 && voltage.unit == "V" && voltage.scale.toString() == "0.1");
    }

    void aBackupIsPreparedWithNoDevice()
    {
        User user;
        user.trigger("editBackup");
        user.choose("type", "Chilled-water");
        user.type("return.temperature_set", "99");
        user.click("saveBackup");
        WAIT_FOR_OUTCOME(user, "out of range");
        user.type("return.temperature_set", "22.5");
        user.click("saveBackup");
        user.answerFileDialog(m_folder.filePath("prepared.json"));
        const DeviceType type = builtIn().resolve("precision-ac");
        const Backup prepared = loadBackup(m_folder.filePath("prepared.json"), type);
        QVERIFY(prepared.missing().empty());
        QCOMPARE(compare(prepared, defaultsOf(type)).at(0).left.str(), "22.5 °C");
    }

    void noDialogIsClippedInEitherLanguage()
    {
        for (const Language language : {Language::English, Language::Chinese}) {
            gui::showLanguage(language);
            User user;
            user.window().openDemo();
            for (const char *action : {"scan", "compare", "restore", "editBackup", "rawRegisters",
                                       "editProfile", "importProfile", "report"}) {
                user.trigger(action);
                QCOMPARE(user.clippedTexts(), QStringList());
                for (const QDialog *dialog : user.window().findChildren<QDialog *>())
                    QVERIFY2(dialog->minimumSizeHint().width() <= 1340 &&
                                 dialog->minimumSizeHint().height() <= 700,
                             action);
                qDeleteAll(user.window().findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
            }
        }
    }
};

MD_SUITE(TestCommissioning)

} // namespace md::test

#include "test_commissioning.moc"
