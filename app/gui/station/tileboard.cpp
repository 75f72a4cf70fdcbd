#include "app/gui/station/tileboard.h"

#include "app/gui/common/fields.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"

namespace md::gui {
namespace {

constexpr double bestShape = 1.6; // Width by height.
constexpr int leastLines = 6;

} // namespace

TileBoard::TileBoard(Session &session, const std::vector<Channel> &channels)
{
    nameField(this, "tiles", Text::tr("Values"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    if (channels.empty()) {
        PlainLabel *hint = (new PlainLabel(Tone::Muted))->wrapped();
        hint->setAlignment(Qt::AlignCenter);
        setWidget(captioned(
            hint,
            Text::tr(
                "No values are chosen yet. An engineer picks them under Station ▸ Set up the station.")));
        setWidgetResizable(true);
        return;
    }
    auto *page = new QWidget;
    for (const Channel &channel : channels)
        m_tiles.emplace_back(new StationTile(session, channel))->setParent(page);
    setWidget(page);
    const auto refresh = [this] { std::ranges::for_each(m_tiles, &StationTile::refresh); };
    // By the clock, because values go stale by nothing happening.
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, refresh);
    timer->start(400ms);
    connect(&session.alarms(), &AlarmWatch::changed, this, refresh);
    inEachLanguage(this, refresh);
}

void TileBoard::resizeEvent(QResizeEvent *event)
{
    QScrollArea::resizeEvent(event);
    const int count = static_cast<int>(m_tiles.size());
    if (count == 0)
        return;
    const int gap = fontMetrics().height() / 2;
    const QSize room = viewport()->size() + QSize(gap, gap);
    const int leastHeight = leastLines * fontMetrics().height();
    const auto rowsFor = [count](int columns) { return (count + columns - 1) / columns; };
    const auto sizeWith = [&](int columns) {
        return std::min(room.width() / bestShape / columns,
                        static_cast<double>(room.height()) / rowsFor(columns));
    };
    int columns = 1;
    for (int more = 2; more <= count && room.width() >= more * bestShape * leastHeight; ++more)
        columns = sizeWith(more) > sizeWith(columns) ? more : columns;
    const QSize pitch(room.width() / columns, std::max(room.height() / rowsFor(columns), leastHeight));
    widget()->resize(viewport()->width(), pitch.height() * rowsFor(columns) - gap);
    for (int i = 0; i < count; ++i)
        m_tiles[i]->setGeometry(i % columns * pitch.width(), i / columns * pitch.height(),
                                pitch.width() - gap, pitch.height() - gap);
}

} // namespace md::gui
