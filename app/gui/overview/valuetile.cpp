#include "app/gui/overview/valuetile.h"

#include "core/model/valuetext.h"

#include <QCheckBox>
#include <QGridLayout>

namespace md::gui {
namespace {

constexpr double valueScale = 2.4;

} // namespace

ValueTile::ValueTile(Session &session, DeviceId device, Tile tile)
    : m_session(session), m_device(device), m_tile(std::move(tile)), m_onTrend(new QCheckBox)
{
    setObjectName("tile");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_value->setObjectName("value");
    m_value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_value->setFixedHeight(qRound(fontMetrics().height() * (valueScale + 1)));

    auto *layout = new QGridLayout(this);
    layout->addWidget(m_title, 0, 0);
    layout->addWidget(captioned(m_onTrend, Text::tr("Trend")), 0, 1, Qt::AlignTop);
    layout->addWidget(m_value, 1, 0, 1, 2);
    layout->addWidget(m_caption->wrapped(), 2, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    connect(m_onTrend, &QCheckBox::clicked, this,
            [this](bool ticked) { m_session.setOnTrend(channel(), ticked); });
}

Channel ValueTile::channel() const
{
    const LiveDevice &device = m_session.device(m_device);
    return {m_device, device.profile().shownOn(m_tile, device.lookup())};
}

void ValueTile::refresh()
{
    const LiveDevice &device = m_session.device(m_device);
    const Parameter &parameter = device.profile()[channel().parameter];
    const Value &value = device.samples[parameter.index].value;
    const Shown quality = qualityOf(device, parameter.index);

    // The user's label is in the device's own profile, and may have changed.
    const std::vector<Tile> &tiles = device.profile().tiles;
    const auto labelled = std::ranges::find_if(tiles, [this](const Tile &tile) {
        return tile.alternatives[0].parameter == m_tile.alternatives[0].parameter;
    });
    m_title->setText((labelled == tiles.end() ? m_tile : *labelled).title.str());

    QStringList notes;
    if (m_tile.alternatives.size() > 1)
        notes << parameter.familyName.str();
    if (m_tile.caption && device.samples[*m_tile.caption].value.isGood())
        notes << displayWithUnit(device.profile()[*m_tile.caption], device.samples[*m_tile.caption].value)
                     .str();
    if (device.isStale(parameter.index, Clock::system().now()))
        notes << quality.text.str();
    const Text doubt = unconfirmedReason(parameter, value);
    if (isInDoubt(parameter, value))
        notes << Text::tr("unconfirmed").str();
    m_caption->setText(notes.join(" · "));
    setToolTip(plainTip(parameter.help.then(doubt).str()));

    m_value->setText(displayWithUnit(parameter, value).str());
    m_value->setTone(quality.tone);
    m_onTrend->setChecked(device.config.trend.contains(parameter.id));
    m_onTrend->setEnabled(!parameter.isText());
    fitValue();
}

void ValueTile::resizeEvent(QResizeEvent *event)
{
    QFrame::resizeEvent(event);
    fitValue();
}

// A number with digits cut off is a wrong number, so it shrinks instead.
void ValueTile::fitValue()
{
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * valueScale);
    while (large.pointSizeF() > 5 &&
           QFontMetrics(large).horizontalAdvance(m_value->text()) > m_value->width())
        large.setPointSizeF(large.pointSizeF() - 1);
    if (m_value->font() != large)
        m_value->setFont(large);
}

} // namespace md::gui
