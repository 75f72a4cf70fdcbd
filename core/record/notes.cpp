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

struct NoteTable {
    QStringList headings{"time", "utc_offset", "kind", "text", "text_zh"};
    std::vector<TableRow> rows;

    QString cell(const TableRow &row, const char *heading) const
    {
        return row.cells.value(headings.indexOf(heading));
    }
};

// A spreadsheet may have changed the separator and the order of the columns, or put a title above them.
NoteTable tableIn(const QString &text)
{
    for (const QChar separator : QString(",;\t")) {
        const std::vector<TableRow> rows = splitDelimited(text, separator);
        const auto header = std::ranges::find_if(rows, [](const TableRow &row) {
            return row.cells.contains("time", Qt::CaseInsensitive) &&
                   row.cells.contains("kind", Qt::CaseInsensitive);
        });
        if (header == rows.end())
            continue;
        NoteTable table{{}, {header + 1, rows.end()}};
        for (const QString &cell : header->cells)
            table.headings << cell.toLower().replace(' ', '_');
        return table;
    }
    return {.rows = splitDelimited(text, ',')};
}

void readInto(std::vector<Note> &notes, const QString &path)
{
    const QString text = readTextFile(path, notesLimitMiB);
    const NoteTable table = tableIn(text);
    // A whole line ends in a cell of its own, so one that a crash cut short has too few.
    const bool torn = !text.endsWith('\n') && !text.endsWith('\r');
    for (const TableRow &row : table.rows) {
        if (table.cell(row, "time").compare("time", Qt::CaseInsensitive) == 0 ||
            (torn && &row == &table.rows.back() && row.cells.size() < table.headings.size()))
            continue;
        const QDateTime time = QDateTime::fromString(
            table.cell(row, "time").replace(' ', 'T') + table.cell(row, "utc_offset"), Qt::ISODateWithMs);
        const std::optional<Note::Kind> kind = fromName(kindNames, table.cell(row, "kind"));
        if (!time.isValid() || !kind)
            throw InputError(
                Text::tr(
                    "%1, line %2: a note has a time such as 2026-03-05 14:30:00, a UTC offset, a kind and its text.")
                    .arg(QDir::toNativeSeparators(path), row.line));
        notes.push_back({time.toMSecsSinceEpoch(), *kind,
                         Text::either(withoutFormulaGuard(table.cell(row, "text")),
                                      withoutFormulaGuard(table.cell(row, "text_zh")))});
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
