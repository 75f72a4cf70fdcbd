#include "app/cli/commands.h"
#include "core/commission/profiledraft.h"
#include "core/commission/tableimport.h"

#include <QFileInfo>

namespace md::cli {
namespace {

ExitStatus importFile(const DeviceRegistry & /*registry*/, const Arguments &arguments)
{
    const QString path = arguments.words().first();
    const QString out = arguments.value("out");
    if (out.isEmpty())
        throw InputError(Text::tr("Name the file with --out."));
    if (QFileInfo::exists(out) && QFileInfo(out) == QFileInfo(path))
        throw InputError(Text::tr("--out names the table itself."));
    const std::optional<Addressing> addressing = arguments.oneOf("addressing", addressingNames);
    const std::vector<Sheet> sheets = readSpreadsheet(path);
    const Sheet &sheet = sheets[likeliestSheet(sheets)];
    const ColumnMapping mapping = guessColumns(sheet);

    TableImport table;
    try {
        table = importTable(sheet, mapping, addressing);
        if (!table.question.isEmpty())
            throw InputError(table.question.then(Text::tr("Say which with --addressing zero, one or plc.")));
        if (table.rows.empty())
            throw InputError(Text::tr("There are no registers under the headings."));
    } catch (const InputError &error) {
        throw InputError(Text::tr("%1: %2").arg(path, error.message()));
    }
    QList<Text> columns;
    for (const auto &[field, column] : mapping.columns)
        columns << Text::verbatim("%1 = “%2”")
                       .arg(fieldLabel(field),
                            sheet[mapping.headingRow.value_or(0)].cells[column].simplified());
    report(Text::tr("Columns: %1.").arg(Text::list(columns)).str());
    if (sheets.size() > 1)
        report(Text::tr("Only sheet %1 of %2 is read.").arg(likeliestSheet(sheets) + 1, sheets.size()).str());
    for (const Text &assumption : table.assumptions)
        report(assumption.str());
    for (const ImportedRow &row : table.rows) {
        if (!row.problem.isEmpty())
            report(Text::tr("%1, line %2: %3").arg(path, row.line, row.problem).str());
    }
    if (table.badRows() > 0 && !arguments.has("skip-bad-rows"))
        throw InputError(
            Text::tr("Nothing was written.").then(Text::tr("Correct those rows, or add --skip-bad-rows.")));

    ProfileDraft draft = ProfileDraft::named(QFileInfo(out).completeBaseName());
    draft.parameters = table.parameters();
    draft.save(out);
    print(Text::tr("Parameters saved to %1: %2.").arg(out, draft.parameters.size()).str());
    return ExitStatus::Done;
}

} // namespace

Command importCommand()
{
    return {"import",
            {"TABLE --out PROFILE [--addressing zero|one|plc]"},
            Text::tr("Make a profile from a register table in CSV, TSV or XLSX."),
            1,
            1,
            false,
            {{"out", "PROFILE", Text::tr("The file to write")},
             {"addressing", "zero|one|plc", Text::tr("How the table counts decimal addresses")},
             {"skip-bad-rows", {}, Text::tr("Import the other rows if some are bad")}},
            importFile};
}

} // namespace md::cli
