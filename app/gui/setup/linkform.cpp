#include "app/gui/setup/linkform.h"

#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QTimer>

namespace md::gui {
namespace {

QString labelOf(const SerialPortEntry &entry)
{
    return entry.description.isEmpty() ? entry.port : entry.port + " — " + entry.description;
}

} // namespace

QList<Text> addressingLabels()
{
    return {Text::tr("From 0, as on the wire"), Text::tr("From 1"), Text::tr("As a PLC: 40001")};
}

LinkForm::LinkForm(PortLister listPorts)
    : m_listPorts(std::move(listPorts)), m_form(new QFormLayout(this)),
      m_transport(makeChoice({Text::tr("Serial port"), Text::tr("Network (TCP)")})), m_port(new QComboBox),
      m_host(new QLineEdit), m_tcpPort(makeSpinBox(1, 65'535)),
      m_framing(makeChoice(
          {Text::verbatim("Modbus RTU"), Text::verbatim("Modbus TCP"), Text::verbatim("Modbus ASCII")})),
      m_baud(new QComboBox),
      m_parity(makeChoice({Text::tr("None", "parity"), Text::tr("Even"), Text::tr("Odd")})),
      m_dataBits(makeSpinBox(7, 8)), m_stopBits(makeSpinBox(1, 2)),
      m_timeout(makeSpinBox(1, longestTimeoutMs, " ms")), m_retries(makeSpinBox(0, mostRetries)),
      m_pause(makeSpinBox(0, longestPauseMs, " ms"))
{
    m_form->setContentsMargins({});
    for (QComboBox *box : {m_port, m_baud}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr); // It would turn a typed ttyS1 into ttyS10.
    }
    m_port->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_port->setMinimumContentsLength(20);
    m_baud->addItems({"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"});
    inEachLanguage(this, [this] {
        m_port->lineEdit()->setPlaceholderText(Text::tr("Plug in an adapter, or type a port").str());
        m_host->setPlaceholderText(Text::tr("IP address or name").str());
    });
    addFormRow(m_form, Text::tr("Connection"), m_transport, "transport");
    addFormRow(m_form, Text::tr("Port"), m_port, "port");
    addFormRow(m_form, Text::tr("Host"), m_host, "host");
    addFormRow(m_form, Text::tr("TCP port"), m_tcpPort, "tcpPort");
    addFormRow(m_form, Text::tr("Framing"), m_framing, "framing");
    addFormRow(m_form, Text::tr("Baud rate"), m_baud, "baud");
    addFormRow(m_form, Text::tr("Parity"), m_parity, "parity");
    addFormRow(m_form, Text::tr("Data bits"), m_dataBits, "dataBits");
    addFormRow(m_form, Text::tr("Stop bits"), m_stopBits, "stopBits");
    addFormRow(m_form, Text::tr("Timeout"), m_timeout, "timeout");
    addFormRow(m_form, Text::tr("Retries of a read"), m_retries, "retries");
    addFormRow(m_form, Text::tr("Pause between requests"), m_pause, "pause");
    m_tcpPort->setValue(LinkSettings().tcpPort);
    setFormat({});
    showRelevantRows();

    connect(m_transport, &QComboBox::currentIndexChanged, this, [this] {
        m_framing->setCurrentIndex(static_cast<int>(isSerial() ? Framing::Rtu : Framing::Tcp));
        showRelevantRows();
        emit addressChanged();
    });
    connect(m_framing, &QComboBox::currentIndexChanged, this, &LinkForm::showRelevantRows);
    connect(m_port, &QComboBox::currentTextChanged, this, &LinkForm::addressChanged);
    connect(m_host, &QLineEdit::textChanged, this, &LinkForm::addressChanged);
    connect(m_tcpPort, &QSpinBox::valueChanged, this, &LinkForm::addressChanged);
    // Qt has no signal for a port being plugged in.
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &LinkForm::refreshPorts);
    timer->start(500ms);
    refreshPorts();
}

bool LinkForm::isSerial() const
{
    return m_transport->currentIndex() == static_cast<int>(Transport::Serial);
}

void LinkForm::refreshPorts()
{
    std::vector<SerialPortEntry> ports = m_listPorts();
    if (ports == m_ports)
        return;
    m_ports = std::move(ports);
    const QString typed = m_port->currentText();
    m_port->clear();
    for (const SerialPortEntry &entry : m_ports)
        m_port->addItem(labelOf(entry));
    if (!typed.isEmpty())
        m_port->setEditText(typed);
}

void LinkForm::showRelevantRows()
{
    const auto framing = static_cast<Framing>(m_framing->currentIndex());
    m_form->setRowVisible(m_port, isSerial());
    m_form->setRowVisible(m_host, !isSerial());
    m_form->setRowVisible(m_tcpPort, !isSerial());
    // Behind a serial server, the baud rate still decides how long a reply takes.
    m_form->setRowVisible(m_baud, isSerial() || framing != Framing::Tcp);
    m_form->setRowVisible(m_parity, isSerial());
    m_form->setRowVisible(m_stopBits, isSerial());
    m_form->setRowVisible(m_dataBits, isSerial() && framing == Framing::Ascii);
}

LinkSettings LinkForm::addressed() const
{
    if (isSerial())
        return LinkSettings::fromAddress(m_port->currentText().section(" — ", 0, 0));
    const QString host = plainForm(m_host->text());
    if (host.isEmpty())
        throw InputError(Text::tr("Type the device's IP address or name."));
    // People paste whole addresses, with or without the scheme and the port.
    const bool bareIpv6 = host.count(':') > 1 && !host.contains('[') && !host.contains("://");
    const QString bare = bareIpv6 ? '[' + host + ']' : host.section("://", -1);
    const bool hasPort = bare.lastIndexOf(':') > bare.lastIndexOf(']');
    return LinkSettings::fromAddress("tcp://" +
                                     (hasPort ? bare : bare + ':' + QString::number(m_tcpPort->value())));
}

QString LinkForm::address() const
{
    try {
        return addressed().address();
    } catch (const InputError &) {
        return {};
    }
}

LinkSettings LinkForm::settings() const
{
    LinkSettings settings = addressed();
    settings.framing = static_cast<Framing>(m_framing->currentIndex());
    settings.line = {plainForm(m_baud->currentText()).toInt(),
                     settings.framing == Framing::Ascii ? m_dataBits->value() : 8,
                     static_cast<Parity>(m_parity->currentIndex()), m_stopBits->value()};
    if (settings.line.baud < lowestBaud || settings.line.baud > highestBaud)
        throw InputError(
            Text::tr("The baud rate must be a whole number from %1 to %2.").arg(lowestBaud, highestBaud));
    settings.timeout = Milliseconds(m_timeout->value());
    settings.retries = m_retries->value();
    settings.pause = Milliseconds(m_pause->value());
    return settings;
}

void LinkForm::setSettings(const LinkSettings &settings)
{
    setAddress(settings);
    setFormat(settings);
}

void LinkForm::setAddress(const LinkSettings &settings)
{
    m_transport->setCurrentIndex(static_cast<int>(settings.transport));
    if (settings.transport == Transport::Serial)
        m_port->setEditText(settings.port);
    m_host->setText(settings.host);
    m_tcpPort->setValue(settings.tcpPort);
}

void LinkForm::setFormat(const LinkSettings &settings)
{
    setLineFormat(settings.line);
    m_framing->setCurrentIndex(static_cast<int>(settings.framing));
    m_timeout->setValue(static_cast<int>(settings.timeout.count()));
    m_retries->setValue(settings.retries);
    m_pause->setValue(static_cast<int>(settings.pause.count()));
}

void LinkForm::setDefaults(const Profile &profile)
{
    setLineFormat(profile.line);
    m_pause->setValue(static_cast<int>(profile.pause.count()));
}

void LinkForm::setLineFormat(const LineFormat &line)
{
    m_baud->setCurrentIndex(m_baud->findText(QString::number(line.baud)));
    m_baud->setEditText(QString::number(line.baud));
    m_parity->setCurrentIndex(static_cast<int>(line.parity));
    m_dataBits->setValue(line.dataBits);
    m_stopBits->setValue(line.stopBits);
}

void LinkForm::setFormatLocked(bool locked)
{
    for (QWidget *field :
         QWidgetList{m_framing, m_baud, m_parity, m_dataBits, m_stopBits, m_timeout, m_retries, m_pause})
        field->setEnabled(!locked);
}

} // namespace md::gui
