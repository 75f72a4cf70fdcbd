#include "core/record/recorder.h"

#include "core/files/textfile.h"

#include <QDir>

#include <filesystem>

namespace md {
namespace {

constexpr Duration writePeriod = 50ms;
constexpr Duration retryPeriod = 1s;
constexpr Duration unfinishedPeriod = 750ms;
constexpr Duration lastPollsWithin = 3s;
constexpr Duration syncPeriod = 5s;
constexpr Duration spacePeriod = 30s;

} // namespace

Recorder::Recorder(Clock &clock, std::shared_ptr<PollQueue> polls, Sink sink)
    : m_clock(clock), m_polls(std::move(polls)), m_sink(std::move(sink)),
      m_timer(clock.makeTimer([this] { onTimer(); }, Timer::Precision::Millisecond))
{
}

RecordingStatus Recorder::start(RecordingPlan plan)
{
    m_plan = std::move(plan);
    const LogOptions &log = m_plan.log;
    RowAssembler::Sink sink = [this](const LogRow &row) { addRow(row); };
    if (log.summarySeconds > 0) {
        m_summariser = std::make_unique<Summariser>(log.summarySeconds, sink);
        sink = [this](const LogRow &row) { m_summariser->add(row); };
    }
    m_assembler = std::make_unique<RowAssembler>(m_plan.columns, sink);
    m_format = std::make_unique<CsvFormat>(
        m_summariser ? Summariser::columnsFor(m_plan.columns) : m_plan.columns, log.style);
    m_writer = std::make_unique<LogWriter>(log, m_format->header(), m_status);
    try {
        m_writer->open(m_clock.epochMs());
    } catch (const InputError &) {
        // The first row meets with the same problem, and reports it.
        if (!m_plan.unattended)
            throw;
    }
    m_syncAt = m_clock.now() + syncPeriod;
    m_timer->startAt(m_clock.now() + writePeriod);
    return m_status;
}

RecordingStatus Recorder::stop()
{
    m_timer->stop();
    collect();
    flush();
    m_writer->close(userDataPath("rescued"));
    return m_status;
}

void Recorder::flush()
{
    m_assembler->flush();
    if (m_summariser)
        m_summariser->flush();
}

void Recorder::collect()
{
    const PollQueue::Contents arrived = m_polls->collect();
    if (arrived.rowsDropped > 0)
        m_writer->countAsLost(arrived.rowsDropped, arrived.batches.back()->time.epochMs);
    for (const BatchPtr &batch : arrived.batches) {
        if (batch->due < m_plan.from)
            continue;
        if (batch->origin == Batch::Origin::Poll)
            m_nextDue[batch->device] = batch->nextDue;
        if (m_plan.duration && !m_endsAt)
            m_endsAt = batch->due + *m_plan.duration;
        if (m_endsAt && batch->due >= *m_endsAt) {
            m_assembler->notePendingPushes(*batch);
            continue;
        }
        m_assembler->add(*batch);
        const auto answered = [](const Reading &reading) { return deviceAnswered(reading.value.quality()); };
        if (m_heard.contains(batch->device) || batch->readings.empty())
            continue;
        if (std::ranges::any_of(batch->readings, answered)) {
            m_heard.insert(batch->device);
            m_status.unheard.erase(batch->device);
        } else {
            m_status.unheard.insert(batch->device);
        }
    }
    if (m_endsAt && hasAllBefore(*m_endsAt)) {
        flush();
        m_status.complete = true;
    }
}

bool Recorder::hasAllBefore(TimePoint end) const
{
    const TimePoint now = m_clock.now();
    const bool pollsAreOut =
        std::ranges::any_of(m_nextDue, [end](const auto &entry) { return entry.second < end; });
    return std::min(now, m_assembler->pushesPendingFrom()) >= end &&
           (!pollsAreOut || now >= end + lastPollsWithin);
}

void Recorder::addRow(const LogRow &row)
{
    if (m_status.complete)
        return;
    m_writer->add(m_format->line(row), row.time);
    m_status.complete = m_status.rowsWritten + m_status.rowsHeld + m_status.rowsLost >=
                        m_plan.mostRows.value_or(std::numeric_limits<qint64>::max());
}

void Recorder::checkSpace()
{
    // QStorageInfo goes by the table of mounts, and finds nothing in a chroot.
    const QFileInfo log(m_status.path);
    std::error_code error;
    const std::filesystem::space_info disk = std::filesystem::space(log.filesystemAbsolutePath(), error);
    // Some file systems give no size at all.
    const bool low =
        !error && log.isFile() && disk.capacity > 0 && std::cmp_less(disk.available, m_plan.lowSpaceBytes);
    m_status.lowSpace =
        low ? Text::tr("Less than %1 MiB is free for the log on %2.")
                  .arg(m_plan.lowSpaceBytes >> 20, QDir::toNativeSeparators(log.absolutePath()))
            : Text();
}

void Recorder::onTimer()
{
    const RecordingStatus before = m_status;
    const TimePoint now = m_clock.now();
    collect();
    if (now >= m_writeAt) {
        m_writer->write();
        m_writeAt = m_status.rowsHeld == 0 ? now : now + retryPeriod;
    }
    if (m_summariser && !m_status.complete && now >= m_keepUnfinishedAt) {
        if (const std::optional<LogRow> row = m_summariser->unfinished())
            m_writer->keepUnfinished(m_format->line(*row), row->time);
        m_keepUnfinishedAt = now + unfinishedPeriod;
    }
    if (now >= m_syncAt) {
        m_writer->sync();
        m_syncAt = now + syncPeriod;
    }
    if (now >= m_checkSpaceAt) {
        checkSpace();
        m_checkSpaceAt = now + spacePeriod;
    }
    if (m_status != before)
        m_sink(m_status);
    m_status.appended.clear();
    m_timer->startAt(m_clock.now() + writePeriod);
}

} // namespace md
