// The part of MainWindow that turns it into a station, and back.

#include "app/gui/common/language.h"
#include "app/gui/station/stationdialog.h"
#include "app/gui/station/stationview.h"
#include "app/gui/window/devicetree.h"
#include "app/gui/window/mainwindow.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace md::gui {
namespace {

constexpr double linesOnAStation = 38;

QWidgetList openWindowsOf(const QWidget *owner)
{
    QWidgetList windows = owner->findChildren<QWidget *>();
    windows.removeIf([](const QWidget *widget) { return !widget->isWindow() || !widget->isVisible(); });
    return windows;
}

} // namespace

StationDialog *MainWindow::setUpStation()
{
    auto *dialog = new StationDialog(m_session, m_file, this, m_tree->currentDevice().value_or(DeviceId()));
    dialog->open();
    return dialog;
}

void MainWindow::lockStation()
{
    if (!m_session.authority().hasPin()) {
        StationDialog *dialog = setUpStation();
        dialog->askForPin();
        connect(dialog, &QDialog::accepted, this, [this] {
            if (m_session.station().config.operatorMode)
                m_session.authority().lock();
        });
        return;
    }
    // Or a power cut would unlock it.
    StationSetup setup = m_session.station();
    setup.config.operatorMode = true;
    m_session.setStation(setup);
    m_session.authority().lock();
}

void MainWindow::followRole()
{
    if (!m_session.isOperator()) {
        for (const QPointer<QWidget> &window : std::exchange(m_putAway, {})) {
            if (window)
                window->show();
        }
        return;
    }
    // Whatever the engineer left open would be a way round the lock.
    for (QWidget *window : openWindowsOf(this))
        window->close();
    // One with unsaved work has asked instead. It waits out of sight for the engineer.
    for (QWidget *window : openWindowsOf(this)) {
        if (window->inherits("QMessageBox")) {
            window->close();
        } else {
            window->hide();
            m_putAway << window;
        }
    }
    showStation(true);
}

void MainWindow::showStation(bool shown)
{
    const bool wasShown = m_station != nullptr;
    delete std::exchange(m_station, nullptr);
    for (QWidget *part : QWidgetList{menuBar(), findChild<QToolBar *>(), statusBar(), m_desk})
        part->setVisible(!shown);
    // The whole program's font grows, so that dialogs and menus can be read and touched too.
    if (shown && !wasShown) {
        m_deskFont = QApplication::font();
        QFont large = m_deskFont;
        const double growth = screen()->size().height() / linesOnAStation / QFontMetricsF(large).height();
        large.setPointSizeF(QFontInfo(large).pointSizeF() * std::max(1.0, growth));
        QApplication::setFont(large);
    } else if (!shown && wasShown) {
        QApplication::setFont(m_deskFont);
    }
    if (shown) {
        m_station = new StationView(m_session, m_sound, [this] { showStation(m_session.isOperator()); });
        static_cast<QBoxLayout *>(centralWidget()->layout())->addWidget(m_station, 1);
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, shown));
}

bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::Wheel ||
        type == QEvent::TouchBegin)
        m_session.authority().noteActivity();
    // A dialog blocks the window's shortcuts, and whoever cannot read the dialog needs this one most.
    if (type == QEvent::KeyPress && QApplication::activeModalWidget() &&
        QKeySequence(static_cast<QKeyEvent *>(event)->keyCombination()) == m_language->shortcut()) {
        m_language->trigger();
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace md::gui
