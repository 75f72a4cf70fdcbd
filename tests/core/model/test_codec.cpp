#include "core/model/codec.h"
#include "core/model/valuetext.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace md::test {
namespace {

Parameter parameterOf(const QString &keys)
{
    return typeOf("{'id': 'p', 'table': 'holding', 'address': 0, 'access': 'rw', " + keys + '}')
        .profile->parameters.front();
}

Words wordsOf(const QString &hex)
{
    Words words;
    for (const QString &word : hex.split(' '))
        words << word.toUShort(nullptr, 16);
    return words;
}

} // namespace

class TestCodec : public QObject
{
    Q_OBJECT

private slots:
    void decodesAndEncodes_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("value");
        QTest::newRow("negative tenths") << "'type': 'int16', 'scale': 0.1"
                                         << "FF77"
                                         << "-13.7";
        QTest::newRow("resolution kept") << "'type': 'uint16', 'scale': 0.1"
                                         << "00FA"
                                         << "25.0";
        QTest::newRow("offset, negative scale") << "'type': 'uint16', 'scale': -0.5, 'offset': 10"
                                                << "0019"
                                                << "-2.5";
        QTest::newRow("ABCD") << "'type': 'uint32'"
                              << "0102 0304"
                              << "16909060";
        QTest::newRow("CDAB") << "'type': 'uint32', 'order': 'CDAB'"
                              << "0304 0102"
                              << "16909060";
        QTest::newRow("BADC") << "'type': 'uint32', 'order': 'BADC'"
                              << "0201 0403"
                              << "16909060";
        QTest::newRow("DCBA") << "'type': 'uint32', 'order': 'DCBA'"
                              << "0403 0201"
                              << "16909060";
        QTest::newRow("int32") << "'type': 'int32'"
                               << "8000 0000"
                               << "-2147483648";
        QTest::newRow("int64") << "'type': 'int64'"
                               << "8000 0000 0000 0001"
                               << "-9223372036854775807";
        QTest::newRow("uint64") << "'type': 'uint64', 'scale': 0.001"
                                << "FFFF FFFF FFFF FFFF"
                                << "18446744073709551.615";
        QTest::newRow("float32") << "'type': 'float32', 'order': 'CDAB'"
                                 << "199A 4366"
                                 << "230.1";
        QTest::newRow("float64") << "'type': 'float64'"
                                 << "3FB9 9999 9999 999A"
                                 << "0.1";
        QTest::newRow("bcd") << "'type': 'bcd16', 'scale': 0.01"
                             << "0616"
                             << "6.16";
        QTest::newRow("bcd32") << "'type': 'bcd32'"
                               << "1234 5678"
                               << "12345678";
        QTest::newRow("text") << "'type': 'text', 'registers': 3"
                              << "5A54 3038 5200"
                              << "ZT08R";
        QTest::newRow("bit") << "'type': 'bool', 'bit': 5"
                             << "0020"
                             << "true";
    }
    void decodesAndEncodes()
    {
        QFETCH(QString, keys);
        QFETCH(QString, words);
        QFETCH(QString, value);
        const Parameter parameter = parameterOf(keys);
        const Words expected = wordsOf(words);
        QCOMPARE(spelled(decodeValue(parameter, expected)), value);
        QVERIFY(encodeValue(parameter, parseValue(parameter, value)) == expected);
    }

    void neverMakesANumberOfWhatIsNone()
    {
        const auto decoded = [](const char *keys, const char *hex) {
            const Words words = wordsOf(hex);
            return spelled(decodeValue(parameterOf(keys), words));
        };
        QCOMPARE(decoded("'type': 'float32'", "7FC0 0000"), "sensor-fault");
        QCOMPARE(decoded("'type': 'float32'", "FF80 0000"), "under-range");
        QCOMPARE(decoded("'type': 'bcd16'", "12A4"), "bad-frame");
        QCOMPARE(
            decoded("'type': 'int16', 'sentinels': [{'raw': '0x8000', 'quality': 'under-range'}]", "8000"),
            "under-range");
    }

    void refusesAndNamesWhatIsAllowed()
    {
        const Parameter limit =
            parameterOf("'type': 'int16', 'scale': 0.01, 'min': 0, 'max': 20, 'unit': 'A'");
        for (const char *typed : {"20.01", "-0.01", "1.005", "", "nan", "1e999", "1,5", "0x"})
            VERIFY_CONTAINS(refusalOf([&] { parseValue(limit, typed); }), "0 to 20 A in steps of 0.01");
        VERIFY_CONTAINS(refusalOf([&] { parseValue(limit, "1.005"); }), "between the steps 1.00 and 1.01");
        QCOMPARE(spelled(parseValue(limit, " １。５ A")), "1.50");
        VERIFY_CONTAINS(refusalOf([] { parseValue(parameterOf("'type': 'float32'"), "16777217"); }),
                        "16777216");
    }

    void everyCountSurvivesBeingShownAndTyped()
    {
        QRandomGenerator random(1);
        for (const char *type :
             {"int16", "uint16", "int32", "uint32", "int64", "uint64", "float32", "float64"}) {
            for (const char *order : {"ABCD", "CDAB", "BADC", "DCBA"}) {
                const char *scaling = type[0] == 'f' ? "" : ", 'scale': -0.025, 'offset': 7.3";
                const Parameter parameter =
                    parameterOf(QString("'type': '%1', 'order': '%2'%3").arg(type, order, scaling));
                for (int i = 0; i < 40; ++i) {
                    const Words words = wordsOfRaw(parameter, random.generate64());
                    const Value value = decodeValue(parameter, words);
                    QVERIFY2(!value.isGood() ||
                                 encodeValue(parameter, parseValue(parameter, spelled(value))) == words,
                             qPrintable(spelled(value)));
                }
            }
        }
    }

    void aBitFieldKeepsTheOtherBits()
    {
        QRandomGenerator random(2);
        for (int i = 0; i < 50; ++i) {
            const int low = random.bounded(16);
            const int high = random.bounded(low, 16);
            const int field = random.bounded(1 << (high - low + 1));
            const int mask = ((1 << (high - low + 1)) - 1) << low;
            const Words before(1, static_cast<quint16>(random.generate()));
            const Parameter parameter =
                parameterOf(QString("'type': 'uint16', 'bits': [%1, %2]").arg(low).arg(high));
            QCOMPARE(int{encodeValue(parameter, Value(Decimal::fromInteger(field)), before)[0]},
                     (before[0] & ~mask) | field << low);
        }
    }
};
MD_SUITE(TestCodec)

} // namespace md::test

#include "test_codec.moc"
