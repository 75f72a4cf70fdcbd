#pragma once

#include "core/base/text.h"

namespace md {

/// Throws InputError, without reading on, for a file above `limitMiB`.
MD_EXPORT QByteArray readFile(const QString &path, int limitMiB);

/// The same, for text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or GBK.
MD_EXPORT QString readTextFile(const QString &path, int limitMiB);

/// Replaces the file in one step, or throws InputError and leaves it as it was.
MD_EXPORT void saveFile(const QString &path, const QByteArray &content);

/// "log.csv" and 2 give "log-2.csv"; 1 gives the path itself.
MD_EXPORT QString numberedSibling(const QString &path, int number);
/// The first of those that does not exist.
MD_EXPORT QString unusedSibling(const QString &path);

} // namespace md
