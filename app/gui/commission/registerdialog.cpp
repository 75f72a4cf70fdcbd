#include "app/gui/commission/dialogs.h"
#include "app/gui/common/confirm.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/common/tables.h"
#include "app/gui/setup/linkform.h"
#include "core/commission/rawaccess.h"
#include "core/model/codec.h"
#include "core/model/valuetext.h"
#include "core/poll/writer.h"

#include <QComboBox>
#include <QDateTime>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>
#include <QTreeWidget>

namespace md::gui {
namespace {

constexpr std::array types{DataType::Int16,   DataType::UInt16, DataType::Int32,  DataType::UInt32,
                           DataType::Float32, DataType::Int64,  DataType::UInt64, DataType::Float64,
                           DataType::Bcd16,   DataType::Bcd32,  DataType::Text};

Task<std::vector<WriteOutcome>> writeOrder(DeviceReader &reader, WriteOrder order)
{
    Writer writer(reader);
    co_return co_await writer.run(order);
}

// A float in the wrong byte order has dozens of digits. The chosen one is shown in full below the grid.
QString shortened(const Parameter &parameter, const QString &digits)
{
    constexpr qsizetype longest = 14;
    return parameter.isFloat() && digits.size() > longest ? "≈" + QString::number(digits.toDouble(), 'g', 7)
                                                          : digits;
}

class RegisterDialog final : public JobDialog
{
public:
    RegisterDialog(Session &session, QWidget *parent, const Place &place)
        : JobDialog(session, parent, Text::tr("Registers"), {176, 38}), m_link(new LinkForm),
          m_unit(makeSpinBox(1, 255)),
          m_table(makeChoice({Text::tr("Holding registers"), Text::tr("Input registers"), Text::tr("Coils"),
                              Text::tr("Discrete inputs")})),
          m_addressing(makeChoice(addressingLabels())), m_start(new QLineEdit("0")),
          m_count(makeSpinBox(1, mostRegistersPerRead)),
          m_rows(makeList("registers", {Text::tr("Address"), Text::tr("Wire address"), Text::tr("Raw"),
                                        Text::tr("Value")})),
          m_readings(new QTableWidget(types.size(), byteOrderNames.size())), m_chosen(new PlainLabel),
          m_value(new QLineEdit)
    {
        if (place.link)
            m_link->setSettings(*place.link);
        m_unit->setValue(place.unit);
        m_count->setValue(16);
        addFormRow(m_link->form(), Text::tr("Unit address"), m_unit, "unit");
        addFormRow(m_link->form(), Text::tr("Register table"), m_table, "table");
        addFormRow(m_link->form(), Text::tr("Addresses count"), m_addressing, "addressing");
        addFormRow(m_link->form(), Text::tr("First address"), m_start, "start");
        addFormRow(m_link->form(), Text::tr("Count"), m_count, "count");
        layOut();

        addButton("readRegisters", Text::tr("Read"), [this] { read(); });
        connect(m_start, &QLineEdit::returnPressed, this, [this] { attempt([this] { read(); }); });
        connect(m_addressing, &QComboBox::currentIndexChanged, this, [this] { renumber(); });
        connect(m_rows, &QTreeWidget::itemSelectionChanged, this, [this] { interpret(); });
        connect(m_readings, &QTableWidget::itemSelectionChanged, this, [this] { showChosen(); });
        connect(this, &QDialog::finished, this, [this] { this->session().closeIfUnused(m_opened); });
        showChosen();
        say(Tone::Muted,
            Text::tr(
                "Press Read, select the first register of a value, and look for a plausible number among the types and byte orders."));
    }

private:
    /// What is on screen, whatever the form has been changed to since.
    struct Shown {
        LinkSettings link;
        int unit = 1;
        Block block;
        std::vector<Value> values;
    };

    void layOut()
    {
        m_rows->setSelectionMode(QAbstractItemView::ContiguousSelection);
        m_rows->setFixedWidth(40 * fontMetrics().horizontalAdvance('0'));
        m_readings->setObjectName("readings");
        // Four 64-bit numbers must fit side by side.
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.88);
        m_readings->setFont(small);
        m_readings->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_readings->setSelectionMode(QAbstractItemView::SingleSelection);
        m_readings->setHorizontalHeaderLabels(allNames(byteOrderNames).split(", "));
        m_readings->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_readings->horizontalHeader()->setMinimumSectionSize(12 * fontMetrics().horizontalAdvance('0'));
        for (int row = 0; row < m_readings->rowCount(); ++row)
            m_readings->setVerticalHeaderItem(row,
                                              new QTableWidgetItem(nameOf(dataTypeNames, types.at(row))));
        m_readings->setCurrentCell(1, 0);
        m_value->setObjectName("newValue");
        withPlaceholder(m_value, Text::tr("New value"));
        m_write =
            makeButton("writeRegister", Text::tr("Write…"), [this] { attempt([this] { askToWrite(); }); });
        m_name = makeButton("makeParameter", Text::tr("Make a parameter…"), [this] { makeParameter(); });

        auto *actions = new QHBoxLayout;
        actions->addWidget(m_value, 1);
        actions->addWidget(m_write);
        actions->addWidget(m_name);
        auto *right = new QVBoxLayout;
        right->addWidget(m_readings);
        right->addWidget(m_chosen->wrapped());
        right->addLayout(actions);
        auto *sides = new QHBoxLayout;
        sides->addWidget(m_link, 0, Qt::AlignTop);
        sides->addWidget(m_rows);
        sides->addLayout(right, 1);
        body()->addLayout(sides);
    }

    Addressing addressing() const { return static_cast<Addressing>(m_addressing->currentIndex()); }

    // A link that has devices keeps its settings, so a form that says otherwise must not pass unremarked.
    LinkId openLink(const LinkSettings &settings)
    {
        const LiveLink *known = session().linkAt(settings.address());
        if (known && !known->devices.empty() && known->settings.describeFormat() != settings.describeFormat())
            throw InputError(
                Text::tr("Other devices use this link at %1. Choose the same, or edit the link first.")
                    .arg(known->settings.describeFormat()));
        if (!known || known->id != m_opened)
            session().closeIfUnused(m_opened);
        return m_opened = session().openLink(settings);
    }

    void read()
    {
        if (isRunning())
            return;
        Block block =
            parseAddress(m_start->text(), static_cast<Table>(m_table->currentIndex()), addressing());
        block.count = std::min(m_count->value(), addressSpace - block.address);
        m_table->setCurrentIndex(static_cast<int>(block.table));
        beginWork();
        fetch({m_link->settings(), m_unit->value(), block}, {});
    }

    void fetch(const Shown &wanted, const std::pair<Tone, Text> &afterWrite)
    {
        std::vector<Parameter> parameters;
        for (int address = wanted.block.address; address < wanted.block.end(); ++address)
            parameters.push_back(rawParameter(wanted.block.table, address, DataType::UInt16));
        const DeviceType type = rawDevice(parameters);
        run<PassResult>(
            openLink(wanted.link),
            [type, unit = wanted.unit](Workbench &bench) {
                return bench.reader(type, unit).read(type.profile->select(&Parameter::isReadable));
            },
            [this, wanted, afterWrite](const PassResult &result) {
                if (wanted.block != m_shown.block)
                    m_rows->clear();
                m_shown = wanted;
                m_shown.values.clear();
                for (const Reading &reading : result.readings)
                    m_shown.values.push_back(reading.value);
                fillRows();
                const Text when = Text::tr("Unit %1, read at %2.")
                                      .arg(wanted.unit, QTime::currentTime().toString("HH:mm:ss"));
                say(std::max(afterWrite.first, result.problem.isEmpty() ? Tone::Muted : Tone::Error),
                    afterWrite.second.then(when).then(result.problem));
            });
    }

    void renumber()
    {
        if (!m_shown.values.empty()) {
            m_start->setText(spellAddress(m_shown.block.table, m_shown.block.address, addressing()));
            fillRows();
        } else {
            m_start->setText(spellAddress(static_cast<Table>(m_table->currentIndex()), 0, addressing()));
        }
    }

    void fillRows()
    {
        for (int i = 0; i < m_shown.block.count; ++i) {
            const int address = m_shown.block.address + i;
            const Value &value = m_shown.values[i];
            QTreeWidgetItem *row =
                i < m_rows->topLevelItemCount() ? m_rows->topLevelItem(i) : new QTreeWidgetItem(m_rows);
            const QStringList cells{
                spellAddress(m_shown.block.table, address, addressing()),
                QString::asprintf("0x%04X", address),
                value.isGood() ? QString::asprintf("%04X", static_cast<int>(value.code().value_or(0)))
                               : QString("—"),
                displayValue(rawParameter(m_shown.block.table, address, DataType::UInt16), value).str()};
            for (int column = 0; column < cells.size(); ++column)
                row->setText(column, cells[column]);
        }
        if (m_rows->selectedItems().isEmpty())
            m_rows->setCurrentItem(m_rows->topLevelItem(0));
        interpret();
    }

    // It starts at the first selected register. Text is as long as the selection.
    std::optional<Parameter> parameterAt(int row, int column) const
    {
        const QList<QTreeWidgetItem *> selected = m_rows->selectedItems();
        if (selected.isEmpty() || row < 0)
            return std::nullopt;
        int first = m_shown.block.count;
        for (QTreeWidgetItem *item : selected)
            first = std::min(first, m_rows->indexOfTopLevelItem(item));
        Parameter parameter = rawParameter(m_shown.block.table, m_shown.block.address + first, types.at(row),
                                           byteOrderNames.at(column).value);
        if (parameter.type == DataType::Text)
            parameter.block.count = std::min(static_cast<int>(selected.size()), mostRegistersPerWrite);
        return m_shown.block.contains(parameter.block) ? std::optional(parameter) : std::nullopt;
    }

    QString valueOf(const Parameter &parameter) const
    {
        Words words;
        for (const Value &value :
             std::span(m_shown.values)
                 .subspan(parameter.block.address - m_shown.block.address, parameter.block.count)) {
            if (!value.isGood())
                return "—";
            words << static_cast<quint16>(value.code().value_or(0));
        }
        const Value value = decodeValue(parameter, words);
        return value.isGood() ? displayValue(parameter, value).str() : "—";
    }

    void interpret()
    {
        const bool bits = holdsBits(m_shown.block.table);
        m_readings->setEnabled(!bits);
        for (int row = 0; row < m_readings->rowCount(); ++row) {
            for (int column = 0; column < m_readings->columnCount(); ++column) {
                const std::optional<Parameter> parameter = parameterAt(row, column);
                m_readings->setItem(row, column,
                                    new QTableWidgetItem(parameter && !bits
                                                             ? shortened(*parameter, valueOf(*parameter))
                                                             : QString()));
            }
        }
        showChosen();
    }

    std::optional<Parameter> chosen() const
    {
        return parameterAt(m_readings->currentRow(), m_readings->currentColumn());
    }

    void showChosen()
    {
        const std::optional<Parameter> parameter = chosen();
        m_chosen->setText(parameter ? Text::tr("%1: %2").arg(parameter->id, valueOf(*parameter)).str()
                                    : QString());
        m_name->setEnabled(parameter.has_value());
        m_write->setEnabled(parameter && parameter->isWritable());
        m_value->setEnabled(m_write->isEnabled());
    }

    void askToWrite()
    {
        const Parameter parameter = chosen().value();
        const Value value = parseValue(parameter, m_value->text());
        const Text question =
            Text::tr("Write to %1 (unit %2)?")
                .arg(m_shown.link.address(), m_shown.unit)
                .then(Text::tr("\n\n%1 → %2\n%3")
                          .arg(parameter.id, displayValue(parameter, value), parameter.hazard));
        confirm(this, question, Text::tr("Write"), [this, parameter, value, shown = m_shown] {
            attempt([&] { write(parameter, value, shown); });
        });
    }

    void write(const Parameter &parameter, const Value &value, const Shown &shown)
    {
        const DeviceType type = rawDevice({parameter});
        const WriteOrder order{
            .items = {{0, value}},
            .hazardsConfirmed = true,
            .observer = session().journal().observer({Text::verbatim("raw@" + QString::number(shown.unit)),
                                                      "raw", shown.link.address(), shown.unit},
                                                     type.profile, session().authority().actor())};
        beginWork();
        run<std::vector<WriteOutcome>>(
            openLink(shown.link),
            [type, order, unit = shown.unit](Workbench &bench) {
                return writeOrder(bench.reader(type, unit), order);
            },
            [this, type, shown](const std::vector<WriteOutcome> &outcomes) {
                emit session().journalChanged();
                fetch(shown, {outcomes.front().succeeded() ? Tone::Good : Tone::Error,
                              outcomes.front().describe(*type.profile)});
            },
            true);
    }

    void makeParameter()
    {
        const Parameter parameter = chosen().value();
        const QString table = nameOf(tableNames, parameter.block.table);
        QJsonObject entry{{"id", table + QString::number(parameter.block.address)},
                          {"table", table},
                          {"address", parameter.block.address},
                          {"type", nameOf(dataTypeNames, parameter.type)}};
        if (parameter.order != ByteOrder::ABCD && !holdsBits(parameter.block.table))
            entry["order"] = nameOf(byteOrderNames, parameter.order);
        if (parameter.type == DataType::Text)
            entry["registers"] = parameter.block.count;
        m_draft->parameters.push_back(entry);
        m_draft->unsaved = true;
        openProfileEditor(session(), this, m_draft, {m_shown.link, m_shown.unit});
    }

    void reject() override
    {
        if (isRunning() || !m_draft->unsaved)
            JobDialog::reject();
        else
            confirm(this, Text::tr("The profile is not saved."), Text::tr("Discard"),
                    [this] { JobDialog::reject(); });
    }

    LinkForm *m_link;
    QSpinBox *m_unit;
    QComboBox *m_table;
    QComboBox *m_addressing;
    QLineEdit *m_start;
    QSpinBox *m_count;
    QTreeWidget *m_rows;
    QTableWidget *m_readings;
    PlainLabel *m_chosen;
    QLineEdit *m_value;
    QPushButton *m_write = nullptr;
    QPushButton *m_name = nullptr;
    LinkId m_opened{};
    Shown m_shown;
    std::shared_ptr<ProfileDraft> m_draft = std::make_shared<ProfileDraft>(ProfileDraft::named({}));
};

} // namespace

void openRegisters(Session &session, QWidget *parent, const Place &place)
{
    (new RegisterDialog(session, parent, place))->open();
}

} // namespace md::gui
