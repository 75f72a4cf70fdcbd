#pragma once

#include "core/base/text.h"

namespace md::cli {

enum class ExitStatus { Done = 0, Failed = 1, BadInput = 2, Different = 3 };

/// Results, to standard output.
void print(const QString &line);
void printJson(const QByteArray &json);
/// Columns lined up, allowing for Chinese characters being twice as wide.
void printTable(const QList<QStringList> &rows);
/// Messages, to standard error. Any thread may call it.
void report(const QString &line);

} // namespace md::cli
