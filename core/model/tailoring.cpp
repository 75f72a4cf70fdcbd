#include "core/model/tailoring.h"

#include "core/model/codec.h"

#include <set>

namespace md {
namespace {

constexpr int mostDecimals = 9;

int parseOption(const DeviceOption &option, const QString &typed)
{
    QStringList ids;
    for (const Group &choice : option.choices)
        ids << choice.id;
    if (!ids.isEmpty()) {
        const auto position = static_cast<int>(ids.indexOf(typed.trimmed(), 0));
        if (position < 0)
            throw InputError(
                Text::tr("The option %1 takes one of %2, not “%3”.").arg(option.id, ids.join(", "), typed));
        return position;
    }
    bool valid = false;
    const int number = typed.toInt(&valid);
    if (!valid || number < option.min || number > option.max) {
        throw InputError(Text::tr("The option %1 takes a whole number from %2 to %3, not “%4”.")
                             .arg(option.id, option.min, option.max, typed));
    }
    return number;
}

} // namespace

void applyOptions(Profile &profile, const OptionValues &values)
{
    for (const auto &[id, typed] : values) {
        const auto option = std::ranges::find(profile.options, id, &DeviceOption::id);
        if (option == profile.options.end())
            throw InputError(Text::tr("%1 has no option “%2”.").arg(profile.id, id));
        option->value = parseOption(*option, typed);
    }
    for (Parameter &parameter : profile.parameters) {
        if (const DeviceOption *last = profile.option(parameter.lastChannelOption))
            parameter.fitted = parameter.channel <= last->value;
    }
}

void applyLabels(Profile &profile, const ChannelLabels &labels)
{
    for (Tile &tile : profile.tiles) {
        const auto label = tile.channel ? labels.find(QString::number(*tile.channel)) : labels.end();
        if (label == labels.end())
            continue;
        // The number stays, because that is what is printed beside the terminals.
        const Text title = Text::tr("%1 (%2)").arg(label->second, tile.title);
        for (Parameter &parameter : profile.parameters) {
            if (parameter.channelTitle == tile.title) {
                parameter.channelTitle = title;
                parameter.name = Text::tr("%1 · %2").arg(title, parameter.familyName);
            }
        }
        tile.title = title;
    }
    for (const auto &[id, label] : labels) {
        const Parameter *named = profile.find(id);
        if (!named)
            continue;
        for (Tile &tile : profile.tiles) {
            if (tile.title == named->name)
                tile.title = label;
        }
        profile.parameters[named->index].name = label;
    }
}

std::vector<ParamIndex> scalingSettings(const Profile &profile)
{
    std::set<ParamIndex> settings;
    for (const Parameter &parameter : profile.parameters) {
        if (parameter.decimalsFrom)
            settings.insert(*parameter.decimalsFrom);
        if (parameter.conditionalUnit)
            settings.insert(parameter.conditionalUnit->when.parameter);
    }
    return {settings.begin(), settings.end()};
}

void applyScaling(Profile &profile, const ValueLookup &valueOf)
{
    for (Parameter &parameter : profile.parameters) {
        if (parameter.conditionalUnit && holds(parameter.conditionalUnit->when, valueOf))
            parameter.unit = parameter.conditionalUnit->unit;
        if (const std::optional<ParamIndex> source = parameter.decimalsFrom) {
            if (const std::optional<int> decimals = decimalsIn(profile[*source], valueOf(*source)))
                parameter = withDecimals(parameter, *decimals);
        }
    }
}

std::optional<int> decimalsIn(const Parameter &source, const Value &value)
{
    const qint64 count = value.code().value_or(-1);
    const bool allowed =
        count >= 0 && count <= mostDecimals && Decimal::fromInteger(count) <= allowedRange(source).max;
    return allowed ? std::optional(static_cast<int>(count)) : std::nullopt;
}

Parameter withDecimals(Parameter parameter, int decimals)
{
    const Decimal factor = Decimal::parse("1e-" + std::to_string(decimals)).value();
    parameter.decimalsFrom.reset();
    parameter.scale = parameter.scale * factor;
    if (!parameter.offset.isZero())
        parameter.offset = parameter.offset * factor;
    for (std::optional<Decimal> *limit : {&parameter.min, &parameter.max}) {
        if (*limit)
            *limit = **limit * factor;
    }
    if (const Decimal *number = parameter.defaultValue.number())
        parameter.defaultValue = Value(*number * factor);
    return parameter;
}

} // namespace md
