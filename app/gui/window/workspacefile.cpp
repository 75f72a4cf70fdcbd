#include "app/gui/window/workspacefile.h"

#include "core/files/textfile.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace md::gui {
namespace {

// Never an existing file: that may be a damaged workspace that the user wants to repair.
QString unusedPath()
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/meterdesk");
    folder.mkpath(".");
    return unusedSibling(folder.filePath("workspace.json"));
}

} // namespace

WorkspaceFile::WorkspaceFile(Session &session) : m_session(session)
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &WorkspaceFile::saveChanges);
    connect(&session, &Session::workspaceChanged, this, [this] { m_timer.start(200ms); });
}

WorkspaceFile::~WorkspaceFile()
{
    blockSignals(true);
    saveChanges();
}

QString WorkspaceFile::lastUsed()
{
    return QSettings().value("workspace").toString();
}

void WorkspaceFile::open(const QString &path)
{
    saveChanges();
    m_session.load(loadWorkspace(path));
    m_saved = m_session.workspace();
    setPath(path);
}

void WorkspaceFile::startUntitled(const Workspace &workspace)
{
    saveChanges();
    m_session.load(workspace);
    m_saved = m_session.workspace();
    setPath({});
}

void WorkspaceFile::saveAs(const QString &path)
{
    saveWorkspace(path, m_session.workspace());
    m_saved = m_session.workspace();
    setPath(path);
}

void WorkspaceFile::saveChanges()
{
    const Workspace workspace = m_session.workspace();
    if (workspace == m_saved ||
        (m_path.isEmpty() && std::ranges::all_of(workspace.links, &LinkConfig::simulated)))
        return;
    try {
        saveAs(m_path.isEmpty() ? unusedPath() : m_path);
    } catch (const InputError &error) {
        emit failed(error.message());
    }
}

void WorkspaceFile::setPath(const QString &path)
{
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (!m_path.isEmpty())
        QSettings().setValue("workspace", m_path);
    emit pathChanged();
}

} // namespace md::gui
