#include "core/record/logfile.h"

#include "core/files/textfile.h"
#include "core/record/csvformat.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace md {
namespace {

constexpr int mostSiblings = 10'000;
constexpr qint64 searchStep = 4096;
constexpr qint64 longestLine = qint64{1} << 20;

} // namespace

LogFile::LogFile(const QString &path, const QByteArray &header)
{
    if (const QFileInfo given(path); given.isDir())
        throw InputError(
            Text::tr("%1 is a folder. Give the name of a file.").arg(QDir::toNativeSeparators(path)));
    for (int number = 1; number <= mostSiblings; ++number) {
        if (tryOpen(numberedSibling(path, number), byteOrderMark + header))
            return;
    }
    throw InputError(
        Text::tr("%1 and all its numbered siblings are taken.").arg(QDir::toNativeSeparators(path)));
}

LogFile::~LogFile()
{
    sync();
    discardUnfinished();
}

bool LogFile::tryOpen(const QString &path, const QByteArray &header)
{
    m_file.close();
    m_file.setFileName(path);
    m_header = header;
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        // A pipe or a device has no past to check.
        m_lock.reset();
        if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            fail();
        append(header);
        return true;
    }

    // Two recorders on one file would mix their rows. Where no lock can be made, opening says why.
    m_lock = std::make_unique<QLockFile>(path + ".lock");
    m_lock->setStaleLockTime(0);
    if (!m_lock->tryLock() && m_lock->error() == QLockFile::LockFailedError)
        return false;
    // What is there is looked at first, so that a file that is not ours is never opened for writing.
    QByteArray start;
    if (m_file.exists()) {
        if (!m_file.open(QIODevice::ReadOnly))
            fail();
        start = m_file.read(header.size());
        m_file.close();
        if (!header.startsWith(start))
            return false;
    }
    if (!m_file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        fail();
    if (const qint64 whole = startOfLineAt(size());
        start.size() == header.size() && whole < size() && !m_file.resize(whole))
        fail();
    m_file.seek(m_file.size());
    append(header.sliced(start.size()));
    appendUnfinished();
    return true;
}

bool LogFile::isInUse(const QString &path)
{
    QLockFile lock(path + ".lock");
    lock.setStaleLockTime(0);
    return !lock.tryLock() && lock.error() == QLockFile::LockFailedError;
}

QByteArray LogFile::stateLine() const
{
    return QByteArray::number(size()) + ' ' +
           QCryptographicHash::hash(m_header, QCryptographicHash::Sha256).toHex() + '\n';
}

void LogFile::keepUnfinished(const QByteArray &line)
{
    if (!isRegular() || line == m_unfinished)
        return;
    saveFile(unfinishedPath(), stateLine() + line);
    m_unfinished = line;
}

void LogFile::discardUnfinished()
{
    if (!std::exchange(m_unfinished, {}).isEmpty())
        QFile::remove(unfinishedPath());
}

void LogFile::appendUnfinished()
{
    QFile saved(unfinishedPath());
    if (!saved.open(QIODevice::ReadOnly))
        return;
    const QByteArray belongsAt = saved.readLine(longestLine);
    const QByteArray line = saved.readLine(longestLine);
    saved.close();
    // The state differs if the finished row got into the log after all.
    if (belongsAt == stateLine() && line.endsWith('\n'))
        append(line);
    if (sync())
        saved.remove();
}

qint64 LogFile::startOfLineAt(qint64 end)
{
    for (; end > 0; end -= searchStep) {
        const qint64 from = std::max<qint64>(0, end - searchStep);
        m_file.seek(from);
        if (const qsizetype newline = m_file.read(end - from).lastIndexOf('\n'); newline >= 0)
            return from + newline + 1;
    }
    return 0;
}

QString LogFile::lastRowTime()
{
    constexpr qint64 length = std::string_view("2026-03-05 14:02:07").size();
    const qint64 start = startOfLineAt(size() - 1);
    return start > 0 && m_file.seek(start) ? QString::fromLatin1(m_file.read(length)) : QString();
}

QString LogFile::mend(const QString &path, const QByteArray &header)
{
    try {
        LogFile file;
        return file.tryOpen(path, byteOrderMark + header) ? file.lastRowTime() : QString();
    } catch (const InputError &) {
        return {}; // An old file may well be read-only, and readers skip a torn line.
    }
}

bool LogFile::isAsLeft() const
{
    if (size() != m_sizeAsLeft)
        return false;
#ifdef Q_OS_WIN
    return m_file.exists(); // An open file cannot be replaced there.
#else
    struct stat opened = {};
    struct stat named = {};
    return fstat(m_file.handle(), &opened) == 0 && stat(QFile::encodeName(path()).constData(), &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
#endif
}

void LogFile::append(const QByteArray &lines)
{
    const qint64 before = size();
    if (isRegular())
        m_file.seek(before);
    if (m_file.write(lines) == lines.size()) {
        m_sizeAsLeft = isRegular() ? before + lines.size() : 0;
        discardUnfinished();
        return;
    }
    const QString cause = m_file.error() == QFile::NoError ? qt_error_string() : m_file.errorString();
    m_file.resize(before);
    throw InputError(
        Text::tr("The log %1 cannot be written (%2).").arg(QDir::toNativeSeparators(path()), cause));
}

bool LogFile::sync()
{
    if (!m_file.isOpen() || !isRegular())
        return true;
#ifdef Q_OS_WIN
    return _commit(m_file.handle()) == 0;
#else
    return fsync(m_file.handle()) == 0;
#endif
}

void LogFile::fail() const
{
    throw InputError(Text::tr("The log %1 cannot be written (%2).")
                         .arg(QDir::toNativeSeparators(path()), m_file.errorString()));
}

} // namespace md
