#include "core/commission/scanner.h"

#include "core/link/framing.h"
#include "core/model/codec.h"
#include "core/model/valuetext.h"

#include <set>

namespace md {
namespace {

// Every device answers this, if only with an exception; one that stays silent on errors has this register.
constexpr Block probeBlock{Table::Holding, 0, 1};
// Most devices have begun to answer by then. A slower one's reply comes during a later probe, and names its
// unit.
constexpr Duration quickWait = 40ms;
constexpr Duration burstPause = 100ms;
constexpr int mostBurstsOfAReply = 3;
// A gateway queues requests, but not without end.
constexpr int mostAtAGateway = 8;
constexpr qsizetype shortestGarbledReply = 3;
constexpr std::size_t manyUnits = 32;

bool isRecognised(const Profile &profile, const Words &words)
{
    const Identity &identity = profile.identity.value();
    const Value value = decodeValue(profile[identity.parameter], words);
    return value.text() ? value.text()->startsWith(identity.is)
                        : value.number() && value.number()->toString() == identity.is;
}

/// One pass over the addresses, at one line setting.
class Sweep
{
public:
    Sweep(Link &link, const ScanPlan &plan, Progress &progress, const ScanSink &sink)
        : m_line(link, 0), m_plan(plan), m_progress(progress), m_sink(sink),
          m_patience(link.settings().timeout), m_scanner(link.settings().framing, [this](const Shape &shape) {
              return m_probedAt.contains(shape.unit);
          })
    {
        m_line.onBurst = [this](const QByteArray &burst) {
            ++m_burstsHeard;
            m_scanner.append(burst);
            digest(ReplyScanner::Patience::ExpectedOnly);
        };
    }

    const std::set<int> &found() const { return m_found; }
    bool isBroken() const { return m_broken; }

    Task<> run(std::vector<int> units)
    {
        for (std::size_t i = 0; i < units.size() && !isOver(); ++i) {
            while (!m_line.settings().hasLineTiming() && outstanding() >= mostAtAGateway && !isOver())
                co_await pause(quickWait);
            co_await probe(units[i], quickWait);
            co_await followUp();
            ++m_progress.done;
        }
        while ((outstanding() > 0 || m_garbled || !m_unnamed.empty()) && !isOver()) {
            co_await pause(quickWait);
            co_await followUp();
        }
        // A gateway answers for every address, so it has dropped the rest.
        for (const int unit : m_lastAbsentAt ? units : std::vector<int>()) {
            if (!m_answered.contains(unit) && !isOver())
                co_await probe(unit, m_patience);
            co_await followUp();
        }
    }

    /// So that polls do not take a very late answer for theirs.
    void leaveUnansweredInLedger()
    {
        for (const auto &[unit, time] : m_probedAt) {
            if (!m_answered.contains(unit) && m_line.settings().framing != Framing::Tcp)
                m_line.ledger().sent(replyShape(static_cast<quint8>(unit), probeBlock), time);
        }
    }

private:
    bool isOver() const { return m_broken || m_progress.cancelled; }

    qint64 outstanding() const
    {
        return std::ranges::count_if(m_probedAt, [this](const auto &probe) {
            return !m_answered.contains(probe.first) &&
                   m_line.now() < std::max(probe.second, m_lastAbsentAt.value_or(TimePoint())) + m_patience;
        });
    }

    Task<> pause(Duration duration)
    {
        co_await m_line.waitFor([] { return false; }, duration);
        co_await finishListening();
    }

    Task<> finishListening()
    {
        for (int bursts = 0; bursts < mostBurstsOfAReply; ++bursts) {
            const int heardBefore = m_burstsHeard;
            const bool finished = co_await m_line.waitFor(
                [this] { return m_line.isQuiet() && m_scanner.isEmpty(); }, burstPause);
            if (finished || m_burstsHeard == heardBefore)
                break;
        }
        if (m_line.isQuiet())
            digest(ReplyScanner::Patience::None);
        const bool connected = co_await m_line.connected();
        m_broken = !connected;
    }

    Task<> ask(int unit, Block block, std::function<bool()> done, Duration wait)
    {
        Frame request = readRequest(static_cast<quint8>(unit), block);
        request.transaction = m_nextTransaction++;
        const QByteArray bytes = encodeFrame(m_line.settings().framing, request);
        m_scanner.expectEcho(m_line.settings().hasLineTiming() ? bytes : QByteArray());
        const Text meaning = Text::tr("scan of unit %1").arg(unit);
        co_await m_line.send(bytes, meaning);
        co_await m_line.waitFor(std::move(done), wait);
        co_await finishListening();
    }

    Task<> probe(int unit, Duration wait)
    {
        m_probedAt[unit] = m_line.now();
        return ask(
            unit, probeBlock, [this, unit] { return m_answered.contains(unit) || m_garbled; }, wait);
    }

    void digest(ReplyScanner::Patience patience)
    {
        using Kind = ReplyScanner::Piece::Kind;
        while (const std::optional<ReplyScanner::Piece> piece = m_scanner.next(patience)) {
            if (piece->kind == Kind::Frame)
                hear(piece->frame);
            else if (piece->kind != Kind::Echo && piece->bytes.size() >= shortestGarbledReply)
                m_garbled = true;
            const Verdict rubbish = piece->kind == Kind::Echo ? Verdict::Echo : Verdict::Noise;
            m_line.note(piece->kind == Kind::Frame ? Verdict::Reply : rubbish, piece->bytes);
        }
    }

    void hear(const Frame &frame)
    {
        const auto probed = m_probedAt.find(frame.unit);
        if (probed == m_probedAt.end())
            return;
        m_answered.insert(frame.unit);
        if (frame.isException() && refusal::meansAbsent(static_cast<quint8>(frame.data[0]))) {
            m_patience =
                std::max(m_patience,
                         2 * (m_line.now() - std::max(probed->second, m_lastAbsentAt.value_or(TimePoint()))));
            m_lastAbsentAt = m_line.now();
        } else if (m_found.insert(frame.unit).second) {
            m_unnamed.emplace_back(frame.unit, m_line.now() - probed->second);
            m_sink.found({frame.unit, m_line.settings().line});
        } else {
            m_heard.push_back(frame);
        }
    }

    Task<> followUp()
    {
        if (m_garbled)
            co_await recheck();
        while (!m_unnamed.empty() && !isOver()) {
            const std::pair<int, Duration> next = m_unnamed.front();
            m_unnamed.pop_front();
            co_await recognise(next.first, next.second);
        }
    }

    // A slow unit's reply may have collided with a later probe, so the last few are asked again, one at a
    // time.
    Task<> recheck()
    {
        std::vector<int> suspects;
        for (const auto &[unit, time] : m_probedAt) {
            if (m_line.now() < time + m_patience + mostBurstsOfAReply * burstPause &&
                m_rechecked.insert(unit).second)
                suspects.push_back(unit);
        }
        if (!suspects.empty())
            co_await pause(m_patience);
        for (const int unit : suspects) {
            int garbled = 0;
            for (int tries = 0; tries == garbled && tries < 2 && !m_answered.contains(unit) && !isOver();
                 ++tries) {
                m_garbled = false;
                co_await probe(unit, m_patience);
                garbled += m_garbled ? 1 : 0;
            }
            if (garbled == 2 && !m_answered.contains(unit))
                m_sink.found({unit, m_line.settings().line, true});
        }
        m_garbled = false;
    }

    Task<> recognise(int unit, Duration latency)
    {
        for (const DeviceType &type : m_plan.types) {
            const Profile &profile = *type.profile;
            if (!profile.identity || profile[profile.identity->parameter].isDerived() || isOver())
                continue;
            const Block block = profile[profile.identity->parameter].block;
            const Shape shape = replyShape(static_cast<quint8>(unit), block);
            const auto answers = [&](const Frame &frame) {
                return shapeOf(frame) == shape || (frame.unit == unit && frame.isException());
            };
            m_heard.clear();
            const std::function<bool()> done = [&] { return std::ranges::any_of(m_heard, answers); };
            co_await ask(unit, block, done,
                         2 * latency + burstPause + m_line.settings().timeOnWire(block.byteCount()));
            const auto reply = std::ranges::find_if(m_heard, answers);
            if (reply == m_heard.end() && m_line.settings().framing != Framing::Tcp)
                m_line.ledger().sent(shape, m_line.now());
            if (reply != m_heard.end() && !reply->isException() &&
                isRecognised(profile, wordsRead(*reply, block))) {
                m_sink.found({unit, m_line.settings().line, false, profile.id});
                break;
            }
        }
    }

    RawLine m_line;
    const ScanPlan &m_plan;
    Progress &m_progress;
    const ScanSink &m_sink;
    Duration m_patience;
    ReplyScanner m_scanner;
    quint16 m_nextTransaction = 0x4000; // Far from the link's own.
    std::map<int, TimePoint> m_probedAt;
    std::set<int> m_answered;
    std::set<int> m_found;
    std::set<int> m_rechecked;
    std::deque<std::pair<int, Duration>> m_unnamed;
    std::vector<Frame> m_heard;
    std::optional<TimePoint> m_lastAbsentAt;
    int m_burstsHeard = 0;
    bool m_garbled = false;
    bool m_broken = false;
};

} // namespace

std::vector<int> parseUnitList(const QString &typed)
{
    std::set<int> units;
    const QString plain = typed.normalized(QString::NormalizationForm_KC)
                              .replace(u'、', ',')
                              .replace(u'–', '-')
                              .replace('~', '-');
    for (const QString &part : plain.split(',')) {
        const int first = part.section('-', 0, 0).toInt();
        const int last = part.contains('-') ? part.section('-', 1).toInt() : first;
        if (first < 1 || last < first || last > 255)
            throw InputError(Text::tr("“%1” is not a list of unit addresses from 1 to 255, such as 1-10,100.")
                                 .arg(typed.left(60)));
        for (int unit = first; unit <= last; ++unit)
            units.insert(unit);
    }
    return {units.begin(), units.end()};
}

std::vector<LineFormat> formatsToScan(const LineFormat &base, const std::vector<int> &bauds,
                                      const std::vector<Parity> &parities)
{
    std::vector<LineFormat> formats;
    for (const int baud : bauds) {
        for (const Parity parity : parities) {
            if (const LineFormat format{baud, base.dataBits, parity, base.stopBits};
                std::ranges::count(formats, format) == 0)
                formats.push_back(format);
        }
    }
    // Even parity is about as rare as a rate three places further down.
    std::ranges::stable_sort(formats, {}, [](const LineFormat &format) {
        return std::ranges::find(usualBaudRates, format.baud) - usualBaudRates.begin() +
               3 * static_cast<int>(format.parity);
    });
    return formats;
}

Text explainGarbled(const ScanFinding &finding)
{
    return Text::
        tr("Replies from address %1 at %2 are garbled: two devices may share the address, or the baud rate or parity is wrong.")
            .arg(finding.unit, finding.line.toString());
}

Task<bool> scan(Link &link, ScanPlan plan, ProgressPtr progress, ScanSink sink)
{
    const LinkSettings original = link.settings();
    if (original.transport == Transport::Network)
        plan.formats = {original.line};
    // Factory addresses first.
    std::ranges::stable_partition(plan.units, [&](int unit) {
        return std::ranges::count(plan.types, unit,
                                  [](const DeviceType &type) { return type.profile->defaultUnit; }) > 0;
    });
    progress->total = static_cast<int>(plan.units.size() * plan.formats.size());

    std::map<int, std::set<int>> foundAtBaud;
    bool worked = false;
    Text lastProblem;
    for (std::size_t i = 0; i < plan.formats.size() && !progress->cancelled; ++i) {
        LinkSettings settings = link.settings();
        if (std::exchange(settings.line, plan.formats[i]) != plan.formats[i])
            link.reconfigure(settings);
        // Many devices do not check parity, and would be found again.
        std::set<int> &known = foundAtBaud[settings.line.baud];
        std::vector<int> units = plan.units;
        std::erase_if(units, [&](int unit) { return known.contains(unit); });

        Sweep sweep(link, plan, *progress, sink);
        co_await sweep.run(units);
        if (settings.line == original.line && (i + 1 == plan.formats.size() || progress->cancelled))
            sweep.leaveUnansweredInLedger();
        known.insert(sweep.found().begin(), sweep.found().end());
        progress->done = static_cast<int>(plan.units.size() * (i + 1));
        worked |= !sweep.isBroken();
        if (sweep.isBroken() && std::exchange(lastProblem, link.status().problem) != link.status().problem)
            sink.note(Text::tr("The scan at %1 was not completed.")
                          .arg(settings.line.toString())
                          .then(lastProblem));
        if (units.size() >= manyUnits && sweep.found().size() == units.size())
            sink.note(
                Text::tr("Every address answers. It is probably one device that ignores the unit address."));
    }
    if (link.settings().line != original.line)
        link.reconfigure(original);
    co_return worked;
}

} // namespace md
