#pragma once

#include "core/link/frame.h"
#include "core/link/linksettings.h"

#include <QObject>

#include <functional>

namespace md {

/// One open connection, for one use: it carries requests out and raw bytes in, and judges nothing.
class MD_EXPORT Wire : public QObject
{
    Q_OBJECT

public:
    /// Leads to opened() or failed(), perhaps before it returns.
    virtual void open() = 0;
    /// Releases the port at once. No signal follows.
    virtual void close() = 0;
    /// `bytes` is `request` in the link's framing.
    virtual void transmit(const Frame &request, const QByteArray &bytes, Duration timeout) = 0;

    /// The silence that the wire itself leaves before each request.
    virtual Duration leadIn() const { return {}; }
    /// True while one of Qt's Modbus clients sends the requests and parses the replies.
    virtual bool usesQtClient() const { return false; }
    /// Whether Qt's client, if in use, took the same reply from the bytes as we did.
    virtual bool agreesWith(const Frame & /*reply*/) { return true; }
    /// Carries on without Qt's client, on the same open port.
    virtual void bypassQtClient() {}

signals:
    void opened();
    void failed(const md::Text &problem);
    void received(const QByteArray &bytes);
};

/// Makes the wire for one attempt to connect. It may note in the settings where it found the adapter.
using WireFactory = std::function<std::unique_ptr<Wire>(LinkSettings &)>;

/// Qt's client for RTU on serial and for TCP on a network; a bare port or socket for other framings.
MD_EXPORT std::unique_ptr<Wire> makeSystemWire(LinkSettings &settings);

} // namespace md
