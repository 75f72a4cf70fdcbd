#pragma once

#include "app/cli/arguments.h"
#include "core/poll/writer.h"

namespace md::cli {

/// The link of the command line, open for as long as it lives, and one device on it.
class Visit
{
public:
    Visit(const Arguments &arguments, const Target &target);

    DeviceReader &reader() { return m_reader; }
    /// Prints each outcome, and then any reminder that applies.
    ExitStatus write(const WriteOrder &order);

private:
    Link m_link;
    DeviceReader m_reader;
};

} // namespace md::cli
