#pragma once

#include "core/commission/backup.h"
#include "core/poll/writeorder.h"

namespace md {

struct RestoreChange {
    ParamIndex parameter = 0;
    Value wanted;
    Text from;
    Text to;
};

struct MD_EXPORT RestorePlan {
    std::vector<RestoreChange> changes; ///< In the order of writing.
    /// Settings that differ, but that are never restored or were not asked for, each with the reason.
    std::vector<std::pair<Difference, Text>> leftOut;
    Text warning;

    static Text whatIsLeftOut();
};

/// What it takes to make a device that holds `current` hold `wanted`. Throws InputError if a value cannot be
/// written or the device is of another kind.
MD_EXPORT RestorePlan planRestore(const Backup &current, const Backup &wanted, bool withCalibration);

struct RestoreRequest {
    Backup wanted;
    bool withCalibration = true;
    /// What was there is saved beside this file.
    QString backupPath;
    /// If given, nothing is written unless the plan is still the one that the user saw.
    std::optional<RestorePlan> previewed;
    WriteObserver observer;
    ProgressPtr progress = std::make_shared<Progress>();
};

struct MD_EXPORT RestoreResult {
    enum class Status { Done, Failed, Refused };

    Status status = Status::Failed;
    RestorePlan plan;
    std::vector<WriteOutcome> outcomes; ///< One per change, once writing has begun.
    QString savedTo;
    Text problem;

    Text summary() const;
};

/// Reads the device and plans, and writes nothing.
MD_EXPORT Task<RestoreResult> previewRestore(DeviceReader &reader, RestoreRequest request);
MD_EXPORT Task<RestoreResult> restore(DeviceReader &reader, RestoreRequest request);

} // namespace md
