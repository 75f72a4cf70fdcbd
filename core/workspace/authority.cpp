#include "core/workspace/authority.h"

#include "core/workspace/pin.h"

namespace md {
namespace {

constexpr const char *wrongTriesSetting = "pin_wrong_tries";
constexpr const char *wrongAtSetting = "pin_wrong_at_ms";

// Two slips are free. Then it doubles from 5 s to a quarter of an hour.
Duration delayAfter(qint64 wrongTries)
{
    return wrongTries < 3 ? 0s : std::min<Duration>(5s * (1 << std::min<qint64>(wrongTries - 3, 8)), 15min);
}

Text advice(Duration wait)
{
    return Text::tr("Try again in %1 s.").arg(std::chrono::ceil<std::chrono::seconds>(wait).count());
}

} // namespace

Authority::Authority(Journal &journal, EventSink sink, Clock &clock)
    : m_journal(journal), m_sink(std::move(sink)), m_clock(clock)
{
}

void Authority::requireEngineer() const
{
    if (isOperator())
        throw InputError(Text::tr("This needs an engineer. Unlock the station first."));
}

void Authority::configure(const StationConfig &config)
{
    requireEngineer();
    // A station that was locked without the workspace saying so goes on relocking.
    m_guarded = config.operatorMode || (m_guarded && !m_config.operatorMode);
    m_config = config;
    noteActivity();
}

void Authority::setOperatorName(const QString &name)
{
    m_operatorName = name.simplified();
    if (!isOperator() || m_actor.name == m_operatorName)
        return;
    const Actor before = m_actor;
    m_actor.name = m_operatorName;
    const bool leaves = m_operatorName.isEmpty();
    m_sink({.kind = Event::Kind::Access,
            .message = leaves ? Text::tr("Signed out.") : Text::tr("Signed in."),
            .actor = leaves ? before : m_actor});
}

void Authority::become(UserRole role, const Text &message, bool byPerson)
{
    const Actor engineer{m_actor.account};
    m_actor = role == UserRole::Operator ? Actor{m_actor.account, role, m_operatorName} : engineer;
    m_guarded = true;
    noteActivity();
    m_sink({.kind = Event::Kind::Access,
            .message = message,
            .action = isOperator() ? "locked" : "unlocked",
            .actor = byPerson ? std::optional(engineer) : std::nullopt});
    emit roleChanged();
}

void Authority::lock()
{
    if (!isOperator())
        become(UserRole::Operator, Text::tr("Operator mode is on."), true);
}

void Authority::startLocked()
{
    if (!isOperator())
        become(UserRole::Operator, Text::tr("Operator mode is on."), false);
}

void Authority::relockIfIdle()
{
    if (m_guarded && hasPin() && !isOperator() && m_clock.now() - m_activeAt >= m_config.relockMinutes * 1min)
        become(UserRole::Operator, Text::tr("Operator mode is on again, since the station was left idle."),
               false);
}

void Authority::unlock(const QString &pin)
{
    if (!isOperator())
        return;
    if (hasPin())
        checkPin(pin);
    become(UserRole::Engineer, Text::tr("Operator mode is off."), true);
}

void Authority::checkPin(const QString &pin)
{
    if (!m_wrongTries) {
        // Restarting the program must not cut a delay short, nor a broken journal lock the engineer out.
        m_wrongTries = 0;
        try {
            m_wrongTries = m_journal.setting(wrongTriesSetting);
            const Milliseconds since(
                std::max<qint64>(m_clock.epochMs() - m_journal.setting(wrongAtSetting), 0));
            m_retryAt = m_clock.now() + delayAfter(*m_wrongTries) - since;
        } catch (const InputError &error) {
            m_sink({.severity = Event::Severity::Error, .message = error.message()});
        }
    }
    if (m_clock.now() < m_retryAt)
        throw InputError(Text::tr("Too many wrong PINs.").then(advice(m_retryAt - m_clock.now())));
    const bool right = matchesPin(m_config.pinHash, pin);
    m_wrongTries = right ? 0 : *m_wrongTries + 1;
    m_journal.storeSetting(wrongTriesSetting, *m_wrongTries);
    if (right)
        return;
    m_journal.storeSetting(wrongAtSetting, m_clock.epochMs());
    const Duration delay = delayAfter(*m_wrongTries);
    m_retryAt = m_clock.now() + delay;
    const Text wrong = Text::tr("Wrong PIN.");
    m_sink({Event::Kind::Access, Event::Severity::Warning, {}, wrong, "refused", {}, m_actor});
    throw InputError(wrong.then(delay > 0s ? advice(delay) : Text()));
}

} // namespace md
