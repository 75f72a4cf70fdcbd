#include "tests/support/suite.h"

#include "core/base/application.h"

#include <QTemporaryDir>

#include <map>

namespace md::test {
namespace {

std::map<QString, SuiteFactory> &suites()
{
    static std::map<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char *sourceFile, SuiteFactory make) noexcept
{
    return suites().emplace(QString(sourceFile).section('/', -1).section('.', 0, 0), std::move(make)).second;
}

void isolateProcess()
{
    static const QTemporaryDir home;
    for (const char *variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("TZ", "CST-8");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("PULSE_SERVER", "unix:" + home.filePath("no-sound").toLocal8Bit());
    prepareProcess();
}

int runSuites()
{
    QStringList arguments = QCoreApplication::arguments();
    const QString only = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = only.isEmpty() || suites().contains(only) ? 0 : 1;
    for (const auto &[name, make] : suites()) {
        if (only.isEmpty() || name == only)
            failures += QTest::qExec(make().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

QString refusalOf(const std::function<void()> &act)
{
    try {
        act();
    } catch (const InputError &error) {
        return error.message().in(Language::English);
    }
    return {};
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString writeFile(const QString &path, const QByteArray &content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

QString dataFile(const QString &name)
{
    return TESTS_DIR "/data/" + name;
}

} // namespace md::test
