#include "tests/support/suite.h"

int main(int argc, char *argv[])
{
    md::test::isolateProcess();
    const QCoreApplication application(argc, argv);
    return md::test::runSuites();
}
