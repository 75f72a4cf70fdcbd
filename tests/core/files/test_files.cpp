#include "core/files/profilereader.h"
#include "core/workspace/workspace.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace md::test {

class TestFiles : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void readsAProfileHoweverItWasSaved()
    {
        const QString text = R"({"format": "meterdesk-profile", "version": 1, "id": "m", "name": "电表",
            "parameters": [{"id": "p", "table": "input", "address": 0, "type": "int16"}]})";
        const auto encoded = [&](QStringConverter::Encoding encoding) {
            return QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text));
        };
        for (const QByteArray &bytes :
             {text.toUtf8(), encoded(QStringConverter::Utf8), encoded(QStringConverter::Utf16LE),
              encoded(QStringConverter::Utf16BE), text.toUtf8().replace("电表", "\xB5\xE7\xB1\xED")})
            QCOMPARE(loadProfile(writeFile(m_folder.filePath("p.json"), bytes))->name.str(), "电表");
    }

    void namesThePlaceAndCauseOfAMistake_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("message");
        QTest::newRow("syntax") << "'address': 0 'type': 'int16'"
                                << "test.json, line 1, column";
        QTest::newRow("misspelt key") << "'address': 0, 'type': 'int16', 'sacle': 2"
                                      << "sacle: unknown key";
        QTest::newRow("type") << "'address': 0, 'type': 'word'"
                              << "“word” is not one of bool, int16";
        QTest::newRow("address") << "'address': 65535, 'type': 'int32'"
                                 << "from 0 to 65534";
        QTest::newRow("no address") << "'type': 'int16'"
                                    << "address: missing";
        QTest::newRow("scale") << "'address': 0, 'type': 'int16', 'scale': 0"
                               << "the scale cannot be 0";
        QTest::newRow("access") << "'address': 0, 'type': 'int16', 'access': 'rw'"
                                << "only plain holding registers";
    }
    void namesThePlaceAndCauseOfAMistake()
    {
        QFETCH(QString, keys);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf([&] { typeOf("{'id': 'p', 'table': 'input', " + keys + '}'); }), message);
    }

    void damagedUtf8IsNotTakenForGbk()
    {
        const QString path =
            writeFile(m_folder.filePath("stray.json"), "{\"name\": \"Da\xEB\xBF\" \"Lünô-Tiçvötî\"}");
        VERIFY_CONTAINS(refusalOf([&] { loadProfile(path); }), "line 1: the text is not UTF-8");
    }

    void refusesAFileAboveItsLimit()
    {
        const QString path = writeFile(m_folder.filePath("large.json"), {});
        QVERIFY(QFile::resize(path, qint64{1} << 30));
        VERIFY_CONTAINS(refusalOf([&] { loadProfile(path); }), "limit of 8 MiB");
        VERIFY_CONTAINS(refusalOf([&] { loadWorkspace(path); }), "limit of 4 MiB");
    }

    void damagedFilesAreReadOrRefusedByName()
    {
        QRandomGenerator random(6);
        int refused = 0;
        for (int i = 0; i < 400; ++i) {
            QByteArray bytes = contentOf(dataFile(i % 2 == 0 ? "profile-v1.json" : "workspace-v1.json"));
            bytes.replace(random.bounded(bytes.size()), random.bounded(4),
                          QByteArray(random.bounded(2), static_cast<char>(random.bounded(256))));
            const QString path = writeFile(m_folder.filePath("damaged.json"), bytes);
            const QString message =
                refusalOf([&] { i % 2 == 0 ? void(loadProfile(path)) : void(loadWorkspace(path)); });
            QVERIFY2(message.isEmpty() || message.contains("damaged.json"), qPrintable(message));
            refused += message.isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 150);
    }

    void opensAndSavesAVersion1Workspace()
    {
        const Workspace workspace = loadWorkspace(dataFile("workspace-v1.json"));
        const LinkConfig &link = workspace.links.at(0);
        QCOMPARE(link.settings.describeFormat(), "19200 8E1 RTU");
        QVERIFY(link.settings.timeout == 800ms && link.settings.adapter == "0403:6001:A1B2" &&
                !link.connected);
        QVERIFY((link.devices.at(0) ==
                 DeviceConfig{"zh-t08r", 3, Text::verbatim("烘箱"), 500ms, {"ch1.temperature"}}));
        QCOMPARE(link.devices.at(1).type, dataFile("profile-v1.json"));
        saveWorkspace(m_folder.filePath("saved.json"), workspace);
        QVERIFY(loadWorkspace(m_folder.filePath("saved.json")) == workspace);
        QVERIFY(contentOf(m_folder.filePath("saved.json"))
                    .startsWith("{\n  \"format\": \"meterdesk-workspace\",\n  \"version\": 1,"));
    }

    void aBrokenPluginOrProfileStopsNothingElse()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("broken.so"), "not a library");
        writeFile(folder.filePath("broken.json"), "{");
        writeFile(folder.filePath("good.json"), contentOf(dataFile("profile-v1.json")));
        DeviceRegistry registry;
        registry.loadPlugins(folder.path());
        registry.loadPlugins(programPath("../lib/test-plugins"));
        registry.loadPlugins(programPath("../lib/meterdesk/devices"));
        registry.loadProfiles(folder.path());
        QCOMPARE(registry.types().size(), builtIn().types().size() + 1);
        QCOMPARE(registry.problems().size(), 3);
        VERIFY_CONTAINS(registry.problems()[0].str(), "broken.so was not loaded");
        VERIFY_CONTAINS(registry.problems()[1].str(), "built for org.meterdesk.DevicePlugin/999");
        VERIFY_CONTAINS(registry.problems()[2].str(), "broken.json, line 1");
    }

    void everyBuiltInParameterIsExplainedInBothLanguages()
    {
        QVERIFY(builtIn().problems().isEmpty() && !builtIn().types().empty());
        for (const DeviceType &type : builtIn().types()) {
            for (const Parameter &parameter : type.profile->parameters) {
                for (const Text &text : {parameter.name, parameter.help})
                    QVERIFY2(text.in(Language::English) != text.in(Language::Chinese),
                             qPrintable(parameter.id));
            }
        }
    }
};
MD_SUITE(TestFiles)

} // namespace md::test

#include "test_files.moc"
