#include "app/gui/window/devicepane.h"

#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/common/rememberedlayout.h"
#include "app/gui/overview/overview.h"
#include "app/gui/parameters/editbar.h"
#include "app/gui/parameters/parametertable.h"
#include "app/gui/parameters/settingsform.h"
#include "app/gui/trend/trendpage.h"
#include "app/gui/views/specialview.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QTabWidget>

namespace md::gui {

DevicePane::DevicePane(Session &session)
    : m_session(session), m_title((new PlainLabel)->emphasised(1.3)),
      m_subtitle((new PlainLabel(Tone::Muted))->wrapped()), m_problem(new Message), m_tabs(new QTabWidget),
      m_editBar(new EditBar)
{
    const QList<Text> tabNames{
        Text::tr("Overview"), Text::tr("Settings"), Text::tr("Table"), Text::tr("Trend"), {}};
    for (const Text &name : tabNames) {
        auto *holder = new QWidget;
        (new QVBoxLayout(holder))->setContentsMargins({});
        m_tabs->addTab(holder, name.str());
    }
    for (int tab = 0; tab < tabNames.size(); ++tab) {
        connect(new QShortcut(QKeySequence(QString("Ctrl+%1").arg(tab + 1)), this), &QShortcut::activated,
                this, [this, tab] {
                    if (m_tabs->isTabVisible(tab) && m_tabs->isTabEnabled(tab))
                        m_tabs->setCurrentIndex(tab);
                });
    }
    m_tabs->setObjectName("views");
    m_problem->setObjectName("problem");

    auto *heading = new QHBoxLayout;
    heading->setSpacing(12);
    heading->addWidget(m_title);
    heading->addWidget(m_subtitle, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addLayout(heading);
    layout->addWidget(m_problem);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_editBar);

    connect(m_tabs, &QTabWidget::currentChanged, this, &DevicePane::buildCurrentView);
    rememberCurrentTab(m_tabs);
    connect(&session, &Session::statusChanged, this, &DevicePane::refresh);
    connect(&session, &Session::layoutChanged, this, &DevicePane::forgetRemovedDevices);
    inEachLanguage(this, [this, tabNames] {
        for (int i = 0; i < tabNames.size(); ++i)
            m_tabs->setTabText(i, tabNames[i].str());
        refresh();
    });
}

DevicePane::~DevicePane()
{
    dropViews();
}

ParameterModel *DevicePane::model() const
{
    const auto found = m_device ? m_models.find(*m_device) : m_models.end();
    return found == m_models.end() ? nullptr : found->second.get();
}

bool DevicePane::hasEdits() const
{
    return std::ranges::any_of(m_models, [](const auto &entry) { return entry.second->hasEdits(); });
}

void DevicePane::dropViews()
{
    for (const auto &[tab, view] : std::exchange(m_views, {}))
        delete view;
}

void DevicePane::forgetRemovedDevices()
{
    if (m_device && !m_session.devices().contains(*m_device)) {
        m_device.reset();
        dropViews();
    }
    std::erase_if(m_models, [this](const auto &entry) { return !m_session.devices().contains(entry.first); });
    refresh();
}

void DevicePane::showDevice(std::optional<DeviceId> device)
{
    if (device == m_device)
        return;
    dropViews();
    m_device = device;
    if (device && m_session.device(*device).isUsable() && !model()) {
        m_models[*device] = std::make_unique<ParameterModel>(m_session, *device);
        connect(model(), &ParameterModel::dataChanged, this, &DevicePane::refresh);
        connect(model(), &ParameterModel::modelReset, this, [this] {
            dropViews();
            buildCurrentView();
        });
    }
    m_editBar->setModel(model());
    if (!viewWithOwnTab() && m_tabs->currentIndex() == SpecialTab)
        m_tabs->setCurrentIndex(OverviewTab);
    m_tabs->setTabVisible(SpecialTab, viewWithOwnTab() != nullptr);
    if (device && m_trend)
        m_trend->showDevice(*device);
    buildCurrentView();
}

const View *DevicePane::viewWithOwnTab() const
{
    if (!model())
        return nullptr;
    const std::vector<View> &views = model()->profile().views;
    const auto found =
        std::ranges::find_if(views, [](const View &view) { return !tabTitleOf(view).isEmpty(); });
    return found == views.end() ? nullptr : &*found;
}

// Views are made when first looked at, which keeps the start quick.
void DevicePane::buildCurrentView()
{
    const int tab = m_tabs->currentIndex();
    QLayout *holder = m_tabs->currentWidget()->layout();
    if (tab == TrendTab && !m_trend) {
        m_trend = new TrendPage(m_session);
        holder->addWidget(m_trend);
        m_trend->showDevice(m_device.value_or(DeviceId()));
    } else if (tab != TrendTab && model() && !m_views.contains(tab)) {
        if (tab == OverviewTab)
            m_views[tab] = new Overview(m_session, *model());
        else if (tab == SettingsTab)
            m_views[tab] = new SettingsForm(*model());
        else if (tab == TableTab)
            m_views[tab] = new ParameterTable(*model());
        else
            m_views[tab] = makeSpecialView(*model(), *viewWithOwnTab());
        holder->addWidget(m_views[tab]);
    }
    refresh();
}

void DevicePane::refresh()
{
    if (!m_device || !m_session.devices().contains(*m_device))
        return;
    const LiveDevice &device = m_session.device(*m_device);
    const LiveLink &link = m_session.links().at(device.link);
    const Text type = device.isUsable() ? device.profile().name : Text::verbatim(device.config.type);
    const bool modbus = !device.isUsable() || !device.profile().hasOwnProtocol();
    const QString format = modbus ? link.settings.describeFormat() : link.settings.line.toString();
    m_title->setText(device.title().str());
    m_subtitle->setText(
        Text::tr("%1 · unit %2 on %3 · %4").arg(type, device.config.unit, titleOf(link), format).str());
    const Shown problem = problemOf(m_session, device);
    m_problem->say(problem.tone, problem.text);

    if (const View *view = viewWithOwnTab())
        m_tabs->setTabText(SpecialTab, tabTitleOf(*view).str());

    const bool editing = m_tabs->currentIndex() != OverviewTab && m_tabs->currentIndex() != TrendTab;
    m_editBar->setVisible(model() && (editing || !model()->summary().text.isEmpty()));
}

} // namespace md::gui
