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

/// Draws a frame, shifted by a fraction of the whole.
using Draw = std::function<void(QPixmap &, double)>;

/// The medians. The charts take turns, so that a change in the machine's speed falls on all alike.
std::vector<double> frameTimes(const std::vector<Draw> &charts)
{
    QPixmap frame(chartSize);
    std::vector<std::vector<double>> times(charts.size());
    for (int step = -100; step <= 100; ++step) {
        for (std::size_t i = 0; i < charts.size(); ++i)
            times[i].push_back(millisecondsOf([&] { charts[i](frame, step / 10'000.0); }));
    }
    std::vector<double> medians;
    for (std::vector<double> &ofOne : times) {
        std::ranges::sort(ofOne);
        medians.push_back(ofOne[ofOne.size() / 2]);
    }
    return medians;
}

Draw ourChart(int samples, double &megabytes)
{
    const double before = residentMB();
    const auto histories = std::make_shared<std::vector<History>>(fill(channels, samples));
    megabytes = residentMB() - before;
    const auto timeline = std::make_shared<Timeline>();
    gui::TrendData data{.timeline = timeline.get(), .extent = histories->front().span()};
    for (int channel = 0; channel < channels; ++channel)
        data.curves.push_back({{.unit = "Ω"},
                               Text::verbatim("ch" + QString::number(channel)),
                               &(*histories)[channel],
                               channel});
    const auto chart = std::make_shared<gui::TrendChart>([data, histories, timeline] { return data; });
    chart->resize(chartSize);
    return [chart, whole = chart->look().span](QPixmap &frame, double shift) {
        const qint64 by = std::llround(shift * static_cast<double>(whole.length()));
        chart->showSpan({whole.from + by, whole.to + by});
        chart->render(&frame);
    };
}

Draw peerChart(double &megabytes)
{
    const double before = residentMB();
    QRandomGenerator random(6);
    const auto plot = std::make_shared<QCustomPlot>();
    for (int channel = 0; channel < channels; ++channel) {
        QVector<QCPGraphData> points(samplesPerDay);
        for (int i = 0; i < samplesPerDay; ++i)
            points[i] = {1.0 * i / samplesPerDay, valueAt(channel, 1.0 * i / samplesPerDay, random)};
        plot->addGraph()->data()->set(points, true);
    }
    megabytes = residentMB() - before;
    plot->resize(chartSize);
    plot->rescaleAxes();
    return [plot](QPixmap &frame, double shift) {
        plot->xAxis->setRange(shift - 0.01, shift + 1.01);
        plot->replot();
        plot->render(&frame);
    };
}

} // namespace

void chart()
{
    double dayMB = 0;
    double tenDaysMB = 0;
    double peerMB = 0;
    const std::vector<double> times = frameTimes(
        {ourChart(samplesPerDay, dayMB), peerChart(peerMB), ourChart(10 * samplesPerDay, tenDaysMB)});
    const double day = times[0];
    const double peer = times[1];
    const double tenDays = times[2];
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
