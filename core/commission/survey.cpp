#include "core/commission/survey.h"

namespace md {

Task<Survey> survey(DeviceReader &reader)
{
    // GCC 12 destroys a value twice if it is awaited inside an aggregate's braces.
    Survey found;
    found.settings = co_await readBackup(reader);
    const std::vector<ParamIndex> main = reader.profile().mainMeasurements(found.settings.backup.lookup());
    found.readings = co_await reader.readAndRest(main);
    found.link = reader.link().settings();
    if (const auto counted = reader.link().statistics().find(reader.client().unit());
        counted != reader.link().statistics().end())
        found.statistics = counted->second;
    co_return found;
}

std::map<QString, Text> earlierValues(const std::vector<JournalEntry> &entries, const Profile &profile,
                                      const QString &link, int unit)
{
    std::map<QString, Text> earlier;
    for (std::size_t i = entries.size(); i-- > 0;) {
        const JournalEntry *entry = &entries[i];
        const Parameter *parameter = profile.find(entry->parameter);
        if (!parameter || entry->subject.link != link || entry->subject.type != profile.id ||
            entry->status >= WriteStatus::NotSent)
            continue;
        if (parameter->setsUnitAddress && entry->status == WriteStatus::Verified) {
            const int movedTo = entry->requested.in(Language::English).toInt();
            // Before that, another device had this address.
            if (entry->subject.unit == unit && movedTo != unit)
                break;
            unit = movedTo == unit ? entry->subject.unit : unit;
        }
        if (entry->subject.unit == unit)
            earlier[entry->parameter] = entry->before;
    }
    return earlier;
}

} // namespace md
