#include "core/review/review.h"

#include "core/review/dateorder.h"

#include <QDir>

namespace md {
namespace {

constexpr int bytesPerStep = 1 << 16;

struct LogPart {
    QString path;
    LogLayout layout;
    DateOrder order = DateOrder::DayFirst;
    qint64 size = 0; ///< When it was opened; it may still be growing.
    qint64 startsAt = 0;

    QString shown() const { return QDir::toNativeSeparators(path); }
};

LogPart inspect(const QString &path, std::optional<DateOrder> order, const Progress &progress)
{
    LogLines lines(path);
    LogPart part{path, LogLayout::read(lines, path), dateOrderOf(path, order, progress), lines.size()};
    RowClock clock;
    LogRows rows(part.layout, part.order, clock, {}, 0);
    while (const std::optional<std::string_view> line = lines.nextLine()) {
        if (rows.read(*line, lines.lineWasEnded(), 0))
            break;
    }
    part.startsAt = rows.epochMs();
    return part;
}

void checkDecimalMark(const LogPart &part, const LogRows::Findings &found)
{
    if (found.points.count > 0 && found.commas.count > 0)
        throw InputError(
            Text::tr(
                "%1: line %2 has “%3” and line %4 has “%5”, so one of the marks may part thousands. Save it with one decimal mark and no thousands separators.")
                .arg(part.shown(), found.points.line, found.points.cause, found.commas.line,
                     found.commas.cause));
    if (found.commas.count > 0 && !found.commasAreDecimal && part.layout.separator != ';')
        throw InputError(
            Text::tr(
                "%1, line %2: the comma in “%3” may be a decimal mark or part thousands. Save it with decimal points.")
                .arg(part.shown(), found.commas.line, found.commas.cause));
}

class Reviewer
{
public:
    explicit Reviewer(Progress &progress) : m_progress(progress) {}

    std::optional<Review> read(const std::vector<LogPart> &parts)
    {
        for (const LogPart &part : parts)
            addColumns(part);
        m_review.histories.resize(m_headings.size());
        m_numbers.resize(m_headings.size());
        for (History &history : m_review.histories)
            history.shareBudget(m_headings.size());
        for (const LogPart &part : parts) {
            readRows(part);
            if (m_progress.cancelled)
                return std::nullopt;
        }
        finish(parts);
        return std::move(m_review);
    }

private:
    void addColumns(const LogPart &part)
    {
        m_review.paths << part.path;
        const QStringList headings = part.layout.headings();
        for (qsizetype i = 0; i < headings.size(); ++i) {
            if (headings.indexOf(headings[i]) != i)
                throw InputError(
                    Text::tr("%1: the heading “%2” stands twice.").arg(part.shown(), headings[i]));
            if (m_headings.contains(headings[i]))
                continue;
            m_headings << headings[i];
            m_review.columns.push_back(
                {.name = part.layout.channels[i].name, .unit = part.layout.channels[i].unit});
        }
        if (m_review.columns.size() > mostLogColumns)
            throw InputError(Text::tr("%1: there are more than the limit of %2 channels.")
                                 .arg(part.shown(), mostLogColumns));
    }

    void readRows(const LogPart &part)
    {
        std::vector<std::optional<std::size_t>> targets;
        for (const QString &heading : part.layout.headings())
            targets.emplace_back(m_headings.indexOf(heading));
        LogRows rows(part.layout, part.order, m_clock, targets, m_headings.size());
        LogLines lines(part.path);
        qint64 lineNumber = 0;
        for (qint64 offset = 0; !m_progress.cancelled && lines.readBlock(part.size);
             offset = lines.position()) {
            bool indexed = false;
            while (const std::optional<std::string_view> line = lines.nextLine()) {
                const std::optional<SampleRow> row = ++lineNumber > part.layout.headerLine
                                                         ? rows.read(*line, lines.lineWasEnded(), lineNumber)
                                                         : std::nullopt;
                if (!row)
                    continue;
                if (!std::exchange(indexed, true))
                    m_review.index.add({part.path,
                                        part.order,
                                        offset,
                                        lines.position() - offset,
                                        {row->time, rows.epochMs()}});
                m_review.span = {m_review.rowCount++ == 0 ? row->time : m_review.span.from, row->time};
                m_review.timeline.note(row->time, rows.epochMs(), rows.utcOffset());
                appendRow(m_review.histories, *row);
            }
            m_progress.done = static_cast<int>((m_bytesRead + lines.position()) / bytesPerStep);
        }
        m_bytesRead += part.size;
        if (!m_progress.cancelled)
            judge(part, rows.findings(), targets);
    }

    void judge(const LogPart &part, const LogRows::Findings &found,
               const std::vector<std::optional<std::size_t>> &targets)
    {
        checkDecimalMark(part, found);
        if (found.hasLostDates && m_review.paths.size() > 1)
            throw InputError(
                Text::tr("%1 has lost its dates, so it cannot be put in order among others. Open it alone.")
                    .arg(part.shown()));
        if (found.skippedRows.count > 0)
            remark(Text::tr("%1, line %2: %3 Rows left out: %4.")
                       .arg(part.shown(), found.skippedRows.line, found.skippedRows.cause,
                            found.skippedRows.count));
        for (std::size_t i = 0; i < targets.size(); ++i) {
            m_numbers[*targets[i]] += found.numbers[i] + (found.textCells[i].count == 0 ? 1 : 0);
            if (const LogRows::Tally &text = found.textCells[i]; text.count > 0 && found.numbers[i] > 0)
                remark(
                    Text::tr("%1, line %2: “%3” under %4 is not a number. Cells shown as missing: %5.")
                        .arg(part.shown(), text.line, text.cause, part.layout.channels[i].name, text.count));
        }
        if (part.layout.encodingIsGuessed)
            remark(Text::tr(
                "The headings are not UTF-8, UTF-16 or GBK, and are read as Western European. Check names and units."));
        if (found.hasLostOffsets)
            remark(Text::tr(
                "The UTC offset is missing, so times are shown as they are spelled, and the notes may be misplaced."));
        if (found.hasCoarseTimes)
            remark(Text::tr(
                "The times were saved without seconds. Rows are spaced by elapsed_s, if it is there, and may all be up to a minute early."));
        if (found.hasLostDates) {
            m_review.timeline.forgetClock();
            remark(Text::tr(
                "The times were saved without their date, as Excel does unless the column is formatted as yyyy-mm-dd hh:mm:ss.000. The axis shows the time since the first row, by elapsed_s."));
        }
    }

    void finish(const std::vector<LogPart> &parts)
    {
        if (m_review.rowCount == 0)
            throw InputError(m_review.remarks.isEmpty()
                                 ? Text::tr("%1: the log has no rows.").arg(parts.front().shown())
                                 : m_review.remarks.first());
        if (m_clock.stepsBack() > m_review.rowCount / 4)
            throw InputError(
                Text::tr("%1: the rows are not in order of time. Sort them by time, oldest first.")
                    .arg(parts.front().shown()));
        if (m_clock.stepsBack() > 0)
            remark(
                Text::tr(
                    "The time goes back (places: %1), as when a clock is set. Rows are shown in the order of the file.")
                    .arg(m_clock.stepsBack()));
        m_review.index.close(m_review.span.to);
        QStringList ofText;
        for (std::size_t i = 0; i < m_numbers.size(); ++i) {
            if (m_numbers[i] > 0)
                continue;
            m_review.histories[i] = {};
            ofText << m_review.columns[i].name;
        }
        if (!ofText.isEmpty())
            remark(Text::tr("These columns hold text, and are not drawn: %1.").arg(ofText.join(", ")));
        for (const LogPart &part : parts) {
            try {
                std::ranges::move(readNotes(part.path), std::back_inserter(m_review.notes));
            } catch (const InputError &error) {
                remark(error.message());
            }
        }
    }

    void remark(const Text &text)
    {
        if (!m_review.remarks.contains(text))
            m_review.remarks << text;
    }

    Progress &m_progress;
    Review m_review;
    QStringList m_headings;
    std::vector<qint64> m_numbers; // By column; 0 for one that holds nothing but text.
    RowClock m_clock;
    qint64 m_bytesRead = 0;
};

} // namespace

std::optional<Review> openReview(const QStringList &paths, Progress &progress, std::optional<DateOrder> order)
{
    qint64 bytes = 0;
    for (const QString &path : paths)
        bytes += QFileInfo(path).size();
    if (bytes > qint64{reviewLimitGiB} << 30)
        throw InputError(Text::tr("%1: the log is larger than the limit of %2 GiB.")
                             .arg(QDir::toNativeSeparators(paths.first()), reviewLimitGiB));
    progress.total = static_cast<int>(bytes / bytesPerStep) + 1;
    std::vector<LogPart> parts;
    for (const QString &path : paths) {
        if (!progress.cancelled)
            parts.push_back(inspect(path, order, progress));
    }
    std::ranges::stable_sort(parts, {}, &LogPart::startsAt);
    return progress.cancelled ? std::nullopt : Reviewer(progress).read(parts);
}

} // namespace md
