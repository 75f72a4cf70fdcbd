#pragma once

#include "app/cli/arguments.h"
#include "core/journal/journal.h"
#include "core/poll/writer.h"

namespace md::cli {

/// With --trace, and with its notices reported. The profile may be null.
void openLink(Link &link, const Arguments &arguments, const std::shared_ptr<const Profile> &profile);

/// The link of the command line, open for as long as it lives, and one device on it.
class Visit
{
public:
    Visit(const Arguments &arguments, const Target &target);

    ~Visit();
    Q_DISABLE_COPY_MOVE(Visit)

    WriteObserver journalObserver();
    DeviceReader &reader() { return m_reader; }
    /// Prints each outcome, and then any reminder that applies.
    ExitStatus write(WriteOrder order);

private:
    Journal m_journal;
    Link m_link;
    DeviceReader m_reader;
};

} // namespace md::cli
