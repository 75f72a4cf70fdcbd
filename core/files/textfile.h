#pragma once

#include "core/base/text.h"

class QFile;
class QSaveFile;

namespace md {

/// Throws InputError unless it is a file that can be read.
void openToRead(QFile &file, const QString &path);
/// Throws InputError, without reading on, for a file above `limitMiB`.
MD_EXPORT QByteArray readFile(const QString &path, int limitMiB);

/// The same, for text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or GBK.
MD_EXPORT QString readTextFile(const QString &path, int limitMiB);

/// Empty if it is none of those.
std::optional<QString> decodeText(const QByteArray &bytes);

/// Replaces the file in one step, or throws InputError and leaves it as it was.
MD_EXPORT void saveFile(const QString &path, const QByteArray &content);

/// For a file that is saved in pieces. Like saveFile(), it throws InputError sooner than replace a log.
void openToSave(QSaveFile &file);
/// Throws that error, for a file that is saved in pieces.
[[noreturn]] MD_EXPORT void failToSave(const QSaveFile &file);

/// A file or folder among this account's own MeterDesk data.
MD_EXPORT QString userDataPath(const QString &name);

/// "log.csv" and "2026-03-05" give "log-2026-03-05.csv".
QString withNamePart(const QString &path, const QString &part);
/// "log.csv" and 2 give "log-2.csv"; 1 gives the path itself.
MD_EXPORT QString numberedSibling(const QString &path, int number);
/// The first of those that does not exist.
MD_EXPORT QString unusedSibling(const QString &path);

} // namespace md
