#pragma once

// What is worked out from the samples of a span, wherever they are kept.

#include "core/base/progress.h"
#include "core/history/history.h"
#include "core/history/timeline.h"
#include "core/record/csvformat.h"

#include <span>

namespace md {

/// A cell for each channel; empty where the channel was not read at that time.
struct SampleRow {
    qint64 time = 0;
    std::span<const std::optional<Point>> cells;
    bool startsRun = false; ///< Recording had stopped before it.
};

using RowVisitor = std::function<void(const SampleRow &)>;
/// Visits the rows of a span in order, until cancelled. It refers to nothing that changes, so any thread may
/// call it. It may throw InputError.
using RowSource = std::function<void(const RowVisitor &, Progress &)>;

/// A copy of what these histories hold. Samples of one poll share a row.
MD_EXPORT RowSource rowsInMemory(const std::vector<const History *> &histories, Span span);

/// Adds a row to one history for each cell.
MD_EXPORT void appendRow(std::span<History> histories, const SampleRow &row);

/// Whatever cannot be known is NaN.
struct Statistics {
    static constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

    qint64 count = 0; ///< Of good samples.
    double first = unknown;
    double last = unknown;
    double min = unknown;
    double max = unknown;
    double mean = unknown;
    double deviation = unknown;    ///< Of a sample: divided by count - 1.
    double driftPerHour = unknown; ///< The slope of the least-squares line.
};

MD_EXPORT std::vector<Statistics> measure(const RowSource &rows, std::size_t channels, Progress &progress);

/// Saves rows in the format of a log, in one step. Throws InputError. Cancelling leaves no file.
MD_EXPORT void exportRows(const QString &path, const RowSource &rows, const std::vector<LogColumn> &columns,
                          const Timeline &timeline, CsvStyle style, Progress &progress);

} // namespace md
