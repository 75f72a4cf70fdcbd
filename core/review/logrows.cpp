#include "core/review/logrows.h"

#include <cmath>

namespace md {
namespace {

constexpr qint64 clockSlackMs = 1000;
// Without dates, nothing says how long lay between two runs.
constexpr qint64 pauseBetweenRunsMs = 60'000;
constexpr std::size_t mostStatusesKept = 64;

Text quoted(std::string_view cell)
{
    return Text::verbatim(QString::fromUtf8(cell.substr(0, 60)));
}

template <class Cause>
void note(LogRows::Tally &tally, qint64 line, const Cause &cause)
{
    if (tally.count++ == 0)
        tally = {1, line, cause()};
}

} // namespace

RowClock::Place RowClock::place(std::optional<qint64> epochMs, qint64 resolutionMs,
                                std::optional<qint64> elapsedMs)
{
    m_startedRun = elapsedMs && m_lastElapsed && *elapsedMs < *m_lastElapsed;
    const bool hasStep = elapsedMs && m_lastElapsed && !m_startedRun;
    const qint64 step = hasStep ? *elapsedMs - *m_lastElapsed : 0;
    m_lastElapsed = elapsedMs;
    const auto agrees = [&](qint64 expected) {
        return !epochMs || std::abs(expected - *epochMs) <= resolutionMs + clockSlackMs;
    };

    Place place{epochMs.value_or(0), epochMs.value_or(0)};
    if (m_resumed) {
        place = *std::exchange(m_resumed, {});
        m_startedRun = false;
        if (!agrees(place.epochMs))
            throw InputError(Text::tr("The log has changed since it was read."));
    } else if (m_last) {
        // Where a spreadsheet has rounded the times, elapsed_s still has their spacing.
        if (!epochMs || (resolutionMs > 1 && hasStep && agrees(m_last->epochMs + step)))
            place.epochMs = m_last->epochMs + (hasStep ? step : pauseBetweenRunsMs);
        const qint64 advance = place.epochMs - m_last->epochMs;
        place.time = m_last->time + (advance >= 0 ? advance : step);
        m_stepsBack += advance < (hasStep ? -clockSlackMs : 0) ? 1 : 0;
    }
    return *(m_last = place);
}

LogRows::LogRows(const LogLayout &layout, DateOrder order, RowClock &clock,
                 std::vector<std::optional<std::size_t>> targets, std::size_t width)
    : m_layout(layout), m_times(order), m_clock(clock), m_targets(std::move(targets)), m_row(width)
{
    m_findings.textCells.resize(layout.channels.size());
    m_findings.numbers.resize(layout.channels.size());
}

std::string_view LogRows::cellAt(std::optional<std::size_t> position) const
{
    return position && *position < m_cells.size() ? m_cells[*position] : std::string_view();
}

std::optional<SampleRow> LogRows::read(std::string_view line, bool ended, qint64 lineNumber)
{
    splitCells(line, m_layout.separator, m_cells);
    if (std::ranges::all_of(m_cells, &std::string_view::empty) || line == m_layout.header)
        return std::nullopt;
    const auto skip = [&](const Text &cause) {
        note(m_findings.skippedRows, lineNumber, [&] { return cause; });
        return std::nullopt;
    };
    const std::optional<SpelledTime> time = m_times.parse(cellAt(m_layout.time));
    if (const Text cause = damage(ended); !cause.isEmpty())
        return skip(cause);
    if (!time)
        return skip(Text::tr("“%1” is not a date and a time.").arg(quoted(cellAt(m_layout.time))));
    std::optional<qint64> elapsed;
    if (const std::optional<double> seconds = number(cellAt(m_layout.elapsed), lineNumber, false);
        seconds && std::abs(*seconds) < 1e10)
        elapsed = std::llround(*seconds * 1000);
    if (!time->localMs && !elapsed)
        return skip(Text::tr("“%1” has no date, and there is no elapsed_s to go by.")
                        .arg(quoted(cellAt(m_layout.time))));

    m_findings.hasLostDates |= !time->localMs;
    m_findings.hasCoarseTimes |= time->resolutionMs > clockSlackMs;
    readOffset(*time);
    const RowClock::Place place = m_clock.place(
        time->localMs ? std::optional(*time->localMs - qint64{m_utcOffset} * 1000) : std::nullopt,
        time->resolutionMs, elapsed);
    m_epochMs = place.epochMs;
    readCells(place.time, lineNumber);
    if (!m_lastColumnHeldNumber && !m_layout.channels.empty()) {
        const std::string_view last = cellAt(m_layout.channels.back().position);
        m_lastColumnHeldNumber = !last.empty() && parseNumberCell(last);
    }
    return SampleRow{place.time, m_row, m_clock.startedRun()};
}

// Half a number is a number too, so a row is taken only if it shows that it is whole.
Text LogRows::damage(bool ended) const
{
    const std::size_t expected = m_layout.cellCount;
    const bool statusIsLast = m_layout.status == expected - 1;
    // Spreadsheets may leave out an empty last cell, or pad a short row.
    const std::size_t least = statusIsLast && ended ? expected - 1 : expected;
    const bool padded = statusIsLast && expected > 2 && cellAt(expected - 1).empty() &&
                        cellAt(expected - 2).empty() && endsInNumbers();
    if (m_cells.size() < least)
        return Text::tr("The row is cut short.");
    if (padded)
        return Text::tr("The row may be cut short: its last value is empty, and status gives no reason.");
    if (!std::all_of(m_cells.begin() + std::ptrdiff_t(std::min(expected, m_cells.size())), m_cells.end(),
                     std::mem_fn(&std::string_view::empty)))
        return Text::tr("The row has %1 cells, and the header %2.").arg(m_cells.size(), expected);
    return {};
}

// A column of text is empty, with no reason in status, whenever the text is.
bool LogRows::endsInNumbers() const
{
    if (m_layout.channels.empty() || m_layout.channels.back().spelledName.find('/') == std::string::npos)
        return false;
    return m_lastColumnHeldNumber || !m_layout.channels.back().unit.isEmpty();
}

std::optional<double> LogRows::number(std::string_view cell, qint64 lineNumber, bool mayBeText)
{
    const std::optional<SpelledNumber> spelled = cell.empty() ? std::nullopt : parseNumberCell(cell);
    if (!spelled)
        return std::nullopt;
    // A version such as 1.02 keeps its point in a log with decimal commas, and says nothing about them.
    const bool isVersion =
        mayBeText && m_layout.separator == ';' && spelled->mark == '.' && !spelled->couldBeGrouped;
    if (spelled->mark != 0 && !isVersion)
        note(spelled->mark == '.' ? m_findings.points : m_findings.commas, lineNumber,
             [&] { return quoted(cell); });
    m_findings.commasAreDecimal |= spelled->mark == ',' && !spelled->couldBeGrouped;
    return spelled->value;
}

void LogRows::readOffset(const SpelledTime &time)
{
    if (const std::string_view cell = cellAt(m_layout.utcOffset); cell != m_offsetCell) {
        m_offsetCell = cell;
        m_givenOffset = parseUtcOffset(cell);
    }
    m_findings.hasLostOffsets |= time.localMs && !m_givenOffset;
    // Without one, times are shown as they are spelled.
    m_utcOffset = time.localMs ? m_givenOffset.value_or(0) : 0;
}

void LogRows::readCells(qint64 time, qint64 lineNumber)
{
    for (std::size_t i = 0; i < m_targets.size(); ++i) {
        if (!m_targets[i])
            continue;
        const std::string_view cell = cellAt(m_layout.channels[i].position);
        const std::optional<double> value = number(cell, lineNumber, m_layout.channels[i].unit.isEmpty());
        m_row[*m_targets[i]] = Point{time, value.value_or(std::numeric_limits<double>::quiet_NaN())};
        if (value)
            ++m_findings.numbers[i];
        else if (!cell.empty())
            note(m_findings.textCells[i], lineNumber, [&] { return quoted(cell); });
        else if (notRead()[i])
            m_row[*m_targets[i]].reset();
    }
}

// A channel that is polled less often than others has no gap where it was not read.
const std::vector<bool> &LogRows::notRead()
{
    const std::string_view status = cellAt(m_layout.status);
    if (const auto known = m_notReadByStatus.find(status); known != m_notReadByStatus.end())
        return known->second;
    if (m_notReadByStatus.size() == mostStatusesKept)
        m_notReadByStatus.clear();
    const std::string entries = "; " + std::string(status.substr(status.starts_with('\'') ? 1 : 0));
    std::vector<bool> &flags = m_notReadByStatus[std::string(status)];
    for (const LogLayout::Channel &channel : m_layout.channels)
        flags.push_back(entries.find("; " + channel.spelledName + "=not-read") != std::string::npos);
    return flags;
}

} // namespace md
