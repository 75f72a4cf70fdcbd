#include "app/gui/views/specialview.h"

#include "app/gui/common/language.h"
#include "app/gui/overview/valuetile.h"
#include "app/gui/views/views.h"
#include "core/model/valuetext.h"

namespace md::gui {

SpecialView::SpecialView(ParameterModel &model, View view) : m_model(model), m_view(std::move(view))
{
    setObjectName(m_view.name);
    connect(&model, &ParameterModel::dataChanged, this, &SpecialView::refreshAll);
    connect(&model.session(), &Session::trendChanged, this, &SpecialView::refreshAll);
}

void SpecialView::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    QMetaObject::invokeMethod(this, &SpecialView::refreshAll, Qt::QueuedConnection);
}

std::vector<ParamIndex> SpecialView::members() const
{
    if (!m_view.group)
        throw InputError(Text::tr("It needs a group."));
    return m_model.profile().select([this](const Parameter &p) { return p.group == m_view.group; });
}

Value SpecialView::fresh(ParamIndex index) const
{
    const LiveDevice &device = m_model.device();
    return device.isStale(index, Clock::system().now()) ? Value() : device.samples[index].value;
}

ValueTile *SpecialView::makeTile(ParamIndex index)
{
    return m_tiles.emplace_back(
        new ValueTile(m_model.session(), m_model.device().id, {m_model.profile()[index].name, {{index}}}));
}

Message *SpecialView::makeLamp(ParamIndex index, Tone active)
{
    auto *lamp = (new Message)->unwrapped();
    lamp->setParent(this);
    m_lamps.emplace_back(lamp, index, active);
    return lamp;
}

void SpecialView::refreshAll()
{
    if (!isVisible() || !m_model.session().devices().contains(m_model.deviceId()))
        return;
    for (ValueTile *tile : m_tiles)
        tile->refresh();
    for (const auto &[lamp, index, active] : m_lamps) {
        const Parameter &parameter = m_model.profile()[index];
        const Value value = fresh(index);
        const Shown quality = qualityOf(m_model.device(), index);
        const Text doubt = unconfirmedReason(parameter, value);
        Text text = value.isGood() ? displayWithUnit(parameter, value) : quality.text;
        if (value.isGood() && quality.tone == Tone::Muted)
            text = Text::tr("%1 (%2)").arg(text, quality.text);
        text = Text::tr("%1: %2").arg(parameter.name, text);
        const Tone known = value.code() == 0 ? Tone::Muted : active;
        lamp->say(value.isGood() ? known : std::max(quality.tone, Tone::Warning),
                  doubt.isEmpty() ? text : Text::tr("%1 (unconfirmed)").arg(text));
        lamp->setToolTip(plainTip(m_model.hint(index).str()));
    }
    refresh();
}

QWidget *makeSpecialView(ParameterModel &model, const View &view)
{
    static const std::map<QString, SpecialView *(*)(ParameterModel &, const View &)> makers{
        {"alarms", makeAlarmList},         {"bars", makeBarComparison},        {"channels", makeChannelBar},
        {"faceplate", makeFaceplate},      {"programme", makeProgrammeEditor}, {"states", makeStatePanel},
        {"synchroscope", makeSynchroscope}};
    Text problem = Text::tr("There is no view of that name.");
    try {
        if (const auto maker = makers.find(view.name); maker != makers.end())
            return maker->second(model, view);
    } catch (const InputError &error) {
        problem = error.message();
    }
    auto *holder = new QWidget;
    auto *message = new Message;
    (new QVBoxLayout(holder))->addWidget(message);
    message->say(Tone::Warning, Text::tr("The view “%1” cannot be shown.").arg(view.name).then(problem));
    return holder;
}

Text tabTitleOf(const View &view)
{
    return view.name == "programme" ? Text::tr("Programme") : Text();
}

} // namespace md::gui
