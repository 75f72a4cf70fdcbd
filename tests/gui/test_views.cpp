// Each instrument's special view, against a device that is libmodbus's work where it can be.

#include "app/gui/common/language.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTableView>
#include <QTreeWidget>

namespace md::test {

class TestViews : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        QSettings().clear();
        gui::showLanguage(Language::English);
    }

    void channelsAreLabelledSetZeroedAndHeld()
    {
        LibmodbusServer module(LibmodbusServer::Line::Tcp);
        module.set(0x0200, {9, 207, 207, 207, 207, 207, 207, 207});
        module.set(0x1200, {0, 125, 0, 470, 0, 30'000});
        User user;
        user.addDevice(module.address());
        QTRY_COMPARE(user.tileValues().value(1), "0.470 Ω");
        user.click("labels");
        user.type("label2", "<i>炉门");
        user.pressOk();
        QTRY_VERIFY(user.textIn("tile").contains("<i>炉门 (Channel 2)"));
        QCOMPARE(user.window().session().workspace().links[0].devices[0].labels.at("2").str(), "<i>炉门");

        user.click("zeroLeads");
        user.click("measure");
        auto &steps = user.find<QTreeWidget>("zeroing");
        QTRY_COMPARE(steps.topLevelItemCount(), 8);
        QVERIFY(steps.topLevelItem(2)->isDisabled() && !user.find("writeOffsets").isEnabled());
        steps.topLevelItem(0)->setCheckState(0, Qt::Checked);
        user.click("writeOffsets");
        QTRY_COMPARE(user.textIn("summary"), "Changes applied: 1.");
        QCOMPARE(module.singleWrites(), (QStringList{"8000=000A", "02E0=FF83", "8000=0005"}));

        user.choose("sensorType", "Pt100");
        user.click("apply");
        QTRY_COMPARE(user.textIn("summary"), "Changes applied: 7.");
        QCOMPARE(module.holding(0x0207), 9);

        user.click("holdOrResume");
        QTRY_COMPARE(user.tileValues(), QStringList(8, "Held"));
        user.click("holdOrResume");
        QTRY_COMPARE(user.tileValues().first(), "0.0 °C");
    }

    void theFaceplateFollowsTheDecimalsAndRemindsOfManual()
    {
        LibmodbusServer controller(LibmodbusServer::Line::Tcp);
        controller.set(1, {124, 0, 0, 0x0010});
        controller.set(11, {2000, 0, 1500});
        controller.set(20, {2, 1});
        User user;
        user.addDevice(controller.address(), "Oven", "PID-1300");
        QTRY_COMPARE(user.tileValues(), (QStringList{"12.4 °C", "150.0 °C", "0.0 %"}));
        VERIFY_CONTAINS(user.textIn("faceplate"), "Alarm 2: On");
        const LiveDevice &device = user.window().session().devices().begin()->second;
        const auto alarmValue = [&] {
            return spelled(device.samples[device.profile().require("al1").index].value);
        };
        QTRY_COMPARE(alarmValue(), "200.0");
        controller.set(20, {27, 2});
        QTRY_COMPARE(user.tileValues().first(2), (QStringList{"1.24", "15.00"}));
        QVERIFY(alarmValue() != "200.0");
        QTRY_COMPARE(alarmValue(), "20.00");

        QVERIFY(!user.find("output").isEnabled());
        user.choose("manual", "Manual");
        user.type("output", "40");
        user.click("apply");
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "Write to Oven (unit 1)?");
        user.click("proceed");
        QTRY_COMPARE(controller.singleWrites(), (QStringList{"003C=0001", "003D=0190"}));
        QTRY_VERIFY(!device.reminder.isEmpty());
        user.trigger("connect");
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "Oven: The controller is in manual");
        user.click("proceed");
        QTRY_COMPARE(user.tileValues().first(), "Disconnected");
    }

    void theProgrammeWritesOnlyWhatChanged()
    {
        LibmodbusServer controller(LibmodbusServer::Line::Tcp);
        controller.set(20, {2, 1});
        controller.set(125, {300, 5, 1500, 20, 1500, 30});
        User user;
        user.addDevice(controller.address(), {}, "PID-1300");
        user.openTab("views", 4);
        auto &table = user.find<QTableView>("segments");
        const QAbstractItemModelTester tester(table.model());
        const auto column = [&](int which) {
            QStringList cells;
            for (int row = 0; row < 4; ++row)
                cells << table.model()->index(row, which).data().toString();
            return cells.join(' ');
        };
        QTRY_COMPARE(column(0), "30.0 150.0 150.0 0.0");
        table.setCurrentIndex(table.model()->index(1, 0));
        user.click("insertSegment");
        QCOMPARE(column(1), "5 0 20 30");
        user.click("deleteSegment");
        QVERIFY(!user.find("apply").isEnabled());

        QGuiApplication::clipboard()->setText("100\t10\r\n100.05\t10\r\n");
        user.click("pasteSegments");
        VERIFY_CONTAINS(user.textIn("programmeProblem"), "Clipboard, line 2: 100.05 lies between the steps");
        QVERIFY(!user.find("apply").isEnabled());
        QGuiApplication::clipboard()->setText(
            "退火程序\r\n段\t目标值\t时间\r\n1\t150\t25\r\n2\t\"180,5\"\t30\r\n\r\n");
        user.click("pasteSegments");
        user.click("apply");
        QTRY_COMPARE(user.textIn("summary"), "Changes applied: 2.");
        QCOMPARE(controller.singleWrites(), (QStringList{"0081=070D", "0080=0019"}));

        controller.set(244, {1});
        user.click("readAll");
        QTRY_COMPARE(table.model()->index(59, 1).data().toString(), "1");
        user.click("insertSegment");
        VERIFY_CONTAINS(user.textIn("programmeProblem"), "would be lost");
    }

    void theSynchroscopeJudgesAgainstTheLimits()
    {
        LibmodbusServer device(LibmodbusServer::Line::Tcp);
        device.set(4, {20, 10, 5, 3});
        device.set(14, {5000, 5020, 1000, 960});
        User user;
        user.window().session().addDevice(LinkSettings::fromAddress(device.address()),
                                          {"dzzb-6", 1, {}, 100ms});
        QTRY_COMPARE(user.find("slipGauge").accessibleName(), "Slip: 0.20 Hz · within limits");
        QTRY_COMPARE(user.find("voltage_diffGauge").accessibleName(),
                     "Voltage difference: -4.00 % · below the limit (unconfirmed)");
        VERIFY_CONTAINS(user.textIn("synchroscope"), "not a protection device");
        QVERIFY(!user.window().findChild<QWidget *>("needle"));

        const ServerProcess legacy("pty dzzb-6-legacy@100");
        user.addDevice(legacy.address(), {}, "DZZB-6 synchroniser, maker");
        QVERIFY(user.find("needle").isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(user.find("slipGauge").accessibleName().contains(" Hz · "), 20'000);
        QVERIFY(!user.find("slipGauge").accessibleName().contains("not read"));
    }

    void alarmsAreNamedAndCleared()
    {
        LibmodbusServer unit(LibmodbusServer::Line::Tcp);
        User user;
        user.addDevice(unit.address(), {}, "Chilled-water");
        QTRY_COMPARE(user.textIn("activeAlarms"), "No alarm is active.");
        unit.set(6, {0, 0x0008, 0, 0x8000, 0x0010});
        QTRY_COMPARE(
            user.textIn("activeAlarms"),
            "Active alarms: Water leak, Smoke (unconfirmed), Unknown alarm (register 40008, bit 3).");
        user.click("command.clear_alarms");
        QTRY_COMPARE(unit.singleWrites(), QStringList{"003C=0001"});
        user.trigger("connect");
        QTRY_COMPARE(user.textIn("activeAlarms"), "Not all alarms could be read.");
    }

    void weakStringsAreNamedAndARelayAsksFirst()
    {
        LibmodbusServer monitor(LibmodbusServer::Line::Tcp);
        monitor.set(0x12, {978, 592, 980, 0, 990});
        User user;
        user.addDevice(monitor.address(), "Box 3", "Acrel");
        user.trigger("edit");
        user.choose("option.strings", "5");
        user.pressOk();
        QTRY_COMPARE(user.textIn("bars"), "Median 9.78 A. Weak, under 80 % of it: String 2. Dead: String 4.");
        QTRY_VERIFY(user.find("switch.do2").isEnabled());
        user.click("switch.do2");
        VERIFY_CONTAINS(user.find<QMessageBox>().text(), "Relay 2 · State → On");
        user.click("proceed");
        QTRY_COMPARE(user.find<QPushButton>("switch.do2").text(), "Switch off…");
    }
};

MD_SUITE(TestViews)

} // namespace md::test

#include "test_views.moc"
