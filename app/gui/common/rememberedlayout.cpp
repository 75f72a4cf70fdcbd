#include "app/gui/common/rememberedlayout.h"

#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QTimer>

namespace md::gui {

QSplitter *makeRememberedSplitter(const QString &name, Qt::Orientation orientation, const QWidgetList &parts,
                                  const QList<int> &sizes)
{
    const QString key = "splitters/" + name;
    auto *splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    for (QWidget *part : parts)
        splitter->addWidget(part);
    splitter->setSizes(sizes);
    splitter->restoreState(QSettings().value(key).toByteArray());
    // Saving syncs the disk, so it waits until the drag has paused.
    auto *pause = new QTimer(splitter);
    pause->setSingleShot(true);
    pause->callOnTimeout(splitter, [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    QObject::connect(splitter, &QSplitter::splitterMoved, pause, [pause] { pause->start(300); });
    return splitter;
}

void rememberCurrentTab(QTabWidget *tabs)
{
    const QString key = "tabs/" + tabs->objectName();
    tabs->setCurrentIndex(QSettings().value(key).toInt());
    QObject::connect(tabs, &QTabWidget::currentChanged, tabs,
                     [key](int tab) { QSettings().setValue(key, tab); });
}

} // namespace md::gui
