#include "app/gui/trend/trendpage.h"

#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/common/status.h"
#include "app/gui/trend/trendchart.h"
#include "core/model/valuetext.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSplitter>
#include <QTreeWidget>
#include <QTreeWidgetItemIterator>

namespace md::gui {
namespace {

constexpr int deviceRole = Qt::UserRole;
constexpr int parameterRole = Qt::UserRole + 1;
constexpr int groupRole = Qt::UserRole + 2;
constexpr Milliseconds redrawPeriod = 200ms;
constexpr int coloursPerStyle = 8;
constexpr qsizetype mostInLegend = 16;

DeviceId deviceOf(const QTreeWidgetItem *item)
{
    return DeviceId(item->data(0, deviceRole).toInt());
}

QTreeWidgetItem *addItem(QTreeWidgetItem *parent, DeviceId device)
{
    auto *item = new QTreeWidgetItem(parent);
    item->setData(0, deviceRole, static_cast<int>(device));
    return item;
}

} // namespace

TrendPage::TrendPage(Session &session)
    : m_session(session), m_channels(new QTreeWidget), m_span(new QComboBox), m_legend(new QLabel),
      m_chart(new TrendChart)
{
    m_channels->setObjectName("channels");
    m_channels->setHeaderHidden(true);
    m_channels->setIndentation(14);
    m_chart->setObjectName("chart");
    m_legend->setTextFormat(Qt::RichText);
    m_legend->setWordWrap(true);
    const std::vector<std::pair<Text, int>> spans{{Text::tr("1 minute"), 60},  {Text::tr("10 minutes"), 600},
                                                  {Text::tr("1 hour"), 3600},  {Text::tr("8 hours"), 28'800},
                                                  {Text::tr("1 day"), 86'400}, {Text::tr("1 week"), 604'800}};
    for (const auto &[name, seconds] : spans)
        m_span->addItem({}, seconds);

    auto *left = new QWidget;
    auto *leftLayout = new QVBoxLayout(left);
    auto *spanRow = new QHBoxLayout;
    spanRow->addWidget(captioned(new PlainLabel, Text::tr("Time span")));
    spanRow->addWidget(m_span, 1);
    leftLayout->setContentsMargins({});
    leftLayout->addLayout(spanRow);
    leftLayout->addWidget(m_channels);
    auto *right = new QWidget;
    auto *rightLayout = new QVBoxLayout(right);
    rightLayout->setContentsMargins({});
    rightLayout->addWidget(m_chart, 1);
    rightLayout->addWidget(m_legend);
    auto *splitter = new QSplitter;
    splitter->addWidget(left);
    splitter->addWidget(right);
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({34 * fontMetrics().horizontalAdvance('0'), 700});
    (new QVBoxLayout(this))->addWidget(splitter);

    connect(m_channels, &QTreeWidget::itemExpanded, this, &TrendPage::fillChannels);
    connect(m_channels, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem *item) {
        if (const QVariant parameter = item->data(0, parameterRole); parameter.isValid())
            m_session.setOnTrend({deviceOf(item), parameter.toInt()}, item->checkState(0) == Qt::Checked);
    });
    connect(m_span, &QComboBox::activated, this, &TrendPage::redraw);
    connect(&session, &Session::layoutChanged, this, &TrendPage::fillDevices);
    connect(&session, &Session::trendChanged, this, &TrendPage::syncItems);
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &TrendPage::redraw);
    timer->start(redrawPeriod);
    fillDevices();
    inEachLanguage(this, [this, spans] {
        for (int i = 0; i < m_span->count(); ++i)
            m_span->setItemText(i, spans[i].first.str());
        syncItems();
    });
}

void TrendPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    redraw();
}

void TrendPage::showDevice(DeviceId device)
{
    m_shownDevice = device;
    for (int i = 0; i < m_channels->topLevelItemCount(); ++i) {
        QTreeWidgetItem *item = m_channels->topLevelItem(i);
        item->setExpanded(deviceOf(item) == device);
        if (item->isExpanded())
            m_channels->scrollToItem(item, QAbstractItemView::PositionAtTop);
    }
}

void TrendPage::fillDevices()
{
    {
        const QSignalBlocker blocker(m_channels);
        m_channels->clear();
        for (const auto &[id, device] : m_session.devices()) {
            if (device.isUsable())
                addItem(m_channels->invisibleRootItem(), id)
                    ->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        }
    }
    syncItems();
    if (m_shownDevice)
        showDevice(*m_shownDevice);
}

// Only for a device that is opened: two hundred devices have tens of thousands of parameters.
void TrendPage::fillChannels(QTreeWidgetItem *deviceItem)
{
    if (deviceItem->parent() || deviceItem->childCount() > 0)
        return;
    const QSignalBlocker blocker(m_channels);
    const DeviceId id = deviceOf(deviceItem);
    std::map<int, std::vector<ParamIndex>> byGroup;
    for (const Parameter &parameter : m_session.device(id).profile().parameters) {
        if (parameter.isReadable() && !parameter.isText())
            byGroup[parameter.group].push_back(parameter.index);
    }
    for (const auto &[group, parameters] : byGroup) {
        QTreeWidgetItem *groupItem = addItem(deviceItem, id);
        groupItem->setData(0, groupRole, group);
        for (const ParamIndex index : parameters)
            addItem(groupItem, id)->setData(0, parameterRole, index);
        groupItem->setExpanded(deviceItem->childCount() == 1);
    }
    syncItems();
}

void TrendPage::syncItems()
{
    const QSignalBlocker blocker(m_channels);
    for (QTreeWidgetItemIterator it(m_channels); *it; ++it) {
        QTreeWidgetItem *item = *it;
        const LiveDevice &device = m_session.device(deviceOf(item));
        QString text = device.label();
        if (const QVariant group = item->data(0, groupRole); group.isValid())
            text = device.profile().groups[group.toInt()].name.str();
        if (const QVariant parameter = item->data(0, parameterRole); parameter.isValid()) {
            text = device.profile()[parameter.toInt()].name.str();
            item->setCheckState(0,
                                device.histories.contains(parameter.toInt()) ? Qt::Checked : Qt::Unchecked);
        }
        item->setText(0, text);
        item->setToolTip(0, plainTip(text));
    }
    redraw();
}

void TrendPage::redraw()
{
    if (!isVisible())
        return;
    const std::vector<Channel> channels = m_session.trendChannels();
    std::erase_if(m_colours,
                  [&](const auto &entry) { return !std::ranges::binary_search(channels, entry.first); });
    std::vector<TrendChart::Curve> curves;
    QStringList legend;
    for (const Channel &channel : channels) {
        for (int free = 0; !m_colours.contains(channel); ++free) {
            if (std::ranges::none_of(m_colours, [&](const auto &entry) { return entry.second == free; }))
                m_colours[channel] = free;
        }
        const LiveDevice &device = m_session.device(channel.device);
        const Parameter &parameter = device.profile()[channel.parameter];
        const bool dashed = m_colours[channel] / coloursPerStyle % 2 == 1;
        curves.push_back({&device.histories.at(channel.parameter), parameter.unit,
                          curveColour(m_colours[channel]), dashed ? Qt::DashLine : Qt::SolidLine});

        const bool stale = device.isStale(channel.parameter, Clock::system().now());
        const Text value = stale ? qualityOf(device, channel.parameter).text
                                 : displayWithUnit(parameter, device.samples[channel.parameter].value);
        const QString name =
            (channels.front().device == channels.back().device ? QString() : device.label() + " · ") +
            parameter.name.str();
        const auto unbroken = [](const QString &text) { return text.toHtmlEscaped().replace(' ', "&nbsp;"); };
        legend << QString("<nobr><span style='color:%1'>%2</span>&nbsp;%3&nbsp;<b>%4</b></nobr>")
                      .arg(curves.back().colour.name(), dashed ? "▪▪" : "■", unbroken(name),
                           unbroken(value.str()));
    }
    if (legend.size() > mostInLegend)
        legend = legend.first(mostInLegend) << "…";
    m_legend->setText(legend.isEmpty() ? Text::tr("Tick channels on the left to see them here.").str()
                                       : legend.join("&nbsp;&nbsp;&nbsp; "));

    const Timestamp now = Clock::system().stamp();
    const double to = toSeconds(now.steady.time_since_epoch());
    m_chart->plot(curves, to - m_span->currentData().toInt(), to,
                  static_cast<double>(now.epochMs) / 1000 - to);
}

} // namespace md::gui
