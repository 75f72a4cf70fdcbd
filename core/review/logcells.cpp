#include "core/review/logcells.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace md {
namespace {

qint64 midnightOf(QDate date)
{
    return QDate(1970, 1, 1).daysTo(date) * dayMs;
}

QDate dateFrom(const QString &text, DateOrder order, bool &dependsOnOrder)
{
    static const QRegularExpression part(R"(\d+|[a-z]{3,})");
    static const QStringList months{"jan", "feb", "mar", "apr", "may", "jun",
                                    "jul", "aug", "sep", "oct", "nov", "dec"};
    QList<int> numbers;
    int month = 0;
    for (const QRegularExpressionMatch &match : part.globalMatch(text)) {
        if (match.captured().front().isDigit())
            numbers << match.captured().toInt();
        else
            month = std::max(month, static_cast<int>(months.indexOf(match.captured().left(3))) + 1);
    }
    if (numbers.size() != (month > 0 ? 2 : 3))
        return {};
    if (numbers.first() > 999)
        return {numbers.first(), month > 0 ? month : numbers[1], numbers.last()};
    const int year = numbers.last() < 100 ? 2000 + numbers.last() : numbers.last();
    if (month > 0)
        return {year, month, numbers.first()};
    // Nobody who parts a date with points puts the month first.
    dependsOnOrder = !text.contains('.');
    return dependsOnOrder && order == DateOrder::MonthFirst ? QDate(year, numbers[0], numbers[1])
                                                            : QDate(year, numbers[1], numbers[0]);
}

// Days since the end of 1899, as a spreadsheet counts them.
std::optional<SpelledTime> fromSerial(const QRegularExpressionMatch &match)
{
    constexpr double serialOf1970 = 25'569;
    const double days = (match.captured(1) + '.' + match.captured(2) + '0').toDouble() - serialOf1970;
    const double resolution = dayMs / std::pow(10, static_cast<double>(match.capturedLength(2)));
    return SpelledTime{std::llround(days * dayMs), std::max<qint64>(1, std::llround(resolution))};
}

std::optional<SpelledNumber> parsePlainNumber(std::string_view cell)
{
    SpelledNumber number;
    const std::size_t mark =
        std::ranges::find_if(cell, [](char c) { return c == '.' || c == ','; }) - cell.begin();
    std::string pointed;
    if (mark < cell.size()) {
        const std::string_view whole = cell.substr(0, mark).substr(cell.starts_with('-') ? 1 : 0);
        number.mark = cell[mark];
        number.couldBeGrouped =
            cell.size() == mark + 4 && !whole.empty() && whole.size() <= 3 && whole[0] != '0';
    }
    if (number.mark == ',') {
        pointed = cell;
        pointed[mark] = '.';
        cell = pointed;
    }
    const char *begin = cell.data();
    const char *end = begin + cell.size();
    const auto [stop, error] = std::from_chars(begin, end, number.value);
    return error == std::errc() && stop == end && std::isfinite(number.value) ? std::optional(number)
                                                                              : std::nullopt;
}

} // namespace

std::optional<SpelledTime> TimeParser::parse(std::string_view cell)
{
    const std::optional<SpelledTime> time = parseOurOwn(cell);
    return time ? time : parseAnyOther(cell);
}

// A day's log has a million of these.
std::optional<SpelledTime> TimeParser::parseOurOwn(std::string_view cell)
{
    constexpr std::string_view shape = "0000-00-00 00:00:00.000";
    const auto fits = [](char c, char wanted) { return wanted == '0' ? c >= '0' && c <= '9' : c == wanted; };
    if (!std::ranges::equal(cell, shape, fits))
        return std::nullopt;
    const auto number = [cell](std::size_t from, std::size_t digits) {
        int value = 0;
        for (const char digit : cell.substr(from, digits))
            value = value * 10 + (digit - '0');
        return value;
    };
    if (cell.substr(0, 10) != m_cachedDate) {
        const QDate date(number(0, 4), number(5, 2), number(8, 2));
        if (!date.isValid())
            return std::nullopt;
        m_cachedDate = cell.substr(0, 10);
        m_cachedMidnight = midnightOf(date);
    }
    const QTime time(number(11, 2), number(14, 2), number(17, 2), number(20, 3));
    return time.isValid() ? std::optional(SpelledTime{m_cachedMidnight + time.msecsSinceStartOfDay()})
                          : std::nullopt;
}

std::optional<SpelledTime> TimeParser::parseAnyOther(std::string_view cell) const
{
    static const QRegularExpression serial(R"(^([3-9]\d{4})(?:[.,](\d+))?$)");
    static const QRegularExpression clock(
        R"(^(.*?)(?<!\d)(\d\d?):(\d\d)(?::(\d\d))?(?:[.,](\d+))?\s*(?:([ap])\.?m\.?)?$)");
    // 上午 and 下午, in GBK.
    const QByteArray bytes = QByteArrayView(cell)
                                 .toByteArray()
                                 .replace("\xC9\xCF\xCE\xE7", "上午")
                                 .replace("\xCF\xC2\xCE\xE7", "下午");
    const QString text = plainForm(QString::fromUtf8(bytes)).toLower();
    if (const QRegularExpressionMatch match = serial.match(text); match.hasMatch())
        return fromSerial(match);
    const QRegularExpressionMatch match = clock.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString date = match.captured(1).trimmed();
    if (date.isEmpty())
        return SpelledTime{};

    int hour = match.captured(2).toInt();
    const bool afternoon = match.captured(6) == "p" || date.contains("下午");
    if (afternoon || match.captured(6) == "a" || date.contains("上午"))
        hour = hour % 12 + (afternoon ? 12 : 0);
    const QString fraction = match.captured(5).left(3);
    const QTime time(hour, match.captured(3).toInt(), match.captured(4).toInt(),
                     fraction.leftJustified(3, '0').toInt());
    SpelledTime spelled;
    const QDate day = dateFrom(date, m_order, spelled.dependsOnOrder);
    const bool hasSeconds = match.capturedLength(4) > 0;
    if (!day.isValid() || !time.isValid() || (!hasSeconds && !fraction.isEmpty()))
        return std::nullopt;
    spelled.localMs = midnightOf(day) + time.msecsSinceStartOfDay();
    spelled.resolutionMs =
        hasSeconds ? std::llround(std::pow(10, 3 - static_cast<int>(fraction.size()))) : 60'000;
    return spelled;
}

std::optional<int> parseUtcOffset(std::string_view cell)
{
    constexpr int furthest = 14 * 3600;
    static const QRegularExpression spelled(R"(^['=]?([-+]?)(\d\d?):([0-5]\d)(?::00)?(?: AM)?$)");
    const QRegularExpressionMatch match = spelled.match(plainForm(QString::fromUtf8(cell)));
    double seconds = 0;
    if (match.hasMatch())
        seconds = (match.captured(2).toInt() * 3600 + match.captured(3).toInt() * 60) *
                  (match.captured(1) == "-" ? -1 : 1);
    else if (const std::optional<SpelledNumber> days = parsePlainNumber(cell))
        seconds = std::round(days->value * 96) * 900;
    else
        return std::nullopt;
    return std::abs(seconds) <= furthest ? std::optional(static_cast<int>(seconds)) : std::nullopt;
}

std::optional<SpelledNumber> parseNumberCell(std::string_view cell)
{
    if (const std::optional<SpelledNumber> number = parsePlainNumber(cell))
        return number;
    if (cell == "true" || cell == "false")
        return SpelledNumber{cell == "true" ? 1.0 : 0.0};
    QString plain = plainForm(QString::fromUtf8(cell)).toLower();
    static const QStringList bits{"false", "true", "falsch", "wahr", "faux", "vrai", "falso", "verdadero"};
    if (const qsizetype bit = bits.indexOf(plain); bit >= 0)
        return SpelledNumber{static_cast<double>(bit % 2)};
    // Thousands are told from decimals by another mark after them, or by coming twice.
    static const QRegularExpression grouped(
        R"(^[-+]?\d{1,3}([,. '])\d{3}(?:(?:\1\d{3})*(?!\1)[.,]\d+|(?:\1\d{3})+|(?<=[ ']\d{3}))$)");
    if (const QRegularExpressionMatch match = grouped.match(plain); match.hasMatch())
        plain.remove(match.captured(1));
    return parsePlainNumber((plain.startsWith('+') ? plain.mid(1) : plain).toStdString());
}

} // namespace md
