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
    /// False for a pipe or a device.
    bool isRegular() const { return m_lock != nullptr; }
    qint64 size() const { return isRegular() ? m_file.size() : 0; }
    /// False once something else has deleted, moved, replaced, cut or added to the file.
    bool isAsLeft() const;
    /// Whether any program is recording to this file.
    static bool isInUse(const QString &path);
    /// As it is spelled in the file; empty if there is no row.
    QString lastRowTime();
    /// Cuts off an unfinished line, if the file has this header and is not in use. Gives its lastRowTime().
    static QString mend(const QString &path, const QByteArray &header);
    /// Hands all of the lines to the system, or throws InputError and leaves none of them in the file.
    void append(const QByteArray &lines);
    /// Saves a row that is not final beside the log. The next append() discards it; after a crash, it is
    /// appended when the log is opened again. Throws InputError.
    void keepUnfinished(const QByteArray &line);
    /// Makes what was appended survive a power cut. False if the disk reports an error.
    bool sync();

private:
    LogFile() = default;
    bool tryOpen(const QString &path, const QByteArray &header);
    QString unfinishedPath() const { return path() + ".unfinished"; }
    /// It tells this log, as long as it is now, from any other.
    QByteArray stateLine() const;
    void appendUnfinished();
    void discardUnfinished();
    /// Just after the last line ending before `end`, or 0.
    qint64 startOfLineAt(qint64 end);
    [[noreturn]] void fail() const;

    std::unique_ptr<QLockFile> m_lock;
    QFile m_file;
    qint64 m_sizeAsLeft = 0;
    QByteArray m_header;
    QByteArray m_unfinished;
};

} // namespace md
