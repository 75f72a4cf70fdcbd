#pragma once

#include "core/base/clock.h"

#include <QString>

namespace md::bench {

/// Prints a figure beside its baseline from the same run, and their ratio.
void show(const QString &what, double ours, double baseline, const QString &unit);
/// Prints whether a target holds. One miss makes the run fail.
void expect(const QString &target, bool met);

/// Turns the event loop for this long.
void runFor(Duration duration);
/// Of this process, once the allocator has given back what it can.
double residentMB();
double millisecondsOf(const std::function<void()> &work);
/// A file in a folder that lasts as long as the run.
QString scratchFile(const QString &name);
/// The path of a profile with 16 values in 16 registers.
QString sixteenValues();

void pacedLine();
void deadUnit();
void planner();
void unplugged();
void flatOut();
void manyDevices();
void startUp();
void scanning();
void importing();
void chart();
void historyMemory();
void reviewing();
void soak();
void eventFilter();

} // namespace md::bench
