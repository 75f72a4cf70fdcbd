#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {

class TestAgfT : public QObject
{
    Q_OBJECT

private slots:
    void stringsThatAreNotFittedAreNeverTouched()
    {
        Rig rig;
        poke(rig.add(builtIn().resolve("agf-t").withOptions({{"strings", "8"}})), 7, {0x12FB});
        QCOMPARE(rig.read("string9.current temperature"), (QStringList{"not-applicable", "-5"}));
        rig.read({});
        QCOMPARE(rig.write("string9.overcurrent_limit=1", 1, {.hazardsConfirmed = true}).front().status,
                 WriteStatus::NotSent);
        for (const TrafficEntry &entry : rig.traffic) {
            const Block block = addressedBlock(entry.request).value();
            QVERIFY(!block.overlaps({Table::Holding, 0x1A, 8}) && !block.overlaps({Table::Holding, 0x5A, 8}));
        }
    }

    void inferredAddressesAndRelaysNeedConsent()
    {
        const ServerProcess server("tcp://127.0.0.1:0 agf-t@1");
        const QString target = "write " + server.address() + " agf-t@1 ";
        QCOMPARE(cli(target + "string2.overcurrent_limit=11").status, 0);
        VERIFY_CONTAINS(cli(target + "string3.overcurrent_limit=11").err, "The address is inferred");
        QCOMPARE(cli(target + "do2=on").status, 2);
        QCOMPARE(cli(target + "do2=on --yes").status, 0);
        VERIFY_CONTAINS(cli(target + "do2=on --option strings=17").err, "from 1 to 16");
        VERIFY_CONTAINS(cli(target + "do2=on --option wires=1").err, "option “wires”");
    }
};

MD_SUITE(TestAgfT)

} // namespace md::test

#include "test_agf_t.moc"
