// Usage: bench [NAME...]. docs/performance.md gives the method and the latest figures.

#include "tests/bench/bench.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QLabel>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdio>
#include <malloc.h>
#include <unistd.h>

namespace md::bench {
namespace {

int misses = 0;

// The least that any Qt Widgets program costs: the baseline for starting up.
int showBareWindow()
{
    QLabel window("MeterDesk");
    window.resize(1340, 720);
    window.show();
    QTimer::singleShot(0, [] { std::fputs("first live value\n", stderr); });
    return QApplication::exec();
}

} // namespace

void show(const QString &what, double ours, double baseline, const QString &unit)
{
    std::printf("  %-46s %9.2f against %9.2f %-8s ratio %.3f\n", qPrintable(what), ours, baseline,
                qPrintable(unit), ours / baseline);
}

void expect(const QString &target, bool met)
{
    std::printf("    %s: %s\n", met ? "met" : "MISSED", qPrintable(target));
    std::fflush(stdout);
    misses += met ? 0 : 1;
}

void runFor(Duration duration)
{
    QEventLoop loop;
    QTimer::singleShot(std::chrono::ceil<Milliseconds>(duration), Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

double residentMB()
{
    malloc_trim(0);
    const double pages = test::contentOf("/proc/self/statm").split(' ').value(1).toDouble();
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

double millisecondsOf(const std::function<void()> &work)
{
    const TimePoint start = Clock::system().now();
    work();
    return toSeconds(Clock::system().now() - start) * 1000;
}

QString scratchFile(const QString &name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString sixteenValues()
{
    return test::writeFile(scratchFile("sixteen.json"),
                           R"({"format": "meterdesk-profile", "version": 1, "id": "sixteen",
        "parameters": [{"id": "v{n}", "table": "holding", "address": 0, "type": "uint16", "scale": 0.1, "unit": "V",
                        "repeat": {"count": 16}}]})");
}

} // namespace md::bench

int main(int argc, char *argv[])
{
    using namespace md::bench;
    md::test::isolateProcess();
    if (qEnvironmentVariableIsSet("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "xcb");
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    if (wanted.contains("--bare-window"))
        return showBareWindow();

    const std::vector<std::pair<const char *, void (*)()>> benchmarks{
        {"start-up", startUp},         {"paced-line", pacedLine},
        {"planner", planner},          {"dead-unit", deadUnit},
        {"unplugged", unplugged},      {"flat-out", flatOut},
        {"many-devices", manyDevices}, {"scan", scanning},
        {"import", importing},         {"chart", chart},
        {"history", historyMemory},    {"review", reviewing},
        {"events", eventFilter},       {"soak", soak}};
    int ran = 0;
    for (const auto &[name, run] : benchmarks) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            std::puts(name);
            run();
            ++ran;
        }
    }
    return misses == 0 && ran >= wanted.size() ? 0 : 1;
}
