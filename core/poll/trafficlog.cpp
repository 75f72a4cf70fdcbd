#include "core/poll/trafficlog.h"

#include "core/model/codec.h"
#include "core/model/valuetext.h"

#include <QDateTime>

namespace md {
namespace {

constexpr qsizetype mostNamed = 8;

// The parameters inside a block, with their values if `words` holds its content.
Text nameParameters(const Profile *profile, const Block &block, const Words &words, bool isRead)
{
    if (!profile)
        return {};
    QList<Text> names;
    for (const Parameter &parameter : profile->parameters) {
        // A command can share its register with a reading.
        if (parameter.isDerived() || !block.contains(parameter.block) ||
            !(isRead ? parameter.isReadable() : parameter.isWritable()))
            continue;
        if (names.size() == mostNamed) {
            names << Text::verbatim("…");
            break;
        }
        if (words.isEmpty()) {
            names << Text::verbatim(parameter.id);
            continue;
        }
        const WordSpan own =
            WordSpan(words).subspan(parameter.block.address - block.address, parameter.block.count);
        const Text shown = displayWithUnit(parameter, decodeValue(parameter, own));
        names << Text::verbatim("%1 = %2").arg(
            parameter.id, parameter.decimalsFrom ? Text::tr("%1 counts").arg(shown) : shown);
    }
    return Text::list(names);
}

Text describeExchange(const TrafficRecord &record, const Block &block)
{
    const Frame &request = record.entry.request;
    const bool isRead = fc::isRead(request.function);
    const Text where =
        (isRead ? Text::tr("unit %1, FC%2, read %3 at %4") : Text::tr("unit %1, FC%2, write %3 at %4"))
            .arg(int{request.unit}, QString::asprintf("%02d", request.function), block.count,
                 QString::asprintf("0x%04X", block.address));
    Words words;
    if (!isRead)
        words = wordsWritten(request, block);
    else if (record.entry.verdict == Verdict::Reply)
        words = wordsRead(record.entry.frame, block);
    const Text names = nameParameters(record.profile.get(), block, words, isRead);
    return names.isEmpty() ? where : Text::tr("%1 (%2)").arg(where, names);
}

} // namespace

QString TrafficRecord::time() const
{
    return QDateTime::fromMSecsSinceEpoch(entry.epochMs).toString("HH:mm:ss.zzz");
}

QString TrafficRecord::direction() const
{
    if (entry.verdict == Verdict::Timeout)
        return {};
    return isOutgoing(entry.verdict) ? "TX" : "RX";
}

QString TrafficRecord::hex() const
{
    return QString::fromLatin1(entry.bytes.toHex(' ').toUpper());
}

QString TrafficRecord::latency() const
{
    return entry.latency ? QString::number(toSeconds(*entry.latency) * 1000, 'f', 1) + " ms" : QString();
}

Text TrafficRecord::meaning() const
{
    const Text label = verdictLabel(entry.verdict);
    if (!entry.meaning.isEmpty())
        return Text::tr("%1: %2").arg(label, entry.meaning);
    if (entry.verdict == Verdict::Pushed)
        return Text::tr("%1: unit %2, %3 registers")
            .arg(label, int{entry.frame.unit}, entry.frame.data.size() / 2);
    const std::optional<Block> block = addressedBlock(entry.request);
    if (entry.verdict == Verdict::Exception) {
        const auto code = static_cast<quint8>(entry.frame.data[0]);
        const bool own = profile && profile->exceptionTexts.contains(code);
        return Text::tr("%1: %2").arg(Text::verbatim("%1 %2").arg(label, QString::asprintf("%02X", code)),
                                      own ? profile->exceptionTexts.at(code) : exceptionAdvice(code));
    }
    if (entry.verdict <= Verdict::Timeout)
        return block ? Text::tr("%1: %2").arg(label, describeExchange(*this, *block)) : label;
    return Text::tr("%1, ignored.").arg(label).then(diagnose(entry.verdict));
}

QString TrafficRecord::toLine() const
{
    QStringList fields{time(), link, direction(), hex(), latency(), meaning().str()};
    fields.removeAll(QString(""));
    return fields.join("  ");
}

} // namespace md
