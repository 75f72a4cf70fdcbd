#include "core/model/value.h"

#include <limits>

namespace md {

Text qualityLabel(Quality quality)
{
    switch (quality) {
    case Quality::Good: return Text::tr("Good");
    case Quality::OverRange: return Text::tr("Over range");
    case Quality::UnderRange: return Text::tr("Under range");
    case Quality::SensorFault: return Text::tr("Sensor fault");
    case Quality::NotApplicable: return Text::tr("Not applicable");
    case Quality::Held: return Text::tr("Held");
    case Quality::Timeout: return Text::tr("No reply");
    case Quality::Exception: return Text::tr("Refused");
    case Quality::BadFrame: return Text::tr("Bad frame");
    case Quality::Disconnected: return Text::tr("Disconnected");
    case Quality::Missing: return Text::tr("Missing");
    case Quality::NotRead: break;
    }
    return Text::tr("Not read");
}

Value Value::missing(Quality why, quint8 exceptionCode)
{
    Q_ASSERT(why != Quality::Good);
    Value value;
    value.m_quality = why;
    value.m_exceptionCode = exceptionCode;
    return value;
}

std::optional<qint64> Value::code() const
{
    if (const bool *on = bit())
        return *on ? 1 : 0;
    return number() ? number()->toInteger() : std::nullopt;
}

double Value::plotted() const
{
    if (const bool *on = bit())
        return *on ? 1 : 0;
    return number() ? number()->toDouble() : std::numeric_limits<double>::quiet_NaN();
}

} // namespace md
