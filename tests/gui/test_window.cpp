#include "app/gui/common/language.h"
#include "app/gui/parameters/parametermodel.h"
#include "app/gui/setup/linkform.h"
#include "app/gui/trend/trendchart.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

namespace md::test {
namespace {

void wireUp(LibmodbusServer &module)
{
    module.set(0x0200, {207, 207, 207, 207, 207, 207, 207, 207});
    module.set(0x1200, {1, 0x0100, 0, 2000, 0, 3000, 0, 4000, 0, 5000, 0, 6000, 0, 7000, 0xFFFF, 0xFFFF});
    module.set(0x124E, {0xFFFF, 0xFFFF});
    module.set(0x2000, {0xFF1F});
}

} // namespace

class TestWindow : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void init()
    {
        QSettings().clear();
        gui::showLanguage(Language::English);
    }

    void theMainJob_data()
    {
        QTest::addColumn<LibmodbusServer::Line>("line");
        QTest::newRow("serial") << LibmodbusServer::Line::Pty;
        QTest::newRow("network") << LibmodbusServer::Line::Tcp;
    }
    void theMainJob()
    {
        QFETCH(LibmodbusServer::Line, line);
        LibmodbusServer module(line);
        wireUp(module);
        const QString log = m_folder.filePath(QString(QTest::currentDataTag()) + ".csv");
        {
            User user;
            user.addDevice(module.address(), "<b>烘箱");
            QTRY_COMPARE(user.tileValues(), (QStringList{"65.792 Ω", "2.000 Ω", "3.000 Ω", "4.000 Ω",
                                                         "5.000 Ω", "6.000 Ω", "7.000 Ω", "Over range"}));

            user.openTab("views", SettingsTab);
            user.choose("ch1.sensor", "Pt100");
            QTest::qWait(600);
            QCOMPARE(user.find<QComboBox>("ch1.sensor").currentText(), "Pt100");
            QCOMPARE(module.singleWrites(), QStringList());
            user.click("apply");
            QTRY_COMPARE(user.textIn("summary"), "Changes applied: 1.");
            VERIFY_CONTAINS(user.textIn("views"), "Verified: Pt100.");
            QCOMPARE(module.singleWrites(), QStringList{"0200=0009"});

            user.openTab("views", OverviewTab);
            QTRY_COMPARE(user.tileValues().first(), "-22.5 °C");
            for (const QWidget *tile : user.window().findChildren<QWidget *>("tile").first(2))
                QTest::mouseClick(tile->findChild<QCheckBox *>(), Qt::LeftButton, {}, {8, 8});
            user.openTab("views", TrendTab);
            const auto &chart = static_cast<gui::TrendChart &>(user.find("chart"));
            QTRY_COMPARE(chart.picture().stretches, 2);
            QCOMPARE(chart.picture().valueAxes, 2);

            user.trigger("record");
            user.type("path", log);
            user.pressOk();
            QTRY_VERIFY(rowsOf(log).size() > 2);
            module.set(0x2000, {0x7FFF});
            QTRY_VERIFY(rowsOf(log).last().last().endsWith("over-range"));
            module.set(0x2000, {0x001F});
            QTRY_COMPARE(chart.picture().stretches, 3);

            user.openTab("views", SettingsTab);
            user.type("ch2.lead_offset", "0.5");
            user.trigger("language");
            VERIFY_CONTAINS(user.textIn("views"), "已回读验证：Pt100。");
            VERIFY_CONTAINS(user.textIn("recording"), "正在记录");
            QCOMPARE(user.find<QLineEdit>("ch2.lead_offset").text(), "0.5");
            QTRY_COMPARE(rowsOf(log).last()[4], "3.1");
            user.click("revert");
            user.trigger("record");
        }
        QVERIFY(contentOf(log).startsWith(
            "\xEF\xBB\xBFtime,utc_offset,elapsed_s,<b>烘箱/ch2.resistance [Ω],<b>烘箱/ch1.temperature [°C],status\r\n"));
        QCOMPARE(rowsOf(log)[1].mid(3), (QStringList{"2.000", "-22.5", ""}));
        QCOMPARE(module.singleWrites().size(), 1);

        User tomorrow;
        QCOMPARE(gui::preferredLanguage(), Language::Chinese);
        tomorrow.window().openWorkspace(gui::WorkspaceFile::lastUsed());
        tomorrow.openTab("views", OverviewTab);
        QTRY_COMPARE(tomorrow.tileValues().value(0), "3.1 °C");
        QCOMPARE(tomorrow.window().session().trendChannels().size(), 2U);
        QCOMPARE(tomorrow.window().session().devices().begin()->second.key, "<b>烘箱");
    }

    void aRefusedValueBlocksApply()
    {
        LibmodbusServer module(LibmodbusServer::Line::Tcp);
        User user;
        user.addDevice(module.address());
        user.openTab("views", SettingsTab);
        user.choose("ch2.sensor", "Cu50");
        user.type("ch1.temperature_offset", "1.25");
        VERIFY_CONTAINS(user.textIn("summary"), "-12.8 to 12.7 °C in steps of 0.1");
        QVERIFY(!user.find("apply").isEnabled());
        QTest::keyClick(&user.find("ch1.temperature_offset"), Qt::Key_Escape);
        QVERIFY(user.find("apply").isEnabled());
    }

    void theTableEditsTheSameModel()
    {
        const ServerProcess server("tcp://127.0.0.1:0 zh-t08r@1 --fault forget");
        User user;
        user.addDevice(server.address());
        user.openTab("views", TableTab);
        auto &table = user.find<QTableView>("parameters");
        user.type("filter", "0x02E0");
        QCOMPARE(table.model()->rowCount(), 1);
        const QModelIndex cell = table.model()->index(0, gui::ParameterModel::ValueColumn);
        QTRY_COMPARE(cell.data().toString(), "0.000");
        table.edit(cell);
        user.type("ch1.lead_offset", "0.25");
        QTest::keyClick(&user.find("ch1.lead_offset"), Qt::Key_Return);
        user.openTab("views", SettingsTab);
        QCOMPARE(user.find<QLineEdit>("ch1.lead_offset").text(), "0.25");
        user.click("apply");
        QTRY_VERIFY(user.textIn("summary").contains("wrote 0.250 Ω, but read back 0.000 Ω"));
        QCOMPARE(cell.data().toString(), "0.000");
    }

    void theModelsAreSound()
    {
        User user;
        user.window().openDemo();
        user.openTab("panels", 1);
        Session &session = user.window().session();
        gui::ParameterModel model(session, session.devices().begin()->first);
        const QAbstractItemModelTester parameters(&model);
        const QAbstractItemModelTester events(user.window().findChild<QTableView *>("events")->model());
        const QAbstractItemModelTester traffic(user.find<QTableView>("traffic").model());
        QTRY_VERIFY(model.device().samples[0].value.isGood());
        gui::showLanguage(Language::Chinese);
        QVERIFY(!model.setData(model.index(0, gui::ParameterModel::ValueColumn), "1"));
    }

    void aHazardousWriteAsksFirst()
    {
        const ServerProcess server("tcp://127.0.0.1:0 " + dataFile("profile-v1.json") + "@1");
        User user;
        user.window().session().addDevice(LinkSettings::fromAddress(server.address()),
                                          {dataFile("profile-v1.json"), 1, Text::verbatim("Feeder")});
        user.openTab("views", SettingsTab);
        user.choose("breaker", "On");
        user.click("apply");
        VERIFY_CONTAINS(user.find<QMessageBox>().text(),
                        "Write to Feeder (unit 1)? \n\nClose breaker → On\nThis closes the breaker.");
        QTest::keyClick(&user.find<QMessageBox>(), Qt::Key_Return);
        QTest::qWait(200);
        QCOMPARE(user.textIn("summary"), "Changes not applied yet: 1.");
        user.click("apply");
        user.click("proceed");
        QTRY_VERIFY(user.textIn("views").contains("Acknowledged."));
    }

    void aLostLinkShowsNoNumberAndSaysWhy()
    {
        std::optional<ServerProcess> server("tcp://127.0.0.1:0 zh-t08r@1");
        User user;
        user.addDevice(server->address());
        QTRY_VERIFY(user.tileValues().value(0).endsWith("Ω"));
        user.openTab("views", SettingsTab);
        QTRY_COMPARE(user.find<QLineEdit>("ch1.lead_offset").text(), "0.000");
        server.reset();
        QTRY_VERIFY(user.textIn("problem").contains("refused the connection"));
        QTRY_VERIFY(user.textIn("views").contains("Stale, read at"));
        user.openTab("views", OverviewTab);
        QTRY_COMPARE(user.tileValues(), QStringList(8, "Disconnected"));
    }

    void aDamagedWorkspaceIsReportedAndLeftAlone()
    {
        const QByteArray damaged = contentOf(dataFile("workspace-v1.json")).left(200);
        const QString path = writeFile(m_folder.filePath("damaged.json"), damaged);
        {
            User user;
            user.window().openWorkspace(path);
            VERIFY_CONTAINS(user.textIn("banner"), "damaged.json, line");
            user.addDevice("/nonexistent/tty");
            QTRY_VERIFY(user.textIn("problem").contains("does not exist"));
        }
        QCOMPARE(contentOf(path), damaged);
        QCOMPARE(loadWorkspace(gui::WorkspaceFile::lastUsed()).links.size(), 1U);
    }

    void thePortListFollowsHotPlugging()
    {
        std::vector<SerialPortEntry> ports;
        const gui::LinkForm form([&] { return ports; });
        ports.push_back({"/nonexistent/ttyUSB3", "FT232R USB UART"});
        QTRY_COMPARE(form.findChild<QComboBox *>("port")->currentText(),
                     "/nonexistent/ttyUSB3 — FT232R USB UART");
        QCOMPARE(form.settings().port, "/nonexistent/ttyUSB3");
    }

    void trafficCanBePausedFilteredCopiedAndSaved()
    {
        const ServerProcess server("pty zh-t08r@1 --fault bad-crc=0.1");
        User user;
        user.addDevice(server.address());
        user.openTab("panels", 1);
        const QAbstractItemModel &rows = *user.find<QTableView>("traffic").model();
        user.type("filter", "bad checksum");
        QTRY_VERIFY_WITH_TIMEOUT(rows.rowCount() > 1, 20'000);
        user.click("pause");
        const int paused = rows.rowCount();
        user.click("copy");
        QCOMPARE(QGuiApplication::clipboard()->text().count("Bad checksum, ignored."), paused);
        user.click("save");
        user.answerFileDialog(m_folder.filePath("traffic.txt"));
        QCOMPARE(QString::fromUtf8(contentOf(m_folder.filePath("traffic.txt"))),
                 QGuiApplication::clipboard()->text());
        user.openTab("panels", 2);
        const auto &health = user.find<QTreeWidget>("health");
        QTRY_VERIFY(health.topLevelItem(0)->child(0)->text(4).contains("bad checksums"));
        QCOMPARE(rows.rowCount(), paused);
    }
};
MD_SUITE(TestWindow)

} // namespace md::test

#include "test_window.moc"
