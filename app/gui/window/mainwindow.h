#pragma once

#include "app/gui/window/workspacefile.h"

#include <QMainWindow>

class QStackedWidget;

namespace md::gui {

class DevicePane;
class DeviceTree;
class Message;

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

private:
    // mainwindowlayout.cpp
    void buildActions();
    QList<QAction *> makeCommissioningActions();
    void buildPanes();
    QWidget *makeWelcome();
    QWidget *makeBanner();
    QAction *makeAction(const char *name, const Text &text, const QKeySequence &shortcut,
                        const std::function<void()> &act);

    // mainwindow.cpp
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
    bool m_closeConfirmed = false;

    DeviceTree *m_tree = nullptr;
    DevicePane *m_pane = nullptr;
    QStackedWidget *m_pages = nullptr;
    QWidget *m_banner = nullptr;
    Message *m_problem = nullptr;
    QList<QAction *> m_needUsableDevice;
    QAction *m_scan = nullptr;
    QAction *m_add = nullptr;
    QAction *m_demo = nullptr;
    QAction *m_open = nullptr;
    QAction *m_edit = nullptr;
    QAction *m_remove = nullptr;
    QAction *m_connect = nullptr;
    QAction *m_record = nullptr;
};

} // namespace md::gui
