#pragma once

#include "core/base/text.h"

#include <QTest>

#include <functional>

namespace md::test {

using SuiteFactory = std::function<std::unique_ptr<QObject>()>;

bool registerSuite(const char *sourceFile, SuiteFactory make) noexcept;
/// Keeps the tests away from the user's settings and the display. Call it before making the application.
void isolateProcess();
/// Runs the suite whose file is named by the first argument, or all. Other arguments go to QtTest.
int runSuites();

/// The English message of the InputError that `act` throws; empty if it throws none.
QString refusalOf(const std::function<void()> &act);
QByteArray contentOf(const QString &path);
QString writeFile(const QString &path, const QByteArray &content);
QString dataFile(const QString &name);

} // namespace md::test

#define MD_SUITE(Class)                                                                                      \
    const bool registered##Class =                                                                           \
        md::test::registerSuite(__FILE__, [] { return std::make_unique<Class>(); });

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString &whole = (text);                                                                       \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                   \
    } while (false)
