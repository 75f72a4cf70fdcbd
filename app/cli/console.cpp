#include "app/cli/console.h"

#include <cstdio>

namespace md::cli {
namespace {

void put(std::FILE *stream, const QByteArray &bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
    std::fflush(stream);
}

qsizetype displayWidth(const QString &text)
{
    return text.size() + std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80; });
}

} // namespace

void print(const QString &line)
{
    put(stdout, line.toUtf8() + '\n');
}

void printJson(const QByteArray &json)
{
    put(stdout, json);
}

void printTable(const QList<QStringList> &rows)
{
    QList<qsizetype> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], displayWidth(row[i]));
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i] + QString(widths[i] - displayWidth(row[i]) + 2, ' ');
        while (line.endsWith(' '))
            line.chop(1);
        print(line);
    }
}

void report(const QString &line)
{
    put(stderr, line.toUtf8() + '\n');
}

} // namespace md::cli
