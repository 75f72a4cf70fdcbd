#include "core/poll/unitclient.h"

namespace md {
namespace {

using Status = Reply::Status;

constexpr int mostBusyRetries = 5;
constexpr Duration firstBusyWait = 25ms; // It doubles each time.
// An exception in reply to a probe settles only one older request, so it may take a few.
constexpr int mostProbesInARow = 4;

quint8 singleWrite(Table table)
{
    return table == Table::Coil ? fc::writeCoil : fc::writeRegister;
}

quint8 multipleWrite(Table table)
{
    return table == Table::Coil ? fc::writeCoils : fc::writeRegisters;
}

bool cameFromUnit(const Reply &reply)
{
    return reply.answered() ||
           (reply.status == Status::Exception && !refusal::meansAbsent(reply.exceptionCode()));
}

} // namespace

struct UnitClient::Exchange {
    Link &link;
    Request request;
    Reply reply;

    bool await_ready() const { return false; }
    void await_suspend(std::coroutine_handle<> coroutine)
    {
        link.send(std::move(request), [this, coroutine](Reply result) {
            reply = std::move(result);
            coroutine.resume();
        });
    }
    Reply await_resume() { return std::move(reply); }
};

UnitClient::UnitClient(Link &link, const DeviceType &type, const ReadPlanner &planner, int unit)
    : m_link(link), m_profile(*type.profile), m_planner(planner), m_unit(static_cast<quint8>(unit)),
      m_sleeper(link.clock())
{
    for (const quint8 function : {fc::writeCoil, fc::writeRegister, fc::writeCoils, fc::writeRegisters}) {
        if (!m_profile.accepts(function))
            m_avoidedFunctions.insert(function);
    }
    if (m_profile.hasOwnProtocol()) {
        m_rawLine = std::make_unique<RawLine>(link, m_unit);
        m_protocol = type.logic->makeProtocol(*m_rawLine, m_profile);
    }
}

Task<> UnitClient::rest()
{
    if (m_protocol)
        co_await m_protocol->rest();
}

Task<UnitClient::ReadResult> UnitClient::readByOwnProtocol(Block block, int retries)
{
    ReadResult result;
    for (int attempt = 0; attempt <= retries && !result.reply.answered(); ++attempt)
        result.reply = co_await m_protocol->read(block);
    result.unitHeard = result.reply.answered();
    co_return result;
}

UnitClient::Exchange UnitClient::exchange(Frame frame, Request::Purpose purpose)
{
    return {m_link, {std::move(frame), purpose}};
}

Task<Reply> UnitClient::exchangePatiently(Frame frame, bool patient)
{
    for (int tries = 0;; ++tries) {
        Reply reply = co_await exchange(frame, Request::Purpose::Normal);
        if (!patient || reply.exceptionCode() != refusal::busy || reply.mayBeForOlder ||
            tries == mostBusyRetries)
            co_return reply;
        co_await m_sleeper.until(m_link.clock().now() + firstBusyWait * (1 << tries));
    }
}

Task<UnitClient::ReadResult> UnitClient::read(Block block, int retries)
{
    if (m_protocol)
        co_return co_await readByOwnProtocol(block, retries);
    ReadResult result;
    const Shape shape = replyShape(m_unit, block);
    for (int attempt = 0; attempt <= retries; ++attempt) {
        bool clear = !m_link.ledger().isOutstanding(shape);
        if (!clear)
            clear = co_await clearWayFor(shape, result);
        else if (m_wasIgnored && m_link.settings().framing == Framing::Tcp)
            clear = co_await checkAlive(shape, result);
        if (clear) {
            result.reply = co_await exchangePatiently(readRequest(m_unit, block), true);
            result.unitHeard |= cameFromUnit(result.reply) || result.reply.sawLateReply;
            result.unitWasLate |= result.reply.sawLateReply;
            result.ignored += result.reply.status == Status::Timeout ? 1 : 0;
            m_wasIgnored = result.reply.status == Status::Timeout;
            if (result.reply.answered())
                noteAnswered(block, result.reply.frame);
            if (result.reply.answered() ||
                (result.reply.status == Status::Exception && !result.reply.mayBeForOlder))
                break;
        }
        if (result.waitingOut || result.reply.status == Status::NotSent ||
            m_link.ledger().isUnasked(shape, m_link.clock().now()))
            break;
    }
    co_return result;
}

Task<bool> UnitClient::clearWayFor(Shape wanted, ReadResult &result)
{
    ReplyLedger &ledger = m_link.ledger();
    for (int round = 0; round < mostProbesInARow && ledger.isOutstanding(wanted); ++round) {
        const std::optional<Block> read = chooseProbe(wanted);
        // With no probe that is known to work, all that is left is to wait out the guard time.
        const bool proven = read && m_answeredReads.contains(replyShape(m_unit, *read));
        if (!read || (!proven && m_unansweredProbes % 2 == 1)) {
            ledger.writeOffBefore(m_unit, m_link.clock().now() - m_link.guardTime());
            if (!ledger.isOutstanding(wanted)) {
                m_unansweredProbes += m_unansweredProbes % 2;
                break;
            }
        }
        if (!read) {
            // Keep what the request itself met with, if it was sent.
            result.waitingOut = result.reply.status == Status::NotSent;
            if (result.waitingOut)
                result.reply = Reply{Status::Timeout};
            co_return false;
        }

        if (const bool answered = co_await probe(*read, result); !answered)
            co_return false;
    }
    if (ledger.isOutstanding(wanted) && result.reply.status != Status::Exception)
        result.reply = Reply{Status::Timeout};
    co_return !ledger.isOutstanding(wanted);
}

// Transaction ids need no way cleared, but only a probe tells a dead unit from one that ignores a read.
Task<bool> UnitClient::checkAlive(Shape wanted, ReadResult &result)
{
    const std::optional<Block> read = chooseProbe(wanted);
    m_wasIgnored = false; // If the probe is ignored too, the request itself gets the next turn.
    if (!read)
        co_return true;
    co_return co_await probe(*read, result);
}

Task<bool> UnitClient::probe(Block read, ReadResult &result)
{
    const Reply reply = co_await exchange(readRequest(m_unit, read), Request::Purpose::Probe);
    result.unitHeard |= cameFromUnit(reply) || reply.sawLateReply;
    result.unitWasLate |= reply.sawLateReply && reply.status != Status::Exception;
    if (reply.answered())
        noteAnswered(read, reply.frame);
    if (!cameFromUnit(reply)) {
        ++m_unansweredProbes;
        result.reply = reply;
    } else if (!reply.answered()) {
        // A device of another type refuses every probe. That says more than a timeout would.
        result.reply = reply;
        result.reply.mayBeForOlder = true;
    }
    co_return cameFromUnit(reply);
}

std::optional<Block> UnitClient::chooseProbe(const Shape &wanted) const
{
    const auto usable = [&](const Block &read) {
        const Shape shape = replyShape(m_unit, read);
        return m_link.ledger().wouldClear(shape, wanted) &&
               !m_link.ledger().isUnasked(shape, m_link.clock().now());
    };
    std::vector<Block> untried = m_planner.probes();
    std::erase_if(untried, [&](const Block &read) { return !usable(read); });

    // Now and then try another all the same, in case the device has changed its mind about that one.
    if (untried.empty() || m_unansweredProbes % 16 != 15) {
        for (const auto &[shape, read] : m_answeredReads) {
            if (usable(read))
                return read;
        }
    }
    if (untried.empty())
        return std::nullopt;
    return untried[m_unansweredProbes % untried.size()];
}

void UnitClient::noteAnswered(const Block &read, const Frame &reply)
{
    const Shape shape = replyShape(m_unit, read);
    m_answeredReads[shape] = read;
    m_unansweredProbes = 0;
    // Any transaction id but the first is proof enough; other framings have none, which counts as 0.
    if (reply.transaction == 0 && std::ranges::count(m_shapesUsed, shape) == 0)
        m_shapesUsed.push_back(shape);
}

quint8 UnitClient::writeFunction(const Block &block) const
{
    const quint8 usual = block.count == 1 ? singleWrite(block.table) : multipleWrite(block.table);
    const quint8 other = block.count == 1 ? multipleWrite(block.table) : singleWrite(block.table);
    return m_avoidedFunctions.contains(usual) && !m_avoidedFunctions.contains(other) ? other : usual;
}

bool UnitClient::tryOtherWriteFunction(const Block &block)
{
    const quint8 used = writeFunction(block);
    const quint8 other = fc::isSingleWrite(used) ? multipleWrite(block.table) : singleWrite(block.table);
    if (!m_profile.accepts(other))
        return false;
    m_avoidedFunctions.insert(used);
    m_avoidedFunctions.erase(other);
    return true;
}

Task<Reply> UnitClient::write(Block block, Words words, bool patient)
{
    if (m_protocol)
        co_return co_await m_protocol->write(block, words);
    const auto unsupported = [](const Reply &reply) {
        return reply.exceptionCode() == refusal::function && !reply.mayBeForOlder;
    };
    Reply reply = co_await writeWith(writeFunction(block), block, words, patient);
    if (unsupported(reply) && !m_profile.exceptionTexts.contains(refusal::function) &&
        tryOtherWriteFunction(block)) {
        reply = co_await writeWith(writeFunction(block), block, words, patient);
        if (unsupported(reply))
            tryOtherWriteFunction(block); // It was not the function, so go back to the usual one.
    }
    co_return reply;
}

Task<Reply> UnitClient::writeWith(quint8 function, Block block, Words words, bool patient)
{
    const int perRequest = fc::isSingleWrite(function) ? 1 : block.count;
    Reply reply;
    for (int done = 0; done < block.count && (done == 0 || reply.answered()); done += perRequest) {
        const Frame request =
            writeRequest(m_unit, function, block.address + done, WordSpan(words).subspan(done, perRequest));
        // Otherwise its confirmation would be credited to an earlier write that never got one.
        ReadResult probing;
        co_await clearWayFor(replyShape(request), probing);
        reply = co_await exchangePatiently(request, patient);
    }
    co_return reply;
}

Task<Reply> UnitClient::broadcast(Block block, Words words)
{
    const quint8 function = block.count > 1 ? multipleWrite(block.table) : writeFunction(block);
    co_return co_await exchange(writeRequest(m_unit, function, block.address, words),
                                Request::Purpose::Broadcast);
}

Task<> UnitClient::learnEcho(Block fallback)
{
    const std::vector<Block> probes = m_planner.probes();
    const Frame request = readRequest(m_unit, probes.empty() ? fallback : probes.front());
    for (int tries = 0; tries < 2 && !m_protocol && !m_link.knowsEcho(); ++tries)
        co_await exchange(request, Request::Purpose::Probe);
}

Text UnitClient::explain(const Reply &reply) const
{
    const LinkSettings &settings = m_link.settings();
    switch (reply.status) {
    case Status::Exception: {
        const auto own = m_profile.exceptionTexts.find(reply.exceptionCode());
        const Text meaning =
            own != m_profile.exceptionTexts.end() ? own->second : exceptionAdvice(reply.exceptionCode());
        return Text::tr("Unit %1: exception %2.")
            .arg(int{m_unit}, QString::asprintf("%02X", reply.exceptionCode()))
            .then(meaning);
    }
    case Status::Timeout:
        if (settings.transport == Transport::Serial) {
            return Text::
                tr("Timeout: no reply from unit %1 within %2 ms. Check its power, the unit address, the baud rate and parity (%3), and that A and B are not swapped.")
                    .arg(int{m_unit}, settings.timeout.count(), settings.line.toString());
        }
        return Text::
            tr("Timeout: no reply from unit %1 within %2 ms. Check the unit address and the framing (a serial server usually needs RTU), and behind a gateway the baud rate and that A and B are not swapped.")
                .arg(int{m_unit}, settings.timeout.count());
    case Status::BadFrame:
        return Text::tr("Unit %1 gave no usable reply.").arg(int{m_unit}).then(diagnose(reply.problem));
    case Status::Lost:
    case Status::NotSent:
        if (!m_link.status().problem.isEmpty())
            return m_link.status().problem;
        return m_link.status().state == LinkState::Closed
                   ? Text::tr("Not connected.")
                   : Text::tr("The connection to %1 was lost.").arg(settings.address());
    case Status::Answered:
    case Status::Broadcast: break;
    }
    return {};
}

} // namespace md
