#include "app/gui/window/workspacefile.h"

#include "app/gui/window/recentfiles.h"
#include "core/files/textfile.h"

#include <QDir>
#include <QSettings>

namespace md::gui {
namespace {

// Never an existing file: that may be a damaged workspace that the user wants to repair.
QString unusedPath()
{
    QDir().mkpath(userDataPath({}));
    return unusedSibling(userDataPath("workspace.json"));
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

std::unique_ptr<WorkspaceLock> WorkspaceFile::lockFor(const QString &path) const
{
    return m_lock && m_lock->covers(path) ? nullptr : std::make_unique<WorkspaceLock>(path);
}

void WorkspaceFile::open(const QString &path)
{
    saveChanges();
    const Workspace workspace = loadWorkspace(path);
    std::unique_ptr<WorkspaceLock> lock = lockFor(path);
    m_session.stopRecording();
    // The file that is opened again must stay as it has just been read.
    if (lock)
        saveChanges();
    m_session.load(workspace, path);
    m_saved = m_session.workspace();
    setPath(path, std::move(lock));
}

void WorkspaceFile::startUntitled(const Workspace &workspace)
{
    m_session.stopRecording();
    saveChanges();
    m_session.load(workspace);
    m_saved = m_session.workspace();
    m_lock.reset();
    setPath({}, {});
}

void WorkspaceFile::saveAs(const QString &path)
{
    std::unique_ptr<WorkspaceLock> lock = lockFor(path);
    saveWorkspace(path, m_session.workspace());
    m_saved = m_session.workspace();
    m_session.alarms().moveTo(path);
    setPath(path, std::move(lock));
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

void WorkspaceFile::setPath(const QString &path, std::unique_ptr<WorkspaceLock> lock)
{
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (lock) {
        m_lock = std::move(lock);
        QSettings().setValue("workspace", m_path);
        noteRecentFile(m_path);
    }
    emit pathChanged();
}

} // namespace md::gui
