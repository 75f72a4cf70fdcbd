#include "tests/bench/bench.h"
#include "tests/support/peers.h"
#include "tests/support/suite.h"

namespace md::bench {
namespace {

struct Launch {
    double seconds = 0;
    double megabytes = 0;
};

Launch launch(const QString &program, const QString &argument)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_LOGGING_RULES", "meterdesk.startup=true");
    process.setProcessEnvironment(environment);
    const TimePoint start = Clock::system().now();
    process.start(test::programPath(program), {argument});
    QByteArray output;
    while (!output.contains("first live value") && process.waitForReadyRead())
        output += process.readAll();
    Launch result{output.contains("first live value") ? toSeconds(Clock::system().now() - start) : qInf()};
    runFor(3s);
    const QString status = test::contentOf(QString("/proc/%1/status").arg(process.processId()));
    result.megabytes = status.section("VmHWM:", 1).simplified().section(' ', 0, 0).toDouble() * 1024 / 1e6;
    process.terminate();
    process.waitForFinished();
    return result;
}

Launch medianLaunch(const QString &program, const QString &argument)
{
    std::array launches{launch(program, argument), launch(program, argument), launch(program, argument)};
    std::ranges::sort(launches, {}, &Launch::seconds);
    return launches[1];
}

} // namespace

void startUp()
{
    const Launch bare = medianLaunch("bench", "--bare-window");
    const Launch demo = medianLaunch("meterdesk", "--demo");
    show("first live value, against an empty Qt window", demo.seconds, bare.seconds, "s");
    expect("within 1 s", demo.seconds <= 1);
    show("peak resident memory, against the same", demo.megabytes, bare.megabytes, "MB");
    expect("under 120 MB", demo.megabytes > 0 && demo.megabytes < 120);
}

} // namespace md::bench
