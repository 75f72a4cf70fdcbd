#pragma once

#include "core/commission/backup.h"
#include "core/journal/journal.h"

namespace md {

/// All that a report says about one device, read afresh.
struct Survey {
    BackupRead settings;
    PassResult readings; ///< Its main measurements.
    LinkSettings link;
    UnitStatistics statistics;
};

MD_EXPORT Task<Survey> survey(DeviceReader &reader);

/// For each parameter that these entries wrote to a device, what it held before the first of them. The device
/// is followed back through any change of its address.
MD_EXPORT std::map<QString, Text> earlierValues(const std::vector<JournalEntry> &entries,
                                                const Profile &profile, const QString &link, int unit);

} // namespace md
