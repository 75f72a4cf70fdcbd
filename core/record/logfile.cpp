#include "core/record/logfile.h"

#include "core/files/textfile.h"

#include <QDir>
#include <QLockFile>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace md {
namespace {

constexpr const char *byteOrderMark = "\xEF\xBB\xBF";
constexpr int mostSiblings = 10'000;
constexpr qint64 searchStep = 65'536;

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
}

bool LogFile::tryOpen(const QString &path, const QByteArray &header)
{
    m_file.close();
    m_file.setFileName(path);
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        // A pipe or a device has no past to check.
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
    if (start.size() == header.size())
        cutTornLine(header.size());
    m_file.seek(m_file.size());
    append(header.sliced(start.size()));
    return true;
}

void LogFile::cutTornLine(qint64 headerSize)
{
    for (qint64 end = m_file.size(); end >= headerSize; end -= searchStep) {
        const qint64 from = std::max<qint64>(0, end - searchStep);
        m_file.seek(from);
        const qsizetype newline = m_file.read(end - from).lastIndexOf('\n');
        if (newline < 0)
            continue;
        if (from + newline + 1 < m_file.size() && !m_file.resize(from + newline + 1))
            fail();
        return;
    }
}

void LogFile::append(const QByteArray &lines)
{
    const qint64 before = m_file.isSequential() ? 0 : m_file.size();
    if (!m_file.isSequential())
        m_file.seek(before);
    if (m_file.write(lines) == lines.size())
        return;
    const QString cause = m_file.error() == QFile::NoError ? qt_error_string() : m_file.errorString();
    m_file.resize(before);
    throw InputError(
        Text::tr("The log %1 cannot be written (%2).").arg(QDir::toNativeSeparators(path()), cause));
}

void LogFile::sync()
{
    if (!m_file.isOpen())
        return;
#ifdef Q_OS_WIN
    _commit(m_file.handle());
#else
    fsync(m_file.handle());
#endif
}

void LogFile::fail() const
{
    throw InputError(Text::tr("The log %1 cannot be written (%2).")
                         .arg(QDir::toNativeSeparators(path()), m_file.errorString()));
}

} // namespace md
