#pragma once

#include "core/base/clock.h"
#include "core/link/frame.h"
#include "core/plugin/deviceregistry.h"

#include <map>

namespace md {

/// The registers of one device, which refuses what its profile says the real one refuses.
class MD_EXPORT SimulatedDevice
{
public:
    SimulatedDevice(DeviceType type, int unit);

    const Profile &profile() const { return *m_type.profile; }
    int unit() const { return m_unit; }
    /// Empty if it understands any rate.
    std::optional<int> baud() const { return m_baud; }
    /// Its baud rate setting is made to say so too.
    void setBaud(int baud);
    Duration replyDelay() const { return m_replyDelay; }
    void setReplyDelay(Duration delay) { m_replyDelay = delay; }
    bool isUnlocked() const { return m_unlocked; }

    Frame answer(const Frame &request, TimePoint now);
    /// Brings the measurements up to date.
    void advance(TimePoint now);
    Physics &physics() const { return *m_physics; }
    /// The framing that the last write chose for a port, once.
    std::optional<Framing> takeFramingChange(Transport port);

    /// With decimals that come from another register, these deal in counts.
    Value value(const Parameter &parameter) const;
    /// Stores the nearest value that the register can hold.
    void setNumber(const Parameter &parameter, double number);
    /// The same two by id, for physics.
    double number(const QString &id) const { return value(profile().require(id)).plotted(); }
    void setNumber(const QString &id, double number) { setNumber(profile().require(id), number); }

    /// Registers that do not exist read as 0.
    Words words(const Block &block) const;
    /// Makes registers exist, if they did not.
    void setWords(const Block &block, WordSpan words);
    void removeRegister(Table table, int address) { m_registers.erase({table, address}); }
    /// Whether a block spans registers that do not exist.
    bool hasGap(const Block &block) const;

    /// Stops the measurements from moving.
    void freeze() { m_frozen = true; }
    /// A new address or framing is then stored, but not used.
    void deferLineSettings() { m_defersLineSettings = true; }

private:
    void setInitialValue(const Parameter &parameter);
    quint8 refusalOfRead(const Block &block) const;
    quint8 write(const Block &block, const Words &words);
    bool stepUnlockSequence(const Block &block, const Words &words);
    void applyLineSetting(const Parameter &parameter);

    DeviceType m_type;
    int m_unit;
    std::map<std::pair<Table, int>, quint16> m_registers;
    std::unique_ptr<Physics> m_physics;
    std::optional<TimePoint> m_startedAt;
    TimePoint m_nextAdvance;
    std::optional<int> m_baud;
    Duration m_replyDelay{};
    bool m_frozen = false;
    bool m_unlocked = false;
    bool m_defersLineSettings = false;
    std::map<Transport, Framing> m_framingChanges;
};

} // namespace md
