#include "core/link/serialports.h"
#include "tests/fuzz/framerproperties.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace md::test {

class TestFraming : public QObject
{
    Q_OBJECT

private slots:
    void encodesEachFraming()
    {
        Frame request = readRequest(0x11, {Table::Holding, 0x6B, 3});
        request.transaction = 0x0102;
        QCOMPARE(encodeFrame(Framing::Rtu, request).toHex(), "1103006b00037687");
        QCOMPARE(encodeFrame(Framing::Tcp, request).toHex(), "0102000000061103006b0003");
        QCOMPARE(encodeFrame(Framing::Ascii, request), ":1103006B00037E\r\n");
    }

    void findsAReplyAmongNoiseHoweverItIsChunked()
    {
        QRandomGenerator random(3);
        for (int i = 0; i < 2000; ++i) {
            const auto framing = static_cast<Framing>(i % 3);
            Words words(random.bounded(1, 126));
            std::ranges::generate(words, [&] { return static_cast<quint16>(random.generate()); });
            const Frame reply = readReply({7, fc::readHolding}, words);
            QByteArray bytes = encodeFrame(framing, reply);
            for (int stray = random.bounded(4); stray > 0; --stray)
                bytes.prepend(static_cast<char>(random.bounded(8, 256)));

            ReplyScanner scanner(framing, [&](const Shape &shape) { return shape == shapeOf(reply); });
            std::vector<Frame> found;
            for (qsizetype at = 0, size = 0; at < bytes.size(); at += size) {
                size = random.bounded(1, 40);
                scanner.append(bytes.mid(at, size));
                while (const auto piece = scanner.next(ReplyScanner::Patience::Full)) {
                    if (piece->kind == ReplyScanner::Piece::Kind::Frame)
                        found.push_back(piece->frame);
                }
            }
            QVERIFY2(found == std::vector{reply}, bytes.toHex().constData());
        }
    }

    void noFlippedBitPassesAChecksum()
    {
        const Words words{1, 2, 3, 4};
        const Frame reply = readReply({1, fc::readHolding}, words);
        for (const Framing framing : {Framing::Rtu, Framing::Ascii}) {
            const QByteArray bytes = encodeFrame(framing, reply);
            for (int bit = 0; bit < bytes.size() * 8; ++bit) {
                QByteArray damaged = bytes;
                damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
                const ParsedFrame parsed = parseFrame(framing, Direction::Reply, damaged);
                // In ASCII, a and A are the same digit.
                QVERIFY(parsed.kind != ParsedFrame::Kind::Complete || parsed.frame == reply);
            }
        }
    }

    void randomBytesAreAllAccountedFor()
    {
        QRandomGenerator random(4);
        for (int i = 0; i < 2000; ++i) {
            QByteArray bytes(random.bounded(2, 200), '\0');
            std::ranges::generate(bytes,
                                  [&] { return static_cast<char>(random.bounded(i % 2 == 0 ? 8 : 256)); });
            QVERIFY2(framerKeepsItsPromises(bytes), bytes.toHex().constData());
        }
    }

    void followsAnAdapterByItsSerialNumber()
    {
        const LinkSettings ours{.port = "/dev/ttyUSB0", .adapter = "A"};
        const auto located = [](const LinkSettings &settings, const std::vector<SerialPortEntry> &ports) {
            return locatePort(settings, ports).value_or(SerialPortEntry{"none"}).port;
        };
        QCOMPARE(located(ours, {{"/dev/ttyUSB0", "", "B"}, {"/dev/ttyUSB1", "", "A"}}), "/dev/ttyUSB1");
        QCOMPARE(located(ours, {{"/dev/ttyUSB0", "", "B"}}), "none");
        QCOMPARE(located(ours, {}), "/dev/ttyUSB0");
        QCOMPARE(located({.port = "/dev/my-link"}, {{"/dev/ttyUSB0", "", "B"}}), "/dev/my-link");
    }
};
MD_SUITE(TestFraming)

} // namespace md::test

#include "test_framing.moc"
