#pragma once

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/model/priority.h"

#include <map>

namespace md {

enum class AlarmKind {
    HighHigh,
    High,
    Low,
    LowLow,
    NoValue,   ///< A value with limits cannot be judged: its sensor is open, say.
    DeviceBit, ///< The device's own.
    Communication,
    Recording,
    DiskSpace,
};

inline constexpr Names<AlarmKind, 9> alarmKindNames{{{AlarmKind::HighHigh, "high_high"},
                                                     {AlarmKind::High, "high"},
                                                     {AlarmKind::Low, "low"},
                                                     {AlarmKind::LowLow, "low_low"},
                                                     {AlarmKind::NoValue, "no_value"},
                                                     {AlarmKind::DeviceBit, "device"},
                                                     {AlarmKind::Communication, "communication"},
                                                     {AlarmKind::Recording, "recording"},
                                                     {AlarmKind::DiskSpace, "disk_space"}}};

/// From the highest down.
inline constexpr std::array limitKinds{AlarmKind::HighHigh, AlarmKind::High, AlarmKind::Low,
                                       AlarmKind::LowLow};

inline constexpr int longestAlarmDelaySeconds = 86'400;

/// The limits on one value, in its engineering units.
struct MD_EXPORT Limits {
    struct Level {
        double value = 0;
        Priority priority = Priority::Medium;

        bool operator==(const Level &) const = default;
    };

    std::map<AlarmKind, Level> levels;
    double deadband = 0;     ///< How far back inside a limit the value must come to clear it.
    double delaySeconds = 0; ///< How long it must stay outside to raise it.

    /// Throws InputError unless the levels are in order, and the deadband lets each of them clear.
    void check() const;
    bool isViolated(AlarmKind kind, double value, bool alreadyActive) const;
    bool operator==(const Limits &) const = default;
};

struct AlarmId {
    QString device;    ///< As it heads a log. Empty for the recording's alarms.
    QString parameter; ///< Empty for a device's own.
    AlarmKind kind = AlarmKind::Communication;

    bool operator==(const AlarmId &) const = default;
    bool operator<(const AlarmId &other) const
    {
        return std::tie(device, parameter, kind) < std::tie(other.device, other.parameter, other.kind);
    }
};

/// The states of ISA-18.2.
enum class AlarmState {
    Unacknowledged,
    ClearedUnacknowledged,
    Acknowledged,
    Shelved,
    Suppressed, ///< By design: its device is disconnected on purpose.
    OutOfService,
    Normal,
};

struct MD_EXPORT Alarm {
    static constexpr qint64 indefinitely = std::numeric_limits<qint64>::max();

    AlarmId id;
    Priority priority = Priority::Medium;
    Text source;  ///< The device's name.
    Text message; ///< What was wrong when it was raised.
    qint64 raisedAt = 0;
    bool active = false;
    bool acknowledged = true;
    bool suppressed = false;
    qint64 shelvedUntil = 0; ///< By the wall clock, to outlast a restart; 0 if it is not.

    AlarmState state() const;
    bool needsAcknowledgement() const { return state() <= AlarmState::ClearedUnacknowledged; }
    /// Whether an operator is meant to see it.
    bool isAnnunciated() const { return state() <= AlarmState::Acknowledged; }
};

MD_EXPORT Text alarmKindLabel(AlarmKind kind);
MD_EXPORT Text alarmStateLabel(AlarmState state);
MD_EXPORT Text priorityLabel(Priority priority);

} // namespace md
