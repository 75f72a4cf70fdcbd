#pragma once

#include "core/link/replyledger.h"
#include "core/link/replyscanner.h"
#include "core/link/traffic.h"
#include "core/link/wire.h"

#include <deque>
#include <map>
#include <set>

namespace md {

enum class LinkState {
    Closed,
    Connecting, ///< Requests wait for the outcome.
    Connected,
    Retrying, ///< Requests fail at once, while it tries again in the background.
};

struct LinkStatus {
    LinkState state = LinkState::Closed;
    Text problem; ///< Why it is retrying, and what to try.
};

struct Request {
    enum class Purpose { Normal, Probe, Broadcast };

    Frame frame;
    Purpose purpose = Purpose::Normal;
};

struct Reply {
    enum class Status {
        Answered,
        Exception,
        Timeout,
        BadFrame,
        Lost,    ///< The connection broke after the request had gone out.
        NotSent, ///< There was no connection.
        Broadcast,
    };

    Status status = Status::NotSent;
    Frame frame;
    Verdict problem = Verdict::Timeout; ///< For BadFrame: what was wrong.
    bool sawLateReply = false;          ///< The unit answered something older meanwhile.
    bool mayBeForOlder = false;         ///< An exception that fits an older request as well.

    bool answered() const { return status == Status::Answered; }
    quint8 exceptionCode() const
    {
        return status == Status::Exception ? static_cast<quint8>(frame.data[0]) : 0;
    }
};

/// One wire and one request at a time. Whatever the line does, a request is completed only by a frame that
/// can be its own reply and no other's. It reconnects by itself until closed.
class MD_EXPORT Link : public QObject
{
    Q_OBJECT

public:
    using Completion = std::function<void(Reply)>;

    Link(LinkSettings settings, Clock &clock, WireFactory makeWire);
    ~Link() override;

    void open();
    void close();
    /// Reopens with other settings, if it was open.
    void reconfigure(const LinkSettings &settings);

    /// `done` is called exactly once, and never before send() returns.
    void send(Request request, Completion done);

    const LinkSettings &settings() const { return m_settings; }
    const LinkStatus &status() const { return m_status; }
    Clock &clock() const { return m_clock; }
    ReplyLedger &ledger() { return m_ledger; }
    bool usesQtClient() const { return m_wire && m_wire->usesQtClient(); }
    /// False until a read has shown whether the adapter echoes. Till then FC05 and FC06 cannot be confirmed.
    bool knowsEcho() const { return m_echoes.has_value(); }
    /// How long a request counts as outstanding where no probe can settle it.
    Duration guardTime() const { return 12 * m_settings.timeout; }
    /// The total time for which requests have occupied the line.
    Duration busyTime() const { return m_busyTime; }
    const std::map<quint8, UnitStatistics> &statistics() const { return m_statistics; }

    void forgetStatistics(quint8 unit) { m_statistics.erase(unit); }
    /// Receives every frame and every rejected byte.
    void setTrafficSink(std::function<void(TrafficEntry)> sink) { m_trafficSink = std::move(sink); }

    /// When the line last broke in a way that may have hidden a frame from us.
    TimePoint wentDeafAt() const { return m_wentDeafAt; }
    /// Frames of these shapes are pushed(), unless one could be a reply.
    void setPushShapes(std::set<Shape> shapes) { m_pushShapes = std::move(shapes); }

signals:
    void statusChanged();
    void pushed(const md::Frame &frame);
    void rawBytes(const QByteArray &bytes);
    /// The adapter was found under another name, or its identity became known.
    void portMoved();
    void notice(const md::Text &message);

private:
    friend class RawLine;

    struct PushRhythm {
        TimePoint lastEnd;
        Duration period;
        Duration frameTime;
    };

    struct Transaction {
        Request request;
        Completion done;
        TimePoint queuedAt;
        std::optional<TimePoint> sentAt;
        std::optional<Reply> outcome;
        std::optional<Verdict> firstProblem;
        std::optional<Frame> doubtfulException;
        std::vector<Shape> strangers; // Whole frames that did not fit.
        qsizetype noiseBytes = 0;
        bool sawEcho = false;
        bool sawLateReply = false;
    };

    // link.cpp: the connection.
    void connectWire();
    void dropWire();
    void onOpened();
    void onFailed(const Text &problem);
    void onConnectionTimer();
    void setStatus(LinkState state, const Text &problem = {});
    void reconnectNow();

    // linktransaction.cpp: requests and replies.
    void onTransactionTimer();
    void advance();
    void transmit(Transaction &transaction);
    void onReceived(const QByteArray &bytes);
    void onQuiet();
    void scan(ReplyScanner::Patience patience);
    void judge(const ReplyScanner::Piece &piece);
    bool isFasterThanTheWire(const ReplyScanner::Piece &piece);
    Verdict judgeByShape(const Frame &frame, Transaction *open);
    Verdict judgeByTransactionId(const Frame &frame, Transaction *open);
    Verdict accept(const Frame &frame, Transaction &open);
    void giveUp(Transaction &open);
    void finishIfDecided();
    void abandonRequest();
    void record(Verdict verdict, const QByteArray &bytes, const Frame &frame = {});
    void leaveQtClient(Verdict reason);
    bool expects(const Shape &shape) const;
    Transaction *openTransaction();
    ReplyScanner makeScanner();

    // linkunasked.cpp: pushed frames and makers' own protocols.
    bool isPushed(const Shape &shape) const;
    void notePushed(const Frame &frame);
    bool isBeingPushedTo() const;
    TimePoint clearOfPushes(const Frame &request, TimePoint when) const;
    void setRaw(bool raw);
    void sendRaw(const QByteArray &bytes);
    void noteRaw(TrafficEntry entry);
    void noteRawFinished(quint8 unit) { ++m_statistics[unit].finished; }

    LinkSettings m_settings;
    Clock &m_clock;
    WireFactory m_makeWire;
    std::function<void(TrafficEntry)> m_trafficSink;

    std::unique_ptr<Wire> m_wire;
    LinkStatus m_status;
    bool m_listening = false;
    bool m_hasListened = false;
    qint64 m_answersOnThisWire = 0;
    TimePoint m_wentDeafAt = TimePoint::min();
    bool m_needsFramedLink = false;
    int m_silentRequests = 0;

    std::optional<Transaction> m_current;
    ReplyScanner m_scanner;
    ReplyLedger m_ledger;
    std::optional<bool> m_echoes;
    int m_timekeeping = 0; // Rises with each reply that took its time on the wire.
    quint16 m_nextTransactionId = 0;
    std::deque<quint16> m_expiredIds;
    std::optional<Frame> m_firstReply; // The one with transaction id 0.
    std::optional<std::pair<Shape, TimePoint>> m_lastAccepted;
    std::set<Shape> m_pushShapes;
    std::set<Shape> m_askedPushShapes;
    std::map<Shape, TimePoint> m_pushedAt;
    std::optional<PushRhythm> m_pushRhythm;
    int m_rawUsers = 0;

    TimePoint m_lineIdleSince;
    Duration m_busyTime{};
    std::map<quint8, UnitStatistics> m_statistics;

    std::unique_ptr<Timer> m_connectionTimer;
    std::unique_ptr<Timer> m_transactionTimer;
    std::unique_ptr<Timer> m_quietTimer;
};

} // namespace md
