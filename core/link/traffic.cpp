#include "core/link/traffic.h"

namespace md {

Text verdictLabel(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Request: return Text::tr("Request");
    case Verdict::Probe: return Text::tr("Probe");
    case Verdict::Reply: return Text::tr("Reply");
    case Verdict::Pushed: return Text::tr("Pushed frame");
    case Verdict::Exception: return Text::tr("Exception");
    case Verdict::Timeout: return Text::tr("Timeout");
    case Verdict::Echo: return Text::tr("Echo");
    case Verdict::Noise: return Text::tr("Stray bytes");
    case Verdict::Late: return Text::tr("Late reply");
    case Verdict::Unasked: return Text::tr("Unrequested frame");
    case Verdict::BadChecksum: return Text::tr("Bad checksum");
    case Verdict::Cut: return Text::tr("Cut reply");
    case Verdict::WrongUnit: return Text::tr("Wrong unit");
    case Verdict::WrongFunction: return Text::tr("Wrong function");
    case Verdict::WrongLength: return Text::tr("Wrong byte count");
    case Verdict::WrongConfirmation: break;
    }
    return Text::tr("Wrong confirmation");
}

Text diagnose(Verdict problem)
{
    switch (problem) {
    case Verdict::Exception: return Text::tr("The device refuses some requests: check the device type.");
    case Verdict::Timeout:
        return Text::tr(
            "Some requests get no reply: check the wiring and termination, or set a pause between requests.");
    case Verdict::Echo:
        return Text::tr("The adapter echoes each request. That is handled; nothing needs doing.");
    case Verdict::Noise:
        return Text::tr(
            "Stray bytes arrive: check baud rate, parity, framing, bias resistors and that A and B are not swapped.");
    case Verdict::Late: return Text::tr("Replies come after the timeout: raise the timeout.");
    case Verdict::Unasked:
        return Text::tr(
            "Frames arrive unasked: switch off the device's push mode, or remove the second master.");
    case Verdict::BadChecksum:
        return Text::tr("Replies have bad checksums: check baud rate, parity and termination.");
    case Verdict::Cut:
        return Text::tr("Replies break off: check the cable and the adapter, or raise the timeout.");
    case Verdict::WrongUnit:
    case Verdict::WrongFunction:
    case Verdict::WrongLength:
    case Verdict::WrongConfirmation:
        return Text::tr(
            "Replies do not fit their requests: look for a second master, or two devices on one address.");
    default: return {};
    }
}

void UnitStatistics::count(Verdict verdict, std::optional<Duration> latency)
{
    ++counts[static_cast<std::size_t>(verdict)];
    totalLatency += latency.value_or(0ns);
    worstLatency = std::max(worstLatency, latency.value_or(0ns));
}

double UnitStatistics::successRate() const
{
    return finished == 0 ? 0 : static_cast<double>((*this)[Verdict::Reply]) / static_cast<double>(finished);
}

Text UnitStatistics::problems() const
{
    QList<Text> parts;
    for (std::size_t i = 0; i < verdictCount; ++i) {
        if (const auto verdict = static_cast<Verdict>(i); isProblem(verdict) && counts[i] > 0)
            parts << Text::tr("%1 ×%2").arg(verdictLabel(verdict), counts[i]);
    }
    return Text::list(parts);
}

Text UnitStatistics::diagnosis() const
{
    std::optional<Verdict> worst;
    qint64 worstCount = 0;
    for (std::size_t i = 0; i < verdictCount; ++i) {
        const auto verdict = static_cast<Verdict>(i);
        // A late reply explains its timeout, and an echo does no harm.
        const qint64 count = counts[i] - (verdict == Verdict::Timeout ? (*this)[Verdict::Late] : 0);
        if (isProblem(verdict) && verdict != Verdict::Echo && count > worstCount) {
            worst = verdict;
            worstCount = count;
        }
    }
    if (worst == Verdict::Timeout && answered() == 0)
        return Text::tr(
            "No reply at all: check power, unit address, baud rate and that A and B are not swapped.");
    if (worst)
        return diagnose(*worst);
    if ((*this)[Verdict::Echo] > 0)
        return diagnose(Verdict::Echo);
    return finished > 0 ? Text::tr("No problems.") : Text();
}

} // namespace md
