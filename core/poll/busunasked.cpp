// The part of Bus for readings that devices send by themselves.

#include "core/poll/busstation.h"

namespace md {

void Bus::expectPushes()
{
    std::set<Shape> shapes;
    for (const StationPtr &station : m_stations) {
        shapes.merge(pushShapesOf(*station->device.type.profile, station->device.unit));
        if (RawLine *line = station->reader.client().rawLine())
            line->offer = [this, own = station.get()](const Block &block, const Words &words) {
                showStreamed(*own, block, words);
            };
    }
    m_link.setPushShapes(std::move(shapes));
}

void Bus::onPushed(const Frame &frame)
{
    for (const StationPtr &station : m_stations) {
        if (station->device.unit != frame.unit || station->device.polled.empty())
            continue;
        const Duration before = intervalOf(*station);
        station->pushes.receive(frame, m_clock.stamp());
        if (const Duration interval = intervalOf(*station); interval < before && station->nextDue) {
            station->nextDue =
                std::min(*station->nextDue, m_grid->tickBefore(m_clock.now(), interval) + interval);
            m_sleeper.wake();
        }
    }
}

Duration Bus::intervalOf(const Station &station) const
{
    const TimePoint now = m_clock.now();
    if (!station.pushes.isActive(now))
        return station.device.interval;
    const bool polls = !station.pushes.notSupplied(station.device.polled, now).empty();
    return polls ? std::min(station.device.interval, PushReceiver::confirmationPeriod)
                 : PushReceiver::confirmationPeriod;
}

void Bus::releasePushes(Station &station, Batch &poll, const PassResult &result)
{
    if (station.device.type.profile->pushed.settings.empty())
        return;
    PushReceiver::Release release =
        station.pushes.confirm(result, station.device.polled, m_link.settings(), m_clock.now());
    for (auto &[time, readings] : release.frames) {
        m_sink(std::make_shared<const Batch>(Batch{.device = poll.device,
                                                   .origin = Batch::Origin::Push,
                                                   .time = time,
                                                   .due = time.steady,
                                                   .readings = std::move(readings)}));
    }
    poll.pushesPendingFrom = station.pushes.pendingFrom(m_clock.now());
    if (!release.notice.isEmpty())
        m_sink(LinkNotice{Text::tr("Unit %1: %2").arg(station.device.unit, release.notice)});
}

void Bus::showStreamed(const Station &station, const Block &block, const Words &words)
{
    Batch batch{station.device.id, Batch::Origin::Stream, m_clock.stamp()};
    batch.readings = readingsIn(station.device.type, station.device.polled, block, words, {});
    if (!station.removed && !batch.readings.empty())
        m_sink(std::make_shared<const Batch>(std::move(batch)));
}

} // namespace md
