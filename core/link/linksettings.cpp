#include "core/link/linksettings.h"

#include <QUrl>

#include <algorithm>

namespace md {

LinkSettings LinkSettings::fromAddress(const QString &address)
{
    LinkSettings settings;
    const QString typed = address.trimmed();
    if (typed.isEmpty())
        throw InputError(Text::tr("Give a serial port or tcp://HOST:PORT."));
    if (!typed.contains("://")) {
        settings.port = typed;
        return settings;
    }
    const QUrl url(typed, QUrl::StrictMode);
    if (!url.isValid() || url.scheme() != "tcp" || url.host().isEmpty() || url.path().size() > 1 ||
        url.hasQuery() || !url.userInfo().isEmpty()) {
        throw InputError(
            Text::tr("“%1” is not a network address. Write tcp://HOST:PORT, with an IPv6 host in brackets.")
                .arg(typed));
    }
    settings.transport = Transport::Network;
    settings.framing = Framing::Tcp;
    settings.host = url.host();
    settings.tcpPort = url.port(settings.tcpPort);
    return settings;
}

QString LinkSettings::address() const
{
    if (transport == Transport::Serial)
        return port;
    return "tcp://" + (host.contains(':') ? '[' + host + ']' : host) + ':' + QString::number(tcpPort);
}

QString LinkSettings::describeFormat() const
{
    const QString protocol = nameOf(framingNames, framing).toUpper();
    return transport == Transport::Serial ? line.toString() + ' ' + protocol : "Modbus " + protocol;
}

Duration LinkSettings::timeOnWire(qint64 characters) const
{
    return Duration(hasLineTiming() ? characters * line.bitsPerCharacter() * 1'000'000'000 / line.baud : 0);
}

Duration LinkSettings::silence() const
{
    return transport == Transport::Serial ? std::max<Duration>(timeOnWire(7) / 2, 1750us) : 0ns;
}

} // namespace md
