#pragma once

#include "core/workspace/session.h"
#include "core/workspace/workspacelock.h"

namespace md::gui {

/// Keeps a session's workspace saved: every change is written at once, so there is no Save to forget.
class WorkspaceFile : public QObject
{
    Q_OBJECT

public:
    explicit WorkspaceFile(Session &session);
    ~WorkspaceFile() override;

    /// Empty at the first start.
    static QString lastUsed();
    /// Empty until there is something worth keeping.
    const QString &path() const { return m_path; }

    /// Both throw InputError and change nothing.
    void open(const QString &path);
    void saveAs(const QString &path);
    /// It gets a new file in the user's data folder once it has a real device.
    void startUntitled(const Workspace &workspace);

signals:
    void pathChanged();
    void failed(const md::Text &problem);

private:
    void saveChanges();
    /// Null if this file's lock is already held. Throws WorkspaceInUse.
    std::unique_ptr<WorkspaceLock> lockFor(const QString &path) const;
    void setPath(const QString &path, std::unique_ptr<WorkspaceLock> lock);

    Session &m_session;
    QString m_path;
    std::unique_ptr<WorkspaceLock> m_lock;
    Workspace m_saved;
    QTimer m_timer;
};

} // namespace md::gui
