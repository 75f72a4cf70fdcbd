#pragma once

#include "core/alarm/alarm.h"
#include "core/record/notes.h"
#include "core/review/logindex.h"

namespace md::gui {

struct Curve {
    LogColumn column; ///< Its name tells it from the others.
    Text name;
    const History *history = nullptr;
    int colour = 0;
    QString headingInLog; ///< Empty if it is not logged.
    const Limits *limits = nullptr;
    Text latest; ///< For the legend of a live trend.
};

/// What a trend shows, live or from a log. It points into things that change, so ask anew for each use.
struct TrendData {
    std::vector<Curve> curves;
    const Timeline *timeline = nullptr;
    const LogIndex *log = nullptr;
    std::span<const Note> notes;
    Span extent; ///< Live, it ends now.
    bool isLive = false;

    /// Whether the log has every sample of a curve in this span.
    bool logCovers(const Curve &curve, Span span) const;
    /// The samples themselves, from memory or else from the log. Throws InputError if they are in neither.
    RowSource rows(Span span) const;
};

using TrendSource = std::function<TrendData()>;

/// Gives each curve a colour that it keeps while others come and go.
class CurveColours
{
public:
    void assign(std::vector<Curve> &curves);

private:
    std::map<QString, int> m_byName;
};

} // namespace md::gui
