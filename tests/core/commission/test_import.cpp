#include "core/commission/profiledraft.h"
#include "core/commission/tableimport.h"
#include "tests/support/peers.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace md::test {
namespace {

/// Each row as its JSON values, or its problem; or the question.
QStringList outline(const Sheet &sheet, std::optional<Addressing> addressing = {})
{
    const TableImport table = importTable(sheet, guessColumns(sheet), addressing);
    QStringList lines;
    for (const ImportedRow &row : table.rows) {
        QStringList parts;
        for (const char *key :
             {"id", "table", "address", "type", "order", "registers", "scale", "unit", "access"})
            parts << row.parameter.value(QLatin1String(key)).toVariant().toString();
        lines << (row.problem.isEmpty() ? parts.join(' ').simplified()
                                        : QString("%1: %2").arg(row.line).arg(row.problem.str()));
    }
    return table.question.isEmpty() ? lines : QStringList{"?"};
}

const QString manual =
    "某型电表通讯协议\n\n序号\t寄存器地址\t参数名称\t数据类型\t单位\t读写\t备注\n测量值\n1\t0x0010\t电压\t无符号整型\t0.1V\t只读\t\n"
    "2\t0011H\t保留\t\t\t\t\n3\t0012H～0013H\t有功功率\t浮点数\tkW\tR\t\n4\t0x0014\t温度\t有符号整型\t0.1℃\t读/写\t\n";
const QStringList manualRows{"电压 holding 16 uint16 0.1 V r", "有功功率 holding 18 float32 kW r",
                             "温度 holding 20 int16 0.1 °C rw"};

} // namespace

class TestImport : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void readsTablesAsManualsHaveThem_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const char *table, const char *expected) {
            QTest::newRow(name) << table << expected;
        };
        row("PLC numbers",
            "Register,Description,Type,R/W\n40017,Limit,U16,R/W\n300002,Energy,INT32,RO\n10001,Door,bool,R",
            "limit holding 16 uint16 rw|energy input 1 int32 r|door discrete 0 bool r");
        row("semicolons",
            "Address;Name;Data type;Scale;Unit\n0;U, L1;WORD;0,1;V\n1;I;float CDAB;;A\n3;P;DINT;/100;kW",
            "u_l1 holding 0 uint16 0.1 V|i holding 1 float32 CDAB A|p holding 3 int32 0.01 kW");
        row("hex heading",
            "地址(十进制),地址(十六进制),名称,长度(字节),类型\n17,0010,a,4,无符号整型\n19,0012,b,6,ASCII",
            "a holding 16 uint32|b holding 18 text 3");
        row("bare hex", "Addr,Name\n0010,a\n001A,b", "a holding 16 uint16|b holding 26 uint16");
        row("function codes", "Addr,Name,Function,Decimals\n0x1,a,04,2\n0x1,a,03/06,\n0x1,c,01,",
            "a input 1 uint16 0.01|a_1 holding 1 uint16|c coil 1 bool");
        row("points among decimal commas", "Address;Name;Scale\n0;a;0,1\n1;b;1.000",
            "a holding 0 uint16 0.1|3: “1.000” is not a number that can be read in only one way.");
        row("small numbers", "Address,Name\n1,a\n2,b", "?");
        row("40000 is no PLC number", "Address,Name\n40000,a\n40001,b", "?");
        row("padded", "Address,Name\n0000,a\n0010,b", "?");
        row("bad rows",
            "Address,Name,Type,Scale,Access\n0x0,a,float,,\n0x1,b,u16,,\n0xZ,c,u16,,\n0x5,d,u8,,\n0x6-0x7,e,u16,,\n0x8,f,u16,\"1,000\",\n0x9,g,u16,0,\n0xA,h,u16,,maybe",
            "a holding 0 float32|3: It overlaps line 2.|4: “0xz” is not an address such as 16 or 0x0010.|5: Data type: “u8” is not understood.|6: uint16 takes 1 registers, but the row gives 2."
            "|7: “1,000” is not a number that can be read in only one way.|8: scale: the scale cannot be 0.|9: Access: “maybe” is not understood.");
    }

    void readsTablesAsManualsHaveThem()
    {
        QFETCH(QString, table);
        QFETCH(QString, expected);
        QCOMPARE(outline(splitTable(table)), expected.split('|'));
    }

    void hexadecimalIsOnTheWireWhateverTheAddressing()
    {
        const Sheet sheet = splitTable("Address,Name,Type\n16,a,u16\n0x0020,b,u16\n21-22,c,u32");
        QCOMPARE(outline(sheet, Addressing::One),
                 (QStringList{"a holding 15 uint16", "b holding 32 uint16", "c holding 20 uint32"}));
        QCOMPARE(outline(sheet, Addressing::Zero).first(), "a holding 16 uint16");
        VERIFY_CONTAINS(outline(sheet, Addressing::Plc).value(0), "belongs to another table");
    }

    void readsTheSameHoweverItWasSaved()
    {
        const QString csv = QString(manual).replace('\t', ',').replace("\n", "\r\n");
        for (const QByteArray &bytes :
             {manual.toUtf8(), "\xEF\xBB\xBF" + csv.toUtf8(), QByteArray(QStringEncoder("GB18030")(csv)),
              QByteArray(
                  QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(manual))})
            QCOMPARE(outline(readSpreadsheet(writeFile(m_folder.filePath("t.csv"), bytes)).front()),
                     manualRows);

        const QString book = m_folder.filePath("t.xlsx");
        QCOMPARE(runProgram("/usr/bin/python3", TESTS_DIR "/system/make_workbook.py " +
                                                    writeFile(m_folder.filePath("t.tsv"), manual.toUtf8()) +
                                                    ' ' + book)
                     .status,
                 0);
        const std::vector<Sheet> sheets = readSpreadsheet(book);
        QCOMPARE(outline(sheets[likeliestSheet(sheets)]), manualRows);
        QCOMPARE(sheets[1].back().line, 8);
        VERIFY_CONTAINS(refusalOf([&] { readSpreadsheet(writeFile(book, contentOf(book).left(900))); }),
                        "t.xlsx: this is not an XLSX file");
        QVERIFY(QFile::resize(book, qint64{1} << 30));
        VERIFY_CONTAINS(refusalOf([&] { readSpreadsheet(book); }), "limit of 16 MiB");
    }

    void whateverIsImportedIsAValidProfile()
    {
        const QString pieces = "\t\n\"-0189xH.~,°保留";
        QRandomGenerator random(8);
        int imported = 0;
        for (int i = 0; i < 400; ++i) {
            QString table = manual;
            for (int edits = 0; edits < 3; ++edits)
                table.replace(random.bounded(table.size()), random.bounded(2),
                              pieces[random.bounded(pieces.size())]);
            const Sheet sheet = splitTable(table);
            ProfileDraft draft = ProfileDraft::named("x");
            refusalOf([&] {
                draft.parameters = importTable(sheet, guessColumns(sheet), Addressing::Zero).parameters();
            });
            if (!draft.parameters.empty())
                QCOMPARE(refusalOf([&] { draft.check(); }), "");
            imported += draft.parameters.empty() ? 0 : 1;
        }
        QVERIFY(imported > 200);
    }

    void editingAProfileKeepsWhatTheEditorDoesNotShow()
    {
        const QString original = TESTS_DIR "/../devices/pid-1300/profile.json";
        ProfileDraft draft = ProfileDraft::load(original);
        draft.save(m_folder.filePath("copy.json"));
        const ProfileDraft again = ProfileDraft::load(draft.path);
        QVERIFY(again.root == draft.root && again.parameters == draft.parameters);
        QVERIFY(
            contentOf(draft.path).startsWith("{\n  \"format\": \"meterdesk-profile\",\n  \"version\": 1,"));
    }

    void fromTheManualToAReadingOnTheCommandLine()
    {
        const QString profile = m_folder.filePath("meter.json");
        const QString table = writeFile(m_folder.filePath("m.csv"),
                                        "Address,Name,Type,Unit\n17,Voltage,U16,0.1V\n17,Again,U16,\n");
        const auto run = [&](const char *options) {
            return cli("import " + table + " --out " + profile + options);
        };
        VERIFY_CONTAINS(run("").err, "--addressing");
        VERIFY_CONTAINS(run(" --addressing one").err, "m.csv, line 3: It overlaps line 2.");
        QCOMPARE(run(" --addressing one").status, 2);
        QVERIFY(!QFile::exists(profile));
        QCOMPARE(run(" --addressing one --skip-bad-rows").status, 0);
        LibmodbusServer server(LibmodbusServer::Line::Tcp);
        server.set(16, {2301});
        QCOMPARE(cli("read " + server.address() + ' ' + profile + "@1").out.simplified(), "voltage 230.1 V");
    }
};

MD_SUITE(TestImport)

} // namespace md::test

#include "test_import.moc"
