#pragma once

#include "core/base/mailbox.h"
#include "core/record/logfile.h"
#include "core/record/rowassembler.h"

#include <set>

namespace md {

struct RecordingPlan {
    QString path;
    std::vector<LogColumn> columns;
    CsvStyle style = CsvStyle::Commas;
    std::optional<qint64> mostRows;
    std::optional<Duration> duration;  ///< From the first row.
    TimePoint from = TimePoint::min(); ///< Earlier ticks are half over, so they are left out.
};

struct RecordingStatus {
    QString path; ///< The plan's, or a numbered sibling.
    qint64 rowsWritten = 0;
    qint64 rowsHeld = 0; ///< In memory, while the file cannot be written.
    qint64 rowsLost = 0;
    bool complete = false; ///< It has all the rows that were asked for.
    Text problem;
    std::set<DeviceId> unheard; ///< Devices that have only ever failed.

    bool operator==(const RecordingStatus &) const = default;
};

/// Turns polls into a CSV file. It is meant for a thread of its own, so that a slow disk delays nothing else.
class MD_EXPORT Recorder
{
public:
    using Sink = std::function<void(const RecordingStatus &)>;

    Recorder(Clock &clock, std::shared_ptr<Mailbox<BatchPtr>> polls, Sink sink);

    /// Throws InputError if the file cannot be opened.
    RecordingStatus start(RecordingPlan plan);
    /// Writes all that has arrived and closes the file. Rows that still cannot be written count as lost.
    RecordingStatus stop();

private:
    void collect();
    void addRow(const LogRow &row);
    void writeHeld();
    void onTimer();

    Clock &m_clock;
    std::shared_ptr<Mailbox<BatchPtr>> m_polls;
    Sink m_sink;
    std::unique_ptr<Timer> m_timer;

    RecordingPlan m_plan;
    RecordingStatus m_status;
    std::unique_ptr<CsvFormat> m_format;
    std::unique_ptr<RowAssembler> m_assembler;
    std::unique_ptr<LogFile> m_file;
    QByteArray m_held;
    std::set<DeviceId> m_heard;
    std::optional<TimePoint> m_endsAt;
    TimePoint m_syncedAt;
    qint64 m_rowsSynced = 0;
};

} // namespace md
