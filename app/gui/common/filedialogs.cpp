#include "app/gui/common/filedialogs.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace md::gui {
namespace {

QFileDialog *makeDialog(QWidget *parent, const Text &title, const QList<Text> &filters,
                        const FileChosen &chosen)
{
    auto *dialog = new QFileDialog(parent, title.str(), lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QStringList names;
    for (const Text &filter : filters)
        names << filter.str();
    dialog->setNameFilters(names);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, [](const QStringList &paths) {
        QSettings().setValue("folder", QFileInfo(paths.value(0)).absolutePath());
    });
    if (chosen) {
        QObject::connect(dialog, &QFileDialog::fileSelected, parent,
                         [dialog, names, chosen](const QString &path) {
                             chosen(path, static_cast<int>(names.indexOf(dialog->selectedNameFilter())));
                         });
    }
    return dialog;
}

} // namespace

QString lastFolder()
{
    const QString folder =
        QSettings()
            .value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation))
            .toString();
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

void askWhichLogsToOpen(QWidget *parent, const std::function<void(const QStringList &)> &chosen)
{
    QFileDialog *dialog = makeDialog(parent, Text::tr("Review logs"),
                                     {Text::tr("Logs (*.csv)"), Text::tr("All files (*)")}, {});
    dialog->setFileMode(QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
}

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
    // The name's ending follows the kind of file that is chosen.
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString &filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).section(')', 0, 0));
    });
    dialog->open();
}

} // namespace md::gui
