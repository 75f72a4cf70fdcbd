#include "app/gui/common/language.h"
#include "tests/gui/user.h"
#include "tests/support/peers.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTreeWidget>

namespace md::test {
namespace {

constexpr QSize smallScreen(1366, 720);

QStringList textsOf(const QWidget *widget)
{
    QStringList texts{widget->isWindow() ? widget->windowTitle() : QString(), widget->toolTip(),
                      widget->accessibleName()};
    for (const char *property : {"text", "title", "placeholderText"}) {
        if (!widget->inherits("QLineEdit") || qstrcmp(property, "text") != 0)
            texts << widget->property(property).toString();
    }
    for (const QAction *action : widget->actions()) {
        for (const QAction *item : action->menu() ? action->menu()->actions() : QList<QAction *>())
            texts << item->text();
        texts << action->text();
    }
    const auto *box = qobject_cast<const QComboBox *>(widget);
    for (int i = 0; box && i < box->count(); ++i)
        texts << box->itemText(i);
    const auto *tabs = qobject_cast<const QTabBar *>(widget);
    for (int i = 0; tabs && i < tabs->count(); ++i)
        texts << tabs->tabText(i);
    const auto *view = qobject_cast<const QAbstractItemView *>(widget);
    for (int column = 0; view && view->inherits("QTableView") && column < view->model()->columnCount();
         ++column) {
        texts << view->model()->headerData(column, Qt::Horizontal).toString();
        for (int row = 0; row < std::min(view->model()->rowCount(), 50); ++row)
            texts << view->model()->index(row, column).data().toString();
    }
    if (const auto *tree = qobject_cast<const QTreeWidget *>(widget)) {
        for (int column = 0; column < tree->columnCount(); ++column) {
            texts << tree->headerItem()->text(column);
            for (const QTreeWidgetItem *item : tree->findItems({}, Qt::MatchContains | Qt::MatchRecursive))
                texts << item->text(column);
        }
    }
    return texts;
}

/// In English, anything with a Chinese character. In Chinese, English words with none.
bool isForeign(QString text, Language language)
{
    static const QRegularExpression chinese(R"(\p{Han})");
    static const QRegularExpression sameEverywhere(
        R"(中文|English|MeterDesk|Modbus|</?\w+>|\S*[_.@/{\d]\S*|^[a-z]+$)"); // The last two are ids and
                                                                              // units.
    static const QRegularExpression word("[A-Za-z][a-z]{3,}");
    const bool hasChinese = text.contains(chinese);
    text.remove(sameEverywhere);
    return language == Language::English ? text.contains(chinese) : !hasChinese && text.contains(word);
}

/// Looks at what is on screen in each language, switching while it is shown.
class Inspector
{
public:
    explicit Inspector(User &user) : m_user(user) {}

    void inspect(const QString &place)
    {
        for (const Language language : {Language::Chinese, Language::Both, Language::English}) {
            gui::showLanguage(language);
            const QString where = place + " (" + languageCode(language) + "): ";
            for (const QString &text : m_user.clippedTexts())
                faults << where + "clipped: " + text;
            for (const QWidget *widget : QApplication::allWidgets()) {
                if (!widget->isVisible())
                    continue;
                if (widget->isWindow() &&
                    widget->minimumSizeHint().boundedTo(smallScreen) != widget->minimumSizeHint())
                    faults << where + "larger than the screen";
                for (const QString &text : language == Language::Both ? QStringList() : textsOf(widget)) {
                    if (isForeign(text, language) && !m_reported.contains(text))
                        faults << where + "untranslated: " + (m_reported << text).last() + " in " +
                                      widget->objectName();
                }
            }
        }
    }

    void inspectDialog(const QString &place)
    {
        const QPointer<QWidget> dialog = QApplication::activeModalWidget();
        QVERIFY2(dialog, qPrintable(place));
        auto *tabs = dialog->findChild<QTabWidget *>();
        for (int tab = 0; tab < (tabs ? tabs->count() : 1); ++tab) {
            if (tabs)
                tabs->setCurrentIndex(tab);
            inspect(place);
        }
        dialog->close();
    }

    QStringList faults;

private:
    User &m_user;
    QStringList m_reported;
};

} // namespace

class TestLanguages : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        QSettings().clear();
        gui::showLanguage(Language::English);
    }

    void theInspectorNoticesFaults()
    {
        User user;
        auto *label = new QLabel("Left in English", &user.window());
        label->setGeometry(0, 0, 20, 20);
        label->show();
        Inspector inspector(user);
        inspector.inspect("here");
        QVERIFY(inspector.faults.contains("here (zh): untranslated: Left in English in "));
        QVERIFY(inspector.faults.contains("here (en): clipped: Left in English"));
    }

    void everyViewOfEveryDevice()
    {
        User user;
        Inspector inspector(user);
        inspector.inspect("welcome");
        user.window().openDemo();
        auto &devices = user.find<QTreeWidget>("devices");
        for (const auto &[id, device] : user.window().session().devices()) {
            devices.setCurrentItem(
                devices.findItems(device.key, Qt::MatchExactly | Qt::MatchRecursive).first());
            for (const Tab tab : {SpecialTab, OverviewTab, TableTab, TrendTab, SettingsTab}) {
                user.openTab("views", tab);
                inspector.inspect(device.key + " tab " + QString::number(tab));
            }
            auto *groups = user.window().findChild<QListWidget *>("groups");
            for (int group = 1; group < groups->count(); ++group) {
                groups->setCurrentRow(group);
                inspector.inspect(device.key + " group " + QString::number(group));
            }
        }
        QVERIFY2(inspector.faults.isEmpty(), qPrintable(inspector.faults.join('\n')));
    }

    void everyPanelAndDialog()
    {
        User user;
        Inspector inspector(user);
        user.window().openDemo();
        Session &session = user.window().session();
        session.setLimits(session.trendChannels().front(), {{{AlarmKind::High, {0}}}});
        QTRY_VERIFY(!session.alarms().all().empty());
        for (int panel = user.find<QTabWidget>("panels").count() - 1; panel >= 0; --panel) {
            user.openTab("panels", panel);
            inspector.inspect("panel " + QString::number(panel));
        }
        for (const char *action :
             {"add", "edit", "remove", "derived", "limits", "record", "scan", "compare", "restore",
              "editBackup", "rawRegisters", "editProfile", "report", "setUpStation", "history", "about"}) {
            user.trigger(action);
            inspector.inspectDialog(action);
        }
        user.openTab("views", TrendTab);
        user.click("cursors");
        for (const char *button : {"axes", "addNote"}) {
            user.click(button);
            inspector.inspectDialog(button);
        }
        user.trigger("review");
        user.answerFileDialog(dataFile("log-v1.csv"));
        user.find("notes");
        inspector.inspect("review");
        QVERIFY2(inspector.faults.isEmpty(), qPrintable(inspector.faults.join('\n')));
    }

    void everyPageOfTheStation()
    {
        User user;
        Inspector inspector(user);
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        oven.set(0, {900, 1});
        Workspace workspace = loadWorkspace(dataFile("station-v1.json"));
        workspace.links[0].settings = LinkSettings::fromAddress(oven.address());
        workspace.station.unattended = false;
        user.window().session().load(workspace);
        user.window().showNormal();
        user.window().resize(smallScreen);
        for (const char *page : {"showAlarms", "showTrend", "showHistory", "showSettings", "showValues"}) {
            user.click(page);
            inspector.inspect(page);
        }
        for (const char *button : {"who", "leave"}) {
            user.click(button);
            inspector.inspectDialog(button);
        }
        QVERIFY2(inspector.faults.isEmpty(), qPrintable(inspector.faults.join('\n')));
    }

    void anOpenDialogSwitchesWithQtsOwnButtons()
    {
        User user;
        user.click("language.both");
        user.trigger("add");
        const QAbstractButton &cancel = *user.find<QDialogButtonBox>().button(QDialogButtonBox::Cancel);
        QCOMPARE(cancel.text(), "取消 / Cancel");
        for (const char *text : {"Cancel", "取消"}) {
            QTest::keyClick(&user.find("unit"), Qt::Key_L, Qt::ControlModifier);
            QTRY_COMPARE(cancel.text(), text);
        }
    }

    void withNoChineseFontItWarnsInEnglish()
    {
        const QTemporaryDir folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("FONTCONFIG_FILE",
                           writeFile(folder.filePath("fonts.conf"),
                                     "<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir></fontconfig>"));
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(programPath("meterdesk"), {"--lang", "zh", "--demo"});
        QByteArray said;
        QTRY_VERIFY_WITH_TIMEOUT(
            said.append(program.readAllStandardError()).contains("No Chinese font is installed"), 20'000);
    }
};
MD_SUITE(TestLanguages)

} // namespace md::test

#include "test_languages.moc"
