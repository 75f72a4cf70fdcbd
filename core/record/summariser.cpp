#include "core/record/summariser.h"

namespace md {
namespace {

// A mean of many samples is finer than one, so it gets two more decimals.
Decimal meanOf(const Decimal &total, qint64 count)
{
    const QByteArray digits = total.toLatin1();
    const qsizetype point = digits.indexOf('.');
    const double mean = total.toDouble() / static_cast<double>(count);
    if (digits.contains('e'))
        return Decimal::fromDouble(mean);
    return Decimal::rounded(mean, static_cast<int>(point < 0 ? 0 : digits.size() - point - 1) + 2);
}

} // namespace

std::vector<LogColumn> Summariser::columnsFor(const std::vector<LogColumn> &columns)
{
    std::vector<LogColumn> all;
    for (const LogColumn &column : columns) {
        for (const char *part : {" mean", " min", " max"})
            all.push_back({column.device, column.parameter, column.name + part, column.unit});
        all.push_back({column.device, column.parameter, column.name + " count"});
    }
    return all;
}

void Summariser::Sum::add(const Value &value)
{
    if (!value.number() && !value.bit()) {
        if (value.quality() != Quality::NotRead)
            otherwise = value;
        return;
    }
    const Decimal number = value.number() ? *value.number() : Decimal::fromInteger(*value.bit() ? 1 : 0);
    min = count == 0 ? number : std::min(min, number);
    max = count == 0 ? number : std::max(max, number);
    total = total + number;
    ++count;
}

// A day stays one period when it has 23 or 25 hours, but the hour that comes twice is two.
Summariser::Period Summariser::periodAt(qint64 epochMs)
{
    if (const qint64 minute = epochMs / (1min / 1ms); std::exchange(m_offsetMinute, minute) != minute)
        m_utcOffset = QDateTime::fromMSecsSinceEpoch(epochMs).offsetFromUtc();
    return {(epochMs + qint64{m_utcOffset} * 1000) / m_periodMs, m_periodMs <= 1h / 1ms ? m_utcOffset : 0};
}

void Summariser::add(const LogRow &row)
{
    if (const Period period = periodAt(row.time.epochMs); m_sums.empty() || period != m_period) {
        flush();
        m_period = period;
        m_start = row.time;
        m_sums.resize(row.cells.size());
    }
    for (std::size_t i = 0; i < m_sums.size(); ++i)
        m_sums[i].add(row.cells[i]);
}

std::optional<LogRow> Summariser::unfinished() const
{
    if (m_sums.empty())
        return std::nullopt;
    LogRow row{m_start};
    for (const Sum &sum : m_sums) {
        if (sum.count == 0)
            row.cells.insert(row.cells.end(), 3, sum.otherwise);
        else
            row.cells.insert(row.cells.end(),
                             {Value(meanOf(sum.total, sum.count)), Value(sum.min), Value(sum.max)});
        row.cells.emplace_back(Decimal::fromInteger(sum.count));
    }
    return row;
}

void Summariser::flush()
{
    if (const std::optional<LogRow> row = unfinished())
        m_sink(*row);
    m_sums.clear();
}

} // namespace md
