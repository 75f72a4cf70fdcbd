#pragma once

#include "core/base/progress.h"
#include "core/model/profile.h"

namespace md {

struct WriteOutcome;
/// Hears of a write as it goes out, with its outcome unknown, and again when the outcome is known.
using WriteObserver = std::function<void(const WriteOutcome &)>;

struct WriteItem {
    ParamIndex parameter = 0;
    Value value;
};

/// What one act of a user asks to be written to one device.
struct WriteOrder {
    std::vector<WriteItem> items;
    bool hazardsConfirmed = false;
    bool broadcast = false;
    WriteObserver observer;
    ProgressPtr progress; ///< If there is one, each write counts, and cancelling stops before the next.
};

/// Throws InputError, naming every item that is refused, unless the whole order can be sent.
MD_EXPORT void checkOrder(const Profile &profile, int unit, const WriteOrder &order);

enum class WriteStatus {
    Verified,     ///< Read back as written.
    NeedsRestart, ///< A line setting that is stored, but not yet in use.
    Acknowledged, ///< Write-only, so it cannot be read back.
    Broadcast,    ///< Sent to all; nothing can be verified.
    NotKept,      ///< It reads back as something else.
    Refused,
    Unknown, ///< It was sent, and then the device could not be reached.
    NotSent,
    Invalid, ///< The device's settings rule the value out, so nothing of the order was sent.
};

inline constexpr Names<WriteStatus, 9> writeStatusNames{{{WriteStatus::Verified, "verified"},
                                                         {WriteStatus::NeedsRestart, "needs-restart"},
                                                         {WriteStatus::Acknowledged, "acknowledged"},
                                                         {WriteStatus::Broadcast, "broadcast"},
                                                         {WriteStatus::NotKept, "not-kept"},
                                                         {WriteStatus::Refused, "refused"},
                                                         {WriteStatus::Unknown, "unknown"},
                                                         {WriteStatus::NotSent, "not-sent"},
                                                         {WriteStatus::Invalid, "invalid"}}};

struct MD_EXPORT WriteOutcome {
    ParamIndex parameter = 0;
    Value requested;
    Value before;
    Value after;
    WriteStatus status = WriteStatus::NotSent;
    Text detail;

    bool succeeded() const { return status <= WriteStatus::Broadcast; }
    /// The outcome in a sentence or two, without the parameter's name.
    Text describe(const Profile &profile) const;
};

} // namespace md
