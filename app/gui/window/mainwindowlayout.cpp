// The half of MainWindow that builds its menus and panes.

#include "app/gui/alarms/alarmbanner.h"
#include "app/gui/alarms/alarmpanel.h"
#include "app/gui/alarms/eventhistory.h"
#include "app/gui/commission/dialogs.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/common/languagebar.h"
#include "app/gui/common/rememberedlayout.h"
#include "app/gui/panels/eventspanel.h"
#include "app/gui/panels/healthpanel.h"
#include "app/gui/panels/journalpanel.h"
#include "app/gui/panels/trafficpanel.h"
#include "app/gui/setup/dialogs.h"
#include "app/gui/station/stationview.h"
#include "app/gui/window/devicepane.h"
#include "app/gui/window/devicetree.h"
#include "app/gui/window/mainwindow.h"
#include "app/gui/window/recentfiles.h"
#include "app/gui/window/statusstrip.h"

#include <QBoxLayout>
#include <QMenuBar>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace md::gui {
namespace {

// It stands for a line in a menu.
constexpr QAction *separator = nullptr;

} // namespace

QAction *MainWindow::makeAction(const char *name, const Text &text, const QKeySequence &shortcut,
                                const std::function<void()> &act)
{
    auto *action = new QAction(this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, act] { attempt(act); });
    return text.isEmpty() ? action : captioned(action, text);
}

QList<QAction *> MainWindow::makeCommissioningActions()
{
    const auto place = [this] {
        const LiveLink *link = currentLink();
        return link ? Place{link->settings, m_session.device(m_tree->currentDevice().value()).config.unit}
                    : Place();
    };
    m_scan = makeAction("scan", Text::tr("Scan…"), QKeySequence("Ctrl+F"),
                        [this, place] { openScan(m_session, this, place()); });
    m_scan->setIcon(iconOf(Symbol::Scan));
    QAction *backUp = makeAction("backup", Text::tr("Back up…"), QKeySequence("Ctrl+B"),
                                 [this] { backUpDevice(m_session, this, m_tree->currentDevice().value()); });
    QAction *restore = makeAction("restore", Text::tr("Restore or clone…"), {},
                                  [this] { openRestore(m_session, this, m_tree->currentDevice().value()); });
    QAction *report = makeAction("report", Text::tr("Report…"), QKeySequence::Print,
                                 [this] { openReport(m_session, this); });
    m_needUsableDevice << backUp << restore << report;
    return {m_scan,
            separator,
            backUp,
            makeAction("compare", Text::tr("Compare settings…"), {},
                       [this] { openComparison(m_session, this, m_tree->currentDevice()); }),
            restore,
            makeAction("editBackup", Text::tr("Prepare or edit a backup…"), {},
                       [this] { openBackupEditor(m_session, this, m_tree->currentDevice()); }),
            separator,
            makeAction("rawRegisters", Text::tr("Registers…"), {},
                       [this, place] { openRegisters(m_session, this, place()); }),
            makeAction("editProfile", Text::tr("Profile editor…"), {},
                       [this] {
                           openProfileEditor(m_session, this,
                                             std::make_shared<ProfileDraft>(ProfileDraft::named({})));
                       }),
            makeAction("importProfile", Text::tr("Import a register table…"), {},
                       [this] { openProfileEditorToImport(m_session, this); }),
            separator,
            report};
}

QList<QAction *> MainWindow::makeFileActions()
{
    m_demo =
        makeAction("demo", Text::tr("Try the demo"), {}, [this] { leaveWorkspace([this] { openDemo(); }); });
    m_open = makeAction("open", Text::tr("Open workspace…"), QKeySequence::Open,
                        [this] { leaveWorkspace([this] { chooseWorkspace(); }); });
    m_review = makeAction("review", Text::tr("Review a log…"), QKeySequence("Ctrl+Shift+O"), [this] {
        askWhichLogsToOpen(this, [this](const QStringList &paths) { reviewLogs(paths); });
    });
    const QMenu *recent = makeRecentMenu(this, [this](const QString &path) {
        if (path.endsWith(".json", Qt::CaseInsensitive))
            leaveWorkspace([this, path] { openWorkspace(path); });
        else
            reviewLogs({path});
    });
    return {makeAction("new", Text::tr("New workspace"), QKeySequence::New,
                       [this] { leaveWorkspace([this] { m_file.startUntitled({}); }); }),
            m_open,
            recent->menuAction(),
            makeAction("saveAs", Text::tr("Save workspace as…"), QKeySequence::Save,
                       [this] { saveWorkspaceAs(); }),
            separator,
            m_review,
            m_demo,
            separator,
            makeAction("quit", Text::tr("Quit"), QKeySequence("Ctrl+Q"), [this] { close(); })};
}

QList<QAction *> MainWindow::makeDeviceActions()
{
    m_add = makeAction("add", Text::tr("Add device…"), QKeySequence("Ctrl+D"), [this] { addDevice(); });
    m_add->setIcon(iconOf(Symbol::Add));
    m_edit = makeAction("edit", Text::tr("Edit device and link…"), QKeySequence("Ctrl+E"),
                        [this] { editDevice(); });
    m_remove = makeAction("remove", Text::tr("Remove device"), {}, [this] { removeDevice(); });
    m_connect = makeAction("connect", {}, QKeySequence("Ctrl+K"), [this] { toggleConnection(); });
    m_record = makeAction("record", {}, QKeySequence("Ctrl+R"), [this] { toggleRecording(); });
    QAction *derived = makeAction("derived", Text::tr("Derived channels…"), {}, [this] {
        openDerivedChannels(m_session, this, m_tree->currentDevice().value());
    });
    QAction *limits = makeAction("limits", Text::tr("Alarm limits and labels…"), QKeySequence("Ctrl+M"),
                                 [this] { openLimits(m_session, this, m_tree->currentDevice().value()); });
    m_needDevice << m_edit << m_remove << m_connect << m_record;
    m_needUsableDevice << derived << limits;
    return {m_add, m_edit, m_remove, m_connect, separator, derived, limits, separator, m_record};
}

QList<QAction *> MainWindow::makeStationActions()
{
    m_showStation = makeAction("station", Text::tr("Station view"), Qt::Key_F11, [this] {
        if (m_station)
            m_station->askToLeave();
        else
            showStation(true);
    });
    m_showStation->setIcon(iconOf(Symbol::Station));
    QAction *setUp =
        makeAction("setUpStation", Text::tr("Set up the station…"), {}, [this] { setUpStation(); });
    QAction *lock = makeAction("lock", Text::tr("Lock for operators"), QKeySequence("Ctrl+Shift+L"),
                               [this] { lockStation(); });
    QAction *sound = makeAction("sound", Text::tr("Sound alarms"), {},
                                [this] { m_sound.setEnabled(!AlarmSound::isEnabled()); });
    sound->setCheckable(true);
    sound->setChecked(AlarmSound::isEnabled());
    m_needDevice << m_showStation << setUp << lock;
    return {setUp,
            m_showStation,
            lock,
            separator,
            makeAction("history", Text::tr("Event history…"), QKeySequence("Ctrl+H"),
                       [this] { openEventHistory(m_session, this); }),
            sound};
}

void MainWindow::buildActions()
{
    const auto addMenu = [this](const Text &title, const QList<QAction *> &actions) {
        QMenu *menu = menuBar()->addMenu(QString());
        inEachLanguage(menu, [menu, title] {
            // The Chinese title names the same key.
            const Text marked(title.in(Language::English).remove('&'), title.in(Language::Chinese));
            menu->setTitle((currentLanguage() == Language::Both ? marked : title).str());
        });
        for (QAction *action : actions) {
            if (action == separator)
                menu->addSeparator();
            else
                menu->addAction(action);
        }
    };
    // The other language is offered in its own words, for someone who cannot read this one.
    m_language = makeAction("language", {}, QKeySequence("Ctrl+L"), [] {
        chooseLanguage(currentLanguage() == Language::English ? Language::Chinese : Language::English);
    });
    inEachLanguage(m_language, [this] {
        const char *chinese = hasChineseFont() ? "中文" : "Chinese";
        m_language->setText(currentLanguage() == Language::English ? chinese : "English");
    });
    addMenu(Text::tr("&File"), makeFileActions());
    addMenu(Text::tr("&Device"), makeDeviceActions());
    addMenu(Text::tr("&Commission"), makeCommissioningActions());
    addMenu(Text::tr("&Station"), makeStationActions());
    addMenu(Text::tr("&Help"),
            {m_language, makeAction("about", Text::tr("About MeterDesk"), {}, [this] { showAbout(); })});
    // These two also work in the station view, which has no menus.
    addActions({m_language, m_showStation});

    QToolBar *toolbar = addToolBar(QString());
    toolbar->setMovable(false);
    toolbar->setIconSize({18, 18});
    toolbar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolbar->toggleViewAction()->setVisible(false);
    toolbar->addActions({m_add, m_scan, m_connect, m_record, m_showStation});
    auto *spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolbar->addWidget(spacer);
    toolbar->addWidget(makeLanguageBar());
}

QWidget *MainWindow::makePanels()
{
    auto *panels = new QTabWidget;
    panels->setObjectName("panels");
    addTab(panels, makeEventsPanel(m_session), Text::tr("Events"));
    addTab(panels, new TrafficPanel(m_session), Text::tr("Traffic"));
    addTab(panels, new HealthPanel(m_session), Text::tr("Link health"));
    addTab(panels, new JournalPanel(m_session), Text::tr("Write journal"));
    addTab(panels, new AlarmPanel(m_session), Text::tr("Alarms"));
    rememberCurrentTab(panels);
    // They give way when the views above need the room.
    panels->setMinimumHeight(4 * fontMetrics().height());
    return panels;
}

void MainWindow::buildPanes()
{
    m_pane = new DevicePane(m_session);
    m_tree = new DeviceTree(m_session);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addActions({m_add, m_edit, m_remove, m_connect});
    connect(m_tree, &DeviceTree::itemSelectionChanged, this, &MainWindow::refresh);
    connect(m_tree, &DeviceTree::itemDoubleClicked, m_edit, &QAction::trigger);
    QSplitter *across = makeRememberedSplitter("across", Qt::Horizontal, {m_tree, m_pane},
                                               {32 * fontMetrics().horizontalAdvance('0'), 900});
    across->setStretchFactor(1, 1);
    across->setChildrenCollapsible(false);
    QSplitter *down = makeRememberedSplitter("down", Qt::Vertical, {across, makePanels()},
                                             {500, 10 * fontMetrics().height()});
    down->setStretchFactor(0, 1);
    down->setCollapsible(0, false);

    m_pages = new QStackedWidget;
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(down);
    m_desk = new QWidget;
    auto *desk = new QVBoxLayout(m_desk);
    desk->setContentsMargins({});
    desk->addWidget(new AlarmBanner(m_session.alarms(), m_sound, AlarmBanner::WhenQuiet::Hidden));
    desk->addWidget(m_pages, 1);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addWidget(makeBanner());
    layout->addWidget(m_desk, 1);
    setCentralWidget(centre);
    setStatusBar(new StatusStrip(m_session, Tone::Good));
}

QWidget *MainWindow::makeBanner()
{
    m_banner = new QWidget;
    m_problem = new Message;
    m_problem->setObjectName("banner");
    QPushButton *dismiss = captioned(new QPushButton, Text::tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, m_banner, &QWidget::hide);
    auto *layout = new QHBoxLayout(m_banner);
    layout->setContentsMargins(4, 0, 4, 0);
    layout->addWidget(m_problem, 1);
    layout->addWidget(dismiss);
    m_banner->hide();
    return m_banner;
}

QWidget *MainWindow::makeWelcome()
{
    auto *page = new QWidget;
    auto *grid = new QGridLayout(page);
    grid->setSpacing(14);
    grid->addWidget(captioned((new PlainLabel)->emphasised(2), Text::verbatim("MeterDesk")), 1, 1, 1, 2);
    grid->addWidget(captioned(new PlainLabel, Text::tr("Configure and monitor Modbus instruments.")), 2, 1, 1,
                    2);
    const std::vector<std::pair<QAction *, Text>> offers{
        {m_demo, Text::tr("Simulated instruments; no hardware is needed.")},
        {m_add, Text::tr("On a serial port or a network.")},
        {m_scan, Text::tr("Find instruments whose address or baud rate you do not know.")},
        {m_open, Text::tr("Links, devices and a trend that were saved before.")},
        {m_review, Text::tr("A recording as a trend, with no instrument.")}};
    int row = 3;
    for (const auto &offer : offers) {
        auto *button = new QPushButton;
        button->setMinimumSize(24 * fontMetrics().horizontalAdvance('0'), 2 * fontMetrics().height() + 4);
        inEachLanguage(button, [button, action = offer.first] { button->setText(action->text()); });
        connect(button, &QPushButton::clicked, offer.first, &QAction::trigger);
        grid->addWidget(button, row, 1);
        grid->addWidget(captioned(new PlainLabel(Tone::Muted), offer.second), row++, 2);
    }
    grid->setRowStretch(0, 2);
    grid->setRowStretch(row, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
    return page;
}

} // namespace md::gui
