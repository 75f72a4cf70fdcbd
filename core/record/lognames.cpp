#include "core/record/lognames.h"

#include <QDir>
#include <QRegularExpression>

namespace md {
namespace {

// The name that a file had before rotation added to it; empty if it did not.
QString unrotatedName(const QString &fileName)
{
    static const QRegularExpression rotated(
        R"(^(.+)-(?:\d{4}-\d\d-\d\d(?:T\d\d)?|part\d{4,})(?:-\d{1,3})?(\.[^.]*)?$)");
    const QRegularExpressionMatch match = rotated.match(fileName);
    return match.captured(1) + match.captured(2);
}

} // namespace

QStringList rotatedFilesOf(const QString &path)
{
    const QFileInfo given(path);
    QStringList files;
    for (const QString &name : given.dir().entryList(QDir::Files, QDir::Name)) {
        if (unrotatedName(name) == given.fileName())
            files << given.dir().filePath(name);
    }
    return files;
}

QString newestOf(const QStringList &files)
{
    const auto newest = std::ranges::max_element(
        files, {}, [](const QString &file) { return std::pair(QFileInfo(file).lastModified(), file); });
    return newest == files.end() ? QString() : *newest;
}

QStringList rotatedSetOf(const QString &file)
{
    const QFileInfo given(file);
    const QString name = unrotatedName(given.fileName());
    return name.isEmpty() ? QStringList{file} : rotatedFilesOf(given.dir().filePath(name));
}

} // namespace md
