#pragma once

#include "core/base/names.h"

namespace md {

enum class Transport { Serial, Network };
enum class Parity { None, Even, Odd };
enum class Framing { Rtu, Tcp, Ascii };

inline constexpr Names<Transport, 2> transportNames{
    {{Transport::Serial, "serial"}, {Transport::Network, "network"}}};
inline constexpr Names<Parity, 3> parityNames{
    {{Parity::None, "none"}, {Parity::Even, "even"}, {Parity::Odd, "odd"}}};
inline constexpr Names<Framing, 3> framingNames{
    {{Framing::Rtu, "rtu"}, {Framing::Tcp, "tcp"}, {Framing::Ascii, "ascii"}}};

inline constexpr int lowestBaud = 50;
inline constexpr int highestBaud = 12'000'000;

/// How characters go over a serial line.
struct LineFormat {
    int baud = 9600;
    int dataBits = 8;
    Parity parity = Parity::None;
    int stopBits = 1;

    int bitsPerCharacter() const { return 1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits; }
    /// "9600 8N1"
    QString toString() const
    {
        return QString("%1 %2%3%4")
            .arg(baud)
            .arg(dataBits)
            .arg(nameOf(parityNames, parity)[0].toUpper())
            .arg(stopBits);
    }
    bool operator==(const LineFormat &) const = default;
};

} // namespace md
