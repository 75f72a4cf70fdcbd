#include "app/gui/setup/devicedialog.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/items.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/setup/linkform.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QSpinBox>

namespace md::gui {

DeviceDialog::DeviceDialog(Session &session, QWidget *parent)
    : QDialog(parent), m_session(session), m_typeRow(new QWidget), m_type(new QComboBox),
      m_name(new NameField), m_unit(makeSpinBox(1, 255)),
      m_interval(makeSpinBox(0, longestIntervalMs, " ms")), m_link(new LinkForm), m_message(new Message)
{
    setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *browse = makeButton("browse", Text::tr("Profile file…"), [this] { chooseProfile(); });
    m_type->setObjectName("type");
    m_type->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_interval->setValue(1000);
    m_interval->setSingleStep(100);
    auto *typeLayout = new QHBoxLayout(m_typeRow);
    typeLayout->setContentsMargins({});
    typeLayout->addWidget(m_type, 1);
    typeLayout->addWidget(browse);

    auto *deviceBox = new QGroupBox;
    m_form = new QFormLayout(deviceBox);
    addFormRow(m_form, Text::tr("Type"), m_typeRow, "typeRow");
    addFormRow(m_form, Text::tr("Name"), m_name, "name");
    addFormRow(m_form, Text::tr("Unit address"), m_unit, "unit");
    addFormRow(m_form, Text::tr("Poll interval"), m_interval, "interval");
    auto *linkBox = new QGroupBox;
    (new QVBoxLayout(linkBox))->addWidget(m_link);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget *part : QWidgetList{deviceBox, linkBox, m_message, buttons})
        layout->addWidget(part);

    for (const DeviceType &type : session.registry().types())
        addType(type);
    inEachLanguage(this, [this, deviceBox, linkBox] {
        setWindowTitle((m_edited ? Text::tr("Edit device") : Text::tr("Add device")).str());
        deviceBox->setTitle(Text::tr("Device").str());
        linkBox->setTitle(Text::tr("Link").str());
        m_name->setToolTip(Text::tr("Optional; it heads the device's columns in logs").str());
    });
    connect(m_type, &QComboBox::currentIndexChanged, this, &DeviceDialog::applyTypeDefaults);
    connect(m_link, &LinkForm::addressChanged, this, &DeviceDialog::followSharedLink);
    connect(buttons, &QDialogButtonBox::accepted, this, &DeviceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    applyTypeDefaults();
}

void DeviceDialog::addType(const DeviceType &type)
{
    m_types.push_back(type);
    // A profile in the user's folder is known by its id, wherever that folder is.
    const bool registered = m_types.size() <= m_session.registry().types().size();
    addChoice(m_type, type.profile->name, registered ? type.profile->id : type.profileFile);
}

void DeviceDialog::chooseProfile()
{
    askWhichToOpen(this, Text::tr("Open a profile"), {Text::tr("Profiles (*.json)")},
                   [this](const QString &path, int /*filter*/) {
                       try {
                           addType(m_session.registry().resolve(path));
                           m_type->setCurrentIndex(m_type->count() - 1);
                       } catch (const InputError &error) {
                           m_message->say(Tone::Error, error.message());
                       }
                   });
}

void DeviceDialog::applyTypeDefaults()
{
    if (m_type->currentIndex() < 0 || m_edited)
        return;
    const Profile &profile = *m_types[m_type->currentIndex()].profile;
    m_unit->setValue(profile.defaultUnit);
    m_link->setDefaults(profile);
    showOptions(profile);
    followSharedLink();
}

void DeviceDialog::showOptions(const Profile &profile)
{
    for (const auto &[id, box] : std::exchange(m_options, {}))
        m_form->removeRow(box);
    for (const DeviceOption &option : profile.options) {
        auto *box = m_options[option.id] = new QComboBox;
        for (const Group &choice : option.choices)
            addChoice(box, choice.name, choice.id);
        for (int number = option.min; option.choices.empty() && number <= option.max; ++number)
            box->addItem(QString::number(number), QString::number(number));
        box->setCurrentIndex(box->findData(option.spelled()));
        inEachLanguage(box, [box, option] { box->setToolTip(plainTip(option.help.str())); });
        addFormRow(m_form, option.name, box, qPrintable("option." + option.id));
    }
}

void DeviceDialog::followSharedLink()
{
    if (m_edited)
        return;
    const LiveLink *link = m_session.linkAt(m_link->address());
    m_link->setFormatLocked(link != nullptr);
    m_message->say(Tone::Muted,
                   link ? Text::tr("Other devices use this link, so it keeps its settings.") : Text());
    if (!link)
        return;
    m_link->setFormat(link->settings);
    const auto taken = [&](DeviceId id) { return m_session.device(id).config.unit == m_unit->value(); };
    while (m_unit->value() < m_unit->maximum() && std::ranges::any_of(link->devices, taken))
        m_unit->stepUp();
}

void DeviceDialog::suggestLink(const LiveLink &link)
{
    if (!link.simulated)
        m_link->setAddress(link.settings);
}

void DeviceDialog::suggest(const DeviceType &type, const std::optional<LinkSettings> &link, int unit)
{
    addType(type);
    m_type->setCurrentIndex(m_type->count() - 1);
    if (!link)
        return;
    m_link->setSettings(*link);
    m_unit->setValue(unit);
}

void DeviceDialog::edit(DeviceId device)
{
    m_edited = device;
    const LiveDevice &edited = m_session.device(device);
    const LiveLink &link = m_session.links().at(edited.link);
    setWindowTitle(Text::tr("Edit device").str());
    m_type->clear();
    withPlaceholder(m_type, edited.isUsable() ? edited.profile().name : Text::verbatim(edited.config.type));
    m_typeRow->setEnabled(false);
    showOptions(edited.isUsable() ? edited.profile() : Profile());
    m_name->setName(edited.config.name);
    m_unit->setValue(edited.config.unit);
    m_interval->setValue(static_cast<int>(edited.config.interval.count()));
    m_link->setFormatLocked(false);
    m_link->setSettings(link.settings);
    m_link->setEnabled(!link.simulated);
    m_message->say(Tone::Muted, link.devices.size() > 1
                                    ? Text::tr("The link's settings apply to every device on it.")
                                    : Text());
}

void DeviceDialog::accept()
{
    try {
        DeviceConfig config =
            m_edited ? m_session.device(*m_edited).config : DeviceConfig{m_type->currentData().toString()};
        config.unit = m_unit->value();
        config.name = m_name->name();
        config.interval = Milliseconds(m_interval->value());
        for (const auto &[id, box] : m_options)
            config.options[id] = box->currentData().toString();
        LinkSettings settings = m_link->settings();
        if (!m_edited) {
            emit deviceAdded(m_session.addDevice(settings, config));
        } else {
            const LiveLink &link = m_session.links().at(m_session.device(*m_edited).link);
            if (settings.address() == link.settings.address())
                settings.adapter = link.settings.adapter;
            m_session.editLink(link.id, settings);
            m_session.editDevice(*m_edited, config);
        }
        QDialog::accept();
    } catch (const InputError &error) {
        m_message->say(Tone::Error, error.message());
    }
}

} // namespace md::gui
