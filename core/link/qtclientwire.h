#pragma once

#include "core/link/portwire.h"

class QModbusClient;
class QModbusReply;

namespace md {

/// Standard Modbus through QModbusRtuSerialClient or QModbusTcpClient. Those match replies too loosely to be
/// trusted alone, so the raw bytes are captured as well, and a reply counts only if Link reads them the same
/// way.
class QtClientWire final : public PortWire
{
public:
    using PortWire::PortWire;

    void open() override;
    void close() override;
    void transmit(const Frame &request, const QByteArray &bytes, Duration timeout) override;
    Duration leadIn() const override { return m_bypassed ? 0ns : m_leadIn; }
    bool usesQtClient() const override { return !m_bypassed; }
    bool agreesWith(const Frame &reply) override;
    void bypassQtClient() override;

private:
    void openSerial();
    void openNetwork();
    QByteArray takeBytes() override;

    QModbusClient *m_client = nullptr;
    QModbusReply *m_reply = nullptr;
    Duration m_leadIn{};
    bool m_bypassed = false;
};

} // namespace md
