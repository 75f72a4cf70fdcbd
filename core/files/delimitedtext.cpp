#include "core/files/delimitedtext.h"

#include <QRegularExpression>

namespace md {

std::vector<TableRow> splitDelimited(const QString &text, QChar separator)
{
    std::vector<TableRow> rows;
    TableRow row{1};
    QString cell;
    int line = 1;
    bool quoted = false;
    const QString lines = QString(text).replace("\r\n", "\n").replace('\r', '\n') + '\n';
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QChar character = lines[i];
        line += character == '\n' ? 1 : 0;
        if (quoted && character == '"') {
            quoted = lines[i + 1] == '"';
            cell += quoted ? lines.mid(++i, 1) : QString();
        } else if (!quoted && character == '"' && cell.trimmed().isEmpty() && lines.indexOf('"', i + 1) > 0) {
            quoted = true;
        } else if ((quoted && i + 1 < lines.size()) || (character != separator && character != '\n')) {
            cell += character;
        } else {
            row.cells << std::exchange(cell, {}).trimmed();
            if (character == separator)
                continue;
            if (!std::ranges::all_of(row.cells, &QString::isEmpty))
                rows.push_back(row);
            row = {line};
        }
    }
    return rows;
}

std::vector<TableRow> splitPastedNumbers(const QString &text)
{
    if (text.size() > mostPastedCharacters)
        throw InputError(
            Text::tr("The clipboard holds more than the limit of %1 characters.").arg(mostPastedCharacters));
    std::vector<TableRow> rows =
        splitDelimited(QString(text).remove(QChar::ByteOrderMark), text.contains('\t') ? '\t' : ';');

    static const QRegularExpression number(R"(^[-−－+]?\p{Nd}[\p{Nd}.,。]*\s*(°C)?$)");
    const auto isData = [](const TableRow &row) { return row.cells.indexOf(number) >= 0; };
    rows.erase(rows.begin(), std::ranges::find_if(rows, isData));

    // Three digits after a comma may be thousands, and a line of one cell may be two values.
    static const QRegularExpression decimalComma(R"(^(-?\d+),(\d{1,2})$)");
    for (TableRow &row : rows) {
        while (row.cells.last().isEmpty())
            row.cells.removeLast();
        if (row.cells.size() > 1)
            row.cells.replaceInStrings(decimalComma, "\\1.\\2");
    }
    return rows;
}

} // namespace md
