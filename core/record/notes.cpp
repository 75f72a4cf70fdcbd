#include "core/record/notes.h"

#include "core/files/delimitedtext.h"
#include "core/files/textfile.h"
#include "core/record/csvformat.h"
#include "core/record/logfile.h"

#include <QDir>

namespace md {
namespace {

constexpr Names<Note::Kind, 4> kindNames{{{Note::Kind::Remark, "note"},
                                          {Note::Kind::Setting, "setting"},
                                          {Note::Kind::Change, "change"},
                                          {Note::Kind::Gap, "gap"}}};

void readInto(std::vector<Note> &notes, const QString &path)
{
    QString text = readTextFile(path, notesLimitMiB);
    // A whole line ends in a cell of its own, so one that a crash cut short has too few.
    constexpr qsizetype cellCount = 5;
    const bool torn = !text.endsWith('\n') && !text.endsWith('\r');
    const std::vector<TableRow> rows = splitDelimited(text, ',');
    for (const TableRow &row : rows) {
        const QStringList &cells = row.cells;
        if (cells[0].compare("time", Qt::CaseInsensitive) == 0 ||
            (torn && &row == &rows.back() && cells.size() < cellCount))
            continue;
        const QDateTime time =
            QDateTime::fromString(QString(cells[0]).replace(' ', 'T') + cells.value(1), Qt::ISODateWithMs);
        const std::optional<Note::Kind> kind = fromName(kindNames, cells.value(2));
        if (!time.isValid() || !kind)
            throw InputError(Text::tr("%1, line %2: a note has a time, a UTC offset, a kind and its text.")
                                 .arg(QDir::toNativeSeparators(path), row.line));
        const QString english = withoutFormulaGuard(cells.value(3));
        const QString chinese = withoutFormulaGuard(cells.value(4));
        notes.push_back({time.toMSecsSinceEpoch(), *kind, {english, chinese.isEmpty() ? english : chinese}});
    }
}

} // namespace

QString notesPathOf(const QString &logPath)
{
    const QFileInfo log(logPath);
    return log.dir().filePath(log.completeBaseName() + ".notes.txt");
}

void appendNotes(const QString &logPath, const std::vector<Note> &notes)
{
    QByteArray lines;
    for (const Note &note : notes) {
        const QString english = note.text.in(Language::English);
        const QString chinese = note.text.in(Language::Chinese);
        lines += csvLine(note.epochMs,
                         {nameOf(kindNames, note.kind), english, chinese == english ? QString() : chinese});
    }
    LogFile(notesPathOf(logPath), "time,utc_offset,kind,text,text_zh\r\n").append(lines);
}

std::vector<Note> readNotes(const QString &logPath)
{
    std::vector<Note> notes;
    const QString path = notesPathOf(logPath);
    for (int number = 1; QFileInfo::exists(numberedSibling(path, number)); ++number)
        readInto(notes, numberedSibling(path, number));
    return notes;
}

} // namespace md
