#pragma once

// The cells of a log, as MeterDesk writes them and as spreadsheets write them back.

#include "core/base/export.h"

#include <QDate>

#include <optional>
#include <string_view>

namespace md {

inline constexpr qint64 dayMs = 86'400'000;

enum class DateOrder { DayFirst, MonthFirst };

struct SpelledTime {
    /// Since 1970, as if the local time were UTC. Empty for "02:07.3", which is all that Excel keeps of a
    /// time unless the column is formatted.
    std::optional<qint64> localMs;
    qint64 resolutionMs = 1;
    bool dependsOnOrder = false; ///< It is spelled like 03/05/2026.
};

class MD_EXPORT TimeParser
{
public:
    explicit TimeParser(DateOrder order) : m_order(order) {}
    /// Empty if it is no time.
    std::optional<SpelledTime> parse(std::string_view cell);

private:
    std::optional<SpelledTime> parseOurOwn(std::string_view cell);
    std::optional<SpelledTime> parseAnyOther(std::string_view cell) const;

    DateOrder m_order;
    std::string m_cachedDate;
    qint64 m_cachedMidnight = 0;
};

/// In seconds, from "+08:00", "8:00:00" or a fraction of a day.
MD_EXPORT std::optional<int> parseUtcOffset(std::string_view cell);

struct SpelledNumber {
    double value = 0;
    char mark = 0;               ///< The decimal mark, if it has one.
    bool couldBeGrouped = false; ///< As in 1,234 or 1.234, the mark could as well part thousands.
};

/// A number with either decimal mark, or true or false.
MD_EXPORT std::optional<SpelledNumber> parseNumberCell(std::string_view cell);

} // namespace md
