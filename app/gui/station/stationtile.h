#pragma once

#include "app/gui/common/status.h"

#include <QWidget>

namespace md::gui {

/// What a tile says.
struct TileFace {
    Text device;
    Text name;
    Text value; ///< Empty unless it is fresh and good.
    QString unit;
    Shown state;
    bool needsAcknowledgement = false;
};

TileFace faceOf(Session &session, Channel channel);

/// One value, to be read from across a room. Everything in it scales with its size.
class StationTile : public QWidget
{
public:
    StationTile(Session &session, Channel channel);
    void refresh();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void paintHistory(QPainter &painter, const QRectF &area) const;

    Session &m_session;
    Channel m_channel;
    TileFace m_face;
};

} // namespace md::gui
