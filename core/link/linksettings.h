#pragma once

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/model/lineformat.h"

namespace md {

inline constexpr int longestTimeoutMs = 600'000;
inline constexpr int longestPauseMs = 60'000;
inline constexpr int mostRetries = 20;

struct MD_EXPORT LinkSettings {
    Transport transport = Transport::Serial;
    QString port;    ///< Serial: a name or a path.
    QString adapter; ///< Serial: the USB identity that is followed if the port changes its name.
    QString host;    ///< Network.
    int tcpPort = 502;
    LineFormat line; ///< On a network link, the line behind a serial server, for timing only.
    Framing framing = Framing::Rtu;
    Milliseconds timeout = 500ms; ///< Beyond the frames' time on the wire.
    Milliseconds pause = 0ms;     ///< Between a reply and the next request, if longer than the silence.
    int retries = 1;              ///< Of a read. Writes are not retried.

    /// From a serial port or "tcp://HOST:PORT", with that transport's usual framing. Throws InputError.
    static LinkSettings fromAddress(const QString &address);
    QString address() const;
    /// "9600 8N1 RTU"
    QString describeFormat() const;

    /// False only for plain Modbus TCP, where no serial line is involved.
    bool hasLineTiming() const { return transport == Transport::Serial || framing != Framing::Tcp; }
    Duration timeOnWire(qint64 characters) const;
    /// 3.5 characters and at least 1.75 ms on a serial line; none on a network.
    Duration silence() const;

    bool operator==(const LinkSettings &) const = default;
};

} // namespace md
