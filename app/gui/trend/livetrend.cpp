#include "app/gui/trend/livetrend.h"

#include "app/gui/common/status.h"
#include "core/model/valuetext.h"

namespace md::gui {

TrendSource liveTrend(const Session &session, std::function<std::vector<Channel>()> channels)
{
    return [&session, channels = std::move(channels), colours = std::make_shared<CurveColours>()] {
        const TimePoint now = Clock::system().now();
        const qint64 time = session.timeline().place(now);
        TrendData data{{}, &session.timeline(), &session.logIndex(), session.notes(), {time, time}, true};
        const std::vector<Channel> shown = channels();
        for (const Channel &channel : shown) {
            const LiveDevice &device = session.device(channel.device);
            const Parameter &parameter = device.profile()[channel.parameter];
            const History &history = device.histories.at(channel.parameter);
            const bool oneDevice =
                std::ranges::count(shown, channel.device, &Channel::device) == std::ssize(shown);
            data.curves.push_back(
                {.column = session.columnOf(channel),
                 .name = oneDevice ? parameter.name : nameOf(session, channel),
                 .history = &history,
                 .headingInLog = session.headingInLog(channel),
                 .limits = device.limitsOf(channel.parameter),
                 .latest = device.isStale(channel.parameter, now)
                               ? qualityOf(device, channel.parameter).text
                               : displayWithUnit(parameter, device.samples[channel.parameter].value)});
            data.extent.from = std::min(data.extent.from, history.isEmpty() ? time : history.span().from);
        }
        colours->assign(data.curves);
        return data;
    };
}

} // namespace md::gui
