#pragma once

#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/common/status.h"

class QCheckBox;

namespace md::gui {

/// One large value, or the reason why there is none, with a tick that puts it on the trend.
class ValueTile : public QFrame
{
public:
    ValueTile(Session &session, DeviceId device, Tile tile);
    void refresh();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    Channel channel() const;
    void fitValue();

    Session &m_session;
    DeviceId m_device;
    Tile m_tile;
    PlainLabel *m_title = (new PlainLabel)->emphasised()->wrapped();
    PlainLabel *m_value = new PlainLabel;
    PlainLabel *m_caption = new PlainLabel(Tone::Muted);
    QCheckBox *m_onTrend;
};

} // namespace md::gui
