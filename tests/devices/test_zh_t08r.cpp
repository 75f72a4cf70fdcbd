#include "core/link/framing.h"
#include "core/model/valuetext.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

DeviceType module()
{
    return builtIn().resolve("zh-t08r");
}

} // namespace

class TestZhT08r : public QObject
{
    Q_OBJECT

private slots:
    void decodesTheWorkedValues()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(module());
        poke(device, 0x0200, {207, 9, 9, 31, 10, 10, 255, 207});
        poke(device, 0x1200, {0x0001, 0x0100});
        poke(device, 0x1240, {0x0001, 0x0100});
        poke(device, 0x10C0, {0x0100});
        poke(device, 0x2000, {0, 0x001F, 0xFF1F, 0, 0x7FFF, 0x8000});
        poke(device, 0x2303, {0x0200});
        QCOMPARE(
            rig.read("ch1.resistance ch1.r32_centi ch1.r16_hecto ch2.temperature ch3.temperature ch4.diode"),
            (QStringList{"65.792", "657.92", "25600", "3.1", "-22.5", "512"}));
        QCOMPARE(
            rig.read("ch1.temperature ch5.temperature ch6.temperature ch7.resistance ch7.diode"),
            (QStringList{"not-applicable", "over-range", "under-range", "not-applicable", "not-applicable"}));
        QCOMPARE(rig.read("info.name info.version info.date"), (QStringList{"ZT08RP", "6.16", "2024-05"}));
    }

    void resistanceFallsBackToTheCoarserCopy()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(module());
        poke(device, 0x1200, {0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF});
        poke(device, 0x1240, {0x3B9A, 0xCA00, 0xFFFF, 0xFFFF});
        QCOMPARE(rig.read("ch1.resistance ch2.resistance"), (QStringList{"10000000.00", "over-range"}));
    }

    void heldReadingsAreNoNumbers()
    {
        Rig rig;
        rig.add(module());
        QCOMPARE(rig.write("hold=on").front().status, WriteStatus::Verified);
        QCOMPARE(rig.writesSent(), QStringList{"06270F005A"});
        QCOMPARE(rig.read("ch1.resistance"), QStringList{"held"});
    }

    void sendsTheMakersFrames_data()
    {
        QTest::addColumn<QString>("assignments");
        QTest::addColumn<QByteArray>("frame");
        QTest::newRow("address") << "comm.address=2" << QByteArray("01 06 00 50 00 02 08 1A");
        QTest::newRow("common on") << "sampling.common_terminal=1" << QByteArray("01 06 00 89 00 01 99 E0");
        QTest::newRow("common off") << "sampling.common_terminal=0" << QByteArray("01 06 00 89 00 00 58 20");
        QTest::newRow("push RS-485") << "push.rs485=on" << QByteArray("01 06 01 FB 00 10 F8 0B");
        QTest::newRow("push Ethernet") << "push.ethernet=on" << QByteArray("01 06 01 FB 00 20 F8 1F");
        QTest::newRow("push off") << "push.rs485=off" << QByteArray("01 06 01 FB 00 00 F9 C7");
        QTest::newRow("RTU, TCP") << "comm.rs485_protocol=0" << QByteArray("01 06 01 FA 00 10 A9 CB");
    }
    void sendsTheMakersFrames()
    {
        QFETCH(QString, assignments);
        QFETCH(QByteArray, frame);
        Rig rig;
        rig.add(module());
        QCOMPARE(rig.write(assignments).front().status, WriteStatus::Verified);
        QVERIFY(rig.saw(Verdict::Request, frame));
        QVERIFY(rig.saw(Verdict::Reply, frame));
    }

    void matchesTheMakersOtherFrames()
    {
        const auto rtu = [](const Frame &frame) {
            return encodeFrame(Framing::Rtu, frame).toHex(' ').toUpper();
        };
        const Frame read = readRequest(1, {Table::Holding, 0x55, 2});
        QCOMPARE(rtu(read), "01 03 00 55 00 02 D4 1B");
        QCOMPARE(rtu(readReply(read, std::array<quint16, 2>{0x3539, 0x3039})), "01 03 04 35 39 30 39 F1 E0");
        const Frame write = writeRequest(1, fc::writeRegisters, 0x440, std::array<quint16, 4>{0, 1, 3, 6});
        QCOMPARE(rtu(write), "01 10 04 40 00 04 08 00 00 00 01 00 03 00 06 F4 03");
        QCOMPARE(rtu(writeReply(write)), "01 10 04 40 00 04 C1 2E");
        QCOMPARE(
            encodeFrame(Framing::Tcp, writeRequest(1, fc::writeRegister, 0x1FA, std::array<quint16, 1>{0}))
                .toHex(),
            "000000000006010601fa0000");

        Rig rig;
        rig.add(module());
        rig.read("ch1.r16_ohm ch8.r16_ohm");
        QVERIFY(rig.saw(Verdict::Request, "01 03 10 80 00 08 41 24"));
    }

    void changingOneProtocolKeepsTheOtherAndTheConnection()
    {
        Rig rig;
        rig.add(module());
        QCOMPARE(rig.write("comm.ethernet_protocol=0").front().status, WriteStatus::Verified);
        QCOMPARE(rig.write("comm.rs485_protocol=1").front().status, WriteStatus::Verified);
        QVERIFY(rig.saw(Verdict::Reply, "01 06 01 FA 00 01 69 C7"));
        QCOMPARE(rig.bus->link().settings().framing, Framing::Tcp);
        QCOMPARE(rig.read("comm.ethernet_protocol comm.rs485_protocol"), (QStringList{"0", "1"}));
    }

    void fieldsOfOneRegisterKeepEachOther()
    {
        Rig rig;
        rig.add(module());
        rig.write("push.rs485_temperature=on push.rs485_diode=on");
        QCOMPARE(rig.writesSent(), (QStringList{"0601FC0220", "0601FC0260"}));
    }

    void offsetsAreWrittenInsideOneUnlock()
    {
        Rig rig;
        rig.add(module());
        QCOMPARE(rig.write("ch1.temperature_offset=-12.8 ch2.lead_offset=0.015").back().status,
                 WriteStatus::Verified);
        QCOMPARE(rig.writesSent(), (QStringList{"068000000A", "0602C0FF80", "0602E1000F", "0680000005"}));
    }

    void offersEachBaudRateOnce()
    {
        const Parameter &baud = module().profile->require("comm.baud");
        QCOMPARE(spelled(parseValue(baud, "9600")), "6");
        QCOMPARE(spelled(parseValue(baud, "#7")), "7");
        VERIFY_CONTAINS(refusalOf([&] { parseValue(baud, "6"); }),
                        "2400, 4800, 9600, 19200, 38400, 57600, 115200.");
        VERIFY_CONTAINS(refusalOf([&] { parseValue(baud, "#1"); }), "not one of the choices");
        QCOMPARE(spelled(parseValue(module().profile->require("ch1.sensor"), "二极管")), "31");
    }

    void avoidsPushedLengthsUnlessPushIsKnownToBeOff()
    {
        Rig rig;
        poke(rig.add(module(), 1, 1s), 0x01FB, {0x0020});
        rig.clock.advance(3s);
        QCOMPARE(rig.statuses[DeviceId(1)].state, DeviceState::Answering);
        for (const TrafficEntry &entry : rig.traffic) {
            const int count = addressedBlock(entry.request).value_or(Block()).count;
            QVERIFY(count != 8 && count != 16);
        }
    }

    void theSimulationRefusesWhatTheModuleRefuses()
    {
        SimulatedDevice device(module(), 1);
        const auto codeFor = [&](const Frame &request) {
            const Frame reply = device.answer(request, {});
            return reply.isException() ? int{reply.data[0]} : 0;
        };
        const auto write = [](int address, quint16 value) {
            return writeRequest(1, fc::writeRegister, address, std::array{value});
        };
        QCOMPARE(codeFor(readRequest(1, {Table::Input, 0x1200, 16})), 0);
        QCOMPARE(codeFor(readRequest(1, {Table::Holding, 0, 16})), 0);
        QCOMPARE(codeFor(readRequest(1, {Table::Coil, 0, 1})), 1);
        QCOMPARE(codeFor(readRequest(1, {Table::Holding, 0x1200, 17})), 2);
        QCOMPARE(codeFor(write(0x1200, 1)), 2);
        QCOMPARE(codeFor(write(0x0200, 13)), 3);
        QCOMPARE(codeFor(write(0x02C0, 1)), 4);
    }
};
MD_SUITE(TestZhT08r)

} // namespace md::test

#include "test_zh_t08r.moc"
