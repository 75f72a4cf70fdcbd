#include "core/link/portwire.h"

#include "core/link/serialports.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace md {
namespace {

constexpr Milliseconds shortestConnectTimeout = 3s;

Text explainSocketFailure(const QString &address, QAbstractSocket::SocketError error, const QString &detail)
{
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
        return Text::
            tr("%1 refused the connection. Check the port number (usually 502), and that the device is a TCP server with a connection free.")
                .arg(address);
    case QAbstractSocket::HostNotFoundError:
        return Text::tr("The host of %1 was not found. Check its name, or use its IP address.").arg(address);
    case QAbstractSocket::RemoteHostClosedError:
        return Text::tr("%1 closed the connection. Check that no other program holds its only connection.")
            .arg(address);
    case QAbstractSocket::SocketTimeoutError:
        return Text::tr("%1 does not accept a connection. Check the IP address, the cable and any firewall.")
            .arg(address);
    default:
        return Text::tr("The connection to %1 failed (%2). Check the network and the IP address.")
            .arg(address, detail);
    }
}

} // namespace

PortWire::PortWire(LinkSettings settings) : m_settings(std::move(settings)) {}

void PortWire::open()
{
    if (m_settings.transport == Transport::Network) {
        auto *socket = new QTcpSocket(this);
        watch(socket);
        socket->connectToHost(m_settings.host, static_cast<quint16>(m_settings.tcpPort));
        return;
    }
    auto *port = new QSerialPort(this);
    configurePort(*port, m_settings);
    watch(port);
    if (port->open(QIODevice::ReadWrite)) {
        port->clear();
        reportOpened();
    }
}

void PortWire::close()
{
    blockSignals(true);
    m_connectTimeout.stop();
    if (auto *socket = qobject_cast<QTcpSocket *>(m_device))
        socket->abort();
    else if (m_open)
        m_device->close();
    m_open = false;
}

void PortWire::transmit(const Frame & /*request*/, const QByteArray &bytes, Duration /*timeout*/)
{
    m_device->write(bytes);
    flush();
}

// Both classes would otherwise wait for a turn of the event loop before they write.
void PortWire::flush()
{
    if (m_settings.transport == Transport::Network)
        static_cast<QTcpSocket *>(m_device)->flush();
    else
        static_cast<QSerialPort *>(m_device)->flush();
}

void PortWire::watch(QIODevice *device)
{
    m_device = device;
    connect(device, &QIODevice::readyRead, this, [this] {
        if (const QByteArray bytes = takeBytes(); !bytes.isEmpty())
            emit received(bytes);
    });
    if (auto *socket = qobject_cast<QTcpSocket *>(device))
        watchSocket(socket);
    else
        watchSerial(qobject_cast<QSerialPort *>(device));
}

void PortWire::watchSerial(QSerialPort *port)
{
    connect(port, &QSerialPort::errorOccurred, this, [this, port](QSerialPort::SerialPortError error) {
        if (error == QSerialPort::NoError)
            return;
        reportFailure(m_open
                          ? Text::tr("The port %1 was lost. Plug the adapter in again.").arg(m_settings.port)
                          : explainOpenFailure(m_settings.port, error, port->errorString()));
    });
}

void PortWire::watchSocket(QTcpSocket *socket)
{
    socket->setProxy(QNetworkProxy::NoProxy); // An office's web proxy is no way to an instrument.
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        reportOpened();
    });
    connect(socket, &QTcpSocket::errorOccurred, this, [this, socket](QAbstractSocket::SocketError error) {
        reportFailure(explainSocketFailure(m_settings.address(), error, socket->errorString()));
    });
    m_connectTimeout.callOnTimeout(this, [this] {
        reportFailure(explainSocketFailure(m_settings.address(), QAbstractSocket::SocketTimeoutError, {}));
    });
    m_connectTimeout.start(std::max(shortestConnectTimeout, m_settings.timeout));
}

void PortWire::reportOpened()
{
    m_connectTimeout.stop();
    m_open = true;
    emit opened();
}

// Qt raises these errors deep inside its own read and write code, where closing the device is not safe.
void PortWire::reportFailure(const Text &problem)
{
    QMetaObject::invokeMethod(
        this, [this, problem] { emit failed(problem); }, Qt::QueuedConnection);
}

QByteArray PortWire::takeBytes()
{
    return m_device->read(m_device->bytesAvailable());
}

} // namespace md
