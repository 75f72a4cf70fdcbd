#pragma once

#include "core/record/csvformat.h"
#include "core/record/logfile.h"
#include "core/record/notes.h"

#include <deque>
#include <map>

namespace md {

/// Rows that went into a file together.
struct WrittenRows {
    QString path;
    qint64 offset = 0;
    qint64 size = 0;
    Timestamp first;

    bool operator==(const WrittenRows &) const = default;
};

struct LogStatus {
    QString path;           ///< Of the file in use, which may be a numbered sibling.
    bool displaced = false; ///< The file that was wanted has other columns or is in use.
    qint64 rowsWritten = 0;
    qint64 rowsHeld = 0; ///< In memory, while the file cannot be written.
    qint64 rowsLost = 0;
    Text problem;                      ///< Why nothing can be written now.
    Text mishap;                       ///< What went wrong earlier and is still worth knowing.
    int mishaps = 0;                   ///< The same one may happen twice.
    QString resumesFrom;               ///< The time of the last row of an earlier run.
    std::vector<WrittenRows> appended; ///< Since the last status.

    bool operator==(const LogStatus &) const = default;
};

/// The files of one log: which file a row goes to, the notes beside each, and the rows that wait meanwhile.
class MD_EXPORT LogWriter
{
public:
    static constexpr qsizetype mostHeldBytes = qsizetype{32} << 20;

    /// `status` is kept up to date, and must outlive it.
    LogWriter(LogOptions options, QByteArray header, LogStatus &status);

    /// Opens the file in which a row of this time would go. Throws InputError.
    void open(qint64 epochMs);
    void add(QByteArray line, const Timestamp &time);
    /// For rows that never got as far as add().
    void countAsLost(qint64 rows, qint64 epochMs);
    /// A row that is still being summed. Should this run be killed, the next adds it to the log.
    void keepUnfinished(const QByteArray &line, const Timestamp &time);
    void addNote(Note note);
    /// A setting is noted now, when it changes, and again at the start of each later file.
    void noteSetting(qint64 epochMs, const Text &name, const Text &value);
    /// Writes what it can. Why it cannot is in the status.
    void write();
    /// Makes what was written survive a power cut, and notices if it has been taken away.
    void sync();
    /// Rows that still cannot be written go to a file in `rescueFolder`, or else count as lost.
    void close(const QString &rescueFolder);

private:
    struct Row {
        QByteArray line;
        Timestamp time;

        qsizetype cost() const;
    };

    QString partFor(const QByteArray &line) const;
    void findEarlierRun();
    void use(const QString &part, qint64 epochMs);
    void useFileFor(const QByteArray &line, const Timestamp &time);
    void dropFileIfChanged();
    void noteMishap(const Text &mishap);
    void writeSomeRows();
    void writeNotes();

    LogOptions m_options;
    QByteArray m_header;
    LogStatus &m_status;
    std::unique_ptr<LogFile> m_file;
    std::optional<QString> m_part; // What rotation adds to the name; empty until a file has been opened.
    int m_partNumber = 1;
    qint64 m_rowsInFile = 0; // From this run.
    qint64 m_writtenUpTo = 0;
    bool m_warnedOfUnfinished = false;
    std::deque<Row> m_held;
    qsizetype m_heldBytes = 0;
    std::vector<Note> m_notes;
    std::map<QString, std::pair<Text, Text>> m_settings;
    std::optional<qint64> m_losingSince;
    qint64 m_lostNoted = 0;
    bool m_needsSync = false;
};

} // namespace md
