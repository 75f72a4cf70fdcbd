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

void Summariser::add(const LogRow &row)
{
    if (const qint64 time = row.time.epochMs; m_sums.empty() || !m_period.contains(time)) {
        flush();
        const qint64 local = time + qint64{QDateTime::fromMSecsSinceEpoch(time).offsetFromUtc()} * 1000;
        m_period.from = time - local % m_periodMs;
        m_period.to = m_period.from + m_periodMs - 1;
        m_start = row.time;
        m_sums.resize(row.cells.size());
    }
    for (std::size_t i = 0; i < m_sums.size(); ++i)
        m_sums[i].add(row.cells[i]);
}

void Summariser::flush()
{
    LogRow row{m_start};
    for (const Sum &sum : std::exchange(m_sums, {})) {
        if (sum.count == 0)
            row.cells.insert(row.cells.end(), 3, sum.otherwise);
        else
            row.cells.insert(row.cells.end(),
                             {Value(meanOf(sum.total, sum.count)), Value(sum.min), Value(sum.max)});
        row.cells.emplace_back(Decimal::fromInteger(sum.count));
    }
    if (!row.cells.empty())
        m_sink(row);
}

} // namespace md
