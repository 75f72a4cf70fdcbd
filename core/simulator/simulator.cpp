#include "core/simulator/simulator.h"

#include "core/link/serialports.h"
#include "core/simulator/pseudoterminal.h"

#include <QHostInfo>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace md {

Simulator::Simulator(Simulation simulation) : m_simulation(std::move(simulation)) {}

Simulator::~Simulator()
{
    // The connections refer to the simulation, so they go first.
    qDeleteAll(findChildren<QObject *>(Qt::FindDirectChildrenOnly));
}

LinkSettings Simulator::listen()
{
    if (m_simulation.link.transport == Transport::Network) {
        listenOnNetwork();
    } else if (m_simulation.link.port == pseudoTerminal) {
        auto *terminal = new PseudoTerminal;
        terminal->setParent(this);
        m_simulation.link.port = terminal->path();
        serve(terminal);
    } else {
        listenOnSerialPort();
    }
    return m_simulation.link;
}

void Simulator::listenOnNetwork()
{
    LinkSettings &link = m_simulation.link;
    QHostAddress address(link.host);
    if (address.isNull())
        address = link.host == "localhost" ? QHostAddress(QHostAddress::LocalHost)
                                           : QHostInfo::fromName(link.host).addresses().value(0);
    auto *server = new QTcpServer(this);
    server->setProxy(QNetworkProxy::NoProxy);
    server->setListenBacklogSize(512);
    if (address.isNull() || !server->listen(address, static_cast<quint16>(link.tcpPort)))
        throw InputError(Text::tr("Cannot listen on %1 (%2). Choose another port or address.")
                             .arg(link.address(), server->errorString()));
    link.tcpPort = server->serverPort();
    connect(server, &QTcpServer::newConnection, this, [this, server] {
        while (QTcpSocket *socket = server->nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            serve(socket);
        }
    });
}

void Simulator::listenOnSerialPort()
{
    auto *port = new QSerialPort(this);
    configurePort(*port, m_simulation.link);
    if (!port->open(QIODevice::ReadWrite))
        throw InputError(explainOpenFailure(m_simulation.link.port, port->error(), port->errorString()));
    // A dead port stays readable for ever, which would spin the processor.
    connect(
        port, &QSerialPort::errorOccurred, port,
        [port](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && port->isOpen())
                port->close();
        },
        Qt::QueuedConnection);
    serve(port);
}

void Simulator::serve(QIODevice *device)
{
    auto *socket = qobject_cast<QTcpSocket *>(device);
    const auto send = [device, socket](const QByteArray &bytes) {
        if (device->isWritable())
            device->write(bytes);
        if (socket)
            socket->flush();
    };
    const auto hangUp = [socket](bool abruptly) {
        if (socket)
            QMetaObject::invokeMethod(
                socket, [=] { abruptly ? socket->abort() : socket->disconnectFromHost(); },
                Qt::QueuedConnection);
    };
    SimulatedLine::Port port{send, hangUp};
    if (const auto *terminal = dynamic_cast<PseudoTerminal *>(device))
        port.baudOfClient = [terminal] { return terminal->baud(); };
    const auto line = std::make_shared<SimulatedLine>(m_simulation, Clock::system(), port);
    connect(device, &QIODevice::readyRead, device, [device, line] { line->receive(device->readAll()); });
}

} // namespace md
