#include "app/gui/parameters/editbar.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/confirm.h"
#include "app/gui/common/labels.h"
#include "core/model/valuetext.h"

#include <QBoxLayout>

namespace md::gui {

EditBar::EditBar()
    : m_summary(new Message),
      m_revert(makeButton("revert", Text::tr("Revert"), [this] { m_model->revertAll(); })),
      m_apply(makeButton("apply", Text::tr("Apply"), [this] { write(m_model->pendingOrder()); }))
{
    m_summary->setObjectName("summary");
    auto *bar = new QHBoxLayout(this);
    bar->setContentsMargins({});
    bar->addWidget(makeButton("readAll", Text::tr("Read all"), [this] { m_model->readAll(); }));
    bar->addWidget(m_summary, 1);
    bar->addStretch();
    bar->addWidget(m_revert);
    bar->addWidget(m_apply);
}

void EditBar::setModel(ParameterModel *model)
{
    if (m_model)
        m_model->disconnect(this);
    m_model = model;
    if (!model)
        return;
    connect(model, &ParameterModel::dataChanged, this, &EditBar::refresh);
    connect(model, &ParameterModel::writeRequested, this, &EditBar::write);
    refresh();
}

void EditBar::refresh()
{
    const Shown summary = m_model->summary();
    m_summary->say(summary.tone, summary.text);
    m_apply->setEnabled(m_model->canApply());
    m_revert->setEnabled((m_model->hasEdits() || summary.tone == Tone::Error) &&
                         m_model->device().writesInProgress == 0);
}

void EditBar::write(WriteOrder order)
{
    Text effects;
    for (const WriteItem &item : order.items) {
        const Parameter &parameter = m_model->profile()[item.parameter];
        if (parameter.isHazardous())
            effects = effects.then(
                Text::tr("\n\n%1 → %2\n%3")
                    .arg(parameter.name, displayWithUnit(parameter, item.value), parameter.hazard));
    }
    if (effects.isEmpty()) {
        m_model->apply(order);
        return;
    }
    order.hazardsConfirmed = true;
    const Text question =
        Text::tr("Write to %1 (unit %2)?").arg(m_model->device().title(), m_model->device().config.unit);
    confirm(this, question.then(effects), Text::tr("Write"), [target = m_model, order] {
        if (target)
            target->apply(order);
    });
}

} // namespace md::gui
