#pragma once

#include "core/link/link.h"
#include "core/poll/readpass.h"
#include "core/poll/writeorder.h"

#include <variant>

namespace md {

/// Names a device for as long as the program runs.
enum class DeviceId : int {};

/// One parameter of one device.
struct Channel {
    DeviceId device{};
    ParamIndex parameter = 0;

    auto operator<=>(const Channel &) const = default;
};

/// The values of one pass over one device.
struct Batch {
    enum class Origin {
        Poll,
        Demand,
        Push,   ///< One pushed frame; it makes a row of its own.
        Stream, ///< Newer than the last poll; for display only.
    };

    DeviceId device{};
    Origin origin = Origin::Poll;
    Timestamp time; ///< When the pass began.
    TimePoint due;  ///< The tick that it belongs to; the same for all devices of one interval.
    TimePoint nextDue;
    Duration interval{};
    std::vector<Reading> readings;
    TimePoint pushesPendingFrom = TimePoint::max(); ///< Frames from then on are still to be reported.

    bool isRecorded() const { return origin == Origin::Poll || origin == Origin::Push; }
};
using BatchPtr = std::shared_ptr<const Batch>;

enum class DeviceState {
    Offline, ///< Its link is down, or it has not been asked yet.
    Answering,
    Troubled, ///< It answers, but not every value can be read.
    Silent,
};

struct DeviceStatus {
    DeviceId device{};
    DeviceState state = DeviceState::Offline;
    Text problem;

    bool operator==(const DeviceStatus &) const = default;
};

struct WriteReport {
    DeviceId device{};
    int unit = 0; ///< Where the device is now.
    std::vector<WriteOutcome> outcomes;
};

/// The link followed its adapter to another port, or a device to another line setting.
struct LinkMoved {
    LinkSettings settings;
};

struct LinkNotice {
    Text message;
};

struct BusHealth {
    double load = 0;   ///< The share of the last second in which the line was in use.
    double demand = 0; ///< The share that the chosen intervals need; above 1 they cannot be kept.
    qint64 missedCycles = 0;
    std::map<quint8, UnitStatistics> units;
};

using BusReport =
    std::variant<BatchPtr, DeviceStatus, WriteReport, LinkStatus, LinkMoved, LinkNotice, BusHealth>;

} // namespace md
