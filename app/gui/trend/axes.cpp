#include "app/gui/trend/axes.h"

#include <cmath>

namespace md::gui {
namespace {

constexpr qint64 second = 1000;
constexpr qint64 minute = 60 * second;
constexpr qint64 hour = 60 * minute;
constexpr qint64 day = 24 * hour;
// Beyond it, the distance between two values could overflow.
constexpr double largestDrawn = 1e300;

double roundStep(double least)
{
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= least)
            return factor * decade;
    }
    return 10 * decade;
}

/// The power of ten and the letter of the SI prefix that suits a size. °C, % and kW take none.
std::pair<int, QString> prefixFor(double size, const QString &unit)
{
    static const QStringList prefixed{"Ω", "V", "A", "W", "VA", "var", "Wh", "varh", "Hz", "Pa", "F", "H"};
    static const QStringList letters{"p", "n", "µ", "m", "", "k", "M", "G", "T"};
    if (!prefixed.contains(unit) || size <= 0)
        return {0, {}};
    const int thousands = std::clamp(static_cast<int>(std::floor(std::log10(size) / 3 + 1e-9)), -4, 4);
    return {3 * thousands, letters[thousands + 4]};
}

qint64 timeStep(qint64 least)
{
    if (least <= 500)
        return std::llround(roundStep(static_cast<double>(std::max<qint64>(least, 1))));
    for (const qint64 step : {second, 2 * second, 5 * second, 10 * second, 15 * second, 30 * second, minute,
                              2 * minute, 5 * minute, 10 * minute, 15 * minute, 30 * minute, hour, 2 * hour,
                              3 * hour, 6 * hour, 12 * hour, day, 2 * day}) {
        if (step >= least)
            return step;
    }
    return (least / (7 * day) + 1) * 7 * day;
}

Tick timeTick(const Timeline &timeline, qint64 time, qint64 step)
{
    const auto at = static_cast<double>(time);
    if (!timeline.knowsClock())
        return {at, timeline.spell(time).chopped(step < second ? 0 : 4)};
    const QDateTime wall = timeline.wallAt(time);
    if (step >= day)
        return {at, wall.toString("MM-dd"), wall.toString("yyyy")};
    const char *withSeconds = step < second ? "HH:mm:ss.zzz" : "HH:mm:ss";
    return {at, wall.toString(step < minute ? withSeconds : "HH:mm"), wall.toString("yyyy-MM-dd")};
}

} // namespace

void ValueExtent::include(double value)
{
    value = std::clamp(value, -largestDrawn, largestDrawn);
    min = std::min(min, value);
    max = std::max(max, value);
    if (value > 0)
        leastPositive = std::min(leastPositive, value);
}

void ValueExtent::include(const Trace &trace)
{
    for (const std::vector<Point> &stretch : trace.stretches) {
        for (const Point &point : stretch)
            include(point.value);
    }
    for (const Envelope &band : trace.bands) {
        if (band.hasValues()) {
            include(band.min);
            include(band.max);
        }
    }
}

ValueAxis::ValueAxis(const QString &unit, const ValueExtent &values, const AxisRange &range, int mostTicks)
    : m_logarithmic(range.logarithmic), m_title(unit)
{
    const auto scaled = [this](double value) {
        return m_logarithmic ? std::log10(value) : std::clamp(value, -largestDrawn, largestDrawn);
    };
    if (const double least = m_logarithmic ? values.leastPositive : values.min; least <= values.max) {
        m_bottom = scaled(least);
        m_top = scaled(values.max);
    }
    m_bottom = range.min ? scaled(*range.min) : std::min(m_bottom, range.max ? scaled(*range.max) : m_bottom);
    m_top = range.max ? scaled(*range.max) : std::max(m_top, m_bottom);
    const bool flat = m_top - m_bottom <= std::max(std::abs(m_top) * 1e-12, 1e-30);
    const double margin = flat ? std::max(std::abs(m_top) * 1e-3, std::abs(m_top) < 1e-27 ? 1.0 : 0.0)
                               : (m_top - m_bottom) * 0.06;
    m_bottom -= range.min && !flat ? 0 : margin;
    m_top += range.max && !flat ? 0 : margin;

    mostTicks = std::max(mostTicks, 2);
    if (!m_logarithmic)
        tickEvenly(m_bottom, m_top, mostTicks);
    else if (m_top - m_bottom < 1)
        tickEvenly(std::pow(10, m_bottom), std::pow(10, m_top), mostTicks);
    else
        tickDecades(mostTicks);
}

double ValueAxis::fractionOf(double value) const
{
    if (m_logarithmic && value <= 0)
        return -1;
    // Far enough out to keep the slope of a line that leaves the pane.
    return std::clamp(((m_logarithmic ? std::log10(value) : value) - m_bottom) / (m_top - m_bottom), -1e3,
                      1e3);
}

void ValueAxis::tickEvenly(double low, double high, int most)
{
    double step = roundStep((high - low) / most);
    // One number alone gives no scale.
    for (int tries = 0; tries < 3 && std::floor(high / step) <= std::ceil(low / step); ++tries)
        step = roundStep(step * 0.39);
    const double size = std::max(std::abs(low), std::abs(high));
    const auto [power, letter] = prefixFor(size, m_title);
    m_title.prepend(letter);
    const int stepPower = static_cast<int>(std::floor(std::log10(step) + 1e-9));
    const int decimals = std::max(0, power - stepPower);
    const bool plain = decimals <= 12 && size < std::pow(10, power + 13);
    const int digits = static_cast<int>(std::floor(std::log10(size))) - stepPower + 1;
    const qint64 last = std::llround(std::floor(high / step + 1e-9));
    for (qint64 count = std::llround(std::ceil(low / step - 1e-9)); count <= last; ++count) {
        const double value = static_cast<double>(count) * step;
        m_ticks.push_back({value, QString::number(value / std::pow(10, power), plain ? 'f' : 'g',
                                                  plain ? decimals : digits)});
    }
}

void ValueAxis::tickDecades(int most)
{
    const double decades = m_top - m_bottom;
    const int stride = static_cast<int>(std::ceil(decades / most));
    const QList<double> factors = 3 * decades <= most ? QList<double>{1, 2, 5} : QList<double>{1};
    for (int exponent = static_cast<int>(std::floor(m_bottom / stride)) * stride; exponent <= m_top;
         exponent += stride) {
        for (const double factor : factors) {
            const double value = factor * std::pow(10, exponent);
            const auto [power, letter] = prefixFor(value, m_title);
            if (const double fraction = fractionOf(value); fraction > -1e-9 && fraction < 1 + 1e-9)
                m_ticks.push_back(
                    {value, QString(QString::number(value / std::pow(10, power)) + ' ' + letter).trimmed()});
        }
    }
}

std::vector<Tick> timeTicks(const Timeline &timeline, Span span, int most)
{
    constexpr qint64 firstMonday = 4 * day;
    const qint64 step = timeStep(span.length() / std::max(most, 1));
    const bool local = timeline.knowsClock() && !timeline.segments().empty();
    const std::vector<Timeline::Segment> plain(1);
    const std::vector<Timeline::Segment> &segments = local ? timeline.segments() : plain;
    std::vector<Tick> ticks;
    QString date;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const qint64 from = i == 0 ? span.from : std::max(span.from, segments[i].from);
        const qint64 to = i + 1 == segments.size() ? span.to : std::min(span.to, segments[i + 1].from - 1);
        const qint64 shift = segments[i].toLocal() - (local ? firstMonday : 0);
        for (qint64 time = from + (step - (from + shift) % step) % step; time <= to; time += step) {
            // Where the clock was set, two round times can be too close for their labels.
            if (!ticks.empty() && time - std::llround(ticks.back().at) < step * 3 / 4)
                continue;
            Tick &tick = ticks.emplace_back(timeTick(timeline, time, step));
            if (std::exchange(date, tick.date) == tick.date)
                tick.date.clear();
        }
    }
    return ticks;
}

QString spellDuration(qint64 milliseconds)
{
    const QString time =
        QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % day)).toString("HH:mm:ss.z");
    return milliseconds < day ? time : QString::number(milliseconds / day) + " d " + time;
}

} // namespace md::gui
