#include "core/link/link.h"

#include <QLoggingCategory>

namespace md {
namespace {

Q_LOGGING_CATEGORY(logLink, "meterdesk.link", QtWarningMsg)

constexpr Duration retryPeriod = 500ms;
// Before the first request, long enough to hear a device that pushes ten frames a second.
constexpr Duration listeningTime = 110ms;

} // namespace

Link::Link(LinkSettings settings, Clock &clock, WireFactory makeWire)
    : m_settings(std::move(settings)), m_clock(clock), m_makeWire(std::move(makeWire)),
      m_scanner(makeScanner()),
      m_connectionTimer(clock.makeTimer([this] { onConnectionTimer(); }, Timer::Precision::Millisecond)),
      m_transactionTimer(clock.makeTimer([this] { onTransactionTimer(); }, Timer::Precision::Exact)),
      m_quietTimer(clock.makeTimer([this] { onQuiet(); }, Timer::Precision::Millisecond))
{
}

Link::~Link()
{
    if (m_wire)
        m_wire->close();
}

void Link::open()
{
    if (m_status.state != LinkState::Closed)
        return;
    m_hasListened = false;
    m_needsFramedLink = false;
    m_statistics.clear();
    reconnectNow();
}

void Link::close()
{
    m_connectionTimer->stop();
    dropWire();
    setStatus(LinkState::Closed);
    abandonRequest();
}

void Link::reconfigure(const LinkSettings &settings)
{
    const bool wasOpen = m_status.state != LinkState::Closed;
    dropWire();
    abandonRequest();
    m_settings = settings;
    m_scanner = makeScanner();
    m_timekeeping = 0;
    m_hasListened = false;
    if (wasOpen)
        reconnectNow();
}

void Link::reconnectNow()
{
    dropWire();
    setStatus(LinkState::Connecting);
    m_connectionTimer->startAt(m_clock.now());
}

void Link::onConnectionTimer()
{
    if (!m_listening) {
        connectWire();
        return;
    }
    m_listening = false;
    m_hasListened = true;
    setStatus(LinkState::Connected);
    advance();
}

void Link::connectWire()
{
    const LinkSettings before = m_settings;
    m_wire = m_makeWire(m_settings);
    if (m_settings != before)
        emit portMoved();
    connect(m_wire.get(), &Wire::opened, this, &Link::onOpened);
    connect(m_wire.get(), &Wire::failed, this, &Link::onFailed);
    connect(m_wire.get(), &Wire::received, this, &Link::onReceived);
    m_wire->open();
}

void Link::dropWire()
{
    m_listening = false;
    m_quietTimer->stop();
    m_scanner = makeScanner();
    if (!m_wire)
        return;
    m_wire->close();
    m_wire->disconnect(this);
    // We may be inside one of its signals.
    m_wire->setParent(this);
    m_wire.release()->deleteLater();
}

void Link::onOpened()
{
    m_answersOnThisWire = 0;
    m_silentRequests = 0;
    m_nextTransactionId = 0; // As Qt's client counts.
    m_expiredIds.clear();
    m_firstReply.reset();
    // It may be another adapter now. The ledger stays, because the devices are the same.
    m_echoes = m_settings.hasLineTiming() ? std::nullopt : std::optional(false);
    if (m_needsFramedLink || m_rawUsers > 0)
        m_wire->bypassQtClient();
    m_listening = true;
    const bool listens = !m_hasListened && m_settings.hasLineTiming();
    m_connectionTimer->startAt(m_clock.now() + (listens ? listeningTime : 0ns));
}

void Link::onFailed(const Text &problem)
{
    qCDebug(logLink) << m_settings.address() << problem.in(Language::English);
    // Some devices close the connection after every reply, which is no accident.
    if (m_status.state == LinkState::Connected &&
        (m_settings.transport == Transport::Serial || m_answersOnThisWire > 1))
        m_wentDeafAt = m_clock.now();
    // Many TCP devices close idle connections; one that was working is worth another try at once.
    if (m_settings.transport == Transport::Network && std::exchange(m_answersOnThisWire, 0) > 0) {
        reconnectNow();
    } else {
        dropWire();
        setStatus(LinkState::Retrying, problem);
        m_connectionTimer->startAt(m_clock.now() + retryPeriod);
    }
    abandonRequest();
}

void Link::setStatus(LinkState state, const Text &problem)
{
    if (state == m_status.state && problem == m_status.problem)
        return;
    m_status = {state, problem};
    emit statusChanged();
}

} // namespace md
