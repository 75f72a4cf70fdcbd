#include "app/gui/window/mainwindow.h"

#include "app/gui/common/confirm.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/labels.h"
#include "app/gui/setup/devicedialog.h"
#include "app/gui/setup/dialogs.h"
#include "app/gui/station/stationview.h"
#include "app/gui/trend/reviewwindow.h"
#include "app/gui/window/devicepane.h"
#include "app/gui/window/devicetree.h"
#include "app/gui/window/recentfiles.h"

#include <QAction>
#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace md::gui {

MainWindow::MainWindow(const DeviceRegistry &registry) : m_session(registry, Session::Mode::Interactive)
{
    setWindowIcon(iconOf(Symbol::Application));
    buildActions();
    buildPanes();
    resize(QSize(1340, 720).boundedTo(screen()->availableSize()));
    restoreGeometry(QSettings().value("geometry").toByteArray());

    for (const auto signal : {&Session::layoutChanged, &Session::statusChanged, &Session::recordingChanged})
        connect(&m_session, signal, this, &MainWindow::refresh);
    connect(&m_file, &WorkspaceFile::pathChanged, this, &MainWindow::refresh);
    connect(&m_file, &WorkspaceFile::failed, this, &MainWindow::showProblem);
    // A problem that belongs to no device or link, such as the log's, has nowhere else to stand out.
    connect(&m_session, &Session::eventRaised, this, [this](const Event &event) {
        if (event.source.isEmpty() && event.severity != Event::Severity::Info &&
            event.kind != Event::Kind::Alarm && event.kind != Event::Kind::Access) {
            m_problem->say(event.severity == Event::Severity::Error ? Tone::Error : Tone::Warning,
                           event.message);
            m_banner->show();
        }
    });
    connect(&m_session, &Session::roleChanged, this, &MainWindow::followRole);
    // The station view holds on to channels, which may be gone.
    connect(&m_session, &Session::stationChanged, this, [this] {
        if (m_station)
            showStation(true);
    });
    qApp->installEventFilter(this);
    inEachLanguage(this, [this] {
        refresh();
        if (const Text problem = languageProblem(); !problem.isEmpty())
            m_session.raise(Event::Severity::Warning, {}, problem);
    });
    Text problems;
    for (const Text &problem : registry.problems())
        problems = problems.then(problem);
    if (!problems.isEmpty())
        showProblem(problems);
}

// The widgets refer to the session, which as a member would go before them.
MainWindow::~MainWindow()
{
    m_session.disconnect(this);
    m_tree->disconnect(this);
    if (m_station)
        QApplication::setFont(m_deskFont);
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete statusBar();
}

void MainWindow::attempt(const std::function<void()> &act)
{
    try {
        act();
    } catch (const InputError &error) {
        showProblem(error.message());
    }
}

void MainWindow::showProblem(const Text &problem)
{
    m_session.raise(Event::Severity::Error, {}, problem);
}

const LiveLink *MainWindow::currentLink() const
{
    const std::optional<DeviceId> device = m_tree->currentDevice();
    return device ? &m_session.links().at(m_session.device(*device).link) : nullptr;
}

void MainWindow::refresh()
{
    const LiveLink *link = currentLink();
    m_pages->setCurrentIndex(m_session.devices().empty() ? 0 : 1);
    m_pane->showDevice(m_tree->currentDevice());
    for (QAction *action : std::as_const(m_needDevice))
        action->setEnabled(link != nullptr);

    for (QAction *action : std::as_const(m_needUsableDevice))
        action->setEnabled(link && m_session.device(m_tree->currentDevice().value()).isUsable());

    const auto show = [](QAction *action, const Text &text, Symbol symbol) {
        if (action->text() == text.str())
            return;
        action->setText(text.str());
        action->setIcon(iconOf(symbol));
    };
    const bool connected = link && link->wantsConnection;
    const bool recording = m_session.recording().has_value();
    show(m_connect, connected ? Text::tr("Disconnect") : Text::tr("Connect"),
         connected ? Symbol::Disconnect : Symbol::Connect);
    show(m_record, recording ? Text::tr("Stop recording") : Text::tr("Record…"),
         recording ? Symbol::Stop : Symbol::Record);

    QString name = QFileInfo(m_file.path()).completeBaseName();
    if (name.isEmpty() && link && link->simulated)
        name = Text::tr("Demo").str();
    setWindowTitle(name.isEmpty() ? "MeterDesk" : name + " — MeterDesk");
}

void MainWindow::openWorkspace(const QString &path)
{
    try {
        if (!path.isEmpty())
            m_file.open(path);
        for (const auto &[id, device] : m_session.devices()) {
            if (device.key == QSettings().value("device").toString())
                m_tree->select(id);
        }
    } catch (const InputError &error) {
        showProblem(Text::tr("The workspace was not opened, and is left as it is.").then(error.message()));
        qWarning().noquote() << error.message().str();
    }
}

void MainWindow::openDemo()
{
    m_file.startUntitled(demoWorkspace(m_session.registry()));
}

void MainWindow::reviewLogs(const QStringList &paths)
{
    noteRecentFile(paths.first());
    (new ReviewWindow(paths, this))->show();
}

void MainWindow::chooseWorkspace()
{
    askWhichToOpen(this, Text::tr("Open workspace"),
                   {Text::tr("Workspaces (*.json)"), Text::tr("All files (*)")},
                   [this](const QString &path, int /*filter*/) {
                       m_banner->hide();
                       openWorkspace(path);
                   });
}

void MainWindow::saveWorkspaceAs()
{
    askWhereToSave(this, Text::tr("Save workspace as"), {Text::tr("Workspaces (*.json)")}, "workspace.json",
                   [this](const QString &path, int /*filter*/) { attempt([&] { m_file.saveAs(path); }); });
}

void MainWindow::addDevice()
{
    auto *dialog = new DeviceDialog(m_session, this);
    if (const LiveLink *link = currentLink())
        dialog->suggestLink(*link);
    connect(dialog, &DeviceDialog::deviceAdded, m_tree, &DeviceTree::select);
    dialog->open();
}

void MainWindow::editDevice()
{
    if (const std::optional<DeviceId> device = m_tree->currentDevice()) {
        auto *dialog = new DeviceDialog(m_session, this);
        dialog->edit(*device);
        dialog->open();
    }
}

void MainWindow::removeDevice()
{
    if (const std::optional<DeviceId> device = m_tree->currentDevice()) {
        confirm(this,
                Text::tr("Remove %1 from the workspace? The instrument itself is not changed.")
                    .arg(m_session.device(*device).title())
                    .then(remindersOf([&](const LiveDevice &other) { return other.id == device; })),
                Text::tr("Remove"), [this, id = *device] { attempt([&] { m_session.removeDevice(id); }); });
    }
}

void MainWindow::toggleConnection()
{
    const LiveLink *link = currentLink();
    if (!link)
        return;
    const auto toggle = [this, id = link->id, connected = link->wantsConnection] {
        m_session.setConnected(id, !connected);
    };
    const Text reminders = remindersOf([link](const LiveDevice &device) { return device.link == link->id; });
    if (reminders.isEmpty())
        toggle();
    else
        confirm(this, reminders, Text::tr("Disconnect"), toggle);
}

Text MainWindow::remindersOf(const std::function<bool(const LiveDevice &)> &leaving) const
{
    Text reminders;
    for (const auto &[id, device] : m_session.devices()) {
        if (leaving(device) && !device.reminder.isEmpty() &&
            m_session.links().at(device.link).wantsConnection)
            reminders = reminders.then(Text::tr("%1: %2").arg(device.title(), device.reminder));
    }
    return reminders;
}

void MainWindow::toggleRecording()
{
    if (m_session.recording())
        m_session.stopRecording();
    else
        openRecording(m_session, this, m_tree->currentDevice().value());
}

void MainWindow::showAbout()
{
    const Text about =
        Text::tr(
            "MeterDesk %1, on Qt %2.\nFree software under the GNU GPL, version 3.\n\nWorkspace: %3\nYour profiles: %4")
            .arg(QCoreApplication::applicationVersion(), qVersion(), m_file.path(),
                 DeviceRegistry::userProfileFolder());
    auto *box = new QMessageBox(QMessageBox::NoIcon, "MeterDesk", {}, QMessageBox::Close, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    captioned(box, about)->open();
}

Text MainWindow::lossesOnLeaving() const
{
    Text losses = m_session.recording() ? Text::tr("The recording will stop.") : Text();
    if (m_pane->hasEdits())
        losses = losses.then(Text::tr("Changes that are not applied yet will be dropped."));
    return losses.then(remindersOf([](const LiveDevice & /*device*/) { return true; }));
}

void MainWindow::leaveWorkspace(const std::function<void()> &proceed)
{
    if (const Text losses = lossesOnLeaving(); losses.isEmpty())
        proceed();
    else
        confirm(this, losses, Text::tr("Leave anyway"), proceed);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    // Logging out ends the program as a power cut would, so that a recording goes on next time.
    if (qApp->isSavingSession())
        return;
    if (m_session.isOperator()) {
        event->ignore();
        m_station->askToLeave();
        return;
    }
    if (!m_station)
        QSettings().setValue("geometry", saveGeometry());
    if (const std::optional<DeviceId> device = m_tree->currentDevice())
        QSettings().setValue("device", m_session.device(*device).key);
    event->setAccepted(m_closeConfirmed || lossesOnLeaving().isEmpty());
    if (!event->isAccepted()) {
        leaveWorkspace([this] {
            m_session.stopRecording();
            m_closeConfirmed = true;
            close();
        });
    }
}

} // namespace md::gui
