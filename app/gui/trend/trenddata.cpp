#include "app/gui/trend/trenddata.h"

#include <set>

namespace md::gui {

bool TrendData::logCovers(const Curve &curve, Span span) const
{
    if (curve.headingInLog.isEmpty() || !log || !log->span() || curve.history->isEmpty())
        return false;
    const Span whole = curve.history->span();
    return log->span()->contains(Span{std::max(span.from, whole.from), std::min(span.to, whole.to)});
}

RowSource TrendData::rows(Span span) const
{
    std::vector<const History *> histories;
    QStringList headings;
    for (const Curve &curve : curves) {
        histories.push_back(curve.history);
        headings << curve.headingInLog;
    }
    if (std::ranges::all_of(histories, [&](const History *past) { return past->hasSamplesFrom(span.from); }))
        return rowsInMemory(histories, span);
    for (const Curve &curve : curves) {
        if (!curve.history->isEmpty() && !logCovers(curve, span))
            throw InputError(
                Text::tr(
                    "Samples this old come from the log, which does not have all of %1. Choose a later span, or untick it.")
                    .arg(curve.name));
    }
    return log->rows(headings, span);
}

void CurveColours::assign(std::vector<Curve> &curves)
{
    std::map<QString, int> kept;
    std::set<int> taken;
    for (const Curve &curve : curves) {
        if (const auto known = m_byName.find(curve.column.name); known != m_byName.end())
            taken.insert(kept.insert(*known).first->second);
    }
    int unused = 0;
    for (Curve &curve : curves) {
        while (taken.contains(unused))
            ++unused;
        curve.colour = kept.try_emplace(curve.column.name, unused).first->second;
        taken.insert(curve.colour);
    }
    m_byName = std::move(kept);
}

} // namespace md::gui
