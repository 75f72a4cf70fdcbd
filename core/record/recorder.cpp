#include "core/record/recorder.h"

namespace md {
namespace {

constexpr Duration writePeriod = 50ms;
constexpr Duration syncPeriod = 5s;
constexpr qsizetype mostHeldBytes = qsizetype{32} << 20;

} // namespace

Recorder::Recorder(Clock &clock, std::shared_ptr<Mailbox<BatchPtr>> polls, Sink sink)
    : m_clock(clock), m_polls(std::move(polls)), m_sink(std::move(sink)),
      m_timer(clock.makeTimer([this] { onTimer(); }, Timer::Precision::Millisecond))
{
}

RecordingStatus Recorder::start(RecordingPlan plan)
{
    m_plan = std::move(plan);
    m_format = std::make_unique<CsvFormat>(m_plan.columns, m_plan.style);
    m_file = std::make_unique<LogFile>(m_plan.path, m_format->header());
    m_assembler = std::make_unique<RowAssembler>(m_plan.columns, [this](const LogRow &row) { addRow(row); });
    m_status = {m_file->path()};
    m_syncedAt = m_clock.now();
    m_timer->startAt(m_clock.now() + writePeriod);
    return m_status;
}

RecordingStatus Recorder::stop()
{
    m_timer->stop();
    collect();
    m_assembler->flush();
    writeHeld();
    m_status.rowsLost += std::exchange(m_status.rowsHeld, 0);
    m_file.reset();
    return m_status;
}

void Recorder::collect()
{
    for (const BatchPtr &batch : m_polls->collect()) {
        if (batch->due < m_plan.from)
            continue;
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
    if (m_endsAt && std::min(m_clock.now(), m_assembler->pushesPendingFrom()) >= *m_endsAt) {
        m_assembler->flush();
        m_status.complete = true;
    }
}

void Recorder::addRow(const LogRow &row)
{
    if (m_status.complete)
        return;
    if (m_held.size() < mostHeldBytes) {
        m_format->appendRow(m_held, row);
        ++m_status.rowsHeld;
    } else {
        ++m_status.rowsLost;
    }
    m_status.complete = m_status.rowsWritten + m_status.rowsHeld + m_status.rowsLost == m_plan.mostRows;
}

void Recorder::writeHeld()
{
    if (m_held.isEmpty())
        return;
    try {
        if (!m_file || !m_file->isInPlace()) {
            m_file.reset();
            m_file = std::make_unique<LogFile>(m_status.path, m_format->header());
            m_status.path = m_file->path();
        }
        m_file->append(m_held);
        m_held.clear();
        m_status.rowsWritten += std::exchange(m_status.rowsHeld, 0);
        m_status.problem = {};
    } catch (const InputError &error) {
        m_status.problem = error.message().then(Text::tr("Rows are kept in memory until it can."));
    }
}

void Recorder::onTimer()
{
    const RecordingStatus before = m_status;
    collect();
    writeHeld();
    if (m_file && m_rowsSynced != m_status.rowsWritten && m_clock.now() - m_syncedAt >= syncPeriod) {
        m_file->sync();
        m_syncedAt = m_clock.now();
        m_rowsSynced = m_status.rowsWritten;
    }
    if (m_status != before)
        m_sink(m_status);
    m_timer->startAt(m_clock.now() + (m_status.problem.isEmpty() ? writePeriod : 1s));
}

} // namespace md
