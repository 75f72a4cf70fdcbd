// What days and months leave behind: logs, events, memory and open files.

#include "app/gui/window/mainwindow.h"
#include "core/review/review.h"
#include "tests/bench/bench.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"

#include <QDir>
#include <QRandomGenerator>

namespace md::bench {
namespace {

constexpr qint64 rowsPerDay = 864'000;
constexpr qint64 startMs = 1'772'640'000'000;

QString writeDay(int day)
{
    std::vector<LogColumn> columns;
    for (int channel = 1; channel <= 8; ++channel)
        columns.push_back({.name = QString("m/ch%1.resistance").arg(channel), .unit = "Ω"});
    CsvFormat format(columns, CsvStyle::Commas);
    QFile file(scratchFile(QString("day%1.csv").arg(day)));
    file.open(QIODevice::WriteOnly);
    file.write(byteOrderMark + format.header());
    QRandomGenerator random(day);
    for (qint64 row = day * rowsPerDay; row < (day + 1) * rowsPerDay; ++row) {
        LogRow line{{TimePoint(row * 100ms), startMs + row * 100}};
        while (line.cells.size() < columns.size())
            line.cells.emplace_back(Decimal::rounded(100 + random.generateDouble(), 3));
        file.write(format.line(line));
    }
    return file.fileName();
}

double openingTime(const QStringList &paths)
{
    qint64 rows = 0;
    Progress progress;
    const double time = millisecondsOf([&] { rows = openReview(paths, progress).value().rowCount; });
    expect("every row is read", rows == paths.size() * rowsPerDay);
    return time;
}

double plainReadingTime(const QString &path)
{
    return millisecondsOf([&] {
        QFile file(path);
        file.open(QIODevice::ReadOnly);
        std::vector<double> numbers;
        while (!file.atEnd()) {
            for (const QByteArray &cell : file.readLine().split(',').mid(3, 8))
                numbers.push_back(cell.toDouble());
        }
    });
}

} // namespace

void reviewing()
{
    QStringList days;
    for (int day = 0; day < 10; ++day)
        days << writeDay(day);
    const double one = openingTime(days.first(1));
    show("a day's log, against splitting its lines", one, plainReadingTime(days.first()), "ms");
    expect("within 2 s", one <= 2000);
    const double ten = openingTime(days);
    show("ten days, against one", ten, one, "ms");
    expect("at most 12", ten <= 12 * one);
}

void eventFilter()
{
    Journal journal(scratchFile("events.sqlite"));
    const qint64 now = Clock::system().epochMs();
    qint64 stored = 0;
    const auto slowestWith = [&](qint64 events) {
        for (; stored < events; ++stored) {
            journal.record({.kind = stored % 1000 == 0 ? Event::Kind::Write : Event::Kind::Alarm,
                            .source = Text::verbatim("m" + QString::number(stored % 49)),
                            .message = {"Alarm: Chamber reached 85.0 °C, beyond the limit of 80 °C (High)",
                                        "报警：箱内温度：85.0 °C，越过高限 80 °C"},
                            .epochMs = now - (1'000'000 - stored) * 10'000});
            if (stored % 5000 == 0)
                journal.flush();
        }
        journal.flush();
        double slowest = 0;
        std::size_t fewest = 1;
        for (const EventFilter &filter :
             std::vector<EventFilter>{{},
                                      {.source = "m7"},
                                      {.kind = Event::Kind::Write},
                                      {.source = "m0", .kind = Event::Kind::Write},
                                      {.toEpochMs = now - 9'000'000'000, .source = "m7"}}) {
            slowest = std::max(slowest, millisecondsOf([&] {
                                   journal.eventSources();
                                   fewest = std::min(fewest, journal.events(filter, 5000).size());
                               }));
        }
        expect("every filter finds events", fewest > 0 && journal.takeProblems().empty());
        return slowest;
    };
    const double few = slowestWith(10'000);
    const double many = slowestWith(1'000'000);
    show("slowest filter of a million, against 10,000", many, few, "ms");
    expect("within 200 ms", many <= 200);
}

void soak()
{
    constexpr qint64 polls = 5'000'000;
    const QString profile = sixteenValues();
    const test::ServerProcess server(
        "tcp://127.0.0.1:0 " + profile +
        "@1 --fault busy=0.001,wrong-count=0.00002,drop=0.00002,cut=0.00001,close=0.00001,reset=0.00001");
    gui::MainWindow window(test::builtIn());
    Session &session = window.session();
    LinkSettings link = LinkSettings::fromAddress(server.address());
    link.timeout = 50ms;
    const DeviceId id = session.addDevice(link, {profile, 1, {}, 0ms, {"v1", "v2"}});
    session.setLimits({id, 0}, {{{AlarmKind::High, {1e6}}}});
    session.startRecording(
        session.trendChannels(),
        {{.path = scratchFile("soak.csv"), .rotation = Rotation::Size, .rotationMiB = 10}});
    window.show();
    int reconnects = 0;
    QObject::connect(&session, &Session::eventRaised, &window, [&](const Event &event) {
        reconnects += event.message == Text::tr("The connection to %1 was lost.").arg(link.address()) ? 1 : 0;
    });

    // The least of many looks, since a file or a socket may be open for a moment.
    const auto runTo = [&](qint64 rows) {
        std::pair least(1e9, 1e9);
        while (session.recording()->rowsWritten < rows) {
            runFor(200ms);
            if (session.recording()->rowsWritten > rows - polls / 25)
                least = {std::min(least.first, residentMB()),
                         std::min(least.second,
                                  static_cast<double>(
                                      QDir("/proc/self/fd").entryList(QDir::System | QDir::Files).size()))};
        }
        return least;
    };
    const auto [earlyMB, earlyFiles] = runTo(polls / 5);
    const auto [lateMB, lateFiles] = runTo(polls);
    show("memory after 5 million polls, against 1 million", lateMB, earlyMB, "MB");
    expect("at most 1.05", lateMB <= 1.05 * earlyMB);
    show("open files, the same", lateFiles, earlyFiles, "files");
    expect("no more", lateFiles <= earlyFiles);
    expect(QString("it reconnected (%1 times) and lost no row").arg(reconnects),
           reconnects > 10 && session.stopRecording().rowsLost == 0);
}

} // namespace md::bench
