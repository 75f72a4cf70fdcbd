#include "tests/fuzz/framerproperties.h"

#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const quint8 *data, std::size_t size)
{
    if (!md::test::framerKeepsItsPromises(QByteArrayView(data, static_cast<qsizetype>(size))))
        std::abort();
    return 0;
}
