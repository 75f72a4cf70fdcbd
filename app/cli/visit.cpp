#include "app/cli/visit.h"

#include "core/base/interruption.h"
#include "core/poll/trafficlog.h"

namespace md::cli {

Visit::Visit(const Arguments &arguments, const Target &target)
    : m_link(parseLink(arguments, target), Clock::system(), makeSystemWire),
      m_reader(m_link, target.type, target.unit)
{
    if (arguments.has("trace")) {
        m_link.setTrafficSink([profile = target.type.profile](TrafficEntry entry) {
            report(TrafficRecord{std::move(entry), {}, profile}.toLine());
        });
    }
    QObject::connect(&m_link, &Link::notice, [](const Text &message) { report(message.str()); });
    m_link.open();
}

ExitStatus Visit::write(const WriteOrder &order)
{
    const Profile &profile = m_reader.profile();
    onInterruption(&m_link, [] {
        report(Text::tr("Finishing the write first, so that the device is not left unlocked.").str());
    });
    Writer writer(m_reader);
    ExitStatus status = ExitStatus::Done;
    std::vector<Reading> readBack;
    for (const WriteOutcome &outcome : runToEnd(writer.run(order))) {
        const QString line =
            Text::tr("%1: %2").arg(profile[outcome.parameter].id, outcome.describe(profile)).str();
        (outcome.succeeded() ? print : report)(line);
        if (!outcome.succeeded())
            status = std::max(status, outcome.status == WriteStatus::Invalid ? ExitStatus::BadInput
                                                                             : ExitStatus::Failed);
        readBack.push_back({outcome.parameter, outcome.after});
    }
    if (const Text reminder = profile.remindersFor(lookupIn(readBack)); !reminder.isEmpty())
        report(reminder.str());
    return status;
}

} // namespace md::cli
