#pragma once

#include "core/files/delimitedtext.h"

namespace md {

inline constexpr int tableLimitMiB = 16;
/// Of an XLSX file's content.
inline constexpr int unpackedLimitMiB = 64;

using Sheet = std::vector<TableRow>;

/// The sheets of an XLSX file, or the one of a CSV or TSV file, whatever its name says. Throws InputError.
MD_EXPORT std::vector<Sheet> readSpreadsheet(const QString &path);
/// Works out whether tabs, semicolons or commas part the cells. Throws InputError above the limit.
MD_EXPORT Sheet splitTable(const QString &text);

} // namespace md
