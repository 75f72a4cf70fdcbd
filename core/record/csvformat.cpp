#include "core/record/csvformat.h"

#include <QTimeZone>

namespace md {
namespace {

void appendThousandths(QByteArray &out, qint64 milliseconds)
{
    for (const qint64 place : {100, 10, 1})
        out += static_cast<char>('0' + milliseconds / place % 10);
}

QByteArray utcOffsetOf(const QDateTime &time)
{
    const int minutes = time.offsetFromUtc() / 60;
    return QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                             std::abs(minutes) % 60)
        .toLatin1();
}

bool looksLikeFormula(const QByteArray &text)
{
    const QByteArray start = text.trimmed();
    return !start.isEmpty() && QByteArray("=+-@").contains(start.front());
}

} // namespace

CsvFormat::CsvFormat(std::vector<LogColumn> columns, CsvStyle style)
    : m_columns(std::move(columns)), m_separator(style == CsvStyle::Commas ? ',' : ';'),
      m_decimalMark(style == CsvStyle::Commas ? '.' : ',')
{
}

QByteArray CsvFormat::header() const
{
    QByteArray line = QByteArray("time,utc_offset,elapsed_s,").replace(',', m_separator);
    for (const LogColumn &column : m_columns) {
        line += csvText(column.heading());
        line += m_separator;
    }
    return line + "status\r\n";
}

QByteArray CsvFormat::line(const LogRow &row)
{
    QByteArray out;
    out.reserve(48 + 8 * std::ssize(m_columns));
    appendTime(out, row);
    QString status;
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        const Value &value = row.cells[i];
        out += m_separator;
        if (const Decimal *number = value.number())
            number->appendTo(out, m_decimalMark);
        else if (const bool *bit = value.bit())
            out += *bit ? "true" : "false";
        else if (const QString *text = value.text())
            out += csvText(*text);
        else
            status += (status.isEmpty() ? "" : "; ") + m_columns[i].name + '=' +
                      nameOf(qualityNames, value.quality());
    }
    out += m_separator;
    if (!status.isEmpty())
        out += csvText(status);
    out += "\r\n";
    return out;
}

void CsvFormat::appendTime(QByteArray &out, const LogRow &row)
{
    const Timestamp &time = row.time;
    if (const qint64 second = time.epochMs / 1000; second != m_cachedSecond) {
        const QDateTime local = row.utcOffset
                                    ? QDateTime::fromSecsSinceEpoch(second, QTimeZone(*row.utcOffset))
                                    : QDateTime::fromSecsSinceEpoch(second);
        m_cachedSecond = second;
        m_cachedTime = local.toString("yyyy-MM-dd HH:mm:ss").toLatin1();
        m_cachedOffset = utcOffsetOf(local);
    }
    m_start = m_start.value_or(time.steady);
    const qint64 elapsed = std::max<qint64>(0, (time.steady - *m_start) / 1ms);
    out.append(m_cachedTime).append('.');
    appendThousandths(out, time.epochMs);
    out.append(m_separator).append(m_cachedOffset).append(m_separator);
    out.append(QByteArray::number(elapsed / 1000)).append(m_decimalMark);
    appendThousandths(out, elapsed);
}

QByteArray csvLine(qint64 epochMs, const QStringList &cells)
{
    const QDateTime time = QDateTime::fromMSecsSinceEpoch(epochMs);
    QByteArray line = time.toString("yyyy-MM-dd HH:mm:ss.zzz").toLatin1() + ',' + utcOffsetOf(time);
    for (const QString &cell : cells)
        line += ',' + (Decimal::parse(cell.toStdString()) ? cell.toLatin1() : csvText(cell));
    return line + "\r\n";
}

QString withoutFormulaGuard(const QString &cell)
{
    return cell.startsWith('\'') && looksLikeFormula(cell.mid(1).toUtf8()) ? cell.mid(1) : cell;
}

QByteArray csvText(const QString &text)
{
    // One row is one line, so that a torn row can be found and cut off.
    QByteArray bytes = text.toUtf8().replace('\r', ' ').replace('\n', ' ');
    if (looksLikeFormula(bytes))
        bytes.prepend('\'');
    if (bytes.contains(',') || bytes.contains(';') || bytes.contains('"') || bytes.contains('\t'))
        bytes = '"' + bytes.replace('"', "\"\"") + '"';
    return bytes;
}

} // namespace md
