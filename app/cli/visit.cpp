#include "app/cli/visit.h"

#include "core/base/interruption.h"
#include "core/poll/pushreceiver.h"
#include "core/poll/trafficlog.h"

namespace md::cli {

void openLink(Link &link, const Arguments &arguments, const std::shared_ptr<const Profile> &profile)
{
    if (arguments.has("trace"))
        link.setTrafficSink([profile](TrafficEntry entry) {
            report(TrafficRecord{std::move(entry), {}, profile}.toLine());
        });
    QObject::connect(&link, &Link::notice, [](const Text &message) { report(message.str()); });
    link.open();
}

Visit::Visit(const Arguments &arguments, const Target &target)
    : m_link(parseLink(arguments, target), Clock::system(), makeSystemWire),
      m_reader(m_link, target.type, target.unit)
{
    m_link.setPushShapes(pushShapesOf(target.profile(), target.unit));
    openLink(m_link, arguments, target.type.profile);
}

Visit::~Visit()
{
    m_journal.flush();
    if (const std::vector<Text> problems = m_journal.takeProblems(); !problems.empty())
        report(problems.front().str());
}

WriteObserver Visit::journalObserver()
{
    const QString &type = m_reader.profile().id;
    const int unit = m_reader.client().unit();
    return m_journal.observer(
        {Text::verbatim(type + '@' + QString::number(unit)), type, m_link.settings().address(), unit},
        m_reader.type().profile);
}

ExitStatus Visit::write(WriteOrder order)
{
    order.observer = journalObserver();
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
