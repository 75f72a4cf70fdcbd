#include "app/gui/common/channelpicker.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/language.h"
#include "app/gui/common/status.h"
#include "app/gui/setup/dialogs.h"
#include "core/model/valuetext.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace md::gui {
namespace {

/// A channel's fields as they were typed, so that looking at another channel neither loses nor judges them.
struct Draft {
    Text label;
    std::array<QString, limitKinds.size()> levels;
    std::array<Priority, limitKinds.size()> priorities{Priority::High, Priority::Medium, Priority::Medium,
                                                       Priority::High};
    QString deadband;
    QString delay;

    Limits limits() const
    {
        Limits result;
        for (std::size_t i = 0; i < limitKinds.size(); ++i) {
            if (const std::optional<double> level = parseNumber(levels[i], alarmKindLabel(limitKinds[i])))
                result.levels[limitKinds[i]] = {*level, priorities[i]};
        }
        result.deadband = parseNumber(deadband, Text::tr("Deadband")).value_or(0);
        result.delaySeconds = parseNumber(delay, Text::tr("Delay")).value_or(0);
        result.check();
        return result;
    }
};

Draft draftOf(const LiveDevice &device, ParamIndex parameter)
{
    Draft draft;
    if (const auto label = device.config.labels.find(device.profile()[parameter].id);
        label != device.config.labels.end())
        draft.label = label->second;
    const Limits *limits = device.limitsOf(parameter);
    if (!limits)
        return draft;
    for (std::size_t i = 0; i < limitKinds.size(); ++i) {
        if (const auto level = limits->levels.find(limitKinds[i]); level != limits->levels.end()) {
            draft.levels[i] = spellNumber(level->second.value);
            draft.priorities[i] = level->second.priority;
        }
    }
    draft.deadband = spellNumber(limits->deadband);
    draft.delay = spellNumber(limits->delaySeconds);
    return draft;
}

class LimitsDialog final : public FormDialog
{
public:
    LimitsDialog(Session &session, QWidget *parent, DeviceId device)
        : FormDialog(parent, Text::tr("Alarm limits and labels"), {125, 28}), m_session(session)
    {
        for (const auto &[id, known] : session.devices()) {
            for (const auto &[parameterId, limits] : known.config.limits) {
                if (const Parameter *parameter =
                        known.isUsable() ? known.profile().find(parameterId) : nullptr)
                    m_drafts[{id, parameter->index}] = draftOf(known, parameter->index);
            }
        }
        m_picker = new ChannelPicker(session, {isReadableNumber, [this] { return limited(); }});
        auto *columns = new QHBoxLayout;
        body()->addLayout(columns);
        columns->addWidget(m_picker, 2);
        columns->addWidget(m_form, 3);
        buildForm();
        connect(m_picker, &QTreeWidget::currentItemChanged, this, &LimitsDialog::edit);
        connect(&session, &Session::valuesChanged, this, &LimitsDialog::showValue);
        const std::vector<Channel> main = session.mainChannels();
        if (const auto first = std::ranges::find(main, device, &Channel::device); first != main.end())
            m_picker->select(*first);
        edit();
        inEachLanguage(this, [this] { showValue(); });
        setCommit([this] { commit(); });
    }

private:
    void buildForm()
    {
        auto *form = new QFormLayout(m_form);
        form->addRow(m_title);
        addFormRow(form, Text::tr("Label"), m_label, "label");
        for (std::size_t i = 0; i < limitKinds.size(); ++i) {
            const QString name = nameOf(alarmKindNames, limitKinds[i]);
            m_levels[i] = makeLineEdit(Text::tr("No limit"));
            m_priorities[i] = makeChoice({priorityLabel(Priority::Low), priorityLabel(Priority::Medium),
                                          priorityLabel(Priority::High)});
            nameField(m_levels[i], name, alarmKindLabel(limitKinds[i]));
            nameField(m_priorities[i], name + ".priority", Text::tr("Priority"));
            addFormRow(form, alarmKindLabel(limitKinds[i]),
                       inRow({m_levels[i], captioned(new PlainLabel, Text::tr("Priority")), m_priorities[i]}),
                       "level");
        }
        addFormRow(form, Text::tr("Deadband"), m_deadband, "deadband");
        addFormRow(form, Text::tr("Delay in seconds"), m_delay, "delay");
        form->addRow(captioned(
            (new PlainLabel(Tone::Muted))->wrapped(),
            Text::tr(
                "An alarm is raised once the value has been beyond a limit for the delay, and clears when it is back inside by the deadband. The instrument is not changed.")));
    }

    std::vector<Channel> limited() const
    {
        std::vector<Channel> channels;
        for (const auto &[channel, draft] : m_drafts) {
            if (!std::ranges::all_of(draft.levels, &QString::isEmpty))
                channels.push_back(channel);
        }
        return channels;
    }

    void store()
    {
        if (!m_edited)
            return;
        Draft &draft = m_drafts[*m_edited] = {
            .label = m_label->name(), .deadband = m_deadband->text(), .delay = m_delay->text()};
        for (std::size_t i = 0; i < limitKinds.size(); ++i) {
            draft.levels[i] = m_levels[i]->text();
            draft.priorities[i] = Priority(m_priorities[i]->currentIndex());
        }
    }

    void edit()
    {
        store();
        m_edited = m_picker->currentChannel();
        Draft draft;
        if (m_edited)
            draft =
                m_drafts
                    .try_emplace(*m_edited, draftOf(m_session.device(m_edited->device), m_edited->parameter))
                    .first->second;
        m_label->setName(draft.label);
        for (std::size_t i = 0; i < limitKinds.size(); ++i) {
            m_levels[i]->setText(draft.levels[i]);
            m_priorities[i]->setCurrentIndex(static_cast<int>(draft.priorities[i]));
        }
        m_deadband->setText(draft.deadband);
        m_delay->setText(draft.delay);
        m_form->setEnabled(m_edited.has_value());
        m_picker->refresh();
        showValue();
    }

    void showValue()
    {
        Text title = Text::tr("Choose a channel on the left.");
        if (m_edited) {
            const LiveDevice &device = m_session.device(m_edited->device);
            const Parameter &parameter = device.profile()[m_edited->parameter];
            const Value &value = device.samples[parameter.index].value;
            if (value.isGood() && qualityOf(device, parameter.index).tone == Tone::Normal)
                title = Text::tr("%1: %2").arg(parameter.name, displayWithUnit(parameter, value));
            else
                title = parameter.unit.isEmpty() ? parameter.name
                                                 : Text::tr("%1 (%2)").arg(parameter.name, parameter.unit);
        }
        m_title->setText(title.str());
    }

    void commit()
    {
        store();
        std::map<Channel, Limits> checked;
        for (const auto &[channel, draft] : m_drafts) {
            try {
                checked[channel] = draft.limits();
            } catch (const InputError &error) {
                throw InputError(Text::tr("%1: %2").arg(nameOf(m_session, channel), error.message()));
            }
        }
        for (const auto &[channel, draft] : m_drafts) {
            const LiveDevice &device = m_session.device(channel.device);
            m_session.setLabel(channel.device, device.profile()[channel.parameter].id, draft.label);
            m_session.setLimits(channel, checked[channel]);
        }
    }

    Session &m_session;
    std::map<Channel, Draft> m_drafts;
    std::optional<Channel> m_edited;
    ChannelPicker *m_picker = nullptr;
    QWidget *m_form = new QWidget;
    PlainLabel *m_title = (new PlainLabel)->emphasised()->wrapped();
    NameField *m_label = new NameField;
    std::array<QLineEdit *, limitKinds.size()> m_levels{};
    std::array<QComboBox *, limitKinds.size()> m_priorities{};
    QLineEdit *m_deadband = makeLineEdit(Text::verbatim("0"));
    QLineEdit *m_delay = makeLineEdit(Text::verbatim("0"));
};

} // namespace

void openLimits(Session &session, QWidget *parent, DeviceId device)
{
    (new LimitsDialog(session, parent, device))->open();
}

} // namespace md::gui
