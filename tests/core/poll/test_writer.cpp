#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace md::test {
namespace {

DeviceType writableMeter()
{
    return builtIn().resolve(dataFile("profile-v1.json"));
}

DeviceType module()
{
    return builtIn().resolve("zh-t08r");
}

bool isWrite(const Frame &request)
{
    return !fc::isRead(request.function);
}

} // namespace

class TestWriter : public QObject
{
    Q_OBJECT

private slots:
    void writesAndReadsBackOnEveryKindOfLine_data()
    {
        QTest::addColumn<QString>("faults");
        for (const char *faults :
             {"noise-before", "echo", "joined-echo", "only-fc06", "only-fc16", "busy=0.3", "push=1"})
            QTest::newRow(faults) << faults;
    }
    void writesAndReadsBackOnEveryKindOfLine()
    {
        QFETCH(QString, faults);
        Rig rig;
        rig.simulation.faults = parseFaults(faults);
        rig.add(writableMeter());
        for (const WriteOutcome &outcome : rig.write("limit=12.5 ratio=0.1 lamp=on"))
            QCOMPARE(outcome.status, WriteStatus::Verified);
        QCOMPARE(rig.read("limit ratio lamp"), (QStringList{"12.50", "0.1", "true"}));
    }

    void writesToADeviceThatIgnoresFc06()
    {
        Rig rig;
        rig.add(writableMeter());
        rig.simulation.onRequest = [&](const Frame &request) {
            rig.simulation.faults =
                parseFaults(request.function == fc::writeRegister ? "only-fc16,drop" : "");
        };
        QCOMPARE(rig.write("limit=1").front().status, WriteStatus::Verified);
    }

    void reportsBothValuesOfAWriteThatIsNotKept()
    {
        Rig rig;
        rig.add(writableMeter());
        rig.simulation.faults = parseFaults("forget");
        QCOMPARE(rig.write("limit=5").front().describe(*writableMeter().profile).str(),
                 "Not kept: wrote 5.00 A, but read back 0.00 A.");
    }

    void anEchoIsNoConfirmation()
    {
        Rig rig;
        rig.attach(writableMeter());
        rig.simulation.faults = parseFaults("echo");
        QCOMPARE(rig.write("limit=5").front().status, WriteStatus::NotSent);
        QCOMPARE(rig.write("breaker=on", 1, {.hazardsConfirmed = true}).front().status, WriteStatus::Unknown);
    }

    void aLostReplyIsSettledByReadingBack()
    {
        Rig rig;
        rig.add(writableMeter());
        rig.once(Fault::Drop, isWrite);
        QCOMPARE(rig.write("limit=5").front().status, WriteStatus::Verified);
        QCOMPARE(rig.writesSent().size(), 1);
    }

    void aHazardousWriteNeedsConsentAndIsSentOnce()
    {
        for (const Fault fault : {Fault::Drop, Fault::Late, Fault::BadChecksum, Fault::Busy, Fault::Close}) {
            Rig rig;
            rig.add(writableMeter());
            QCOMPARE(rig.write("limit=1 breaker=on").front().status, WriteStatus::NotSent);
            QCOMPARE(rig.writesSent(), QStringList());
            rig.once(fault, isWrite);
            QCOMPARE(rig.write("breaker=on", 1, {.hazardsConfirmed = true}).front().status,
                     fault == Fault::Busy ? WriteStatus::Refused : WriteStatus::Unknown);
            rig.clock.advance(1min);
            QCOMPARE(rig.writesSent(), QStringList{"050007FF00"});
        }
    }

    void aLateConfirmationIsNotTakenForTheNextWrite()
    {
        Rig rig;
        rig.add(writableMeter());
        rig.once(Fault::Late, isWrite);
        QCOMPARE(rig.write("breaker=on", 1, {.hazardsConfirmed = true}).front().status, WriteStatus::Unknown);
        rig.once(Fault::Drop, isWrite);
        QCOMPARE(rig.write("breaker=on", 1, {.hazardsConfirmed = true}).front().status, WriteStatus::Unknown);
        rig.clock.advance(10s);
        QCOMPARE(rig.write("breaker=on", 1, {.hazardsConfirmed = true}).front().status,
                 WriteStatus::Acknowledged);
    }

    void broadcastsOnlyWhenAsked()
    {
        Rig rig;
        rig.add(writableMeter(), 1);
        rig.add(writableMeter(), 2);
        rig.attach(writableMeter(), 0);
        QCOMPARE(rig.write("limit=3", 0).front().status, WriteStatus::NotSent);
        QCOMPARE(rig.writesSent(), QStringList());
        QCOMPARE(rig.write("limit=3", 0, {.broadcast = true}).front().status, WriteStatus::Broadcast);
        QCOMPARE(rig.read("limit", 1) + rig.read("limit", 2), (QStringList{"3.00", "3.00"}));
    }

    void locksAgainEvenAfterAFailure()
    {
        Rig rig;
        const SimulatedDevice &device = rig.add(module());
        rig.once(Fault::Close,
                 [](const Frame &request) { return isWrite(request) && request.wordAt(0) == 0x02E0; });

        QVERIFY(!rig.write("ch1.lead_offset=0.001").front().succeeded());
        QCOMPARE(rig.writesSent().last(), "0680000005");
        QVERIFY(!device.isUnlocked());
    }

    void disconnectingWaitsForTheWrite()
    {
        Rig rig;
        const SimulatedDevice &device = rig.add(module());
        rig.simulation.onRequest = [&](const Frame & /*request*/) { rig.bus->setOpen(false); };
        QCOMPARE(rig.write("ch1.lead_offset=0.001").front().status, WriteStatus::Verified);
        QVERIFY(!device.isUnlocked());
        QCOMPARE(rig.bus->link().status().state, LinkState::Closed);
    }

    void followsADeviceToItsNewAddress()
    {
        Rig rig;
        rig.add(module(), 1);
        rig.add(module(), 2);
        VERIFY_CONTAINS(rig.write("comm.address=2").front().detail.str(), "already answers at address 2");
        QCOMPARE(rig.writesSent(), QStringList());
        QCOMPARE(rig.write("comm.address=9").front().status, WriteStatus::Verified);
        QCOMPARE(rig.read("comm.address"), QStringList{"9"});
    }

    void saysWhenALineSettingNeedsARestart()
    {
        Rig rig;
        rig.add(module()).deferLineSettings();
        QCOMPARE(rig.write("comm.address=9").front().status, WriteStatus::NeedsRestart);
        QCOMPARE(rig.write("comm.rs485_protocol=1").front().status, WriteStatus::NeedsRestart);
        QCOMPARE(rig.bus->link().settings().framing, Framing::Rtu);
    }
};
MD_SUITE(TestWriter)

} // namespace md::test

#include "test_writer.moc"
