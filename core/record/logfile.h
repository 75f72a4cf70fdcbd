#pragma once

#include "core/base/text.h"

#include <QFile>

#include <memory>

class QLockFile;

namespace md {

/// A log that is only ever added to, in whole lines.
class MD_EXPORT LogFile
{
public:
    /// Continues `path` if it has this header, or else the first numbered sibling that has it or is free.
    /// A line that a crash left unfinished is cut off. Throws InputError.
    LogFile(const QString &path, const QByteArray &header);
    ~LogFile();
    Q_DISABLE_COPY_MOVE(LogFile)

    QString path() const { return m_file.fileName(); }
    /// False once the file has been deleted or moved away, after which writes would go nowhere.
    bool isInPlace() const { return m_file.exists(); }
    /// Hands all of the lines to the system, or throws InputError and leaves none of them in the file.
    void append(const QByteArray &lines);
    /// Makes what was appended survive a power cut.
    void sync();

private:
    bool tryOpen(const QString &path, const QByteArray &header);
    void cutTornLine(qint64 headerSize);
    [[noreturn]] void fail() const;

    std::unique_ptr<QLockFile> m_lock;
    QFile m_file;
};

} // namespace md
