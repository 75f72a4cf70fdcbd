#pragma once

#include "core/review/logrows.h"

namespace md {

/// Where the rows of each time are in the files of a log, so that samples which memory no longer holds can be
/// read again.
class MD_EXPORT LogIndex
{
public:
    /// A run of whole lines.
    struct Chunk {
        QString path;
        DateOrder order = DateOrder::DayFirst;
        qint64 offset = 0;
        qint64 size = 0;
        RowClock::Place first;
    };

    /// In order of time. Small chunks that follow one another are joined.
    void add(const Chunk &chunk);
    /// Recording has stopped, so later times are not in it.
    void close(qint64 time) { m_end = time; }
    /// From its first row on; empty if it has none.
    std::optional<Span> span() const;
    bool usesFile(const QString &path) const;
    /// The columns with these headings, as far as each file has them.
    RowSource rows(const QStringList &headings, Span span) const;

private:
    std::vector<Chunk> m_chunks;
    qint64 m_end = std::numeric_limits<qint64>::max();
};

} // namespace md
