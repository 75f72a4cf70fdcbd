#pragma once

#include "core/poll/bus.h"
#include "core/poll/pushreceiver.h"

namespace md {

/// What a bus knows about one of its devices.
struct Bus::Station {
    static constexpr int failuresBeforeBackoff = 3;

    Station(Link &link, const BusDevice &config)
        : device(config), reader(link, config.type, config.unit), pushes(config.type)
    {
    }

    bool isBackedOff() const { return failures >= failuresBeforeBackoff; }
    DeviceReader::Progress beginPoll(int retries) const
    {
        const TimePoint now = reader.link().clock().now();
        return reader.begin(pushes.notSupplied(device.polled, now), retries,
                            pushes.contextFor(device.polled, now));
    }

    BusDevice device;
    DeviceReader reader;
    PushReceiver pushes;
    DeviceStatus status;
    bool removed = false;

    std::optional<TimePoint> nextDue; // Empty for "at once".
    Duration timeOnWire{};
    int writesDone = 0;

    int failures = 0;
    TimePoint nextProbe;
    Value lastFailure;
    Text lastProblem;

    bool needsConnectRead = true;
    std::vector<ParamIndex> demanded;
    std::optional<DeviceReader::Progress> demandedRead;
};

} // namespace md
