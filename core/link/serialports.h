#pragma once

#include "core/link/linksettings.h"

#include <QSerialPort>

#include <vector>

namespace md {

struct SerialPortEntry {
    QString port;
    QString description;
    QString adapter; ///< Vendor, product and serial number; empty if the adapter has no serial number.

    bool operator==(const SerialPortEntry &) const = default;
};

/// The system's serial ports, USB adapters first.
MD_EXPORT std::vector<SerialPortEntry> availableSerialPorts();
/// The same, for asking over and over: listing is slow, so it is not repeated while no device has come or
/// gone.
std::vector<SerialPortEntry> currentSerialPorts();

/// Where to find the adapter of `settings` now, which after replugging may be under a new name. Empty if it
/// is unplugged and another adapter has its name: that one leads to other devices.
MD_EXPORT std::optional<SerialPortEntry> locatePort(const LinkSettings &settings,
                                                    const std::vector<SerialPortEntry> &ports);

/// A port as QSerialPort needs it, which would look for a relative path under /dev.
MD_EXPORT QString serialPortPath(const QString &port);
MD_EXPORT QSerialPort::Parity toQtParity(Parity parity);
MD_EXPORT void configurePort(QSerialPort &port, const LinkSettings &settings);

/// Why a port could not be opened, and what to try.
MD_EXPORT Text explainOpenFailure(const QString &port, QSerialPort::SerialPortError error,
                                  const QString &detail);

} // namespace md
