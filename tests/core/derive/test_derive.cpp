#include "core/derive/thermometry.h"
#include "core/workspace/session.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

#include <cmath>

namespace md::test {
namespace {

QString evaluate(Formula &formula, double input, double seconds = 0)
{
    const std::vector<Value> inputs(formula.inputs().size(), Value(Decimal::fromDouble(input)));
    return spelled(formula.evaluate(inputs, seconds, 2));
}

QString evaluate(const QString &expression, double input)
{
    Formula formula(expression);
    return evaluate(formula, input);
}

} // namespace

class TestDerive : public QObject
{
    Q_OBJECT

private slots:
    void platinumFollowsTheTableOfIec60751()
    {
        // The table gives hundredths of an ohm, which is up to 0.017 K.
        const std::map<double, double> ohmsByCelsius{
            {-190, 22.83}, {-100, 60.26}, {-50, 80.31},  {0, 100.00},   {25, 109.73}, {100, 138.51},
            {200, 175.86}, {400, 247.09}, {600, 313.71}, {800, 375.70}, {850, 390.48}};
        for (const auto &[celsius, ohms] : ohmsByCelsius) {
            QVERIFY2(std::abs(platinumCelsius(ohms, 100) - celsius) < 0.02,
                     qPrintable(QString::number(celsius)));
            QVERIFY(std::abs(platinumCelsius(10 * ohms, 1000) - celsius) < 0.02);
        }
        QCOMPARE(evaluate("pt100({r})", 18.52), "-200.00");
        QCOMPARE(evaluate("pt1000({r})", 1385.055), "100.00");
        QCOMPARE(evaluate("pt100({r})", 400), "over-range");
        QCOMPARE(evaluate("pt100({r}) > 0", 0), "under-range");
    }

    void thermistorsFollowTheirMakersTables()
    {
        // The common 10 kΩ curve with β25/85 = 3977 K, as in Vishay's NTCLE100E3103.
        const std::map<double, double> ohmsByCelsius{{0, 32'554}, {25, 10'000}, {50, 3605}, {85, 1070}};
        for (const auto &[celsius, ohms] : ohmsByCelsius)
            QVERIFY(std::abs(steinhartHartCelsius(ohms, 1.129148e-3, 2.34125e-4, 8.76741e-8) - celsius) <
                    0.1);
        QVERIFY(std::abs(ntcCelsius(1070, 10'000, 3977) - 85) < 0.05);
        QCOMPARE(evaluate("ntc({r}, 10000, 3977)", 10'000), "25.00");
        QVERIFY(!evaluate("ntc({r}, 10000, 3977)", 0).front().isDigit());
    }

    void windowsLookBackForTheirSeconds()
    {
        Formula mean("movavg({x}, 3)");
        Formula slope("60 * rate({x}, 3)");
        QStringList results;
        for (const int time : {0, 1, 2, 3, 10})
            results << evaluate(mean, time * time, time) + ' ' + evaluate(slope, time * time, time);
        QCOMPARE(results, (QStringList{"0.00 not-applicable", "0.50 60.00", "1.67 120.00", "4.67 240.00",
                                       "100.00 not-applicable"}));
    }

    void aMissingInputGivesAMissingResult()
    {
        Formula formula("{a} > 0 ? {a} : 0 * {b}");
        const std::array inputs{Value(Decimal::fromInteger(1)), Value::missing(Quality::Timeout)};
        QCOMPARE(spelled(formula.evaluate(inputs, 0, 0)), "timeout");
        QCOMPARE(evaluate("sqrt({x})", -1), "not-applicable");
        QCOMPARE(evaluate("1 / {x}", 0), "over-range");
    }

    void takesWhatPeopleTypeOrSaysWhyNot()
    {
        QCOMPARE(evaluate("（｛x｝－１。５）×２", 2), "1.00");
        QCOMPARE(evaluate("{x}²", 3), "9.00");
        const auto refusal = [](const char *expression) {
            return refusalOf([&] { const Formula formula(expression); });
        };
        VERIFY_CONTAINS(refusal("{x} * 1,5"), "decimal point");
        VERIFY_CONTAINS(refusal("{x} + y"), "“y” is not understood");
        VERIFY_CONTAINS(refusal("{x} = 1"), "out of place");
        VERIFY_CONTAINS(refusal("pt100({x}"), "closing bracket");
        VERIFY_CONTAINS(refusal("ntc({x})"), "another number of arguments");
    }

    void anyExpressionIsRefusedOrGivesAValue()
    {
        const QStringList parts{"{x}", "{x}", "{y}", "+",     "-",      "*",       "/", "^", "(", ")",
                                ",",   "2",   "0",   "1e308", "pt100(", "movavg(", "?", ":", "{"};
        QRandomGenerator random(6);
        int accepted = 0;
        for (int round = 0; round < 3000; ++round) {
            QString expression;
            for (int count = random.bounded(1, 7); count > 0; --count)
                expression += parts[random.bounded(parts.size())];
            QString result;
            if (!refusalOf([&] { result = evaluate(expression, 100); }).isEmpty())
                continue;
            ++accepted;
            QVERIFY2(fromName(qualityNames, result) || Decimal::parse(result.toStdString()),
                     qPrintable(expression));
        }
        QVERIFY(accepted > 50);
    }

    void inputsFromAnotherDeviceAreOfTheSameTick()
    {
        const DeviceId host{1};
        const DeviceId other{2};
        Deriver deriver;
        deriver.setChannels(host, {{1, std::make_shared<Formula>("{x} - {B/x}"), {{host, 0}, {other, 0}}}});
        QStringList results;
        const auto poll = [&](DeviceId device, int tick, std::optional<int> value, Duration interval = 1s) {
            const TimePoint due = TimePoint() + tick * 1s;
            const Value read = value ? Value(Decimal::fromInteger(*value)) : Value::missing(Quality::Timeout);
            deriver.process(
                std::make_shared<Batch>(
                    Batch{device, Batch::Origin::Poll, {due}, due, due + interval, interval, {{0, read}}}),
                [&](const BatchPtr &batch) {
                    if (batch->device == host)
                        results << spelled(batch->readings.back().value);
                });
            return std::exchange(results, {}).join(' ');
        };
        QCOMPARE(poll(host, 1, 100), "");
        QCOMPARE(poll(other, 1, 10), "90");
        poll(other, 2, 20);
        QCOMPARE(poll(host, 2, 100), "80");
        poll(host, 3, 100);
        QCOMPARE(poll(other, 3, {}), "timeout");

        // One that is polled less often is not waited for, and one that is late not for long.
        poll(other, 4, 40, 2s);
        QCOMPARE(poll(host, 5, 100), "60");
        QCOMPARE(poll(host, 6, 200), "");
        QCOMPARE(poll(host, 7, 300), "160");
        QCOMPARE(poll(DeviceId{3}, 8, 0), "260");
        QCOMPARE(poll(host, 8, 400), "");
        deriver.releaseOverdue(TimePoint() + 10s);
        QCOMPARE(results, QStringList{"360"});
    }

    void theLoggerWorksOutAFormulaOfOtherDevicesAlone()
    {
        const QTemporaryDir folder;
        const ServerProcess server("tcp://127.0.0.1:0 zh-t08r@1 zh-t08r@2");
        const DeviceConfig host{.type = "zh-t08r",
                                .interval = 50ms,
                                .derived = {{"twice", {}, {}, "2 * {zh-t08r@2/comm.address}", 0}}};
        saveWorkspace(
            folder.filePath("w.json"),
            {{{LinkSettings::fromAddress(server.address()), false, true, {host, {"zh-t08r", 2, {}, 50ms}}}}});
        QCOMPARE(cli("log --params twice --count 3 --workspace " + folder.filePath("w.json") + " --out " +
                     folder.filePath("log.csv"))
                     .status,
                 0);
        QCOMPARE(rowsOf(folder.filePath("log.csv")).last().value(3), "4");
    }

    void chartsLogsAndAlarmsLikeAnyOtherValue()
    {
        const QTemporaryDir folder;
        LibmodbusServer oven(LibmodbusServer::Line::Tcp);
        LibmodbusServer room(LibmodbusServer::Line::Tcp);
        oven.set(0, {1000});
        room.set(0, {215});
        Session session(builtIn(), Session::Mode::Interactive);
        const auto add = [&](const LibmodbusServer &server, const char *name) {
            LinkSettings link = LinkSettings::fromAddress(server.address());
            link.timeout = 200ms;
            return session.addDevice(link, {dataFile("oven-profile.json"), 1, Text::verbatim(name), 50ms});
        };
        const DeviceId host = add(oven, "Oven");
        const DeviceId other = add(room, "Room");
        VERIFY_CONTAINS(refusalOf([&] {
                            session.setDerived(host, {{"rise", {}, "K", "{rise} + 1"}});
                        }),
                        "only those above it");
        session.setDerived(host, {{"rise", {}, "K", "{temperature} - {Room/temperature}", 1}});
        const Channel rise{host, session.device(host).profile().require("rise").index};
        session.setOnTrend(rise, true);
        session.setLimits(rise, {{{AlarmKind::High, {70}}}});
        const QString log = folder.filePath("rise.csv");
        session.startRecording({rise}, {{log}});
        QTRY_COMPARE(rowsOf(log).last().value(3), "78.5");
        QCOMPARE(rowsOf(log)[0][3], "Oven/rise [K]");
        QTRY_COMPARE(session.alarms().all().size(), 1U);
        const History &history = session.device(host).histories.at(rise.parameter);
        QCOMPARE(history.samplesIn(history.span()).back().value, 78.5);

        room.setAnswering(false);
        QTRY_COMPARE_WITH_TIMEOUT(rowsOf(log).last().value(3), "", 20'000);
        VERIFY_CONTAINS(refusalOf([&] { session.removeDevice(other); }), "derived channel");
        DeviceConfig renamed = session.device(other).config;
        renamed.name = Text::verbatim("Lab");
        session.editDevice(other, renamed);
        QCOMPARE(session.device(host).config.derived[0].expression, "{temperature} - {Lab/temperature}");
        renamed = session.device(host).config;
        renamed.name = Text::verbatim("Kiln");
        session.editDevice(host, renamed);
        QCOMPARE(session.headingInLog(rise), "Oven/rise [K]");
        QTRY_COMPARE(readNotes(log).back().text.str(), "Oven is now called Kiln.");
    }
};
MD_SUITE(TestDerive)

} // namespace md::test

#include "test_derive.moc"
