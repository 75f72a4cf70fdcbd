#include "core/files/spreadsheet.h"

#include "core/files/textfile.h"

#include <QDir>
#include <QFile>
#include <QXmlStreamReader>

#include <zip.h>

#include <map>

namespace md {
namespace {

constexpr int mostColumns = 256;
constexpr int mostSheets = 64;

/// The parts of an XLSX file.
class Workbook
{
public:
    Workbook(QString shownPath, QByteArray bytes) : m_path(std::move(shownPath)), m_bytes(std::move(bytes))
    {
        zip_source_t *source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
        m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!m_archive) {
            zip_source_free(source);
            failAsDamaged();
        }
    }

    std::vector<Sheet> sheets()
    {
        QXmlStreamReader strings(part("xl/sharedStrings.xml").value_or("<sst/>"));
        while (!strings.atEnd()) {
            if (strings.readNext() == QXmlStreamReader::StartElement && strings.name() == u"si")
                m_strings << textInside(strings);
        }
        std::vector<Sheet> sheets;
        for (int number = 1; number <= mostSheets; ++number) {
            if (const std::optional<QByteArray> xml = part(QString("xl/worksheets/sheet%1.xml").arg(number)))
                sheets.push_back(readSheet(*xml));
        }
        if (sheets.empty() || strings.hasError())
            failAsDamaged();
        return sheets;
    }

private:
    std::optional<QByteArray> part(const QString &name)
    {
        zip_stat_t status{};
        if (zip_stat(m_archive.get(), name.toLatin1().constData(), 0, &status) != 0)
            return std::nullopt;
        // One allowance for all parts, so that many sheets cannot multiply it.
        if (status.size > m_allowance)
            throw InputError(Text::tr("%1: unpacked, it is larger than the limit of %2 MiB.")
                                 .arg(m_path, unpackedLimitMiB));
        m_allowance -= status.size;
        // The byte to spare makes libzip reach the end, where it checks the CRC.
        QByteArray content(static_cast<qsizetype>(status.size) + 1, Qt::Uninitialized);
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(m_archive.get(), status.index, 0), zip_fclose);
        if (!file || zip_fread(file.get(), content.data(), content.size()) != content.size() - 1 ||
            zip_fread(file.get(), content.data() + status.size, 1) != 0)
            failAsDamaged();
        content.chop(1);
        return content;
    }

    // The value or the runs of text in a cell or a shared string, without formulas and phonetic guides.
    static QString textInside(QXmlStreamReader &xml)
    {
        QString text;
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            xml.readNext();
            if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
                text += xml.readElementText();
            else if (xml.isStartElement() && xml.name() == u"rPh")
                xml.skipCurrentElement();
            else
                depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
        }
        return text.trimmed();
    }

    void readCell(QXmlStreamReader &xml, TableRow &row) const
    {
        int column = 0;
        const QXmlStreamAttributes attributes = xml.attributes();
        for (const QChar letter : attributes.value("r").left(4))
            column = letter.isUpper() ? column * 26 + letter.unicode() - 'A' + 1 : column;
        column = column == 0 ? static_cast<int>(row.cells.size()) + 1 : column;
        const QStringView type = attributes.value("t");
        QString text = textInside(xml);
        if (type == u"s")
            text = m_strings.value(text.toInt());
        else if ((type.isEmpty() || type == u"n") && !text.isEmpty())
            text = QString::number(text.toDouble(), 'g', 15); // Excel stores 0.1 as 0.10000000000000001.
        if (column <= mostColumns && !text.isEmpty()) {
            row.cells.resize(std::max<qsizetype>(row.cells.size(), column));
            row.cells[column - 1] = text;
        }
    }

    Sheet readSheet(const QByteArray &content) const
    {
        Sheet sheet;
        TableRow row;
        QXmlStreamReader xml(content);
        while (!xml.atEnd()) {
            xml.readNext();
            if (xml.isStartElement() && xml.name() == u"row")
                row = {std::max(xml.attributes().value("r").toInt(), row.line + 1)};
            else if (xml.isStartElement() && xml.name() == u"c")
                readCell(xml, row);
            else if (xml.isEndElement() && xml.name() == u"row" && !row.cells.isEmpty())
                sheet.push_back(row);
        }
        if (xml.hasError())
            failAsDamaged();
        return sheet;
    }

    [[noreturn]] void failAsDamaged() const
    {
        throw InputError(
            Text::tr("%1: this is not an XLSX file, or it is damaged. Save it again as XLSX or CSV.")
                .arg(m_path));
    }

    QString m_path;
    QByteArray m_bytes;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_archive{nullptr, zip_discard};
    QStringList m_strings;
    zip_uint64_t m_allowance = zip_uint64_t{unpackedLimitMiB} << 20;
};

} // namespace

Sheet splitTable(const QString &text)
{
    if (text.size() > qsizetype{tableLimitMiB} << 20)
        throw InputError(
            Text::tr("The clipboard holds more than the limit of %1 characters.").arg(tableLimitMiB << 20));
    // The real separator gives most rows one width. Decimal commas and commas in remarks do not.
    QChar best = ',';
    qsizetype bestScore = 0;
    for (const QChar separator : {QChar('\t'), QChar(';'), QChar(','), QChar(u'，'), QChar('|')}) {
        std::map<qsizetype, qsizetype> rowsByWidth;
        for (const TableRow &row : splitDelimited(text.left(20'000), separator))
            ++rowsByWidth[row.cells.size()];
        for (const auto &[width, rows] : rowsByWidth) {
            if (const qsizetype score = width > 1 ? rows * mostColumns + width : 0; score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
    }
    return splitDelimited(text, best);
}

std::vector<Sheet> readSpreadsheet(const QString &path)
{
    const QByteArray bytes = readFile(path, tableLimitMiB);
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return Workbook(QDir::toNativeSeparators(path), bytes).sheets();
    return {splitTable(readTextFile(path, tableLimitMiB))};
}

} // namespace md
