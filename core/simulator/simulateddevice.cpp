#include "core/simulator/simulateddevice.h"

#include "core/model/codec.h"

#include <cmath>

namespace md {
namespace {

constexpr Duration conversionPeriod = 50ms;

// Each measurement sways around its default, or around what is usual for its unit.
class Wandering final : public Physics
{
public:
    explicit Wandering(const Profile &profile)
    {
        static const QHash<QString, double> usual{{"V", 230}, {"A", 5},  {"Hz", 50},  {"°C", 23},
                                                  {"%", 45},  {"kW", 3}, {"W", 1150}, {"Ω", 100}};
        for (const Parameter &p : profile.parameters) {
            if (p.role != Role::Measurement || p.isDerived() || p.isText() || p.type == DataType::Bool ||
                !p.choices.empty())
                continue;
            const NumberRange range = allowedRange(p);
            const double min = range.min.toDouble();
            const double max = range.max.toDouble();
            double centre = p.defaultValue.number() ? p.defaultValue.plotted() : usual.value(p.unit, 100);
            if (centre < min || centre > max)
                centre = min / 2 + max / 2;
            const double sway = std::max(std::abs(centre) * (p.unit == "Hz" ? 0.002 : 0.02),
                                         p.isFloat() ? 0 : 2 * p.scale.abs().toDouble());
            m_swings.push_back({&p, centre, std::min({sway, centre - min, max - centre})});
        }
    }

    void advance(SimulatedDevice &device, double seconds) override
    {
        for (const Swing &swing : m_swings) {
            const int index = swing.parameter->index;
            const double number =
                swing.centre + swing.sway * std::sin(seconds / (2 + index % 5) + index + device.unit());
            device.setNumber(*swing.parameter,
                             swing.parameter->isFloat() ? std::round(number * 1000) / 1000 : number);
        }
    }

private:
    struct Swing {
        const Parameter *parameter;
        double centre;
        double sway;
    };
    std::vector<Swing> m_swings;
};

bool isAllowed(const Parameter &parameter, const Value &value)
{
    if (!value.number())
        return value.isGood();
    if (!parameter.choices.empty())
        return parameter.choice(value.code().value_or(0)) != nullptr;
    const NumberRange range = allowedRange(parameter);
    return range.min <= *value.number() && *value.number() <= range.max;
}

} // namespace

SimulatedDevice::SimulatedDevice(DeviceType type, int unit) : m_type(std::move(type)), m_unit(unit)
{
    for (const Parameter &parameter : profile().parameters) {
        if (!parameter.isDerived() && parameter.isReadable())
            setInitialValue(parameter);
    }
    for (const Block &read : profile().fixedReads) {
        const Words content = words(read);
        setWords(read, content);
    }
    m_physics = m_type.logic ? m_type.logic->makePhysics() : nullptr;
    if (!m_physics)
        m_physics = std::make_unique<Wandering>(profile());
    m_physics->advance(*this, 0);
}

void SimulatedDevice::setInitialValue(const Parameter &parameter)
{
    if (parameter.isText()) {
        const bool hasDefault = parameter.type == DataType::Text && parameter.defaultValue.isGood();
        const Words content =
            hasDefault ? encodeValue(parameter, parameter.defaultValue) : words(parameter.block);
        setWords(parameter.block, content);
    } else if (parameter.setsUnitAddress) {
        setNumber(parameter, m_unit);
    } else if (parameter.defaultValue.isGood()) {
        setNumber(parameter, parameter.defaultValue.plotted());
    } else if (!parameter.choices.empty()) {
        setNumber(parameter, static_cast<double>(parameter.choices.front().code));
    } else {
        const NumberRange range = allowedRange(parameter);
        setNumber(parameter, std::clamp(0.0, range.min.toDouble(), range.max.toDouble()));
    }
}

void SimulatedDevice::advance(TimePoint now)
{
    m_startedAt = m_startedAt.value_or(now);
    if (m_frozen || now < m_nextAdvance)
        return;
    m_physics->advance(*this, toSeconds(now - *m_startedAt));
    m_nextAdvance = now + conversionPeriod;
}

Frame SimulatedDevice::answer(const Frame &request, TimePoint now)
{
    const quint8 function = request.function;
    const bool known = fc::isRead(function) || fc::isSingleWrite(function) || fc::isMultipleWrite(function);
    if (!known || !profile().accepts(function))
        return exceptionReply(request, refusal::function);
    const std::optional<Block> block = addressedBlock(request);
    if (!block)
        return exceptionReply(request, refusal::value);

    if (const quint8 code = m_physics->refusalOf(*block); code != 0)
        return exceptionReply(request, code);
    advance(now);
    if (fc::isRead(function)) {
        const quint8 code = refusalOfRead(*block);
        const Words content = code == 0 ? words(*block) : Words();
        return code == 0 ? readReply(request, content) : exceptionReply(request, code);
    }
    const quint8 code = write(*block, wordsWritten(request, *block));
    m_nextAdvance = now;
    return code == 0 ? writeReply(request) : exceptionReply(request, code);
}

quint8 SimulatedDevice::refusalOfRead(const Block &block) const
{
    if (block.count > (holdsBits(block.table) ? mostBitsPerRead : profile().largestRead))
        return refusal::value;
    if (!profile().fixedReads.empty())
        return std::ranges::count(profile().fixedReads, block) > 0 ? 0 : refusal::address;
    int next = block.address;
    int widestGap = 0;
    const auto end = m_registers.lower_bound({block.table, block.end()});
    for (auto it = m_registers.lower_bound({block.table, block.address}); it != end; ++it) {
        widestGap = std::max(widestGap, it->first.second - next);
        next = it->first.second + 1;
    }
    const bool refused =
        next == block.address || std::max(widestGap, block.end() - next) > profile().largestGap;
    return refused || block.end() > addressSpace ? refusal::address : 0;
}

quint8 SimulatedDevice::write(const Block &block, const Words &newWords)
{
    if (stepUnlockSequence(block, newWords))
        return 0;
    const std::vector<ParamIndex> touched =
        profile().select([&](const Parameter &p) { return p.isWritable() && p.block.overlaps(block); });
    for (int address = block.address; address < block.end(); ++address) {
        if (std::ranges::none_of(touched, [&](ParamIndex i) {
                return profile()[i].block.contains({block.table, address, 1});
            }))
            return refusal::address;
    }
    if (!m_unlocked && std::ranges::any_of(touched, [&](ParamIndex i) { return profile()[i].locked; }))
        return refusal::failure;

    const ValueLookup valueOf = [this](ParamIndex i) { return value(profile()[i]); };
    const auto isBarred = [&](ParamIndex i) {
        return profile()[i].writableWhen && !holds(*profile()[i].writableWhen, valueOf);
    };
    if (std::ranges::any_of(touched, isBarred))
        return refusal::value;

    const Words before = words(block);
    std::vector<Value> valuesBefore;
    for (const ParamIndex index : touched)
        valuesBefore.push_back(value(profile()[index]));
    setWords(block, newWords);
    // Half of a value, written by FC06, cannot be judged yet.
    const auto refuses = [&](ParamIndex i) {
        return block.contains(profile()[i].block) && !isAllowed(profile()[i], value(profile()[i]));
    };
    if (std::ranges::any_of(touched, refuses)) {
        setWords(block, before);
        return refusal::value;
    }
    for (std::size_t i = 0; i < touched.size() && !m_defersLineSettings; ++i) {
        if (value(profile()[touched[i]]) != valuesBefore[i])
            applyLineSetting(profile()[touched[i]]);
    }
    for (const ParamIndex index : touched)
        m_physics->written(*this, profile()[index]);
    return 0;
}

bool SimulatedDevice::stepUnlockSequence(const Block &block, const Words &newWords)
{
    for (const bool unlocking : {true, false}) {
        const std::vector<RegisterWrite> &steps =
            unlocking ? profile().unlock.before : profile().unlock.after;
        for (const RegisterWrite &step : steps) {
            if (block != Block{Table::Holding, step.address, 1} || newWords[0] != step.value)
                continue;
            if (&step == &steps.back())
                m_unlocked = unlocking;
            return true;
        }
    }
    return false;
}

void SimulatedDevice::setBaud(int baud)
{
    m_baud = baud;
    for (const Parameter &parameter : profile().parameters) {
        for (const Choice &choice : parameter.choices) {
            if (choice.line.baud == baud)
                setNumber(parameter, static_cast<double>(choice.code));
        }
    }
}

void SimulatedDevice::applyLineSetting(const Parameter &parameter)
{
    const qint64 code = value(parameter).code().value_or(0);
    if (parameter.setsUnitAddress)
        m_unit = static_cast<int>(code);
    if (const Choice *choice = parameter.choice(code); choice && choice->line.baud && m_baud)
        m_baud = choice->line.baud;
    if (const Choice *choice = parameter.choice(code); choice && choice->line.framing) {
        for (const Transport port : {Transport::Serial, Transport::Network}) {
            if (parameter.linePort.value_or(port) == port)
                m_framingChanges[port] = choice->line.framing.value_or(Framing::Rtu);
        }
    }
}

std::optional<Framing> SimulatedDevice::takeFramingChange(Transport port)
{
    const auto change = m_framingChanges.extract(port);
    return change.empty() ? std::nullopt : std::optional(change.mapped());
}

Value SimulatedDevice::value(const Parameter &parameter) const
{
    const Words content = words(parameter.block);
    return decodeValue(parameter, content);
}

void SimulatedDevice::setNumber(const Parameter &parameter, double number)
{
    const Words current = words(parameter.block);
    const Words content = encodeNearest(parameter, number, current);
    setWords(parameter.block, content);
}

Words SimulatedDevice::words(const Block &block) const
{
    Words content(block.count, 0);
    const auto end = m_registers.lower_bound({block.table, block.end()});
    for (auto it = m_registers.lower_bound({block.table, block.address}); it != end; ++it)
        content[it->first.second - block.address] = it->second;
    return content;
}

void SimulatedDevice::setWords(const Block &block, WordSpan content)
{
    for (int i = 0; i < block.count; ++i)
        m_registers[{block.table, block.address + i}] = content[i];
}

bool SimulatedDevice::hasGap(const Block &block) const
{
    return std::distance(m_registers.lower_bound({block.table, block.address}),
                         m_registers.lower_bound({block.table, block.end()})) < block.count;
}

} // namespace md
