#pragma once

// A profile describes a kind of device. These fit a copy of it to one device, as it is now.

#include "core/model/profile.h"

namespace md {

/// By option id, as typed.
using OptionValues = std::map<QString, QString>;
/// The user's own names, by the number of a channel on the overview or by a parameter's id.
using ChannelLabels = std::map<QString, Text>;

/// Throws InputError for an option or a value that the profile does not have.
MD_EXPORT void applyOptions(Profile &profile, const OptionValues &values);
MD_EXPORT void applyLabels(Profile &profile, const ChannelLabels &labels);

/// The parameters whose values decide the decimals or the unit of others.
MD_EXPORT std::vector<ParamIndex> scalingSettings(const Profile &profile);
/// Gives those others their decimals and units, as far as the settings are known.
MD_EXPORT void applyScaling(Profile &profile, const ValueLookup &valueOf);

/// Empty unless `value`, read from `source`, is a number of decimals that the profile allows.
MD_EXPORT std::optional<int> decimalsIn(const Parameter &source, const Value &value);
/// A parameter that takes its decimals from another, as a plain one with that many.
MD_EXPORT Parameter withDecimals(Parameter parameter, int decimals);

} // namespace md
