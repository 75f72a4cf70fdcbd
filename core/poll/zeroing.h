#pragma once

#include "core/poll/readpass.h"
#include "core/poll/writeorder.h"

namespace md {

/// What zeroing would do to one offset, with its input shorted.
struct ZeroingStep {
    ParamIndex offset = 0;
    Value reading;
    Value oldOffset;
    std::optional<Value> newOffset; ///< Empty if it is to be left alone.
    Text reason;                    ///< Why it is.
};

/// The offsets that can be zeroed, and their readings. Read them afresh, in one pass, before planning.
MD_EXPORT std::vector<ParamIndex> zeroingInputs(const Profile &profile);
MD_EXPORT std::vector<ZeroingStep> planZeroing(const Profile &profile, const ValueLookup &valueOf);

} // namespace md
