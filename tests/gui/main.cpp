#include "tests/support/suite.h"

#include <QApplication>
#include <QLoggingCategory>

int main(int argc, char *argv[])
{
    md::test::isolateProcess();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules(
        "qt.modbus*=false\ndefault.warning=false"); // The off-screen platform is talkative.
    return md::test::runSuites();
}
