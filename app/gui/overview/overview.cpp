#include "app/gui/overview/overview.h"

#include "app/gui/overview/valuetile.h"
#include "app/gui/views/specialview.h"

#include <QGridLayout>

namespace md::gui {
namespace {

constexpr int tileWidthInCharacters = 27;
// The rest are in the table; thousands of tiles would help nobody.
constexpr std::size_t mostTiles = 200;

} // namespace

Overview::Overview(Session &session, ParameterModel &model) : m_grid(new QGridLayout)
{
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setSpacing(10);
    for (const View &view : model.profile().views) {
        if (tabTitleOf(view).isEmpty())
            layout->addWidget(makeSpecialView(model, view));
    }
    layout->addLayout(m_grid);
    const std::vector<Tile> &tiles = model.profile().tiles;
    if (tiles.size() > mostTiles)
        layout->addWidget(
            captioned(new PlainLabel(Tone::Muted), Text::tr("The other values are in the table.")));
    layout->addStretch();
    m_grid->setSpacing(10);
    for (const Tile &tile : std::span(tiles).first(std::min(mostTiles, tiles.size()))) {
        m_tiles.push_back(new ValueTile(session, model.device().id, tile));
        m_tiles.back()->setParent(page);
    }
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&model, &ParameterModel::dataChanged, this, &Overview::refresh);
    connect(&session, &Session::trendChanged, this, &Overview::refresh);
}

void Overview::refresh()
{
    if (!isVisible())
        return;
    for (ValueTile *tile : m_tiles)
        tile->refresh();
}

void Overview::showEvent(QShowEvent *event)
{
    QScrollArea::showEvent(event);
    refresh();
}

void Overview::resizeEvent(QResizeEvent *event)
{
    const int count = static_cast<int>(m_tiles.size());
    const int fitting = std::max(1, width() / (tileWidthInCharacters * fontMetrics().horizontalAdvance('0')));
    // Eight tiles look better as four and four than as five and three.
    const int rows = std::max(1, (count + fitting - 1) / fitting);
    const int columns = rows == 1 ? fitting : (count + rows - 1) / rows;
    if (const int before = std::exchange(m_columns, columns); before != columns) {
        for (int i = 0; i < count; ++i)
            m_grid->addWidget(m_tiles[i], i / columns, i % columns);
        for (int column = 0; column < std::max(before, columns); ++column)
            m_grid->setColumnStretch(column, column < columns ? 1 : 0);
    }
    QScrollArea::resizeEvent(event);
}

} // namespace md::gui
