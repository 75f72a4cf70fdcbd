#include "app/gui/station/operatorsettings.h"

#include "app/gui/common/fields.h"
#include "app/gui/parameters/editbar.h"
#include "app/gui/parameters/settingsform.h"
#include "app/gui/station/touch.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace md::gui {

OperatorSettings::OperatorSettings(Session &session)
{
    auto *devices = new QTabWidget;
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(devices, 1);
    layout->addWidget(makeKeypad(true));
    for (const auto &[id, device] : session.devices()) {
        if (!device.isUsable() || device.config.operatorWrites.isEmpty())
            continue;
        // Made after the tabs, it is destroyed after the forms that use it.
        ParameterModel *model = m_models.emplace_back(new ParameterModel(session, id, this));
        auto *page = new QWidget;
        auto *form =
            new SettingsForm(*model, [allowed = device.config.operatorWrites](const Parameter &parameter) {
                return allowed.contains(parameter.id);
            });
        auto *bar = new EditBar;
        bar->setModel(model);
        auto *column = new QVBoxLayout(page);
        column->addWidget(form, 1);
        column->addWidget(bar);
        connect(form, &SettingsForm::fieldsRebuilt, form, [form] { suitToTouch(form); });
        addTab(devices, page, device.title());
    }
}

void OperatorSettings::hideEvent(QHideEvent *event)
{
    QWidget::hideEvent(event);
    for (ParameterModel *model : m_models) {
        if (model->device().writesInProgress == 0)
            model->revertAll();
    }
}

} // namespace md::gui
