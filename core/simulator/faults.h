#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

#include <map>

namespace md {

/// What can go wrong on a simulated line. docs/simulator.md describes each.
enum class Fault {
    // Accidents: the amount is their chance per request, and a request meets with at most one.
    Late,
    Drop,
    NoiseBefore,
    NoiseAfter,
    Bursts,
    BadChecksum,
    WrongUnit,
    WrongFunction,
    WrongCount,
    Cut,
    Impostor,
    Busy,
    Close,
    Reset,
    // Habits: always at work.
    Echo,
    JoinedEcho,
    Push, ///< The amount is the number of registers.
    RefuseGaps,
    IgnoreGaps,
    RefuseAbove, ///< The amount is the largest read that is answered.
    IgnoreAbove,
    OnlyFc06,
    OnlyFc16,
    Forget,
    Gateway,
};

inline bool isAccident(Fault fault)
{
    return fault <= Fault::Reset;
}

inline constexpr Names<Fault, 25> faultNames{{
    {Fault::Late, "late"},
    {Fault::Drop, "drop"},
    {Fault::NoiseBefore, "noise-before"},
    {Fault::NoiseAfter, "noise-after"},
    {Fault::Bursts, "bursts"},
    {Fault::BadChecksum, "bad-crc"},
    {Fault::WrongUnit, "wrong-unit"},
    {Fault::WrongFunction, "wrong-function"},
    {Fault::WrongCount, "wrong-count"},
    {Fault::Cut, "cut"},
    {Fault::Impostor, "impostor"},
    {Fault::Busy, "busy"},
    {Fault::Close, "close"},
    {Fault::Reset, "reset"},
    {Fault::Echo, "echo"},
    {Fault::JoinedEcho, "joined-echo"},
    {Fault::Push, "push"},
    {Fault::RefuseGaps, "refuse-gaps"},
    {Fault::IgnoreGaps, "ignore-gaps"},
    {Fault::RefuseAbove, "refuse-above"},
    {Fault::IgnoreAbove, "ignore-above"},
    {Fault::OnlyFc06, "only-fc06"},
    {Fault::OnlyFc16, "only-fc16"},
    {Fault::Forget, "forget"},
    {Fault::Gateway, "gateway"},
}};

/// Each fault in force, with its amount.
using Faults = std::map<Fault, double>;

/// Reads "late=0.1,echo,refuse-above=8". Throws InputError.
MD_EXPORT Faults parseFaults(const QString &list);

} // namespace md
