#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"

#include <limits>

namespace md::cli {

struct Command {
    static constexpr int any = std::numeric_limits<int>::max();

    QString name;
    QStringList usages;
    Text summary;
    int leastWords = 0;
    int mostWords = any;
    bool usesLink = false;
    std::vector<Option> options;
    /// Throws InputError before it sends anything.
    ExitStatus (*run)(const DeviceRegistry &, const Arguments &) = nullptr;
};

Command devicesCommand();
Command describeCommand();
Command readCommand();
Command writeCommand();
Command zeroCommand();
Command logCommand();
Command simulateCommand();
Command scanCommand();
Command backupCommand();
Command diffCommand();
Command restoreCommand();
Command importCommand();
Command journalCommand();
Command eventsCommand();

inline Option jsonOption()
{
    return {"json", {}, Text::tr("Print JSON")};
}

inline Option traceOption()
{
    return {"trace", {}, Text::tr("Show every frame on standard error")};
}

} // namespace md::cli
