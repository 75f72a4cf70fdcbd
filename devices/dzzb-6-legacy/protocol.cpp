#include "devices/dzzb-6-legacy/protocol.h"

#include "core/model/codec.h"
#include "core/model/valuetext.h"
#include "devices/dzzb-6-legacy/frames.h"

namespace md::dzzb6::legacy {
namespace {

using Status = Reply::Status;

// For a frame that was already on its way when the mode changed, and for a reply to a write, if there is one.
constexpr Duration settlingTime = 150ms;
constexpr Duration slowestStreamPeriod = 700ms;
// Lead time and the two slip limits are never 0, so their replies never look like their requests.
constexpr std::array<quint8, 3> neverZero{readLeadTime, 0x24, 0x25};

class Protocol final : public VendorProtocol
{
public:
    Protocol(RawLine &line, const Profile &profile)
        : m_line(line), m_profile(profile), m_short(profile.option("request")->spelled() == "short")
    {
        line.onBurst = [this](const QByteArray &burst) {
            m_mode == Mode::Live ? hearStream(burst) : hearReplies(burst);
        };
        line.onReset = [this] {
            m_mode = Mode::Unknown;
            m_echoes.reset();
            m_fresh.clear();
        };
    }

    Task<Reply> read(Block block) override
    {
        const bool streamed = block.table == Table::Input || (block == runningBlock && m_mode == Mode::Live);
        if (streamed)
            co_return co_await readStreamed(block);
        const auto function = static_cast<quint8>(block.address);
        const Status status = co_await clearWayFor(function);
        if (status != Status::Answered)
            co_return Reply{status};
        co_return co_await ask({function}, replyTime());
    }

    Task<Reply> write(Block block, Words words) override
    {
        const Message message{writeFunctionOf(block.address), words[0]};
        if (const Status status = co_await clearWayFor(message.function); status != Status::Answered)
            co_return Reply{Status::NotSent};
        // No reply is documented, so silence is no failure where reading back will tell.
        const bool readsBack = message.function != closeTest;
        Reply reply = co_await ask(message, readsBack ? settlingTime : replyTime());
        co_return readsBack &&reply.status == Status::Timeout ? Reply{Status::Answered} : reply;
    }

    Task<> rest() override
    {
        if (m_leftLiveMode)
            co_await enter(Mode::Live);
    }

private:
    enum class Mode { Unknown, Parameters, Live };

    struct Exchange {
        Message request;
        int echoesToSkip = 0;
        qsizetype bytesHeard = 0;
        bool sawOwnRequest = false;
        std::optional<Message> reply;
    };

    Duration replyTime() const
    {
        return m_line.settings().timeout + m_line.settings().timeOnWire(frameLength);
    }
    Shape shapeOf(quint8 function) const { return {m_line.unit(), function, 0}; }
    static bool isRead(quint8 function) { return function < 0x40; }

    Task<bool> enter(Mode mode)
    {
        if (const bool connected = co_await m_line.connected(); !connected || m_mode == mode)
            co_return connected;
        m_fresh.clear();
        m_inbox.clear();
        const QByteArray command = (mode == Mode::Live ? liveMode : parameterMode).toByteArray();
        const Text meaning =
            mode == Mode::Live ? Text::tr("select live mode") : Text::tr("select parameter mode");
        if (const bool sent = co_await m_line.send(command, meaning); !sent)
            co_return false;
        m_leftLiveMode = mode == Mode::Parameters;
        if (mode == Mode::Parameters)
            co_await m_line.waitFor([] { return false; }, settlingTime);
        m_mode = mode;
        co_return true;
    }

    Task<Reply> readStreamed(Block block)
    {
        if (const bool live = co_await enter(Mode::Live); !live)
            co_return Reply{Status::NotSent};
        // Each frame is used once, and only while no newer one is overdue.
        const auto isFresh = [&] {
            return m_fresh.contains(block) && m_line.now() < m_fresh[block].first + slowestStreamPeriod;
        };
        const bool arrived = co_await m_line.waitFor(isFresh, 2 * slowestStreamPeriod + replyTime());
        if (!arrived)
            co_return failure();
        const Words words = m_fresh.extract(block).mapped().second;
        co_return Reply{Status::Answered, readReply({m_line.unit(), readFunction(block.table)}, words)};
    }

    // The device may have missed the change of mode, or restarted.
    Reply failure()
    {
        if (std::exchange(m_mode, Mode::Unknown) == Mode::Unknown)
            return {Status::Lost};
        m_line.note(Verdict::Timeout, {});
        return {Status::Timeout};
    }

    // Learns whether the line echoes, and makes sure that no older reply to `function` can still come.
    Task<Status> clearWayFor(quint8 function)
    {
        if (const bool ready = co_await enter(Mode::Parameters); !ready)
            co_return Status::NotSent;
        const auto isClear = [&] {
            return (m_short || m_echoes) && !m_line.ledger().isOutstanding(shapeOf(function));
        };
        for (int round = 0; round < 3 && !isClear(); ++round) {
            const auto clears = [&](quint8 probe) {
                return m_line.ledger().wouldClear(shapeOf(probe), shapeOf(function));
            };
            auto probe = std::ranges::find_if(neverZero, clears);
            if (probe == neverZero.end()) {
                m_line.ledger().writeOffBefore(m_line.unit(), m_line.now() - 12 * m_line.settings().timeout);
                probe = neverZero.begin();
            }
            if (const Reply reply = co_await ask({*probe}, replyTime()); !reply.answered())
                co_return reply.status;
        }
        co_return isClear() ? Status::Answered : Status::Timeout;
    }

    Task<Reply> ask(Message request, Duration patience)
    {
        const bool tellsEcho = std::ranges::count(neverZero, request.function) > 0;
        const QByteArray bytes = m_short ? shortForm(request) : fullForm(request);
        const Text meaning = describe(request, !isRead(request.function));
        // What is still arriving belongs to the past.
        co_await m_line.waitFor([] { return false; }, m_inbox.isEmpty() ? 0ns : settlingTime);
        m_inbox.clear();
        m_exchange = Exchange{request, !m_short && (tellsEcho || m_echoes.value_or(true)) ? 1 : 0};
        if (isRead(request.function))
            m_line.ledger().sent(shapeOf(request.function), m_line.now());
        const bool sent = co_await m_line.send(bytes, meaning);
        if (sent)
            co_await m_line.waitFor([this] { return m_exchange->reply.has_value(); }, patience);
        const Exchange done = *std::exchange(m_exchange, {});
        if (!sent)
            co_return Reply{Status::NotSent};
        if (done.reply || isRead(request.function))
            m_line.noteFinished();
        if (!done.reply)
            co_return isRead(request.function) ? failure() : Reply{Status::Timeout};
        // A damaged echo must not pass for none, or the next whole one would read as 0.
        if (tellsEcho && (done.sawOwnRequest || done.bytesHeard == frameLength))
            m_echoes = done.sawOwnRequest;
        co_return Reply{Status::Answered,
                        readReply({m_line.unit(), fc::readHolding}, std::array{done.reply->data})};
    }

    void hearReplies(const QByteArray &burst)
    {
        if (!m_exchange && m_mode == Mode::Unknown)
            return;
        if (m_exchange)
            m_exchange->bytesHeard += burst.size();
        m_inbox += burst;
        for (qsizetype at = 0; at + frameLength <= m_inbox.size(); ++at) {
            const QByteArray bytes = m_inbox.sliced(at, frameLength);
            const std::optional<Message> message = parseFullForm(bytes);
            if (!message)
                continue;
            if (at > 0)
                m_line.note(m_short && m_exchange && m_inbox.first(at) == shortForm(m_exchange->request)
                                ? Verdict::Echo
                                : Verdict::Noise,
                            m_inbox.first(at));
            const Verdict verdict = judge(*message, bytes);
            m_line.note(verdict, bytes, verdict == Verdict::Reply ? describe(*message, true) : Text());
            m_inbox.remove(0, at + frameLength);
            at = -1;
        }
        if (m_inbox.size() >= frameLength)
            m_line.note(m_inbox.startsWith("\x64\x64") ? Verdict::BadChecksum : Verdict::Noise,
                        std::exchange(m_inbox, {}));
    }

    Verdict judge(const Message &message, const QByteArray &bytes)
    {
        const bool open = m_exchange && !m_exchange->reply;
        const bool ownRequest = open && bytes == fullForm(m_exchange->request);
        if (ownRequest && m_exchange->echoesToSkip-- > 0) {
            m_exchange->sawOwnRequest = true;
            return Verdict::Echo;
        }
        if (isRead(message.function) &&
            m_line.ledger().settle({m_line.unit(), message.function}) == ReplyLedger::Match::None)
            return Verdict::Unasked;
        // Only a probe is sent while an older reply like its own may come, and any of those will do for it.
        const bool answers =
            isRead(message.function) ? open && message.function == m_exchange->request.function : ownRequest;
        if (!answers || (ownRequest && message.function == readBreakerTime))
            return Verdict::Late;
        m_exchange->reply = message;
        return Verdict::Reply;
    }

    // With no checksum, the pauses mark the edges. Two frames can fall due together, and then have none
    // between them.
    void hearStream(QByteArray burst)
    {
        if (burst.startsWith(liveMode) && burst.size() % frameLength == liveMode.size()) {
            m_line.note(Verdict::Echo, burst.first(liveMode.size()));
            burst.remove(0, liveMode.size());
        }
        std::vector<Streamed> frames;
        for (qsizetype at = 0; at < burst.size(); at += frameLength) {
            const std::optional<Streamed> frame =
                burst.size() % frameLength == 0 ? parseStreamed(burst.sliced(at, frameLength)) : std::nullopt;
            if (!frame) {
                m_line.note(Verdict::Noise, burst);
                return;
            }
            frames.push_back(*frame);
        }
        for (const Streamed &frame : frames) {
            m_line.note(Verdict::Pushed, encodeStreamed(frame),
                        frame.block == phaseBlock ? Text::tr("phase angle and flags")
                                                  : Text::tr("frequencies and voltages"));
            keep(frame.block, frame.words);
            if (frame.running)
                keep(runningBlock, {*frame.running});
        }
    }

    void keep(const Block &block, const Words &words)
    {
        m_fresh[block] = {m_line.now(), words};
        m_line.offer(block, words);
    }

    Text describe(const Message &message, bool withValue) const
    {
        for (const Parameter &p : m_profile.parameters) {
            const bool meant = p.block.address == message.function ||
                               (p.isWritable() && writeFunctionOf(p.block.address) == message.function);
            if (p.isDerived() || p.block.table != Table::Holding || !meant)
                continue;
            const Text value = displayWithUnit(p, decodeValue(p, std::array{message.data}));
            return withValue ? Text::verbatim("%1 = %2").arg(p.id, value) : Text::verbatim(p.id);
        }
        return {};
    }

    RawLine &m_line;
    const Profile &m_profile;
    bool m_short;
    Mode m_mode = Mode::Unknown;
    bool m_leftLiveMode = false;
    std::optional<bool> m_echoes;
    QByteArray m_inbox;
    std::optional<Exchange> m_exchange;
    std::map<Block, std::pair<TimePoint, Words>> m_fresh;
};

} // namespace

std::unique_ptr<VendorProtocol> makeProtocol(RawLine &line, const Profile &profile)
{
    return std::make_unique<Protocol>(line, profile);
}

} // namespace md::dzzb6::legacy
