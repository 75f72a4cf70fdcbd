#include "app/gui/common/filedialogs.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace md::gui {
namespace {

QFileDialog *makeDialog(QWidget *parent, const Text &title, const QList<Text> &filters,
                        const FileChosen &chosen)
{
    QString folder = QSettings()
                         .value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation))
                         .toString();
    if (!QFileInfo(folder).isDir())
        folder = QDir::homePath();
    auto *dialog = new QFileDialog(parent, title.str(), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QStringList names;
    for (const Text &filter : filters)
        names << filter.str();
    dialog->setNameFilters(names);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                     [dialog, names, chosen](const QString &path) {
                         QSettings().setValue("folder", QFileInfo(path).absolutePath());
                         chosen(path, static_cast<int>(names.indexOf(dialog->selectedNameFilter())));
                     });
    return dialog;
}

} // namespace

void askWhichToOpen(QWidget *parent, const Text &title, const QList<Text> &filters, const FileChosen &chosen)
{
    QFileDialog *dialog = makeDialog(parent, title, filters, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askWhereToSave(QWidget *parent, const Text &title, const QList<Text> &filters,
                    const QString &suggestedName, const FileChosen &chosen, bool replaces)
{
    QFileDialog *dialog = makeDialog(parent, title, filters, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite, !replaces);
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(suggestedName);
    dialog->open();
}

} // namespace md::gui
