#include "app/gui/common/buttons.h"
#include "app/gui/common/channelpicker.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/setup/dialogs.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>

namespace md::gui {
namespace {

/// The first … is selected, so that the parameter that is inserted next takes its place.
std::vector<std::pair<QString, Text>> functions()
{
    return {{"pt100(…)", Text::tr("Pt100, Ω to °C")},
            {"pt1000(…)", Text::tr("Pt1000, Ω to °C")},
            {"ntc(…, 10000, 3950)", Text::tr("NTC by R25 and β")},
            {"steinhart(…, 1.129148e-3, 2.34125e-4, 8.76741e-8)", Text::tr("NTC by Steinhart–Hart")},
            {"movavg(…, 60)", Text::tr("Moving average over seconds")},
            {"rate(…, 60)", Text::tr("Change per second, over seconds")}};
}

class DerivedDialog final : public FormDialog
{
public:
    DerivedDialog(Session &session, QWidget *parent, DeviceId device)
        : FormDialog(parent, Text::tr("Derived channels of %1").arg(session.device(device).title()),
                     {130, 32}),
          m_session(session), m_device(device), m_derived(session.device(device).config.derived),
          m_inputs(new ChannelPicker(session, {isReadableNumber, [] { return std::vector<Channel>(); }}))
    {
        nameField(m_list, "derived", Text::tr("Derived channels"));
        auto *left = new QVBoxLayout;
        auto *columns = new QHBoxLayout;
        body()->addLayout(columns);
        columns->addLayout(left, 1);
        left->addWidget(m_list);
        left->addWidget(makeButton("addDerived", Text::tr("Add"), [this] { add(); }));
        left->addWidget(m_remove);
        columns->addWidget(m_form, 4);
        buildForm();
        m_inputs->showDevice(device);

        for (const DerivedConfig &channel : m_derived)
            m_list->addItem(channel.id);
        connect(m_list, &QListWidget::currentRowChanged, this, &DerivedDialog::edit);
        connect(m_id, &QLineEdit::textEdited, this,
                [this](const QString &id) { m_list->item(m_edited)->setText(id); });
        if (m_derived.empty())
            add();
        m_list->setCurrentRow(0);
        setCommit([this] { commit(); });
    }

private:
    void buildForm()
    {
        QList<Text> names;
        for (const auto &[text, name] : functions())
            names << name;
        QComboBox *function = makeChoice(names);
        withPlaceholder(function, Text::tr("Insert a function…"));
        function->setCurrentIndex(-1);
        auto *form = new QFormLayout(m_form);
        form->setContentsMargins({});
        m_unit->setMaxLength(20);
        m_expression->setMaxLength(Formula::longest);
        addFormRow(form, Text::tr("Id"), m_id, "id");
        addFormRow(form, Text::tr("Name"), m_name, "name");
        addFormRow(form, Text::tr("Unit"), m_unit, "unit");
        addFormRow(form, Text::tr("Decimals"), m_decimals, "decimals");
        addFormRow(form, Text::tr("Expression"), m_expression, "expression");
        addFormRow(form, Text::tr("Function"), function, "function");
        addFormRow(form, Text::tr("Parameter"), m_inputs, "inputs");
        form->addRow(QString(), captioned(new PlainLabel(Tone::Muted),
                                          Text::tr("Double-click a parameter to insert it.")));
        connect(function, &QComboBox::activated, this, [this, function](int item) {
            insert(functions()[item].first);
            function->setCurrentIndex(-1);
        });
        connect(m_inputs, &QTreeWidget::itemActivated, this, [this] {
            if (const std::optional<Channel> input = m_inputs->currentChannel()) {
                const QString name = m_session.columnOf(*input).name;
                insert('{' + (input->device == m_device ? name.section('/', -1) : name) + '}');
            }
        });
    }

    void insert(const QString &text)
    {
        // Losing the focus has dropped the selection.
        if (const qsizetype hole = m_expression->text().indexOf(u'…'); hole >= 0)
            m_expression->setSelection(static_cast<int>(hole), 1);
        m_expression->insert(text);
        m_expression->setFocus();
        if (const qsizetype hole = m_expression->text().indexOf(u'…'); hole >= 0)
            m_expression->setSelection(static_cast<int>(hole), 1);
    }

    void store()
    {
        if (m_edited >= 0)
            m_derived[m_edited] = {plainForm(m_id->text()), m_name->name(), m_unit->text().trimmed(),
                                   m_expression->text().trimmed(), m_decimals->value()};
    }

    void edit(int row)
    {
        store();
        m_edited = row;
        const DerivedConfig channel = row < 0 ? DerivedConfig() : m_derived[row];
        m_id->setText(channel.id);
        m_name->setName(channel.name);
        m_unit->setText(channel.unit);
        m_decimals->setValue(channel.decimals);
        m_expression->setText(channel.expression);
        m_form->setEnabled(row >= 0);
        m_remove->setEnabled(row >= 0);
    }

    void add()
    {
        store();
        QString id;
        for (int number = 1; id.isEmpty() || std::ranges::count(m_derived, id, &DerivedConfig::id) > 0;
             ++number)
            id = "derived" + QString::number(number);
        m_derived.push_back({id});
        m_list->addItem(id);
        m_list->setCurrentRow(m_list->count() - 1);
    }

    void remove()
    {
        const int row = std::exchange(m_edited, -1);
        m_derived.erase(m_derived.begin() + row);
        {
            const QSignalBlocker blocker(m_list);
            delete m_list->takeItem(row);
        }
        edit(m_list->currentRow());
    }

    void commit()
    {
        store();
        const std::vector<DerivedConfig> before = m_session.device(m_device).config.derived;
        m_session.setDerived(m_device, m_derived);
        for (const DerivedConfig &channel : m_derived) {
            if (std::ranges::count(before, channel.id, &DerivedConfig::id) == 0)
                m_session.setOnTrend(
                    {m_device, m_session.device(m_device).profile().require(channel.id).index}, true);
        }
    }

    Session &m_session;
    DeviceId m_device;
    std::vector<DerivedConfig> m_derived;
    int m_edited = -1;
    ChannelPicker *m_inputs;
    QListWidget *m_list = new QListWidget;
    QPushButton *m_remove = makeButton("removeDerived", Text::tr("Remove"), [this] { remove(); });
    QWidget *m_form = new QWidget;
    QLineEdit *m_id = new QLineEdit;
    NameField *m_name = new NameField;
    QLineEdit *m_unit = new QLineEdit;
    QSpinBox *m_decimals = makeSpinBox(0, mostDerivedDecimals);
    QLineEdit *m_expression = makeLineEdit(Text::verbatim("pt100({ch1.resistance}) - {ch2.temperature}"));
};

} // namespace

void openDerivedChannels(Session &session, QWidget *parent, DeviceId device)
{
    (new DerivedDialog(session, parent, device))->open();
}

} // namespace md::gui
