#pragma once

#include "app/gui/window/mainwindow.h"

#include <QApplication>
#include <QTest>

namespace md::test {

enum Tab { OverviewTab, SettingsTab, TableTab, TrendTab, SpecialTab };

/// Works a window with the mouse and keys. Whatever is not on screen cannot be used.
class User
{
public:
    User();

    gui::MainWindow &window() { return m_window; }

    /// The visible widget of that name, once there is one.
    template <class T = QWidget>
    T &find(const QString &name = {})
    {
        T *found = nullptr;
        const auto look = [&] {
            for (T *widget : m_window.findChildren<T *>()) {
                const bool reachable =
                    widget->isVisible() && (!QApplication::activeModalWidget() ||
                                            widget->window() == QApplication::activeModalWidget());
                if (!found && reachable && (name.isEmpty() || widget->objectName() == name))
                    found = widget;
            }
            return found != nullptr;
        };
        if (!QTest::qWaitFor(look, 30'000))
            qFatal("There is no %s “%s” on screen", T::staticMetaObject.className(), qPrintable(name));
        return *found;
    }

    void trigger(const char *action);
    void click(const QString &name);
    void type(const QString &name, const QString &text);
    void choose(const QString &name, const QString &item);
    void openTab(const char *tabs, int index);
    void answerFileDialog(const QString &path);
    /// Ticks, or else selects, the first channel whose name begins so.
    void pick(const QString &channel);
    void pressOk();
    void addDevice(const QString &address, const QString &name = {}, const QString &deviceType = "ZH-T08R");

    /// The text of every label inside the widget of that name.
    QString textIn(const QString &name);
    QStringList tileValues();
    /// Text that is cut off, in any window.
    QStringList clippedTexts();

private:
    QStringList textsThatDoNotFit() const;

    gui::MainWindow m_window;
};

} // namespace md::test
