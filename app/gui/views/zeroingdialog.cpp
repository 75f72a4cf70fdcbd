#include "app/gui/views/zeroingdialog.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/labels.h"
#include "app/gui/common/tables.h"
#include "core/model/valuetext.h"

#include <QBoxLayout>
#include <QDialogButtonBox>

#include <QTreeWidget>

namespace md::gui {

ZeroingDialog::ZeroingDialog(ParameterModel &model, QWidget *parent)
    : QDialog(parent), m_model(model),
      m_table(makeList("zeroing", {Text::tr("Channel"), Text::tr("Reading"), Text::tr("Offset now"),
                                   Text::tr("New offset")})),
      m_write(makeButton("writeOffsets", Text::tr("Write offsets"), [this] {
          m_model.requestWrite(order());
          accept();
      }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_write->setEnabled(false);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_write, QDialogButtonBox::ActionRole);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(captioned(
        (new PlainLabel)->wrapped(),
        Text::tr(
            "1. Short the leads of each channel to be zeroed, at their far end. Let the readings settle, then measure.")));
    layout->addWidget(makeButton("measure", Text::tr("Measure"), [this] { measure(); }), 0, Qt::AlignLeft);
    layout->addWidget(captioned(
        (new PlainLabel)->wrapped(),
        Text::tr(
            "2. Tick the channels that you shorted. A small resistor reads like a short, so none is ticked for you.")));
    layout->addWidget(m_table);
    layout->addWidget(buttons);
    resize(90 * fontMetrics().horizontalAdvance('0'), 24 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&model.session(), &Session::readFinished, this, &ZeroingDialog::takeMeasurement);
    connect(m_table, &QTreeWidget::itemChanged, this,
            [this] { m_write->setEnabled(!order().items.empty()); });
    inEachLanguage(this, [this] {
        setWindowTitle(Text::tr("Zero leads").str());

        showSteps();
    });
    measure();
}

void ZeroingDialog::measure()
{
    m_steps.clear();
    showSteps();
    m_askedAt = Clock::system().now();
    m_model.session().read(m_model.deviceId(), zeroingInputs(m_model.profile()));
}

void ZeroingDialog::takeMeasurement(DeviceId device)
{
    const auto isNew = [this](ParamIndex index) {
        return m_model.device().samples[index].time.steady >= m_askedAt;
    };
    if (!m_askedAt || device != m_model.deviceId() ||
        !std::ranges::all_of(zeroingInputs(m_model.profile()), isNew))
        return;
    m_askedAt.reset();
    m_steps = planZeroing(m_model.profile(), m_model.device().lookup());
    showSteps();
}

void ZeroingDialog::showSteps()
{
    m_table->clear();
    for (const ZeroingStep &step : m_steps) {
        const Parameter &offset = m_model.profile()[step.offset];
        const auto shown = [&](const Value &value) { return displayWithUnit(offset, value).str(); };
        auto *item =
            new QTreeWidgetItem({offset.channelTitle.str(), shown(step.reading), shown(step.oldOffset),
                                 step.newOffset ? shown(*step.newOffset) : step.reason.str()});
        if (step.newOffset)
            item->setCheckState(0, Qt::Unchecked);
        item->setDisabled(!step.newOffset);
        m_table->addTopLevelItem(item);
    }
    m_write->setEnabled(false);
}

WriteOrder ZeroingDialog::order() const
{
    WriteOrder order;
    for (int row = 0; row < m_table->topLevelItemCount(); ++row) {
        if (m_table->topLevelItem(row)->checkState(0) == Qt::Checked)
            order.items.push_back({m_steps[row].offset, m_steps[row].newOffset.value()});
    }
    return order;
}

} // namespace md::gui
