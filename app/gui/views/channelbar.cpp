#include "app/gui/common/buttons.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/views/views.h"
#include "app/gui/views/zeroingdialog.h"

#include <QComboBox>
#include <QFormLayout>

namespace md::gui {
namespace {

/// What is done to the channels of a module as a whole: sensor types, labels, lead zeroing, and holding
/// readings.
class ChannelBar final : public SpecialView
{
public:
    ChannelBar(ParameterModel &model, const View &view) : SpecialView(model, view), m_hold(indexOf("hold"))
    {
        const ParamIndex first = indexOf("ch1.sensor");
        const Profile &profile = model.profile();
        if (profile[m_hold].choices.size() != 2)
            throw InputError(Text::tr("%1 has no parameter “%2”.").arg(profile.id, "hold"));
        m_sensors = profile.select([&](const Parameter &p) { return p.familyId == profile[first].familyId; });
        m_which = new QComboBox;
        m_sensor = new QComboBox;
        m_which->setObjectName("whichChannel");
        m_sensor->setObjectName("sensorType");
        for (QComboBox *box : {m_which, m_sensor})
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        inEachLanguage(this, [this] { fill(); });
        connect(m_sensor, &QComboBox::activated, this, [this] { setSensor(); });
        m_holdButton = makeButton("holdOrResume", {}, [this] { toggleHold(); });

        auto *bar = new QHBoxLayout(this);
        bar->setContentsMargins({});
        bar->addWidget(m_which);
        bar->addWidget(m_sensor);
        bar->addStretch();
        bar->addWidget(makeButton("labels", Text::tr("Labels…"), [this] { editLabels(); }));
        bar->addWidget(makeButton("zeroLeads", Text::tr("Zero leads…"),
                                  [this] { (new ZeroingDialog(this->model(), this))->open(); }));
        bar->addWidget(m_holdButton);
    }

private:
    void fill()
    {
        const Profile &profile = *model().device().type.profile;
        const int chosen = std::max(0, m_which->currentIndex());
        m_which->clear();
        m_which->addItem(Text::tr("All channels").str());
        for (const ParamIndex index : m_sensors)
            m_which->addItem(profile[index].channelTitle.str());
        m_which->setCurrentIndex(chosen);
        m_sensor->clear();
        m_sensor->setPlaceholderText(Text::tr("Set sensor type…").str());
        for (const Choice &choice : profile[m_sensors.front()].choices) {
            if (choice.offered)
                m_sensor->addItem(choice.label.str(), choice.code);
        }
        m_sensor->setCurrentIndex(-1);
    }

    void setSensor()
    {
        for (int i = 0; i < std::ssize(m_sensors); ++i) {
            if (m_which->currentIndex() == 0 || m_which->currentIndex() == i + 1)
                model().setData(model().index(m_sensors[i], ParameterModel::ValueColumn),
                                '#' + m_sensor->currentData().toString());
        }
        m_sensor->setCurrentIndex(-1);
    }

    void toggleHold()
    {
        const Choice &wanted = model().profile()[m_hold].choices[m_showsHeld ? 0 : 1];
        model().requestWrite({{{m_hold, Value(Decimal::fromInteger(wanted.code))}}});
    }

    void editLabels()
    {
        auto *dialog = new FormDialog(this, Text::tr("Channel labels"));
        auto *form = new QFormLayout;
        dialog->body()->addLayout(form);
        std::map<QString, NameField *> fields;
        ChannelLabels labels = model().device().config.labels;
        for (const ParamIndex index : m_sensors) {
            const Parameter &sensor = (*model().device().type.profile)[index];
            const QString channel = QString::number(sensor.channel.value_or(1));
            fields[channel] = new NameField;
            fields[channel]->setName(labels[channel]);
            addFormRow(form, sensor.channelTitle, fields[channel], qPrintable("label" + channel));
        }
        dialog->setCommit([this, fields] {
            for (const auto &[channel, field] : fields)
                model().session().setLabel(model().deviceId(), channel, field->name());
        });
        dialog->open();
    }

    void refresh() override
    {
        m_showsHeld = fresh(m_hold).code() == model().profile()[m_hold].choices[1].code;
        m_holdButton->setText((m_showsHeld ? Text::tr("Resume") : Text::tr("Hold readings")).str());
        m_holdButton->setEnabled(fresh(m_hold).isGood());
    }

    ParamIndex m_hold;
    bool m_showsHeld = false;
    std::vector<ParamIndex> m_sensors;
    QComboBox *m_which = nullptr;
    QComboBox *m_sensor = nullptr;
    QPushButton *m_holdButton = nullptr;
};

} // namespace

SpecialView *makeChannelBar(ParameterModel &model, const View &view)
{
    return new ChannelBar(model, view);
}

} // namespace md::gui
