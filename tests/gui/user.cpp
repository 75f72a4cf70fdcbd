#include "tests/gui/user.h"

#include "tests/support/rig.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTreeWidget>

namespace md::test {

User::User() : m_window(builtIn())
{
    m_window.resize(1366, 720);
    m_window.show();
}

void User::trigger(const char *action)
{
    m_window.findChild<QAction *>(action)->trigger();
}

void User::click(const QString &name)
{
    QWidget &widget = find(name);
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
}

void User::type(const QString &name, const QString &text)
{
    QWidget &named = find(name);
    QWidget &field = named.focusProxy() ? *named.focusProxy() : named;
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        QTest::keyClick(&field, Qt::Key_Backspace);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_unknown, QString(character), {});
}

void User::choose(const QString &name, const QString &item)
{
    auto &box = find<QComboBox>(name);
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(box.findText(item, Qt::MatchStartsWith), 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

void User::openTab(const char *tabs, int index)
{
    QTabBar *bar = find<QTabWidget>(tabs).tabBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    QCoreApplication::processEvents();
}

void User::answerFileDialog(const QString &path)
{
    auto &dialog = find<QFileDialog>();
    dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
    static_cast<QDialog &>(dialog).accept();
}

void User::pick(const QString &channel)
{
    auto &tree = find<QTreeWidget>("channels");
    QTreeWidgetItemIterator item(&tree, QTreeWidgetItemIterator::NoChildren);
    while (*item && !(*item)->text(0).startsWith(channel))
        ++item;
    QVERIFY2(*item, qPrintable(channel));
    tree.setCurrentItem(*item);
    QTest::keyClick(&tree, Qt::Key_Space);
}

void User::pressOk()
{
    QTest::mouseClick(find<QDialogButtonBox>().button(QDialogButtonBox::Ok), Qt::LeftButton);
}

void User::addDevice(const QString &address, const QString &name, const QString &deviceType)
{
    trigger("add");
    choose("type", deviceType);
    find<QComboBox>("transport").setCurrentIndex(address.startsWith("tcp:") ? 1 : 0);
    type(address.startsWith("tcp:") ? "host" : "port", address);
    type("name", name);
    type("interval", "200");
    pressOk();
}

QString User::textIn(const QString &name)
{
    QStringList texts;
    for (const QWidget *widget : m_window.findChildren<QWidget *>(name)) {
        for (const QLabel *label : widget->findChildren<QLabel *>())
            texts << (label->isVisible() ? label->text() : QString());
    }
    return texts.join(' ').trimmed();
}

QStringList User::tileValues()
{
    QStringList values;
    for (const QLabel *label : m_window.findChildren<QLabel *>("value"))
        values << label->text();
    return values;
}

QStringList User::clippedTexts()
{
    // Nested layouts take several turns of the event loop to settle.
    QTest::qWait(50);
    const bool fit = QTest::qWaitFor([this] { return textsThatDoNotFit().isEmpty(); }, 2000);
    return fit ? QStringList() : textsThatDoNotFit();
}

QStringList User::textsThatDoNotFit() const
{
    QStringList clipped;
    for (const QLabel *label : m_window.findChildren<QLabel *>()) {
        const bool fits = label->wordWrap() ? label->heightForWidth(label->width()) <= label->height()
                                            : label->sizeHint().width() <= label->width();
        if (label->isVisible() && !fits)
            clipped << label->text();
    }
    for (const QAbstractButton *button : m_window.findChildren<QAbstractButton *>()) {
        if (button->isVisible() && !button->text().isEmpty() && button->width() < button->sizeHint().width())
            clipped << button->text();
    }
    return clipped;
}

} // namespace md::test
