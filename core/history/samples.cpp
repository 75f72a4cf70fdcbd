#include "core/history/samples.h"

#include "core/files/textfile.h"
#include "core/record/logfile.h"

#include <QSaveFile>

#include <cmath>

namespace md {
namespace {

// Devices on one link are polled one after another.
constexpr qint64 widestRowMs = 250;

using Samples = std::vector<std::vector<Point>>;

void visitMerged(const Samples &samples, const RowVisitor &visit, const Progress &progress)
{
    std::vector<std::span<const Point>> rest(samples.begin(), samples.end());
    std::vector<std::optional<Point>> cells(samples.size());
    const auto timeAt = [](std::span<const Point> points, std::size_t position) {
        return position < points.size() ? points[position].time : std::numeric_limits<qint64>::max();
    };
    while (!rest.empty() && !progress.cancelled) {
        const auto leader = std::ranges::min(rest, {}, [&](auto points) { return timeAt(points, 0); });
        if (leader.empty())
            return;
        const qint64 time = leader.front().time;
        const qint64 until = std::clamp(timeAt(leader, 1) - 1, time, time + widestRowMs);
        for (std::size_t i = 0; i < rest.size(); ++i) {
            cells[i] = timeAt(rest[i], 0) <= until ? std::optional(rest[i].front()) : std::nullopt;
            rest[i] = rest[i].subspan(cells[i] ? 1 : 0);
        }
        visit({time, cells});
    }
}

/// Welford's method, which loses no digits when milliohms of noise ride on megohms.
class Accumulator
{
public:
    void add(const Point &point)
    {
        if (!m_origin) {
            m_origin = point.time;
            m_result.first = point.value;
        }
        m_result.last = point.value;
        if (std::isnan(point.value))
            return;
        const auto count = static_cast<double>(++m_result.count);
        const double hours = static_cast<double>(point.time - *m_origin) / 3'600'000;
        const double timeStep = hours - m_meanTime;
        const double valueStep = point.value - m_mean;
        m_meanTime += timeStep / count;
        m_mean += valueStep / count;
        m_timeSquares += timeStep * (hours - m_meanTime);
        m_valueSquares += valueStep * (point.value - m_mean);
        m_products += timeStep * (point.value - m_mean);
        m_result.min = std::fmin(m_result.min, point.value);
        m_result.max = std::fmax(m_result.max, point.value);
    }

    Statistics result() const
    {
        Statistics result = m_result;
        if (result.count > 0)
            result.mean = m_mean;
        if (result.count > 1)
            result.deviation = std::sqrt(m_valueSquares / static_cast<double>(result.count - 1));
        if (m_timeSquares > 0)
            result.driftPerHour = m_products / m_timeSquares;
        return result;
    }

private:
    Statistics m_result;
    std::optional<qint64> m_origin;
    double m_mean = 0;
    double m_meanTime = 0;
    double m_timeSquares = 0;
    double m_valueSquares = 0;
    double m_products = 0;
};

Value valueOf(const std::optional<Point> &cell)
{
    if (!cell)
        return {};
    return std::isnan(cell->value) ? Value::missing(Quality::Missing)
                                   : Value(Decimal::fromDouble(cell->value));
}

} // namespace

RowSource rowsInMemory(const std::vector<const History *> &histories, Span span)
{
    const auto samples = std::make_shared<Samples>();
    for (const History *history : histories)
        samples->push_back(history->samplesIn(span));
    return [samples](const RowVisitor &visit, Progress &progress) { visitMerged(*samples, visit, progress); };
}

void appendRow(std::span<History> histories, const SampleRow &row)
{
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (row.startsRun)
            histories[i].breakLine();
        if (row.cells[i])
            histories[i].append(*row.cells[i]);
    }
}

std::vector<Statistics> measure(const RowSource &rows, std::size_t channels, Progress &progress)
{
    std::vector<Accumulator> accumulators(channels);
    rows(
        [&](const SampleRow &row) {
            for (std::size_t i = 0; i < channels; ++i) {
                if (row.cells[i])
                    accumulators[i].add(*row.cells[i]);
            }
        },
        progress);
    std::vector<Statistics> results;
    for (const Accumulator &accumulator : accumulators)
        results.push_back(accumulator.result());
    return results;
}

void exportRows(const QString &path, const RowSource &rows, const std::vector<LogColumn> &columns,
                const Timeline &timeline, CsvStyle style, Progress &progress)
{
    // An earlier export looks just like a log, so only one that is being recorded can be refused.
    if (LogFile::isInUse(path))
        throw InputError(Text::tr("That is the log itself. Choose another name."));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        failToSave(file);
    CsvFormat format(columns, style);
    file.write(byteOrderMark + format.header());
    LogRow line;
    rows(
        [&](const SampleRow &row) {
            const QDateTime wall = timeline.wallAt(row.time);
            line.time = {TimePoint(Milliseconds(row.time)), wall.toMSecsSinceEpoch()};
            line.utcOffset = wall.offsetFromUtc();
            line.cells.clear();
            std::ranges::transform(row.cells, std::back_inserter(line.cells), valueOf);
            file.write(format.line(line));
        },
        progress);
    if (!progress.cancelled && !file.commit())
        failToSave(file);
}

} // namespace md
