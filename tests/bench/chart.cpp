// Drawing and keeping long trends.

#include "app/gui/trend/trendchart.h"
#include "tests/bench/bench.h"

#include <QRandomGenerator>

#include <cmath>
#include <qcustomplot.h>

namespace md::bench {
namespace {

constexpr int channels = 8;
constexpr int samplesPerDay = 864'000;
constexpr qint64 stepMs = 100;
constexpr QSize chartSize(1280, 600);

/// A slow wave with noise, on a level of its own.
double valueAt(int channel, double fraction, QRandomGenerator &random)
{
    return 10 * channel + 3 * std::sin(fraction * (20 + channel)) + random.generateDouble();
}

std::vector<History> fill(int count, int samples)
{
    QRandomGenerator random(6);
    std::vector<History> histories(count);
    for (int channel = 0; channel < count; ++channel) {
        histories[channel].shareBudget(count);
        for (int i = 0; i < samples; ++i)
            histories[channel].append({i * stepMs, valueAt(channel, 1.0 * i / samples, random)});
    }
    return histories;
}

/// The median. Each frame is shifted by a fraction of the whole.
double frameTime(const std::function<void(double)> &drawShifted)
{
    std::vector<double> times;
    for (int frame = 0; frame < 101; ++frame)
        times.push_back(millisecondsOf([&] { drawShifted((frame - 50) / 5000.0); }));
    std::ranges::sort(times);
    return times[times.size() / 2];
}

double ourFrameTime(int samples, double &megabytes)
{
    const double before = residentMB();
    const std::vector<History> histories = fill(channels, samples);
    megabytes = residentMB() - before;
    const Timeline timeline;
    gui::TrendData data{.timeline = &timeline, .extent = histories.front().span()};
    for (int channel = 0; channel < channels; ++channel)
        data.curves.push_back(
            {{.unit = "Ω"}, Text::verbatim("ch" + QString::number(channel)), &histories[channel], channel});
    gui::TrendChart chart([&] { return data; });
    chart.resize(chartSize);
    QPixmap frame(chartSize);
    const Span whole = chart.look().span;
    return frameTime([&](double shift) {
        const qint64 by = std::llround(shift * static_cast<double>(whole.length()));
        chart.showSpan({whole.from + by, whole.to + by});
        chart.render(&frame);
    });
}

double peerFrameTime(double &megabytes)
{
    const double before = residentMB();
    QRandomGenerator random(6);
    QCustomPlot plot;
    for (int channel = 0; channel < channels; ++channel) {
        QVector<QCPGraphData> points(samplesPerDay);
        for (int i = 0; i < samplesPerDay; ++i)
            points[i] = {1.0 * i / samplesPerDay, valueAt(channel, 1.0 * i / samplesPerDay, random)};
        plot.addGraph()->data()->set(points, true);
    }
    megabytes = residentMB() - before;
    plot.resize(chartSize);
    plot.rescaleAxes();
    QPixmap frame(chartSize);
    return frameTime([&](double shift) {
        plot.xAxis->setRange(shift - 0.01, shift + 1.01);
        plot.replot();
        plot.render(&frame);
    });
}

} // namespace

void chart()
{
    double dayMB = 0;
    double tenDaysMB = 0;
    double peerMB = 0;
    const double day = ourFrameTime(samplesPerDay, dayMB);
    const double peer = peerFrameTime(peerMB);
    const double tenDays = ourFrameTime(10 * samplesPerDay, tenDaysMB);
    show("a frame of a day, against QCustomPlot", day, peer, "ms");
    expect("at most 0.5", day <= 0.5 * peer);
    show("a frame of ten days, against one", tenDays, day, "ms");
    expect("at most 1.3", tenDays <= 1.3 * day);
    show("memory for a day, against QCustomPlot", dayMB, peerMB, "MB");
    show("memory for ten days, against one", tenDaysMB, dayMB, "MB");
    expect("a day adds at most 80 MB", dayMB <= 80);
}

void historyMemory()
{
    constexpr double budgetMB = History::budgetBytes / 1e6;
    const double before = residentMB();
    const std::vector<History> histories = fill(64, 10 * samplesPerDay);
    const double used = residentMB() - before;
    show("64 channels for ten days, against the budget", used, budgetMB, "MB");
    expect("at most 1", used <= budgetMB);
}

} // namespace md::bench
