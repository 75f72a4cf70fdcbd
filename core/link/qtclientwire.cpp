#include "core/link/qtclientwire.h"

#include "core/link/serialports.h"

#include <QModbusRtuSerialClient>
#include <QModbusTcpClient>
#include <QVariant>

namespace md {
namespace {

// Qt would decode each reply into registers, and reject the function codes that it has no decoder for.
template <class Client>
class RawClient final : public Client
{
public:
    using Client::Client;

protected:
    bool processResponse(const QModbusResponse & /*response*/, QModbusDataUnit * /*data*/) override
    {
        return true;
    }
};

// Stands in for a port that is known to be gone.
class AbsentWire final : public Wire
{
public:
    explicit AbsentWire(QString port) : m_port(std::move(port)) {}
    void open() override
    {
        emit failed(Text::tr("%1 is now another adapter. Plug in the usual one, or choose the port again.")
                        .arg(m_port));
    }
    void close() override {}
    void transmit(const Frame & /*request*/, const QByteArray & /*bytes*/, Duration /*timeout*/) override {}

private:
    QString m_port;
};

} // namespace

std::unique_ptr<Wire> makeSystemWire(LinkSettings &settings)
{
    const bool serial = settings.transport == Transport::Serial;
    if (serial) {
        const std::optional<SerialPortEntry> found = locatePort(settings, currentSerialPorts());
        if (!found)
            return std::make_unique<AbsentWire>(settings.port);
        settings.port = found->port;
        settings.adapter = found->adapter;
    }
    if (settings.framing == (serial ? Framing::Rtu : Framing::Tcp))
        return std::make_unique<QtClientWire>(settings);
    return std::make_unique<PortWire>(settings);
}

void QtClientWire::open()
{
    if (settings().transport == Transport::Serial)
        openSerial();
    else
        openNetwork();
    m_client->setNumberOfRetries(0); // Qt would repeat writes too.
}

void QtClientWire::openSerial()
{
    auto *client = new RawClient<QModbusRtuSerialClient>(this);
    m_client = client;
    const LineFormat &line = settings().line;
    client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, serialPortPath(settings().port));
    client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, line.baud);
    client->setConnectionParameter(QModbusDevice::SerialDataBitsParameter, line.dataBits);
    client->setConnectionParameter(QModbusDevice::SerialParityParameter, toQtParity(line.parity));
    client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter, line.stopBits);
    watch(client->device());
    if (!client->connectDevice())
        return;
    client->setInterFrameDelay(static_cast<int>(std::chrono::ceil<Milliseconds>(settings().silence()) / 1us));
    m_leadIn = std::chrono::microseconds(client->interFrameDelay());
    device()->startTransaction();
    reportOpened();
}

void QtClientWire::openNetwork()
{
    m_client = new RawClient<QModbusTcpClient>(this);
    const QString &host = settings().host;
    m_client->setConnectionParameter(QModbusDevice::NetworkAddressParameter,
                                     host.contains(':') ? '[' + host + ']' : host);
    m_client->setConnectionParameter(QModbusDevice::NetworkPortParameter, settings().tcpPort);
    connect(this, &Wire::opened, this, [this] { device()->startTransaction(); });
    watch(m_client->device());
    m_client->connectDevice();
}

void QtClientWire::close()
{
    if (!m_client)
        return;
    bypassQtClient();
    PortWire::close();
}

void QtClientWire::transmit(const Frame &request, const QByteArray &bytes, Duration timeout)
{
    if (m_bypassed) {
        PortWire::transmit(request, bytes, timeout);
        return;
    }
    // Deleting a reply that Qt still waits for crashes it; such a one frees itself when Qt gives up.
    if (m_reply && m_reply->isFinished())
        delete m_reply;
    else if (m_reply)
        connect(m_reply, &QModbusReply::finished, m_reply, &QObject::deleteLater);

    m_client->setTimeout(static_cast<int>(std::max<qint64>(timeout / 1ms, 10)));
    m_reply = m_client->sendRawRequest(
        QModbusRequest(static_cast<QModbusPdu::FunctionCode>(request.function), request.data), request.unit);
    if (!m_reply)
        reportFailure(Text::tr("The connection to %1 was lost.").arg(settings().address()));
    else if (settings().transport == Transport::Network)
        flush();
}

bool QtClientWire::agreesWith(const Frame &reply)
{
    if (m_bypassed)
        return true;
    if (!m_reply || !m_reply->isFinished())
        return false;
    // The data is enough, as only an exception has a single byte. Qt keeps its function code in an enum that
    // it does
    // not fit, so reading that is undefined.
    return m_reply->rawResult().data() == reply.data;
}

void QtClientWire::bypassQtClient()
{
    if (std::exchange(m_bypassed, true))
        return;
    device()->disconnect(m_client);
    if (device()->isTransactionStarted())
        device()->rollbackTransaction();
}

// Qt's slot runs first and drains the device. The open read transaction lets us read the same bytes again.
QByteArray QtClientWire::takeBytes()
{
    if (m_bypassed || !device()->isTransactionStarted())
        return PortWire::takeBytes();
    device()->rollbackTransaction();
    QByteArray bytes = PortWire::takeBytes();
    device()->startTransaction();
    return bytes;
}

} // namespace md
