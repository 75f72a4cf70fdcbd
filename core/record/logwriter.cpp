#include "core/record/logwriter.h"

#include "core/files/textfile.h"
#include "core/record/lognames.h"

#include <QDir>
#include <QRegularExpression>

namespace md {
namespace {

constexpr qsizetype mostBytesAtOnce = qsizetype{1} << 20;
constexpr std::size_t mostHeldNotes = 10'000;

} // namespace

qsizetype LogWriter::Row::cost() const
{
    constexpr qsizetype allocatorOverhead = 32;
    return line.capacity() + static_cast<qsizetype>(sizeof(Row)) + allocatorOverhead;
}

LogWriter::LogWriter(LogOptions options, QByteArray header, LogStatus &status)
    : m_options(std::move(options)), m_header(std::move(header)), m_status(status)
{
    m_status.path = m_options.path;
}

// The name comes from the row's own text, so the two agree whatever the clock or its zone does.
QString LogWriter::partFor(const QByteArray &line) const
{
    switch (m_options.rotation) {
    case Rotation::Hour: return QString::fromLatin1(line.left(13)).replace(' ', 'T');
    case Rotation::Day: return QString::fromLatin1(line.left(10));
    case Rotation::Size: return QString("part%1").arg(m_partNumber, 4, 10, QChar('0'));
    case Rotation::Never: break;
    }
    return {};
}

void LogWriter::open(qint64 epochMs)
{
    if (!m_part && m_options.rotation != Rotation::Never)
        findEarlierRun();
    use(partFor(csvLine(epochMs, {})), epochMs);
}

// The file that a crash left unfinished need not be the one that is continued.
void LogWriter::findEarlierRun()
{
    const QStringList files = rotatedFilesOf(m_options.path);
    static const QRegularExpression numbered(R"(-part(\d+)[^/]*$)");
    for (const QString &file : files)
        m_partNumber = std::max(m_partNumber, numbered.match(file).captured(1).toInt());
    if (!files.isEmpty())
        m_status.resumesFrom = LogFile::mend(newestOf(files), m_header);
}

void LogWriter::noteMishap(const Text &mishap)
{
    m_status.mishap = mishap;
    ++m_status.mishaps;
}

void LogWriter::dropFileIfChanged()
{
    if (!m_file || m_file->isAsLeft())
        return;
    noteMishap(
        Text::tr(
            "%1 was moved, deleted or changed while it was being written. Rows of this recording that may have gone with it: %2.")
            .arg(QDir::toNativeSeparators(m_file->path()), m_rowsInFile));
    addNote({m_writtenUpTo, Note::Kind::Gap, m_status.mishap});
    m_file.reset();
}

void LogWriter::use(const QString &part, qint64 epochMs)
{
    dropFileIfChanged();
    if (m_file && part == m_part)
        return;
    m_file.reset();
    m_rowsInFile = 0;
    m_writtenUpTo = epochMs;
    const QString wanted = part.isEmpty() ? m_options.path : withNamePart(m_options.path, part);
    m_file = std::make_unique<LogFile>(wanted, m_header);
    m_status.path = m_file->path();
    m_status.displaced = m_status.path != wanted;
    if (std::exchange(m_part, part)) {
        for (const auto &[key, setting] : m_settings)
            addNote({epochMs, Note::Kind::Setting, Text::tr("%1: %2").arg(setting.first, setting.second)});
        return;
    }
    if (const QString last = m_file->lastRowTime(); !last.isEmpty())
        m_status.resumesFrom = last;
    if (!m_status.resumesFrom.isEmpty())
        addNote(
            {epochMs, Note::Kind::Gap, Text::tr("Nothing was recorded since %1.").arg(m_status.resumesFrom)});
}

void LogWriter::add(QByteArray line, const Timestamp &time)
{
    if (m_heldBytes >= mostHeldBytes) {
        countAsLost(1, time.epochMs);
        return;
    }
    m_heldBytes += m_held.emplace_back(Row{std::move(line), time}).cost();
    ++m_status.rowsHeld;
}

void LogWriter::countAsLost(qint64 rows, qint64 epochMs)
{
    m_losingSince = m_losingSince.value_or(epochMs);
    m_status.rowsLost += rows;
}

void LogWriter::keepUnfinished(const QByteArray &line, const Timestamp &time)
{
    if (!m_held.empty())
        return;
    try {
        useFileFor(line, time);
        m_file->keepUnfinished(line);
    } catch (const InputError &error) {
        // Finished rows may well get through, and they report their own problems.
        if (!std::exchange(m_warnedOfUnfinished, true))
            noteMishap(error.message().then(Text::tr("A crash would lose the period that is being summed.")));
    }
}

void LogWriter::addNote(Note note)
{
    if (m_notes.size() < mostHeldNotes)
        m_notes.push_back(std::move(note));
}

void LogWriter::noteSetting(qint64 epochMs, const Text &name, const Text &value)
{
    const auto [entry, isNew] = m_settings.try_emplace(name.in(Language::English), name, value);
    if (isNew)
        addNote({epochMs, Note::Kind::Setting, Text::tr("%1: %2").arg(name, value)});
    else if (const Text before = std::exchange(entry->second.second, value); before != value)
        addNote({epochMs, Note::Kind::Change, Text::tr("%1: %2 → %3").arg(name, before, value)});
}

void LogWriter::write()
{
    if (m_held.empty() && (m_notes.empty() || !m_file || !m_status.problem.isEmpty()))
        return;
    try {
        while (!m_held.empty())
            writeSomeRows();
        writeNotes();
        m_status.problem = {};
    } catch (const InputError &error) {
        m_status.problem = error.message();
        if (!m_held.empty())
            m_status.problem = m_status.problem.then(Text::tr("Rows are kept in memory until it can."));
    }
}

void LogWriter::useFileFor(const QByteArray &line, const Timestamp &time)
{
    if (m_part)
        use(partFor(line), time.epochMs);
    else
        open(time.epochMs);
}

void LogWriter::writeSomeRows()
{
    const Row &first = m_held.front();
    useFileFor(first.line, first.time);
    qint64 room = mostBytesAtOnce;
    if (m_options.rotation == Rotation::Size) {
        room = std::min(room, (qint64{m_options.rotationMiB} << 20) - m_file->size());
        if (room < first.line.size() && !m_file->lastRowTime().isEmpty()) {
            ++m_partNumber;
            return;
        }
    }
    QByteArray lines = first.line;
    auto end = m_held.begin() + 1;
    for (; end != m_held.end() && lines.size() + end->line.size() <= room && partFor(end->line) == m_part;
         ++end)
        lines += end->line;
    const qint64 offset = m_file->size();
    m_file->append(lines);
    m_needsSync = true;
    if (m_file->isRegular())
        m_status.appended.push_back({m_file->path(), offset, lines.size(), first.time});
    for (auto count = end - m_held.begin(); count > 0; --count) {
        m_writtenUpTo = m_held.front().time.epochMs;
        m_heldBytes -= m_held.front().cost();
        m_held.pop_front();
        --m_status.rowsHeld;
        ++m_status.rowsWritten;
        ++m_rowsInFile;
    }
}

void LogWriter::writeNotes()
{
    if (m_losingSince) {
        addNote({*std::exchange(m_losingSince, {}), Note::Kind::Gap,
                 Text::tr("Rows that could not be written: %1.")
                     .arg(m_status.rowsLost - std::exchange(m_lostNoted, m_status.rowsLost))});
    }
    if (!m_notes.empty() && m_file->isRegular())
        appendNotes(m_file->path(), m_notes);
    m_notes.clear();
}

void LogWriter::sync()
{
    dropFileIfChanged();
    if (m_file && std::exchange(m_needsSync, false) && !m_file->sync())
        noteMishap(Text::tr("The disk did not confirm that it has stored %1. Check the file.")
                       .arg(QDir::toNativeSeparators(m_file->path())));
}

void LogWriter::close(const QString &rescueFolder)
{
    write();
    sync();
    m_file.reset();
    if (m_held.empty())
        return;
    QDir(rescueFolder).mkpath(".");
    m_options = {QDir(rescueFolder).filePath(QFileInfo(m_status.path).fileName())};
    const qint64 held = m_status.rowsHeld;
    const Text problem = m_status.problem;
    const QString path = m_status.path;
    write();
    m_file.reset();
    if (m_held.empty())
        noteMishap(Text::tr("The last rows (%1) could not be written to the log, and are in %2.")
                       .arg(held, QDir::toNativeSeparators(m_status.path)));
    m_status.problem = problem;
    m_status.path = path;
    m_status.rowsWritten -= held - m_status.rowsHeld;
    m_status.rowsLost += std::exchange(m_status.rowsHeld, 0);
}

} // namespace md
