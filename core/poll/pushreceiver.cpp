#include "core/poll/pushreceiver.h"

namespace md {
namespace {

// A value that is pushed less often than this is polled in between.
constexpr Duration supplyLasts = 1s;
constexpr Duration longestWait = 5s;
constexpr std::size_t mostWaiting = 20'000;

bool fits(const Frame &frame, const Block &block)
{
    return frame.data.size() == 1 + block.byteCount();
}

} // namespace

std::set<Shape> pushShapesOf(const Profile &profile, int unit)
{
    std::set<Shape> shapes;
    for (const int count :
         profile.pushed.settings.empty() ? std::vector<int>() : profile.pushed.registerCounts)
        shapes.insert(replyShape(static_cast<quint8>(unit), {Table::Holding, 0, count}));
    return shapes;
}

void PushReceiver::receive(const Frame &frame, const Timestamp &time)
{
    m_newestBySize[frame.data.size()] = {frame, time};
    m_waiting.push_back({frame, time});
    if (m_waiting.size() > mostWaiting) {
        m_waiting.pop_front();
        m_leftOut += m_ofNoUse ? 0 : 1;
    }
}

bool PushReceiver::isActive(TimePoint now) const
{
    const auto recent = [&](const auto &entry) { return now < entry.second.time.steady + supplyLasts; };
    return !m_ofNoUse && (!m_waiting.empty() || std::ranges::any_of(m_newestBySize, recent));
}

TimePoint PushReceiver::pendingFrom(TimePoint now) const
{
    if (!isActive(now))
        return TimePoint::max();
    return m_waiting.empty() ? now : m_waiting.front().time.steady;
}

std::vector<ParamIndex> PushReceiver::contextFor(const std::vector<ParamIndex> &polled, TimePoint now) const
{
    const Profile &profile = *m_type.profile;
    if (profile.pushed.settings.empty() ||
        (!isActive(now) && !m_contexts.empty() && now < m_contexts.back().from + confirmationPeriod))
        return {};
    std::set<ParamIndex> context(profile.pushed.settings.begin(), profile.pushed.settings.end());
    context.insert(profile.pushed.switches.begin(), profile.pushed.switches.end());
    for (const ParamIndex index : polled) {
        for (const QualityRule &rule : profile[index].qualityRules)
            context.insert(rule.when.parameter);
    }
    return {context.begin(), context.end()};
}

std::vector<ParamIndex> PushReceiver::notSupplied(std::vector<ParamIndex> polled, TimePoint now) const
{
    std::erase_if(polled, [&](ParamIndex index) {
        const auto size = m_suppliedBy.find(index);
        return size != m_suppliedBy.end() && now < m_newestBySize.at(size->second).time.steady + supplyLasts;
    });
    return polled;
}

std::vector<Reading> PushReceiver::decode(const Frame &frame, const Context &context,
                                          const std::vector<ParamIndex> &polled) const
{
    const auto holdsIt = [&](const Block &block) { return fits(frame, block); };
    if (std::ranges::count_if(context.plan.blocks, holdsIt) != 1)
        return {};
    const Block &block = *std::ranges::find_if(context.plan.blocks, holdsIt);
    return readingsIn(m_type, polled, block, wordsRead(frame, block), context.settings);
}

std::vector<Reading> PushReceiver::decodeBetween(const Pushed &pushed,
                                                 const std::vector<ParamIndex> &polled) const
{
    const auto firstUnfinished = std::ranges::upper_bound(m_contexts, pushed.time.steady, {}, &Context::to);
    const std::ranges::subrange around(firstUnfinished - 1, m_contexts.end());
    if (std::ranges::none_of(around, [](const Context &context) { return context.plan.on; }))
        return {};
    std::vector<Reading> agreed = decode(pushed.frame, around.front(), polled);
    for (const Context &context : around.next()) {
        const std::vector<Reading> other = decode(pushed.frame, context, polled);
        std::erase_if(agreed, [&](const Reading &reading) {
            return lookupIn(other)(reading.parameter) != reading.value;
        });
    }
    return agreed;
}

Text PushReceiver::learnWhatIsSupplied(const std::vector<ParamIndex> &polled, TimePoint now)
{
    const Context &context = m_contexts.back();
    std::erase_if(m_newestBySize,
                  [&](const auto &entry) { return now > entry.second.time.steady + longestWait; });
    m_suppliedBy.clear();
    bool heard = false;
    bool ambiguous = false;
    for (const auto &[size, pushed] : m_newestBySize) {
        heard |= m_contexts.size() == 1 || pushed.time.steady > m_contexts.end()[-2].to;
        if (!context.plan.on)
            continue;
        ambiguous |= std::ranges::count_if(context.plan.blocks, [&frame = pushed.frame](const Block &block) {
                         return fits(frame, block);
                     }) > 1;
        for (const Reading &reading : decode(pushed.frame, context, polled))
            m_suppliedBy[reading.parameter] = size;
    }
    m_ofNoUse = heard && m_suppliedBy.empty();
    if (std::exchange(m_saidAmbiguous, ambiguous) || !ambiguous)
        return {};
    return Text::tr(
        "It pushes two blocks of the same length, which cannot be told apart. Those values are polled instead. Switch one block off.");
}

PushReceiver::Release PushReceiver::confirm(const PassResult &poll, const std::vector<ParamIndex> &polled,
                                            const LinkSettings &link, TimePoint now)
{
    Release release;
    const bool wasOfUse = !m_suppliedBy.empty();
    const auto known = [](const Reading &r) {
        return r.value.isGood() || r.value.exceptionCode() == refusal::address;
    };
    if (!poll.context.empty() && std::ranges::all_of(poll.context, known)) {

        m_contexts.push_back({poll.startedAt, poll.finishedAt, poll.context,
                              m_type.logic->pushPlan(*m_type.profile, link, lookupIn(poll.context))});
        for (; !m_waiting.empty() && m_waiting.front().time.steady < poll.startedAt; m_waiting.pop_front()) {
            const Pushed &pushed = m_waiting.front();
            if (pushed.time.steady < m_contexts.front().to)
                continue; // It came before anything was known.
            if (std::vector<Reading> readings = decodeBetween(pushed, polled); !readings.empty())
                release.frames.emplace_back(pushed.time, std::move(readings));
            else
                m_leftOut += wasOfUse ? 1 : 0;
        }
        release.notice = learnWhatIsSupplied(polled, now);
        while (m_contexts.size() > 2)
            m_contexts.pop_front();
    }
    for (; !m_waiting.empty() && now > m_waiting.front().time.steady + longestWait; m_waiting.pop_front()) {
        m_leftOut += m_ofNoUse ? 0 : 1;
        // Polls take over, so that the log shows why there are no values.
        m_suppliedBy.clear();
    }
    if (const qint64 leftOut = std::exchange(m_leftOut, 0); leftOut > 0)
        release.notice = release.notice.then(
            Text::tr("Pushed frames left out, because the settings changed or could not be read: %1.")
                .arg(leftOut));
    return release;
}

} // namespace md
