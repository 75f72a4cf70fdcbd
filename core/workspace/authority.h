#pragma once

#include "core/journal/journal.h"
#include "core/workspace/workspace.h"

#include <QObject>

namespace md {

using EventSink = std::function<void(const Event &)>;

/// Who is at the station, and the lock between operator and engineer.
class MD_EXPORT Authority : public QObject
{
    Q_OBJECT

public:
    Authority(Journal &journal, EventSink sink, Clock &clock = Clock::system());

    const Actor &actor() const { return m_actor; }
    bool isOperator() const { return m_actor.role == UserRole::Operator; }
    bool hasPin() const { return !m_config.pinHash.isEmpty(); }
    /// Throws InputError in operator mode.
    void requireEngineer() const;
    void setOperatorName(const QString &name);

    void lock();
    /// The same, as nobody's act.
    void startLocked();
    /// Throws InputError if the PIN is wrong, or it is too soon after wrong ones.
    void unlock(const QString &pin);
    /// Once it has been locked, a station with a PIN locks itself again when none is noted for a while.
    void noteActivity() { m_activeAt = m_clock.now(); }
    void relockIfIdle();

    /// Throws InputError in operator mode.
    void configure(const StationConfig &config);

signals:
    void roleChanged();

private:
    void become(UserRole role, const Text &message, bool byPerson);
    void checkPin(const QString &pin);

    Journal &m_journal;
    EventSink m_sink;
    Clock &m_clock;
    StationConfig m_config;
    Actor m_actor;
    QString m_operatorName;
    bool m_guarded = false;
    TimePoint m_activeAt;
    std::optional<qint64> m_wrongTries; // Read from the journal when first needed.
    TimePoint m_retryAt;
};

} // namespace md
