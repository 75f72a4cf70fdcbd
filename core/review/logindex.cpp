#include "core/review/logindex.h"

#include <QDir>

namespace md {
namespace {

// Chunks grow with their number, so that a log of a terabyte has an index of a few megabytes.
constexpr qint64 leastChunkBytes = qint64{128} << 10;
constexpr qint64 chunkBytesPerChunk = 256;

using Chunks = std::span<const LogIndex::Chunk>;

void visitFile(Chunks chunks, const QStringList &headings, Span span, const RowVisitor &visit,
               RowClock &clock, Progress &progress)
{
    LogLines lines(chunks.front().path);
    const LogLayout layout = LogLayout::read(lines, chunks.front().path);
    std::vector<std::optional<std::size_t>> targets;
    for (const QString &heading : layout.headings()) {
        const qsizetype position = headings.indexOf(heading);
        targets.push_back(position < 0 ? std::nullopt : std::optional<std::size_t>(position));
    }
    LogRows rows(layout, chunks.front().order, clock, targets, headings.size());
    for (const LogIndex::Chunk &chunk : chunks) {
        if (lines.size() < chunk.offset + chunk.size)
            throw InputError(Text::tr("The log has changed since it was read."));
        clock.resumeAt(chunk.first);
        lines.seek(chunk.offset);
        while (!progress.cancelled && lines.readBlock(chunk.offset + chunk.size)) {
            while (const std::optional<std::string_view> line = lines.nextLine()) {
                const std::optional<SampleRow> row = rows.read(*line, lines.lineWasEnded(), 0);
                if (row && span.contains(row->time))
                    visit(*row);
            }
        }
        ++progress.done;
    }
}

} // namespace

void LogIndex::add(const Chunk &chunk)
{
    Chunk *last = m_chunks.empty() ? nullptr : &m_chunks.back();
    const bool follows = last && last->path == chunk.path && last->offset + last->size == chunk.offset;
    if (follows && last->size < std::max(leastChunkBytes, std::ssize(m_chunks) * chunkBytesPerChunk))
        last->size += chunk.size;
    else
        m_chunks.push_back(chunk);
}

std::optional<Span> LogIndex::span() const
{
    return m_chunks.empty() ? std::nullopt : std::optional(Span{m_chunks.front().first.time, m_end});
}

bool LogIndex::usesFile(const QString &path) const
{
    const QFileInfo file(path);
    const QString *checked = nullptr;
    return std::ranges::any_of(m_chunks, [&](const Chunk &chunk) {
        const QString *before = std::exchange(checked, &chunk.path);
        return (!before || *before != chunk.path) && QFileInfo(chunk.path) == file;
    });
}

RowSource LogIndex::rows(const QStringList &headings, Span span) const
{
    const auto timeOf = [](const Chunk &chunk) { return chunk.first.time; };
    auto first = std::ranges::lower_bound(m_chunks, span.from, {}, timeOf);
    first -= first == m_chunks.begin() ? 0 : 1;
    const std::vector<Chunk> wanted(first,
                                    std::max(first, std::ranges::upper_bound(m_chunks, span.to, {}, timeOf)));
    return [wanted, headings, span](const RowVisitor &visit, Progress &progress) {
        progress.total = static_cast<int>(wanted.size());
        RowClock clock;
        for (Chunks rest = wanted; !rest.empty() && !progress.cancelled;) {
            const auto otherFile = std::ranges::find_if(
                rest, [&](const Chunk &chunk) { return chunk.path != rest.front().path; });
            visitFile({rest.begin(), otherFile}, headings, span, visit, clock, progress);
            rest = {otherFile, rest.end()};
        }
    };
}

} // namespace md
