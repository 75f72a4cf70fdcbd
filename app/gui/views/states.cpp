// The views of named bits: states with their switches, and alarms.

#include "app/gui/common/buttons.h"
#include "app/gui/views/views.h"
#include "core/model/valuetext.h"

#include <QCheckBox>
#include <QGridLayout>

namespace md::gui {
namespace {

constexpr int lampsPerRow = 4;
constexpr int alarmsPerRow = 3;

class StatePanel final : public SpecialView
{
public:
    StatePanel(ParameterModel &model, const View &view) : SpecialView(model, view)
    {
        const std::vector<ParamIndex> states = members();
        auto *grid = new QGridLayout(this);
        grid->setContentsMargins({});
        int position = 0;
        for (const ParamIndex index : states) {
            const Parameter &parameter = model.profile()[index];
            const bool switchable = parameter.isWritable() && parameter.type == DataType::Bool;
            if (switchable && m_switches.empty())
                position += (lampsPerRow - position % lampsPerRow) % lampsPerRow;
            const auto place = [&](QWidget *widget, Qt::Alignment alignment) {
                grid->addWidget(widget, position / lampsPerRow, position % lampsPerRow, alignment);
                grid->setColumnStretch(position++ % lampsPerRow, 1);
            };
            place(makeLamp(index, parameter.id.endsWith("alarm") ? Tone::Error : Tone::Good), {});
            if (!switchable)
                continue;
            // What it does is what it said when it was pressed, whatever the device has reported since.
            m_switches[index] = makeButton("switch." + parameter.id, {}, [this, index] {
                this->model().requestWrite(
                    {{{index, Value(m_switches[index]->property("turnsOn").toBool())}}});
            });
            place(m_switches[index], Qt::AlignLeft);
        }
    }

private:
    void refresh() override
    {
        for (const auto &[index, button] : m_switches) {
            const bool on = fresh(index).code() == 1;
            button->setProperty("turnsOn", !on);
            button->setText((on ? Text::tr("Switch off…") : Text::tr("Switch on…")).str());
            button->setEnabled(fresh(index).isGood());
        }
    }

    std::map<ParamIndex, QPushButton *> m_switches;
};

/// The group's bits are alarms, its text lists the unknown ones, and its command clears them.
class AlarmList final : public SpecialView
{
public:
    AlarmList(ParameterModel &model, const View &view) : SpecialView(model, view), m_members(members())
    {
        m_active = new Message;
        auto *all = new QWidget;
        auto *grid = new QGridLayout(all);
        auto *showAll = captioned(new QCheckBox, Text::tr("Show all alarms"));
        auto *bar = new QHBoxLayout;
        bar->addWidget(m_active, 1);
        bar->addWidget(showAll, 0, Qt::AlignTop);
        for (const ParamIndex index : m_members) {
            const Parameter &parameter = model.profile()[index];
            if (parameter.role == Role::Command && !parameter.choices.empty()) {
                const WriteOrder order{
                    {{index, Value(Decimal::fromInteger(parameter.choices.front().code))}}};
                bar->addWidget(makeButton("command." + parameter.id, parameter.name,
                                          [&model, order] { model.requestWrite(order); }),
                               0, Qt::AlignTop);
            } else if (parameter.type == DataType::Bool) {
                grid->addWidget(makeLamp(index, Tone::Error), grid->count() / alarmsPerRow,
                                grid->count() % alarmsPerRow);
            }
        }
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        grid->setContentsMargins({});
        layout->addLayout(bar);
        layout->addWidget(all);
        all->hide();
        m_active->setObjectName("activeAlarms");
        showAll->setObjectName("showAll");
        connect(showAll, &QCheckBox::toggled, all, &QWidget::setVisible);
    }

private:
    void refresh() override
    {
        QList<Text> active;
        bool allKnown = true;
        for (const ParamIndex index : m_members) {
            const Parameter &parameter = model().profile()[index];
            const Value value = fresh(index);
            allKnown &= value.isGood() || !parameter.isReadable();
            if (value.code().value_or(0) != 0)
                active << (parameter.unconfirmed.isEmpty()
                               ? parameter.name
                               : Text::tr("%1 (unconfirmed)").arg(parameter.name));
            for (const QString &position :
                 value.text() ? value.text()->split(' ', Qt::SkipEmptyParts) : QStringList())
                active << Text::tr("Unknown alarm (register %1, bit %2)")
                              .arg(position.section('.', 0, 0), position.section('.', 1));
        }
        const Text doubt = allKnown ? Text() : Text::tr("Not all alarms could be read.");
        if (!active.isEmpty())
            m_active->say(Tone::Error, Text::tr("Active alarms: %1.").arg(Text::list(active)).then(doubt));
        else
            m_active->say(allKnown ? Tone::Good : Tone::Warning,
                          allKnown ? Text::tr("No alarm is active.") : doubt);
    }

    std::vector<ParamIndex> m_members;
    Message *m_active = nullptr;
};

} // namespace

SpecialView *makeStatePanel(ParameterModel &model, const View &view)
{
    return new StatePanel(model, view);
}

SpecialView *makeAlarmList(ParameterModel &model, const View &view)
{
    return new AlarmList(model, view);
}

} // namespace md::gui
