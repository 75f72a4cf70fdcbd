#pragma once

#include "core/history/samples.h"
#include "core/review/logcells.h"
#include "core/review/loglayout.h"

#include <map>

namespace md {

/// Puts rows on a timeline, in the order in which they were written.
class RowClock
{
public:
    /// Where a row is, and what the wall clock said.
    struct Place {
        qint64 time = 0;
        qint64 epochMs = 0;
    };

    /// The next row is this one.
    void resumeAt(Place place) { m_resumed = place; }
    /// `epochMs` is empty if the row has lost its date. Throws InputError if resumed at another row.
    Place place(std::optional<qint64> epochMs, qint64 resolutionMs, std::optional<qint64> elapsedMs);
    bool startedRun() const { return m_startedRun; }
    int stepsBack() const { return m_stepsBack; }

private:
    std::optional<Place> m_resumed;
    std::optional<Place> m_last;
    std::optional<qint64> m_lastElapsed;
    bool m_startedRun = false;
    int m_stepsBack = 0;
};

/// Reads the lines of one log as rows, and keeps count of what is wrong with them.
class LogRows
{
public:
    /// The first of something, and how many there were.
    struct Tally {
        qint64 count = 0;
        qint64 line = 0;
        Text cause;
    };

    struct Findings {
        Tally skippedRows;
        std::vector<Tally> textCells; ///< By channel of the layout.
        std::vector<qint64> numbers;  ///< The same.
        Tally points;                 ///< Numbers with a decimal point.
        Tally commas;
        bool commasAreDecimal = false;
        bool hasCoarseTimes = false;
        bool hasLostDates = false;
        bool hasLostOffsets = false;
    };

    /// `targets` gives, for each channel of the layout, its cell among `width`, or none to leave it out.
    LogRows(const LogLayout &layout, DateOrder order, RowClock &clock,
            std::vector<std::optional<std::size_t>> targets, std::size_t width);

    /// Empty for a line that is blank or damaged. The cells last until the next call.
    std::optional<SampleRow> read(std::string_view line, bool ended, qint64 lineNumber);
    /// Of that row.
    qint64 epochMs() const { return m_epochMs; }
    int utcOffset() const { return m_utcOffset; }
    const Findings &findings() const { return m_findings; }

private:
    Text damage(bool ended) const;
    bool endsInNumbers() const;
    std::optional<double> number(std::string_view cell, qint64 lineNumber, bool mayBeText);
    void readOffset(const SpelledTime &time);
    void readCells(qint64 time, qint64 lineNumber);
    const std::vector<bool> &notRead();
    std::string_view cellAt(std::optional<std::size_t> position) const;

    const LogLayout &m_layout;
    TimeParser m_times;
    RowClock &m_clock;
    std::vector<std::optional<std::size_t>> m_targets;
    std::vector<std::string_view> m_cells;
    std::vector<std::optional<Point>> m_row;
    std::map<std::string, std::vector<bool>, std::less<>> m_notReadByStatus;
    std::string m_offsetCell;
    std::optional<int> m_givenOffset;
    int m_utcOffset = 0;
    qint64 m_epochMs = 0;
    bool m_lastColumnHeldNumber = false;
    Findings m_findings;
};

} // namespace md
