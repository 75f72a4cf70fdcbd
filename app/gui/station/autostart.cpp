#include "app/gui/station/autostart.h"

#include "core/files/textfile.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace md::gui {
namespace {

#ifdef Q_OS_WIN

constexpr const char *runKey = R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Run)";

QString quoted(const QString &path)
{
    return '"' + QDir::toNativeSeparators(path) + '"';
}

QString storedEntry()
{
    return QSettings(runKey, QSettings::NativeFormat).value("MeterDesk").toString();
}

void storeCommand(const QString &command)
{
    QSettings run(runKey, QSettings::NativeFormat);
    if (command.isEmpty())
        run.remove("MeterDesk");
    else
        run.setValue("MeterDesk", command);
}

#else

QString entryPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
           "/autostart/meterdesk-station.desktop";
}

// A desktop entry is unescaped twice: as a string, and then as a command line.
QString quoted(QString path)
{
    static const QRegularExpression special(R"((["`$\\]))");
    return '"' +
           path.replace(special, R"(\\1)").replace('\\', R"(\\)").replace('%', "%%").replace('\n', "\\n") +
           '"';
}

QString storedEntry()
{
    QFile entry(entryPath());
    return entry.open(QIODevice::ReadOnly) ? QString::fromUtf8(entry.read(1 << 16)) : QString();
}

void storeCommand(const QString &command)
{
    if (command.isEmpty()) {
        QFile::remove(entryPath());
        return;
    }
    QFileInfo(entryPath()).dir().mkpath(".");
    saveFile(entryPath(), "[Desktop Entry]\nType=Application\nName=MeterDesk\nIcon=meterdesk\nExec=" +
                              command.toUtf8() + '\n');
}

#endif

} // namespace

bool opensAtLogin(const QString &workspacePath)
{
    return !workspacePath.isEmpty() && storedEntry().contains(quoted(workspacePath));
}

void setOpensAtLogin(const QString &workspacePath, bool opens)
{
    if (opens)
        storeCommand(quoted(QCoreApplication::applicationFilePath()) + " --restart-on-crash " +
                     quoted(workspacePath));
    else if (opensAtLogin(workspacePath))
        storeCommand({});
}

} // namespace md::gui
