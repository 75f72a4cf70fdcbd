#include "app/gui/window/recentfiles.h"

#include "app/gui/common/language.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace md::gui {

void noteRecentFile(const QString &path)
{
    constexpr qsizetype mostKept = 10;
    QStringList paths = QSettings().value("recent").toStringList();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, mostKept));
}

QMenu *makeRecentMenu(QWidget *parent, const std::function<void(const QString &)> &open)
{
    auto *menu = new QMenu(parent);
    menu->setObjectName("recent");
    captioned(menu->menuAction(), Text::tr("Open recent"));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, open] {
        menu->clear();
        for (const QString &path : QSettings().value("recent").toStringList()) {
            if (QFileInfo::exists(path))
                menu->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), menu,
                                [open, path] { open(path); });
        }
        if (menu->isEmpty())
            menu->addAction(Text::tr("Nothing yet").str())->setEnabled(false);
    });
    return menu;
}

} // namespace md::gui
