#pragma once

#include "core/base/text.h"

#include <memory>

class QLockFile;

namespace md {

class MD_EXPORT WorkspaceInUse : public InputError
{
public:
    using InputError::InputError;
};

/// Keeps a second program from running a workspace. The lock of one that crashed is taken over.
class MD_EXPORT WorkspaceLock
{
public:
    /// The file need not exist yet. Throws WorkspaceInUse.
    explicit WorkspaceLock(const QString &workspacePath);
    ~WorkspaceLock();
    Q_DISABLE_COPY_MOVE(WorkspaceLock)

    bool covers(const QString &workspacePath) const;

private:
    QString m_workspace;
    std::unique_ptr<QLockFile> m_file;
};

} // namespace md
