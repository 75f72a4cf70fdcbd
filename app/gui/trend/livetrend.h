#pragma once

#include "app/gui/trend/trenddata.h"
#include "core/workspace/session.h"

namespace md::gui {

/// For channels that the session keeps a history of.
TrendSource liveTrend(const Session &session, std::function<std::vector<Channel>()> channels);

} // namespace md::gui
