#include "app/gui/station/stationdialog.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/channelpicker.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/status.h"
#include "app/gui/station/autostart.h"
#include "core/workspace/pin.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QTabWidget>

namespace md::gui {
namespace {

QWidget *makeHint(const Text &text)
{
    return captioned((new PlainLabel(Tone::Muted))->wrapped(), text);
}

} // namespace

StationDialog::StationDialog(Session &session, WorkspaceFile &file, QWidget *parent, DeviceId device)
    : FormDialog(parent, Text::tr("Set up the station"), {125, 32}), m_session(session), m_file(file),
      m_setup(session.station()), m_tabs(new QTabWidget), m_order(new QListWidget)
{
    m_tabs->setObjectName("stationTabs");
    body()->addWidget(m_tabs);
    addTab(m_tabs, makeTilesPage(device), Text::tr("Tiles"));
    addTab(m_tabs, makeOperatorPage(device), Text::tr("Operators"));
    addTab(m_tabs, makeUnattendedPage(), Text::tr("Unattended"));
    inEachLanguage(this, [this] { listTiles(); });
    setCommit([this] { commit(); });
}

void StationDialog::askForPin()
{
    m_tabs->setCurrentIndex(1);
    m_opensLocked->setChecked(true);
    m_pin->setFocus();
    say(Tone::Warning, Text::tr("Set a PIN, or anyone could leave operator mode."));
}

QWidget *StationDialog::makeTilesPage(DeviceId device)
{
    ChannelPicker *picker =
        ChannelPicker::editing(m_session, m_setup.tiles, &Parameter::isReadable, [this] { listTiles(); });
    picker->showDevice(device);
    nameField(m_order, "order", Text::tr("Tiles"));
    auto *page = new QWidget;
    auto *grid = new QGridLayout(page);
    grid->addWidget(makeHint(Text::tr("Tick the values that the station shows.")), 0, 0);
    grid->addWidget(picker, 1, 0, 2, 1);
    grid->addWidget(makeHint(Text::tr("They fill the screen in this order.")), 0, 1, 1, 2);
    grid->addWidget(m_order, 1, 1, 1, 2);
    grid->addWidget(makeButton("earlier", Text::tr("Move up"), [this] { moveTile(-1); }), 2, 1);
    grid->addWidget(makeButton("later", Text::tr("Move down"), [this] { moveTile(1); }), 2, 2);
    for (int column = 0; column < 3; ++column)
        grid->setColumnStretch(column, column == 0 ? 2 : 1);
    return page;
}

QWidget *StationDialog::makeOperatorPage(DeviceId device)
{
    ChannelPicker *picker = ChannelPicker::editing(m_session, m_setup.operatorWrites, &Parameter::isWritable);
    picker->showDevice(device);
    m_pin =
        makeLineEdit(m_setup.config.pinHash.isEmpty() ? Text::tr("4 to 12 digits") : Text::tr("Unchanged"));
    m_pinAgain = new QLineEdit;
    for (QLineEdit *field : {m_pin, m_pinAgain})
        field->setEchoMode(QLineEdit::Password);
    m_relock = makeSpinBox(1, longestRelockMinutes, " min");
    m_relock->setValue(m_setup.config.relockMinutes);
    m_opensLocked = makeCheckBox("opensLocked", Text::tr("Open in operator mode"));
    m_opensLocked->setChecked(m_setup.config.operatorMode);

    auto *page = new QWidget;
    auto *grid = new QGridLayout(page);
    auto *form = new QFormLayout;
    grid->addWidget(makeHint(Text::tr("Tick what operators may change. Everything else is refused.")), 0, 0);
    grid->addWidget(picker, 1, 0);
    grid->addLayout(form, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    addFormRow(form, Text::tr("PIN"), m_pin, "pin");
    addFormRow(form, Text::tr("PIN again"), m_pinAgain, "pinAgain");
    addFormRow(form, Text::tr("Lock again when idle for"), m_relock, "relock");
    form->addRow(m_opensLocked);
    form->addRow(makeHint(Text::tr(
        "The PIN guards against accidents. It does not stop someone who can edit this computer's files or run other programs on it.")));
    return page;
}

QWidget *StationDialog::makeUnattendedPage()
{
    m_unattended =
        makeCheckBox("unattended", Text::tr("Connect and record as soon as this workspace is opened"));
    m_atLogin = makeCheckBox("atLogin", Text::tr("Open this workspace at login, and again after a crash"));
    m_unattended->setChecked(m_setup.config.unattended);
    m_atLogin->setChecked(opensAtLogin(m_file.path()));
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->addWidget(m_unattended);
    layout->addWidget(m_atLogin);
    layout->addWidget(makeHint(Text::tr(
        "It records the channels of the last recording, to the same log. To come back after a power cut, the computer must also start and log in by itself.")));
    layout->addStretch();
    return page;
}

void StationDialog::listTiles()
{
    m_order->clear();
    for (const Channel &tile : m_setup.tiles)
        m_order->addItem(nameOf(m_session, tile).str());
    m_order->setCurrentRow(m_order->count() - 1);
}

void StationDialog::moveTile(int places)
{
    const int from = m_order->currentRow();
    const int to = from + places;
    if (from < 0 || to < 0 || to >= m_order->count())
        return;
    std::swap(m_setup.tiles[from], m_setup.tiles[to]);
    listTiles();
    m_order->setCurrentRow(to);
}

void StationDialog::commit()
{
    if (plainForm(m_pin->text()) != plainForm(m_pinAgain->text()))
        throw InputError(Text::tr("The two PINs differ."));
    if (m_atLogin->isChecked() && m_file.path().isEmpty())
        throw InputError(Text::tr("Save the workspace first, so that there is a file to open at login."));
    StationSetup setup = m_setup;
    setup.config = {m_unattended->isChecked(), m_opensLocked->isChecked(),
                    m_pin->text().isEmpty() ? m_setup.config.pinHash : hashPin(m_pin->text()),
                    m_relock->value()};
    m_session.setStation(setup);
    setOpensAtLogin(m_file.path(), m_atLogin->isChecked());
}

} // namespace md::gui
