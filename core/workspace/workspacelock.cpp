#include "core/workspace/workspacelock.h"

#include "core/files/textfile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

namespace md {
namespace {

QString identityOf(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath()
                         : QDir(file.absoluteDir().canonicalPath()).filePath(file.fileName());
}

} // namespace

WorkspaceLock::WorkspaceLock(const QString &workspacePath) : m_workspace(identityOf(workspacePath))
{
    const QDir ownFolder(userDataPath("locks"));
    const QString digest = QCryptographicHash::hash(m_workspace.toUtf8(), QCryptographicHash::Sha1).toHex();
    // Beside the workspace, other accounts see it too. But that folder may be read-only.
    for (const QString &path : QStringList{m_workspace + ".lock", ownFolder.filePath(digest)}) {
        if (m_file)
            ownFolder.mkpath(".");
        m_file = std::make_unique<QLockFile>(path);
        // A power cut can leave the file empty, and then only its age tells. A live owner's is never removed.
        m_file->setStaleLockTime(QFileInfo(path).size() == 0 ? 1 : 0);
        if (m_file->tryLock())
            return;
        if (m_file->error() != QLockFile::LockFailedError)
            continue;
        qint64 process = 0;
        QString host;
        QString program;
        m_file->getLockInfo(&process, &host, &program);
        throw WorkspaceInUse(
            Text::tr("%1 is already open in another MeterDesk (process %2 on %3). Close that one first.")
                .arg(QDir::toNativeSeparators(workspacePath), process, host));
    }
}

WorkspaceLock::~WorkspaceLock() = default;

bool WorkspaceLock::covers(const QString &workspacePath) const
{
    return identityOf(workspacePath) == m_workspace;
}

} // namespace md
