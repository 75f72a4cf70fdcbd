#pragma once

#include "core/poll/bus.h"
#include "core/simulator/simulatedline.h"
#include "tests/support/fakeclock.h"

#include <QPointer>

namespace md::test {

const DeviceRegistry &builtIn();
/// A profile from the JSON of its parameters and, if any, more of its root.
DeviceType typeOf(const QString &parameters, const QString &more = {});
/// "65.792", "true", "text" or the quality's name.
QString spelled(const Value &value);

/// Sets holding registers.
void poke(SimulatedDevice &device, int address, const Words &words);

/// A bus and its simulated devices, joined in memory and paced on a fake clock.
class Rig
{
public:
    explicit Rig(Framing framing = Framing::Rtu, Transport transport = Transport::Serial);
    ~Rig();
    Q_DISABLE_COPY_MOVE(Rig)

    SimulatedDevice &simulate(const DeviceType &type, int unit = 1);
    /// Its id is its unit. With no interval it is not polled.
    void attach(const DeviceType &type, int unit = 1, std::optional<Milliseconds> interval = {});
    /// Both, with measurements that stay still.
    SimulatedDevice &add(const DeviceType &type, int unit = 1, std::optional<Milliseconds> interval = {});

    /// As spelled(), for ids parted by spaces; for no ids, everything.
    QStringList read(const QString &ids, int unit = 1);
    /// "id=value id=value"
    std::vector<WriteOutcome> write(const QString &assignments, int unit = 1, WriteOrder order = {});
    /// Runs a job on the bus, to its end.
    template <class T>
    T perform(const std::function<Task<T>(Workbench &)> &job)
    {
        std::optional<T> result;
        bus->runJob([&](Workbench &bench) { return detail::awaitInto(job(bench), result); }, false);
        clock.runUntil([&] { return !bus->isWriting(); });
        return result.value();
    }

    /// Makes the next request, and only that, meet with an accident.
    void once(Fault accident, const std::function<bool(const Frame &)> &which = {});
    void setPlugged(bool plugged);

    int count(Verdict verdict) const;
    /// Whether these very bytes, in hexadecimal, were judged so.
    bool saw(Verdict verdict, const QByteArray &hex) const;
    /// The writes that were sent, in hexadecimal, without unit and checksum.
    QStringList writesSent() const;

    FakeClock clock;
    Simulation simulation;
    std::unique_ptr<Bus> bus;
    std::vector<BatchPtr> batches;
    std::vector<TrafficEntry> traffic;
    std::map<DeviceId, DeviceStatus> statuses;
    BusHealth health;
    QStringList notices;
    int connections = 0;

private:
    class MemoryWire;

    void receive(const BusReport &report);
    const Profile &profileOf(int unit) const;

    std::vector<BusDevice> m_devices;
    std::optional<WriteReport> m_report;
    std::unique_ptr<SimulatedLine> m_line;
    QPointer<Wire> m_wire;
    bool m_plugged = true;
};

} // namespace md::test
