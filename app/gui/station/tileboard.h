#pragma once

#include "app/gui/station/stationtile.h"

#include <QScrollArea>

namespace md::gui {

/// The station's tiles, as large as they can all be. It scrolls only where they would become too small.
class TileBoard : public QScrollArea
{
public:
    TileBoard(Session &session, const std::vector<Channel> &channels);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    std::vector<StationTile *> m_tiles;
};

} // namespace md::gui
