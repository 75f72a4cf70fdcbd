#include "tests/support/rig.h"

#include "core/model/valuetext.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace md::test {

const DeviceRegistry &builtIn()
{
    static const DeviceRegistry registry = DeviceRegistry::standard();
    return registry;
}

DeviceType typeOf(const QString &parameters, const QString &more)
{
    const QTemporaryDir folder;
    const QString json = "{'format': 'meterdesk-profile', 'version': 1, 'id': 'test', " + more +
                         " 'parameters': [" + parameters + "]}";
    return builtIn().resolve(writeFile(folder.filePath("test.json"), json.toUtf8().replace('\'', '"')));
}

QString spelled(const Value &value)
{
    if (const Decimal *number = value.number())
        return number->toString();
    if (const bool *bit = value.bit())
        return *bit ? "true" : "false";
    return value.text() ? *value.text() : nameOf(qualityNames, value.quality());
}

void poke(SimulatedDevice &device, int address, const Words &words)
{
    device.setWords({Table::Holding, address, static_cast<int>(words.size())}, words);
}

class Rig::MemoryWire final : public Wire
{
public:
    explicit MemoryWire(Rig &rig)
        : m_rig(rig),
          m_timer(rig.clock.makeTimer([this] { m_rig.m_line->receive(std::exchange(m_bytes, {})); }, {}))
    {
    }

    void open() override
    {
        if (!m_rig.m_plugged) {
            emit failed(Text::verbatim("unplugged"));
            return;
        }
        // A serial line outlasts the port; a network connection starts afresh.
        if (!m_rig.m_line || m_rig.simulation.link.transport == Transport::Network) {
            const auto send = [&rig = m_rig](const QByteArray &bytes) {
                if (rig.m_wire)
                    emit rig.m_wire->received(bytes);
            };
            const auto hangUp = [&rig = m_rig](bool /*abruptly*/) {
                if (rig.m_wire)
                    emit rig.m_wire->failed(Text::verbatim("hung up"));
            };
            m_rig.m_line = std::make_unique<SimulatedLine>(
                m_rig.simulation, m_rig.clock,
                SimulatedLine::Port{send, hangUp,
                                    [&rig = m_rig] { return rig.bus->link().settings().line.baud; }});
        }
        m_rig.m_wire = this;
        ++m_rig.connections;
        emit opened();
    }

    void close() override
    {
        m_timer->stop();
        blockSignals(true);
    }

    void transmit(const Frame & /*request*/, const QByteArray &bytes, Duration /*timeout*/) override
    {
        m_bytes += bytes;
        m_timer->startAt(m_rig.clock.now() + 10us);
    }

private:
    Rig &m_rig;
    QByteArray m_bytes;
    std::unique_ptr<Timer> m_timer;
};

Rig::Rig(Framing framing, Transport transport)
{
    simulation.link = {.transport = transport, .port = "memory", .framing = framing};
    simulation.paced = true;
    bus = std::make_unique<Bus>(
        simulation.link, clock,
        [this](LinkSettings & /*settings*/) { return std::make_unique<MemoryWire>(*this); },
        std::make_shared<PollGrid>(), [this](const BusReport &report) { receive(report); });
    bus->link().setTrafficSink([this](TrafficEntry entry) { traffic.push_back(std::move(entry)); });
    bus->setOpen(true);
}

Rig::~Rig()
{
    bus.reset();
}

void Rig::receive(const BusReport &report)
{
    if (const auto *batch = std::get_if<BatchPtr>(&report))
        batches.push_back(*batch);
    else if (const auto *status = std::get_if<DeviceStatus>(&report))
        statuses[status->device] = *status;
    else if (const auto *written = std::get_if<WriteReport>(&report))
        m_report = *written;
    else if (const auto *figures = std::get_if<BusHealth>(&report))
        health = *figures;
    else if (const auto *notice = std::get_if<LinkNotice>(&report))
        notices << notice->message.str();
}

SimulatedDevice &Rig::simulate(const DeviceType &type, int unit)
{
    return simulation.devices.emplace_back(type, unit);
}

void Rig::attach(const DeviceType &type, int unit, std::optional<Milliseconds> interval)
{
    m_devices.push_back({DeviceId(unit), type, unit, interval.value_or(1s),
                         interval ? type.profile->liveParameters() : std::vector<ParamIndex>()});
    bus->setDevices(m_devices);
}

SimulatedDevice &Rig::add(const DeviceType &type, int unit, std::optional<Milliseconds> interval)
{
    attach(type, unit, interval);
    SimulatedDevice &device = simulate(type, unit);
    device.freeze();
    return device;
}

const Profile &Rig::profileOf(int unit) const
{
    return *std::ranges::find(m_devices, DeviceId(unit), &BusDevice::id)->type.profile;
}

QStringList Rig::read(const QString &ids, int unit)
{
    std::vector<ParamIndex> wanted;
    for (const QString &id : ids.split(' ', Qt::SkipEmptyParts))
        wanted.push_back(profileOf(unit).require(id).index);
    if (wanted.empty())
        wanted = profileOf(unit).select(&Parameter::isReadable);
    batches.clear();
    bus->read(DeviceId(unit), wanted);
    const auto onDemand = [&] { return std::ranges::find(batches, Batch::Origin::Demand, &Batch::origin); };
    if (!clock.runUntil([&] { return onDemand() != batches.end(); }))
        return {};
    QStringList values;
    for (const ParamIndex index : wanted)
        values << spelled(std::ranges::find((*onDemand())->readings, index, &Reading::parameter)->value);
    return values;
}

std::vector<WriteOutcome> Rig::write(const QString &assignments, int unit, WriteOrder order)
{
    for (const QString &assignment : assignments.split(' ')) {
        const Parameter &parameter = profileOf(unit).require(assignment.section('=', 0, 0));
        order.items.push_back({parameter.index, parseValue(parameter, assignment.section('=', 1))});
    }
    m_report.reset();
    bus->write(DeviceId(unit), order);
    clock.runUntil([&] { return m_report.has_value(); });
    return m_report.value().outcomes;
}

void Rig::once(Fault accident, const std::function<bool(const Frame &)> &which)
{
    std::erase_if(simulation.faults, [](const auto &fault) { return isAccident(fault.first); });
    simulation.onRequest = [this, accident, which, done = false](const Frame &request) mutable {
        simulation.faults.erase(accident);
        if (!done && (!which || which(request))) {
            simulation.faults[accident] = 1;
            done = true;
        }
    };
}

void Rig::setPlugged(bool plugged)
{
    m_plugged = plugged;
    if (!plugged && m_wire)
        emit m_wire->failed(Text::verbatim("unplugged"));
}

int Rig::count(Verdict verdict) const
{
    return static_cast<int>(std::ranges::count(traffic, verdict, &TrafficEntry::verdict));
}

bool Rig::saw(Verdict verdict, const QByteArray &hex) const
{
    return std::ranges::any_of(traffic, [&](const TrafficEntry &e) {
        return e.verdict == verdict && e.bytes == QByteArray::fromHex(hex);
    });
}

QStringList Rig::writesSent() const
{
    QStringList writes;
    for (const TrafficEntry &entry : traffic) {
        if (entry.verdict == Verdict::Request && !fc::isRead(entry.request.function))
            writes << (static_cast<char>(entry.request.function) + entry.request.data).toHex().toUpper();
    }
    return writes;
}

} // namespace md::test
