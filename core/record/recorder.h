#pragma once

#include "core/record/logwriter.h"
#include "core/record/pollqueue.h"
#include "core/record/rowassembler.h"
#include "core/record/summariser.h"

#include <set>

namespace md {

struct RecordingPlan {
    LogOptions log;
    std::vector<LogColumn> columns;
    std::optional<qint64> mostRows;
    std::optional<Duration> duration;  ///< From the first row.
    TimePoint from = TimePoint::min(); ///< Earlier ticks are half over, so they are left out.
    /// With nobody there to choose another file, rows wait for one that cannot be opened yet.
    bool unattended = false;
    qint64 lowSpaceBytes = qint64{500} << 20;
};

struct RecordingStatus : LogStatus {
    bool complete = false;      ///< It has all the rows that were asked for.
    Text lowSpace;              ///< Empty while there is enough.
    std::set<DeviceId> unheard; ///< Devices that have only ever failed.

    bool operator==(const RecordingStatus &) const = default;
};

/// Turns polls into a log. It is meant for a thread of its own, so that a slow disk delays nothing else.
class MD_EXPORT Recorder
{
public:
    using Sink = std::function<void(const RecordingStatus &)>;

    Recorder(Clock &clock, std::shared_ptr<PollQueue> polls, Sink sink);

    /// Throws InputError if the file cannot be opened.
    RecordingStatus start(RecordingPlan plan);
    /// For notes. It exists from start() on.
    LogWriter &writer() { return *m_writer; }
    /// Writes all that has arrived and closes the file.
    RecordingStatus stop();

private:
    void collect();
    bool hasAllBefore(TimePoint end) const;
    void addRow(const LogRow &row);
    void flush();
    void checkSpace();
    void onTimer();

    Clock &m_clock;
    std::shared_ptr<PollQueue> m_polls;
    Sink m_sink;
    std::unique_ptr<Timer> m_timer;

    RecordingPlan m_plan;
    RecordingStatus m_status;
    std::unique_ptr<CsvFormat> m_format;
    std::unique_ptr<RowAssembler> m_assembler;
    std::unique_ptr<Summariser> m_summariser;
    std::unique_ptr<LogWriter> m_writer;
    std::set<DeviceId> m_heard;
    std::map<DeviceId, TimePoint> m_nextDue;
    std::optional<TimePoint> m_endsAt;
    TimePoint m_writeAt;
    TimePoint m_keepUnfinishedAt;
    TimePoint m_syncAt;
    TimePoint m_checkSpaceAt;
};

} // namespace md
