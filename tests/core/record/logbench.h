#pragma once

#include "core/record/recorder.h"
#include "tests/support/fakeclock.h"
#include "tests/support/peers.h"

namespace md::test {

inline constexpr DeviceId first{1};
inline constexpr DeviceId second{2};

inline Value number(const QString &digits)
{
    return Value(Decimal::parse(digits.toStdString()).value());
}

/// A recorder of one column, fed by hand. Its clock starts at 2026-03-05 14:02:07.250 in China.
struct Bench {
    explicit Bench(const QString &path) : Bench(RecordingPlan{{path}}) {}
    explicit Bench(RecordingPlan plan)
    {
        plan.columns = {{first, 0, "m/p", "V"}};
        recorder.start(plan);
    }

    void poll(const Value &value, Milliseconds interval)
    {
        polls->post(std::make_shared<Batch>(Batch{first,
                                                  Batch::Origin::Poll,
                                                  clock.stamp(),
                                                  clock.now(),
                                                  clock.now() + interval,
                                                  interval,
                                                  {{0, value}}}));
        clock.advance(interval);
    }
    void poll(const QString &digits, Milliseconds interval = 2s) { poll(number(digits), interval); }

    FakeClock clock;
    RecordingStatus status;
    std::shared_ptr<PollQueue> polls = std::make_shared<PollQueue>();
    Recorder recorder{clock, polls, [this](const RecordingStatus &now) { status = now; }};
};

inline QString valuesIn(const QString &path)
{
    QStringList values;
    for (const QStringList &row : rowsOf(path).mid(1))
        values << row.value(3);
    return values.join(' ');
}

} // namespace md::test
