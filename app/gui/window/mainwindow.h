#pragma once

#include "app/gui/alarms/alarmsound.h"
#include "app/gui/window/workspacefile.h"

#include <QMainWindow>
#include <QPointer>

class QStackedWidget;

namespace md::gui {

class DevicePane;
class DeviceTree;
class Message;
class StationDialog;
class StationView;

class MainWindow : public QMainWindow
{
public:
    explicit MainWindow(const DeviceRegistry &registry);
    ~MainWindow() override;

    Session &session() { return m_session; }
    /// A file that cannot be read is reported in the window, and left as it is. An empty path does nothing.
    void openWorkspace(const QString &path);
    void openDemo();

protected:
    void closeEvent(QCloseEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    // mainwindowlayout.cpp
    void buildActions();
    QList<QAction *> makeFileActions();
    QList<QAction *> makeDeviceActions();
    QList<QAction *> makeCommissioningActions();
    QList<QAction *> makeStationActions();
    QWidget *makePanels();
    void buildPanes();
    QWidget *makeWelcome();
    QWidget *makeBanner();
    QAction *makeAction(const char *name, const Text &text, const QKeySequence &shortcut,
                        const std::function<void()> &act);

    // mainwindowstation.cpp
    StationDialog *setUpStation();
    void lockStation();
    void followRole();
    void showStation(bool shown);

    // mainwindow.cpp
    void reviewLogs(const QStringList &paths);
    void addDevice();
    void editDevice();
    void removeDevice();
    void toggleConnection();
    void toggleRecording();
    void chooseWorkspace();
    void saveWorkspaceAs();
    void showAbout();
    /// Asks first if a recording would stop or edits be dropped.
    void leaveWorkspace(const std::function<void()> &proceed);
    /// Runs `act`, and shows an InputError in the banner.
    void attempt(const std::function<void()> &act);
    /// What devices that are about to be let go of should not be left in.
    Text remindersOf(const std::function<bool(const LiveDevice &)> &leaving) const;
    Text lossesOnLeaving() const;
    void showProblem(const Text &problem);
    void refresh();
    const LiveLink *currentLink() const;

    Session m_session;
    WorkspaceFile m_file{m_session};
    AlarmSound m_sound{m_session.alarms()};
    bool m_closeConfirmed = false;
    QFont m_deskFont;

    DeviceTree *m_tree = nullptr;
    DevicePane *m_pane = nullptr;
    QStackedWidget *m_pages = nullptr;
    QWidget *m_desk = nullptr; // What the station view takes the place of.
    StationView *m_station = nullptr;
    QList<QPointer<QWidget>> m_putAway; // The engineer's unsaved work, while the station is locked.
    QWidget *m_banner = nullptr;
    Message *m_problem = nullptr;
    QList<QAction *> m_needDevice;
    QList<QAction *> m_needUsableDevice;
    QAction *m_scan = nullptr;
    QAction *m_add = nullptr;
    QAction *m_demo = nullptr;
    QAction *m_open = nullptr;
    QAction *m_edit = nullptr;
    QAction *m_remove = nullptr;
    QAction *m_connect = nullptr;
    QAction *m_record = nullptr;
    QAction *m_review = nullptr;
    QAction *m_showStation = nullptr;
    QAction *m_language = nullptr;
};

} // namespace md::gui
