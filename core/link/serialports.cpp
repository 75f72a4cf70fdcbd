#include "core/link/serialports.h"

#include <QDateTime>
#include <QFileInfo>
#include <QSerialPortInfo>

#include <algorithm>

namespace md {

std::vector<SerialPortEntry> availableSerialPorts()
{
    QList<QSerialPortInfo> found = QSerialPortInfo::availablePorts();
    std::stable_partition(found.begin(), found.end(),
                          [](const auto &info) { return info.hasVendorIdentifier(); });
    std::vector<SerialPortEntry> ports;
    for (const QSerialPortInfo &info : std::as_const(found)) {
#ifdef Q_OS_WIN
        SerialPortEntry entry{info.portName(), info.description()};
#else
        SerialPortEntry entry{info.systemLocation(), info.description()};
#endif
        if (!info.serialNumber().isEmpty()) {
            entry.adapter =
                QString::asprintf("%04x:%04x:", info.vendorIdentifier(), info.productIdentifier()) +
                info.serialNumber();
        }
        ports.push_back(entry);
    }
    return ports;
}

std::vector<SerialPortEntry> currentSerialPorts()
{
    // udev describes a port a little after it has appeared.
    constexpr int settlingSeconds = 2;
    constexpr int mostSecondsKept = 10;
    thread_local std::vector<SerialPortEntry> ports;
    thread_local QDateTime listedAt;
    thread_local QDateTime devicesChangedAt;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const QDateTime changedAt = QFileInfo("/dev").lastModified(); // Invalid on Windows.
    const bool holds = changedAt.isValid() && changedAt == devicesChangedAt &&
                       changedAt.secsTo(listedAt) >= settlingSeconds &&
                       std::abs(listedAt.secsTo(now)) < mostSecondsKept;
    if (!holds) {
        ports = availableSerialPorts();
        listedAt = now;
        devicesChangedAt = changedAt;
    }
    return ports;
}

std::optional<SerialPortEntry> locatePort(const LinkSettings &settings,
                                          const std::vector<SerialPortEntry> &ports)
{
    const auto named = std::ranges::find(ports, settings.port, &SerialPortEntry::port);
    if (named != ports.end() && (settings.adapter.isEmpty() || named->adapter == settings.adapter))
        return *named;
    if (!settings.adapter.isEmpty()) {
        // The ports of a multi-port adapter share its serial number, so it cannot say which one was ours.
        if (std::ranges::count(ports, settings.adapter, &SerialPortEntry::adapter) == 1)
            return *std::ranges::find(ports, settings.adapter, &SerialPortEntry::adapter);
        if (named != ports.end())
            return std::nullopt;
    }
    return SerialPortEntry{settings.port, {}, settings.adapter};
}

QString serialPortPath(const QString &port)
{
#ifndef Q_OS_WIN
    if (const QFileInfo file(port); file.isRelative())
        return file.exists() || port.contains('/') ? file.absoluteFilePath() : "/dev/" + port;
#endif
    return port;
}

QSerialPort::Parity toQtParity(Parity parity)
{
    if (parity == Parity::None)
        return QSerialPort::NoParity;
    return parity == Parity::Even ? QSerialPort::EvenParity : QSerialPort::OddParity;
}

void configurePort(QSerialPort &port, const LinkSettings &settings)
{
    port.setPortName(serialPortPath(settings.port));
    port.setBaudRate(settings.line.baud);
    port.setDataBits(static_cast<QSerialPort::DataBits>(settings.line.dataBits));
    port.setParity(toQtParity(settings.line.parity));
    port.setStopBits(static_cast<QSerialPort::StopBits>(settings.line.stopBits));
}

Text explainOpenFailure(const QString &port, QSerialPort::SerialPortError error, const QString &detail)
{
    if (error == QSerialPort::DeviceNotFoundError)
        return Text::tr("The port %1 does not exist. Plug in the adapter, or check the port's name.")
            .arg(port);
    if (error != QSerialPort::PermissionError) {
        return Text::
            tr("%1 cannot be opened as a serial port with these settings (%2). Check the port, baud rate and parity.")
                .arg(port, detail);
    }
    // Qt gives the same error for a port that is forbidden and for one that is busy.
    if (const QFileInfo file(serialPortPath(port));
        file.exists() && !(file.isReadable() && file.isWritable())) {
        return Text::
            tr("No permission to use %1. Add yourself to the dialout group (sudo usermod -aG dialout $USER), then log in again.")
                .arg(port);
    }
    return Text::tr("The port %1 is busy. Close the other program that is using it.").arg(port);
}

} // namespace md
