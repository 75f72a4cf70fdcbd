// The frames in the manuals of the synchroniser, the air conditioner and the string monitor, byte for byte.

#include "core/link/framing.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {

class TestMakersFrames : public QObject
{
    Q_OBJECT

private slots:
    void reads_data()
    {
        for (const char *column : {"device", "ids", "values", "request", "reply"})
            QTest::addColumn<QString>(column);
        const auto row = [](const char *device, const char *ids, const char *values, const char *request,
                            const char *reply) {
            QTest::addRow("%s %s %s", device, ids, values) << device << ids << values << request << reply;
        };
        row("dzzb-6", "running", "1", "64 03 00 00 00 01 8D FF", "64 03 02 00 01 35 8C");
        row("dzzb-6", "lead_time", "80", "", "64 03 02 00 08 F5 8A");
        row("dzzb-6", "slip_high", "0.20", "", "64 03 02 00 14 F4 43");
        row("dzzb-6", "slip_low", "-0.20", "", "64 03 02 00 14 F4 43");
        row("dzzb-6", "system_voltage_trim", "0", "", "64 03 02 00 28 F4 52");
        row("dzzb-6", "phase_trim", "0", "", "64 03 02 00 1E 74 44");
        row("dzzb-6", "breaker_time", "999", "", "64 03 02 03 E7 B4 F6");
        row("dzzb-6", "point", "4", "", "64 03 02 00 04 F5 8F");
        row("dzzb-6", "system.frequency incoming.frequency", "49.97 49.97", "64 03 00 0E 00 02 AC 3D",
            "64 03 04 13 85 13 85 16 CB");
        row("dzzb-6", "system.voltage incoming.voltage", "98.0 98.0", "64 03 00 10 00 02 CC 3B",
            "64 03 04 03 D4 03 D4 8F E6");
        row("dzzb-6-legacy", "running", "1", "64 64 20 00 20 00 F7 6B", "64 64 20 01 20 01 F7 FB");
        row("dzzb-6-legacy", "frequency_gain", "5", "", "64 64 21 05 21 05 99 BB");
        row("dzzb-6-legacy", "lead_time", "120", "", "64 64 23 12 23 12 4B 4B");
        row("dzzb-6-legacy", "slip_high", "0.25", "", "64 64 24 25 24 25 17 B8");
        row("dzzb-6-legacy", "system_voltage_trim", "3", "", "64 64 28 43 28 43 72 DE");
        row("dzzb-6-legacy", "point", "3", "", "64 64 34 03 34 03 06 D1");
        row("dzzb-6-legacy", "breaker_time", "187", "", withSwappedCrc("64 64 32 18 70 00"));
        row("precision-ac", "return.humidity", "23.0", "01 03 00 05 00 01 94 0B", "01 03 02 00 E6 39 CE");
        row("precision-ac", "return.humidity", "31.0", "01 03 00 05 00 01 94 0B", "01 03 02 01 36 39 C2");
        row("agf-t", "string10.current string11.current", "9.78 5.92", "01 03 00 1B 00 02 B4 0C",
            "01 03 04 03 D2 02 50 5B 12");
        row("agf-t", "di1 di2 di3", "false false true", "01 02 00 00 00 03 38 0B", "01 02 01 04 A0 4B");
        row("agf-t", "do1 do2", "false true", "01 01 00 00 00 02 BD CB", "01 01 01 02 D0 49");
    }

    void reads()
    {
        QFETCH(QString, device);
        QFETCH(QString, ids);
        QFETCH(QString, values);
        QFETCH(QString, request);
        QFETCH(QString, reply);
        const DeviceType type = builtIn().resolve(device);
        Rig rig;
        SimulatedDevice &simulated = rig.add(type, type.profile->defaultUnit);
        for (qsizetype i = 0; i <= ids.count(' '); ++i) {
            const QString value = values.split(' ')[i];
            simulated.setNumber(ids.split(' ')[i], value == "true" ? 1 : value.toDouble());
        }
        QCOMPARE(rig.read(ids, simulated.unit()).join(' '), values);
        QVERIFY(request.isEmpty() || rig.saw(Verdict::Request, request.toLatin1()));
        QVERIFY(rig.saw(Verdict::Reply, reply.toLatin1()));
    }

    void writes_data()
    {
        for (const char *column : {"device", "assignment", "faults", "request", "reply"})
            QTest::addColumn<QString>(column);
        const auto row = [](const char *device, const char *assignment, const char *request,
                            const char *faults = "", const char *reply = nullptr) {
            QTest::addRow("%s %s %s", device, assignment, faults)
                << device << assignment << faults << request << (reply ? reply : request);
        };
        row("dzzb-6", "lead_time=180", "64 06 00 03 00 12 F0 32");
        row("dzzb-6", "running=0", "64 06 00 00 00 00 80 3F");
        row("dzzb-6", "running=1", "64 06 00 00 00 01 41 FF");
        row("dzzb-6-legacy", "point=2", withSwappedCrc("64 64 52 02 52 02"));
        row("dzzb-6-legacy", "phase_trim=-5", withSwappedCrc("64 64 50 25 50 25"));
        row("dzzb-6-legacy", "close_test=1", withSwappedCrc("64 64 51 01 51 01"));
        row("precision-ac", "return.temperature_set=25", "01 06 00 01 00 FA 58 49");
        row("agf-t", "string2.overcurrent_limit=11", "01 06 00 53 04 4C 7A EE");
        row("agf-t", "string2.overcurrent_limit=11", "01 10 00 53 00 01 02 04 4C A9 06", "only-fc16",
            "01 10 00 53 00 01 F1 D8");
    }

    void writes()
    {
        QFETCH(QString, device);
        QFETCH(QString, assignment);
        QFETCH(QString, faults);
        QFETCH(QString, request);
        QFETCH(QString, reply);
        const DeviceType type = builtIn().resolve(device);
        Rig rig;
        rig.add(type, type.profile->defaultUnit);
        rig.simulation.faults = parseFaults(faults);
        QVERIFY(
            rig.write(assignment, type.profile->defaultUnit, {.hazardsConfirmed = true}).front().succeeded());
        QVERIFY(rig.saw(Verdict::Request, request.toLatin1()));
        QVERIFY(rig.saw(Verdict::Reply, reply.toLatin1()));
    }

    void theAirConditionerOverTcp()
    {
        SimulatedDevice unit(builtIn().resolve("precision-ac"), 1);
        unit.freeze();
        unit.setNumber("return.humidity", 23);
        const auto exchange = [&](Frame request, quint16 transaction) {
            request.transaction = transaction;
            return encodeFrame(Framing::Tcp, request).toHex() + ' ' +
                   encodeFrame(Framing::Tcp, unit.answer(request, {})).toHex();
        };
        QCOMPARE(exchange(readRequest(1, {Table::Holding, 5, 1}), 0xDC),
                 "00dc00000006010300050001 00dc0000000501030200e6");
        QCOMPARE(exchange(writeRequest(1, fc::writeRegister, 1, std::array<quint16, 1>{250}), 0x1083),
                 "1083000000060106000100fa 1083000000060106000100fa");
    }

private:
    static QByteArray withSwappedCrc(const char *hex)
    {
        return hex + QByteArray::number(modbusCrc(QByteArray::fromHex(hex)), 16).rightJustified(4, '0');
    }
};

MD_SUITE(TestMakersFrames)

} // namespace md::test

#include "test_makers_frames.moc"
