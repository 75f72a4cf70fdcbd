#pragma once

// The names of the files of a rotated log.

#include "core/base/export.h"

#include <QStringList>

namespace md {

/// The files that rotation has made of "log.csv", by name.
QStringList rotatedFilesOf(const QString &path);
/// The one that was written to last; empty if there is none.
QString newestOf(const QStringList &files);
/// All the files of the rotated log that this file belongs to, or only itself.
MD_EXPORT QStringList rotatedSetOf(const QString &file);

} // namespace md
