#include "devices/dzzb-6-legacy/server.h"

#include "core/simulator/simulateddevice.h"
#include "devices/dzzb-6-legacy/frames.h"

namespace md::dzzb6::legacy {
namespace {

constexpr qsizetype shortLength = 4;

class Server final : public VendorServer
{
public:
    explicit Server(SimulatedDevice &device) : m_device(device) {}

    QByteArray hear(const QByteArray &bytes, TimePoint now) override
    {
        if (now - std::exchange(m_heardAt, now) > 100ms)
            m_inbox.clear();
        m_inbox += bytes;
        QByteArray replies;
        for (;;) {
            const qsizetype length = m_inbox.startsWith('\x64') ? frameLength : shortLength;
            if (m_inbox.size() < length)
                return replies;
            const QByteArray request = m_inbox.first(length);
            m_inbox.remove(0, length);
            const Message plain{static_cast<quint8>(request[0]), static_cast<quint8>(request[1])};
            if (request == liveMode || request == parameterMode)
                m_live = request == liveMode;
            else if (const std::optional<Message> message =
                         length == frameLength ? parseFullForm(request) : plain;
                     message && !m_live && request.contains(shortForm(*message)))
                replies += answer(*message, now);
        }
    }

    QByteArray speak(TimePoint now) override
    {
        QByteArray bytes;
        for (auto &[block, period, due] : m_streams) {
            if (!m_live || now < due)
                continue;
            due = std::max(due + period, now + period / 2);
            m_device.advance(now);
            bytes += encodeStreamed({block, m_device.words(block), m_device.words(runningBlock)[0]});
        }
        return bytes;
    }

private:
    struct Stream {
        Block block;
        Duration period;
        TimePoint due;
    };

    QByteArray answer(const Message &message, TimePoint now)
    {
        const auto unit = static_cast<quint8>(m_device.unit());
        for (const Parameter &p : m_device.profile().parameters) {
            if (p.isDerived() || p.block.table != Table::Holding)
                continue;
            if (p.isReadable() && p.block.address == message.function) {
                m_device.advance(now);
                return fullForm({message.function, m_device.words(p.block)[0]});
            }
            if (p.isWritable() && writeFunctionOf(p.block.address) == message.function) {
                const Frame reply = m_device.answer(
                    writeRequest(unit, fc::writeRegister, p.block.address, std::array{message.data}), now);
                return reply.isException() ? QByteArray() : fullForm(message);
            }
        }
        return {};
    }

    SimulatedDevice &m_device;
    QByteArray m_inbox;
    TimePoint m_heardAt;
    bool m_live = true;
    std::array<Stream, 2> m_streams{{{measurementBlock, 700ms}, {phaseBlock, 200ms}}};
};

} // namespace

std::unique_ptr<VendorServer> makeServer(SimulatedDevice &device)
{
    return std::make_unique<Server>(device);
}

} // namespace md::dzzb6::legacy
