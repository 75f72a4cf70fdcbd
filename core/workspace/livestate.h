#pragma once

#include "core/history/history.h"
#include "core/poll/busreports.h"
#include "core/workspace/workspace.h"

#include <set>

namespace md {

/// Names a link for as long as the program runs.
enum class LinkId : int {};

/// A parameter's latest value and when it was read.
struct Sample {
    Value value;
    Timestamp time;
};

/// All that is known about a device in a session.
struct MD_EXPORT LiveDevice {
    DeviceId id{};
    LinkId link{};
    DeviceConfig config;
    DeviceType type; ///< Without a profile if its plugin or file is missing; `status` then says why.
    /// The type's profile with the user's labels and derived channels, and the decimals and units that the
    /// device is set to.
    std::shared_ptr<const Profile> tailored;
    DeviceStatus status;
    std::vector<Sample> samples; ///< By parameter.
    std::set<ParamIndex> polled;
    std::vector<Reading> scaling; ///< The last good values of the settings that decide decimals and units.
    Text reminder;                ///< By its last answer; empty if there is none.
    std::map<ParamIndex, History> histories; ///< Of what is on the trend or in the station view.
    std::vector<Channel> formulaInputs;
    /// Unlike any other device's. It heads columns of logs, and formulas and alarms refer to it.
    QString key;
    int writesInProgress = 0;
    bool isCutOff = false;     ///< Its link has broken, which is known before its next poll is due.
    bool isUnreadable = false; ///< Its last poll brought nothing, be it for silence, refusal or garbling.
    bool hasPushedSincePoll = false;
    bool isFile = false; ///< Its values come from a backup, and not from an instrument.

    bool isUsable() const { return type.profile != nullptr; }
    const Profile &profile() const { return *tailored; }
    void tailor();
    ValueLookup lookup() const
    {
        return [this](ParamIndex index) { return samples[index].value; };
    }
    /// The user's name for it, or id@unit.
    Text title() const;
    /// Whether the parameter is one of the user's derived channels, which come after the type's own.
    bool isFormula(ParamIndex index) const { return index >= std::ssize(type.profile->parameters); }
    /// Null if it has none.
    const Limits *limitsOf(ParamIndex index) const;
    void noteWhetherReadable(const Batch &batch);
    /// Whether a value that was once read may no longer be true: its poll is overdue, or the device has gone.
    bool isStale(ParamIndex index, TimePoint now) const;
};

struct LiveLink {
    LinkId id{};
    LinkSettings settings;
    bool simulated = false;
    bool wantsConnection = false;
    bool onlyForJobs = false; ///< It is no part of the workspace while it has no devices.
    LinkStatus status;
    LinkStatus lastReported;
    BusHealth health;
    bool overloaded = false; ///< The intervals ask for more than the wire can carry.
    std::vector<DeviceId> devices;
};

MD_EXPORT Text overloadAdvice(const BusHealth &health);

} // namespace md
