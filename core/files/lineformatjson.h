#pragma once

#include "core/files/jsonnode.h"
#include "core/model/lineformat.h"

namespace md {

/// Reads the keys that profiles and workspaces share for a serial line; absent ones mean 9600 8N1.
inline LineFormat readLineFormat(const JsonNode &node)
{
    const LineFormat usual;
    return {node["baud"].integerOr(usual.baud, lowestBaud, highestBaud),
            node["data_bits"].integerOr(usual.dataBits, 7, 8),
            node["parity"].oneOf(parityNames, usual.parity),
            node["stop_bits"].integerOr(usual.stopBits, 1, 2)};
}

} // namespace md
