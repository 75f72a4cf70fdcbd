#include "core/poll/zeroing.h"

#include "core/model/valuetext.h"

namespace md {

std::vector<ParamIndex> zeroingInputs(const Profile &profile)
{
    std::vector<ParamIndex> inputs;
    for (const Parameter &parameter : profile.parameters) {
        if (parameter.zeroes)
            inputs.insert(inputs.end(), {parameter.index, parameter.zeroes->reading});
    }
    return inputs;
}

std::vector<ZeroingStep> planZeroing(const Profile &profile, const ValueLookup &valueOf)
{
    std::vector<ZeroingStep> steps;
    for (const Parameter &offset : profile.parameters) {
        if (!offset.zeroes)
            continue;
        ZeroingStep step{offset.index, valueOf(offset.zeroes->reading), valueOf(offset.index)};
        if (!step.reading.number() || !step.oldOffset.number()) {
            step.reason = qualityLabel((step.reading.number() ? step.oldOffset : step.reading).quality());
        } else if (*step.reading.number() >= offset.zeroes->below) {
            step.reason = Text::tr("Not shorted: it reads %1 or more.")
                              .arg(withUnit(offset.zeroes->below.toString(), offset.unit));
        } else {
            try {
                step.newOffset =
                    parseValue(offset, (*step.oldOffset.number() - *step.reading.number()).toString());
            } catch (const InputError &error) {
                step.reason = error.message();
            }
        }
        steps.push_back(std::move(step));
    }
    return steps;
}

} // namespace md
