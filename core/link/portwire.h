#pragma once

#include "core/link/wire.h"

#include <QTimer>

class QIODevice;
class QSerialPort;
class QTcpSocket;

namespace md {

/// A bare serial port or TCP socket.
class PortWire : public Wire
{
public:
    explicit PortWire(LinkSettings settings);

    void open() override;
    void close() override;
    void transmit(const Frame &request, const QByteArray &bytes, Duration timeout) override;

protected:
    const LinkSettings &settings() const { return m_settings; }
    QIODevice *device() const { return m_device; }

    /// Starts reporting the bytes and failures of a port or socket that is about to be opened.
    void watch(QIODevice *device);
    void reportOpened();
    void reportFailure(const Text &problem);
    void flush();
    virtual QByteArray takeBytes();

private:
    void watchSerial(QSerialPort *port);
    void watchSocket(QTcpSocket *socket);

    LinkSettings m_settings;
    QIODevice *m_device = nullptr;
    QTimer m_connectTimeout;
    bool m_open = false;
};

} // namespace md
