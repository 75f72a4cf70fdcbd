#pragma once

#include "core/link/linksettings.h"
#include "core/simulator/faults.h"
#include "core/simulator/simulateddevice.h"

#include <QRandomGenerator>

#include <deque>

namespace md {

/// The devices on a line and how it behaves. All connections to one simulator share it.
struct Simulation {
    /// Framing and baud rate; and the timeout that a late reply is to miss.
    LinkSettings link;
    std::deque<SimulatedDevice> devices;
    Faults faults;
    QRandomGenerator random{1};
    bool paced = false;    ///< Frames take their time on the wire.
    Duration replyDelay{}; ///< Beyond the silence that ends a request.

    qint64 requestsSeen = 0;
    Duration shortestSilence = Duration::max(); ///< Between a reply and the next request.
    /// Sees every request before the devices do, and may change any of the above.
    std::function<void(const Frame &)> onRequest;
    /// Called before each round of frames that a device pushes.
    std::function<void(SimulatedDevice &)> onPush;
};

/// The devices' end of one connection: it finds the requests in the bytes, and sends back what the line and
/// its faults make of the replies. Each unit answers in order, however late.
class MD_EXPORT SimulatedLine
{
public:
    struct Port {
        std::function<void(const QByteArray &)> send;
        std::function<void(bool abruptly)> hangUp;
        std::function<int()> baudOfClient; ///< Where it can be told.
    };

    SimulatedLine(Simulation &simulation, Clock &clock, Port port);

    void receive(const QByteArray &bytes);

private:
    struct Chunk {
        QByteArray bytes;
        Duration pauseBefore{};
    };
    using Chunks = std::deque<Chunk>;

    void handle(const Frame &request, const QByteArray &bytes);
    std::optional<Frame> consultDevices(const Frame &request);
    std::optional<Frame> consult(SimulatedDevice &device, const Frame &request);
    std::optional<Fault> drawAccident();
    Chunks spoil(Frame reply, std::optional<Fault> accident);
    QByteArray randomBytes(qsizetype count);
    void push();
    void hearOwnProtocol(const QByteArray &bytes);
    void speak();
    TimePoint pushReadings(SimulatedDevice &device);
    void transmitDue();
    Duration timeOnWire(qsizetype characters) const;
    bool hears(const SimulatedDevice &device, int unit) const;
    bool has(Fault fault) const { return m_simulation.faults.contains(fault); }

    Simulation &m_simulation;
    Clock &m_clock;
    Port m_port;
    QByteArray m_received;
    TimePoint m_receivedAt;
    std::optional<TimePoint> m_repliedAt;

    std::map<quint8, TimePoint> m_unitFreeAt;
    std::multimap<TimePoint, Chunks> m_waiting;
    std::deque<std::pair<TimePoint, QByteArray>> m_sending;
    TimePoint m_lineFreeAt;
    bool m_pushing = false;
    quint16 m_pushes = 0;
    std::map<int, TimePoint> m_nextPush;
    std::unique_ptr<VendorServer> m_server;
    std::unique_ptr<Timer> m_sendTimer;
    std::unique_ptr<Timer> m_pushTimer;
    std::unique_ptr<Timer> m_speakTimer;
};

} // namespace md
