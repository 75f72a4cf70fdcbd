#include "core/model/valuetext.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {

class TestPrecisionAc : public QObject
{
    Q_OBJECT

    const DeviceType m_type = builtIn().resolve("precision-ac");

private slots:
    void decodesHoursSentinelsAndAlarms()
    {
        Rig rig;
        SimulatedDevice &device = rig.add(m_type);
        poke(device, 3, {0x4102, 0xFFF6, 0x7FFF, 0x0800, 0x0008, 0, 0x8000, 0, 0x8000});
        poke(device, 15, {0x0123, 0x4E0F});
        QCOMPARE(rig.read("fan.hours return.temperature return.humidity"),
                 (QStringList{"4660", "-1.0", "sensor-fault"}));
        QCOMPARE(
            rig.read(
                   "status.on status.fan status.in_group status.alarm alarm.fan_overload alarm.water_leak alarm.smoke")
                .join(' '),
            "false true true true true true false");
        QCOMPARE(rig.read("alarm.unknown"), QStringList{"40008.3 40012.15"});
        QCOMPARE(displayAddress(m_type.profile->require("clear_alarms")).str(), "40061 · holding 0x003C");
    }

    void readsAcrossReservedRegistersUnlessRefused()
    {
        Rig rig;
        rig.add(m_type);
        const QStringList values = rig.read({});
        QCOMPARE(rig.count(Verdict::Request), 1);
        rig.simulation.faults = parseFaults("refuse-gaps");
        QCOMPARE(rig.read({}), values);
    }

    void anUnknownCodeShowsItsNumberAndIsLeftAlone()
    {
        Rig rig;
        poke(rig.add(m_type), 14, {9});
        rig.write("humidity_mode=1");
        QCOMPARE(rig.writesSent(), QStringList{"06000D0001"});
        QCOMPARE(rig.read("control_target"), QStringList{"9"});
        QCOMPARE(
            displayValue(m_type.profile->require("control_target"), Value(Decimal::fromInteger(9))).str(),
            "Unknown (9)");
    }

    void anAlarmStaysUntilItIsCleared()
    {
        Rig rig;
        rig.simulate(m_type);
        rig.attach(m_type);
        rig.write("limit.voltage_high=200");
        rig.write("limit.voltage_high=253");
        QCOMPARE(rig.read("alarm.voltage_b_high status.alarm").join(' '), "true true");
        QCOMPARE(rig.write("clear_alarms=1").front().status, WriteStatus::Acknowledged);
        QCOMPARE(rig.read("alarm.voltage_b_high status.alarm").join(' '), "false false");
    }
};

MD_SUITE(TestPrecisionAc)

} // namespace md::test

#include "test_precision_ac.moc"
