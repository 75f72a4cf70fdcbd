#pragma once

#include "core/files/jsonnode.h"
#include "core/model/parameter.h"

namespace md {

/// Stands for the channel number in the ids and names of a repeated parameter or tile.
QString forChannel(QString pattern, std::optional<int> channel);
Text forChannel(const Text &pattern, std::optional<int> channel);

/// The channel numbers that an entry's "repeat" asks for; a single empty one if it has none.
std::vector<std::optional<int>> readChannels(const JsonNode &entry);

/// One entry of "parameters", with all that does not refer to another parameter. A repeated entry gives
/// several.
std::vector<Parameter> readParameterEntry(const JsonNode &entry);

Decimal readDecimal(const JsonNode &node);
/// One of the qualities that a device's answer can have, other than good.
Quality readAnsweredQuality(const JsonNode &node);

} // namespace md
