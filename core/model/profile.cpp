#include "core/model/profile.h"
#include "core/model/tailoring.h"

#include <set>

namespace md {

const Parameter *Profile::find(const QString &parameterId) const
{
    const auto found = indexById.constFind(parameterId);
    return found == indexById.constEnd() ? nullptr : &parameters[*found];
}

const Parameter &Profile::require(const QString &parameterId) const
{
    if (const Parameter *parameter = find(parameterId))
        return *parameter;

    const auto sharedStart = [&](const Parameter &parameter) {
        const QString typed = parameterId.toLower();
        return std::ranges::mismatch(typed, parameter.id).in1 - typed.begin();
    };
    const auto nearest = std::ranges::max_element(parameters, {}, sharedStart);
    Text message = Text::tr("%1 has no parameter “%2”.").arg(id, parameterId);
    if (sharedStart(*nearest) >= 3)
        message = message.then(Text::tr("Did you mean %1?").arg(nearest->id));
    throw InputError(message);
}

std::vector<ParamIndex> Profile::select(const std::function<bool(const Parameter &)> &wanted) const
{
    std::vector<ParamIndex> selection;
    for (const Parameter &parameter : parameters) {
        if (wanted(parameter))
            selection.push_back(parameter.index);
    }
    return selection;
}

const DeviceOption *Profile::option(const QString &optionId) const
{
    const auto found = std::ranges::find(options, optionId, &DeviceOption::id);
    return found == options.end() ? nullptr : &*found;
}

Text Profile::remindersFor(const ValueLookup &valueOf) const
{
    Text all;
    for (const Reminder &reminder : reminders) {
        if (holds(reminder.when, valueOf))
            all = all.then(reminder.text);
    }
    return all;
}

bool Profile::accepts(int function) const
{
    return functions.empty() || std::ranges::count(functions, function) > 0;
}

bool Profile::isBroadcast(int unit) const
{
    return unit == 0 || std::ranges::count(broadcastUnits, unit) > 0;
}

std::vector<ParamIndex> Profile::liveParameters() const
{
    const std::vector<ParamIndex> scaling = scalingSettings(*this);
    std::set<ParamIndex> onTiles(scaling.begin(), scaling.end());
    for (const Reminder &reminder : reminders)
        onTiles.insert(reminder.when.parameter);
    for (const Tile &tile : tiles) {
        if (tile.caption)
            onTiles.insert(*tile.caption);
        for (const Tile::Alternative &alternative : tile.alternatives) {
            onTiles.insert(alternative.parameter);
            if (alternative.when)
                onTiles.insert(alternative.when->parameter);
        }
    }
    return select([&](const Parameter &p) {
        return p.isReadable() && p.fitted && (p.polling == Polling::Always || onTiles.contains(p.index));
    });
}

ParamIndex Profile::shownOn(const Tile &tile, const ValueLookup &valueOf) const
{
    for (const Tile::Alternative &alternative : tile.alternatives) {
        if (!alternative.when || holds(*alternative.when, valueOf))
            return alternative.parameter;
    }
    return tile.alternatives.back().parameter;
}

std::vector<ParamIndex> Profile::decidingSettings() const
{
    const std::vector<ParamIndex> scaling = scalingSettings(*this);
    std::set<ParamIndex> deciding(scaling.begin(), scaling.end());
    for (const Tile &tile : tiles) {
        for (const Tile::Alternative &alternative : tile.alternatives) {
            if (alternative.when)
                deciding.insert(alternative.when->parameter);
        }
    }
    return {deciding.begin(), deciding.end()};
}

std::vector<ParamIndex> Profile::mainMeasurements(const ValueLookup &valueOf) const
{
    std::set<ParamIndex> shown;
    for (const Tile &tile : tiles) {
        shown.insert(shownOn(tile, valueOf));
        // With the deciding setting unknown, any of them may be the one the user is after.
        for (const Tile::Alternative &alternative : tile.alternatives) {
            if (alternative.when && !valueOf(alternative.when->parameter).isGood())
                shown.insert(alternative.parameter);
        }
    }
    return select([&](const Parameter &p) { return p.fitted && (p.main || shown.contains(p.index)); });
}

} // namespace md
