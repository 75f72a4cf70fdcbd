#pragma once

#include "core/base/progress.h"
#include "core/plugin/deviceregistry.h"

namespace md {

struct ScanPlan {
    std::vector<int> units;
    std::vector<LineFormat> formats; ///< Behind a network, only the first is used.
    std::vector<DeviceType> types;   ///< To recognise.
};

struct ScanFinding {
    int unit = 0;
    LineFormat line;
    bool garbled = false; ///< Something answers there, but never cleanly.
    QString device;       ///< Its type's id, if it was recognised.
};

struct ScanSink {
    /// A unit is reported at once, and again if it is then recognised.
    std::function<void(const ScanFinding &)> found;
    std::function<void(const Text &)> note;
};

/// The usual rates, likeliest first.
inline constexpr std::array usualBaudRates{9600, 19'200, 115'200, 38'400, 4800, 57'600, 2400, 1200};

/// Reads "1-10,100". Throws InputError.
MD_EXPORT std::vector<int> parseUnitList(const QString &typed);
/// Every combination, in the order in which they are worth trying.
MD_EXPORT std::vector<LineFormat> formatsToScan(const LineFormat &base, const std::vector<int> &bauds,
                                                const std::vector<Parity> &parities);
MD_EXPORT Text explainGarbled(const ScanFinding &finding);

/// Only ever reads. It leaves the link as it found it, and gives false if the link could not be used at all.
MD_EXPORT Task<bool> scan(Link &link, ScanPlan plan, ProgressPtr progress, ScanSink sink);

} // namespace md
