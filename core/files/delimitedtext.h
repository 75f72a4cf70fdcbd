#pragma once

#include "core/base/text.h"

#include <vector>

namespace md {

struct TableRow {
    int line = 0; ///< Where it starts, from 1.
    QStringList cells;
};

/// Splits CSV or TSV with RFC 4180 quoting. Cells are trimmed, and blank rows left out.
MD_EXPORT std::vector<TableRow> splitDelimited(const QString &text, QChar separator);

inline constexpr qsizetype mostPastedCharacters = 65'536;

/// Numbers copied from a spreadsheet: rows above the first number are dropped as headings, and a decimal
/// comma becomes a point where it can be nothing else. Throws InputError above the limit.
MD_EXPORT std::vector<TableRow> splitPastedNumbers(const QString &text);

} // namespace md
