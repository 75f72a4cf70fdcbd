#include "app/gui/window/devicetree.h"

#include "app/gui/common/fields.h"
#include "app/gui/common/items.h"
#include "app/gui/common/language.h"

#include <QHeaderView>

namespace md::gui {
namespace {

constexpr int deviceRole = Qt::UserRole;
enum Column { NameColumn, StateColumn };

void showState(QTreeWidgetItem *item, const Text &name, const Shown &state)
{
    item->setText(NameColumn, stacked(name));
    if (item->text(StateColumn) == stacked(state.text))
        return;
    item->setText(StateColumn, stacked(state.text));
    item->setIcon(NameColumn, iconOf(state.tone));
}

} // namespace

DeviceTree::DeviceTree(Session &session) : m_session(session)
{
    nameField(this, "devices", Text::tr("Devices"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(14);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(StateColumn, QHeaderView::ResizeToContents);
    header()->setResizeContentsPrecision(0);
    connect(&session, &Session::layoutChanged, this, &DeviceTree::rebuild);
    connect(&session, &Session::statusChanged, this, &DeviceTree::refreshStates);
    inEachLanguage(this, [this] { rebuild(); });
}

std::optional<DeviceId> DeviceTree::currentDevice() const
{
    const QTreeWidgetItem *item = currentItem();
    if (item && !item->parent())
        item = item->child(0);
    const auto id = DeviceId(item ? item->data(NameColumn, deviceRole).toInt() : 0);
    return m_session.devices().contains(id) ? std::optional(id) : std::nullopt;
}

void DeviceTree::select(DeviceId device)
{
    for (QTreeWidgetItemIterator it(this); *it; ++it) {
        if ((*it)->data(NameColumn, deviceRole) == static_cast<int>(device))
            setCurrentItem(*it);
    }
}

void DeviceTree::rebuild()
{
    std::optional<DeviceId> selected = currentDevice();
    if (!selected && !m_session.devices().empty())
        selected = m_session.devices().begin()->first;
    {
        const QSignalBlocker blocker(this);
        clear();
        for (const auto &[id, link] : m_session.links()) {
            auto *linkItem = new QTreeWidgetItem(this);
            linkItem->setToolTip(NameColumn,
                                 plainTip(link.settings.address() + '\n' + link.settings.describeFormat()));
            for (const DeviceId device : link.devices) {
                auto *item = new QTreeWidgetItem(linkItem);
                item->setData(NameColumn, deviceRole, static_cast<int>(device));
                item->setToolTip(NameColumn, plainTip(m_session.device(device).title().str()));
            }
        }
        for (QTreeWidgetItemIterator it(this); *it && currentLanguage() == Language::Both; ++it)
            (*it)->setSizeHint(NameColumn, {0, 5 * fontMetrics().height() / 2});
        expandAll();
        refreshStates();
    }
    if (selected)
        select(*selected);
    else
        emit itemSelectionChanged();
}

void DeviceTree::refreshStates()
{
    int position = 0;
    for (const auto &[id, link] : m_session.links()) {
        QTreeWidgetItem *linkItem = topLevelItem(position++);
        showState(linkItem, titleOf(link), stateOf(link));
        for (int i = 0; i < linkItem->childCount(); ++i) {
            const LiveDevice &device = m_session.device(link.devices[i]);
            showState(linkItem->child(i), device.title(), stateOf(m_session, device));
        }
    }
}

} // namespace md::gui
