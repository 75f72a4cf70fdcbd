#pragma once

#include "core/base/clock.h"
#include "core/link/frame.h"

#include <array>

namespace md {

/// What a link made of some bytes, or of their absence.
enum class Verdict : quint8 {
    Request,
    Probe, ///< A read that only clears the way for the next one; see ReplyLedger.
    Reply,
    Pushed, ///< Sent unasked, by a device that is known to do so.
    Exception,
    Timeout,
    Echo,
    Noise,
    Late,
    Unasked,
    BadChecksum,
    Cut,
    WrongUnit,
    WrongFunction,
    WrongLength,
    WrongConfirmation,
};
inline constexpr std::size_t verdictCount = static_cast<std::size_t>(Verdict::WrongConfirmation) + 1;

inline bool isOutgoing(Verdict verdict)
{
    return verdict <= Verdict::Probe;
}

inline bool isProblem(Verdict verdict)
{
    return verdict >= Verdict::Exception;
}

MD_EXPORT Text verdictLabel(Verdict verdict);

struct TrafficEntry {
    qint64 epochMs = 0;
    Verdict verdict = Verdict::Request;
    QByteArray bytes;
    Frame request;                   ///< The request in progress; function 0 if there was none.
    Frame frame;                     ///< What `bytes` hold, if a whole reply.
    std::optional<Duration> latency; ///< From the start of the request.
    Text meaning;                    ///< Given only by a maker's own protocol.
};

/// How well one unit has answered since its link was connected.
struct MD_EXPORT UnitStatistics {
    std::array<qint64, verdictCount> counts{};
    Duration totalLatency{};
    Duration worstLatency{};

    void count(Verdict verdict, std::optional<Duration> latency);
    qint64 operator[](Verdict verdict) const { return counts[static_cast<std::size_t>(verdict)]; }
    qint64 answered() const { return (*this)[Verdict::Reply] + (*this)[Verdict::Exception]; }
    qint64 finished = 0; ///< Requests that are over, answered or not.

    /// The share of requests that got a valid reply, 0 to 1.
    double successRate() const;
    /// "Bad checksum 3, Late 1"
    Text problems() const;
    /// The likeliest cause of the most frequent problem, and what to try.
    Text diagnosis() const;
};

/// What a problem of this kind usually means, and what to try.
MD_EXPORT Text diagnose(Verdict problem);

} // namespace md
