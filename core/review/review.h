#pragma once

#include "core/record/notes.h"
#include "core/review/logindex.h"

namespace md {

inline constexpr int reviewLimitGiB = 64;

/// A log, or a set of them, ready to be shown.
struct Review {
    QStringList paths; ///< In order of time.
    std::vector<LogColumn> columns;
    std::vector<History> histories; ///< By column. One of text is empty.
    Span span;
    qint64 rowCount = 0;
    Timeline timeline;
    LogIndex index;
    std::vector<Note> notes;
    QList<Text> remarks; ///< What was left out, or could not be known.
};

/// Nothing in the file says whether 03/05/2026 is in March or in May. Ask, and open it again.
class MD_EXPORT AmbiguousDates : public InputError
{
public:
    using InputError::InputError;
};

/// Reads the files, which it never changes, on the calling thread. Empty if cancelled. Throws InputError.
MD_EXPORT std::optional<Review> openReview(const QStringList &paths, Progress &progress,
                                           std::optional<DateOrder> order = {});

} // namespace md
