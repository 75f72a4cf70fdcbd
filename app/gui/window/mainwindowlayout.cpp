// The half of MainWindow that builds its menus and panes.

#include "app/gui/commission/dialogs.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/panels/eventspanel.h"
#include "app/gui/panels/healthpanel.h"
#include "app/gui/panels/journalpanel.h"
#include "app/gui/panels/trafficpanel.h"
#include "app/gui/window/devicepane.h"
#include "app/gui/window/devicetree.h"
#include "app/gui/window/mainwindow.h"
#include "app/gui/window/statusstrip.h"

#include <QBoxLayout>
#include <QMenuBar>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace md::gui {

QAction *MainWindow::makeAction(const char *name, const Text &text, const QKeySequence &shortcut,
                                const std::function<void()> &act)
{
    auto *action = new QAction(this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, act);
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
    m_needUsableDevice = {backUp, restore, report};
    const auto separator = [this] {
        auto *line = new QAction(this);
        line->setSeparator(true);
        return line;
    };
    return {m_scan,
            separator(),
            backUp,
            makeAction("compare", Text::tr("Compare settings…"), {},
                       [this] { openComparison(m_session, this, m_tree->currentDevice()); }),
            restore,
            makeAction("editBackup", Text::tr("Prepare or edit a backup…"), {},
                       [this] { openBackupEditor(m_session, this, m_tree->currentDevice()); }),
            separator(),
            makeAction("rawRegisters", Text::tr("Registers…"), {},
                       [this, place] { openRegisters(m_session, this, place()); }),
            makeAction("editProfile", Text::tr("Profile editor…"), {},
                       [this] {
                           openProfileEditor(m_session, this,
                                             std::make_shared<ProfileDraft>(ProfileDraft::named({})));
                       }),
            makeAction("importProfile", Text::tr("Import a register table…"), {},
                       [this] { openProfileEditorToImport(m_session, this); }),
            separator(),
            report};
}

void MainWindow::buildActions()
{
    m_add = makeAction("add", Text::tr("Add device…"), QKeySequence("Ctrl+D"), [this] { addDevice(); });
    m_edit = makeAction("edit", Text::tr("Edit device and link…"), QKeySequence("Ctrl+E"),
                        [this] { editDevice(); });
    m_remove = makeAction("remove", Text::tr("Remove device"), {}, [this] { removeDevice(); });
    m_connect = makeAction("connect", {}, QKeySequence("Ctrl+K"), [this] { toggleConnection(); });
    m_record = makeAction("record", {}, QKeySequence("Ctrl+R"), [this] { toggleRecording(); });
    m_demo =
        makeAction("demo", Text::tr("Try the demo"), {}, [this] { leaveWorkspace([this] { openDemo(); }); });
    m_open = makeAction("open", Text::tr("Open workspace…"), QKeySequence::Open,
                        [this] { leaveWorkspace([this] { chooseWorkspace(); }); });
    // Each language is offered in its own words, for someone who cannot read the other.
    QAction *language = makeAction("language", {"中文", "English"}, QKeySequence("Ctrl+L"), [] {
        chooseLanguage(currentLanguage() == Language::English ? Language::Chinese : Language::English);
    });
    m_add->setIcon(iconOf(Symbol::Add));
    language->setIcon(iconOf(Symbol::Language));

    const auto addMenu = [this](const Text &title, const QList<QAction *> &actions) {
        QMenu *menu = menuBar()->addMenu(QString());
        captioned(menu->menuAction(), title);
        menu->addActions(actions);
    };
    addMenu(Text::tr("&File"),
            {makeAction("new", Text::tr("New workspace"), QKeySequence::New,
                        [this] { leaveWorkspace([this] { m_file.startUntitled({}); }); }),
             m_open,
             makeAction("saveAs", Text::tr("Save workspace as…"), QKeySequence::Save,
                        [this] { saveWorkspaceAs(); }),
             m_demo, makeAction("quit", Text::tr("Quit"), QKeySequence("Ctrl+Q"), [this] { close(); })});
    addMenu(Text::tr("&Device"), {m_add, m_edit, m_remove, m_connect, m_record});
    addMenu(Text::tr("&Commission"), makeCommissioningActions());
    addMenu(Text::tr("&Help"),
            {language, makeAction("about", Text::tr("About MeterDesk"), {}, [this] { showAbout(); })});

    QToolBar *toolbar = addToolBar(QString());
    toolbar->setMovable(false);
    toolbar->setIconSize({18, 18});
    toolbar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolbar->toggleViewAction()->setVisible(false);
    toolbar->addActions({m_add, m_scan, m_connect, m_record});
    auto *spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolbar->addWidget(spacer);
    toolbar->addAction(language);
}

void MainWindow::buildPanes()
{
    m_pane = new DevicePane(m_session);
    m_tree = new DeviceTree(m_session);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addActions({m_add, m_edit, m_remove, m_connect});
    connect(m_tree, &DeviceTree::itemSelectionChanged, this, &MainWindow::refresh);
    connect(m_tree, &DeviceTree::itemDoubleClicked, m_edit, &QAction::trigger);
    auto *across = new QSplitter;
    across->addWidget(m_tree);
    across->addWidget(m_pane);
    across->setStretchFactor(1, 1);
    across->setChildrenCollapsible(false);
    across->setSizes({32 * fontMetrics().horizontalAdvance('0'), 900});

    auto *panels = new QTabWidget;
    panels->setObjectName("panels");
    panels->addTab(makeEventsPanel(m_session), {});
    panels->addTab(new TrafficPanel(m_session), {});
    panels->addTab(new HealthPanel(m_session), {});
    panels->addTab(new JournalPanel(m_session), {});
    inEachLanguage(panels, [panels] {
        int tab = 0;
        for (const Text &name :
             {Text::tr("Events"), Text::tr("Traffic"), Text::tr("Link health"), Text::tr("Write journal")})
            panels->setTabText(tab++, name.str());
    });
    auto *down = new QSplitter(Qt::Vertical);
    down->addWidget(across);
    down->addWidget(panels);
    down->setStretchFactor(0, 1);
    down->setCollapsible(0, false);
    down->setSizes({500, 10 * fontMetrics().height()});

    m_pages = new QStackedWidget;
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(down);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addWidget(makeBanner());
    layout->addWidget(m_pages, 1);
    setCentralWidget(centre);
    setStatusBar(new StatusStrip(m_session));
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
        {m_open, Text::tr("Links, devices and a trend that were saved before.")}};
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
