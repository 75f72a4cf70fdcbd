#include "core/files/textfile.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>
#include <QStringDecoder>

#include <algorithm>

namespace md {
namespace {

std::optional<QString> decodeStrictly(QStringDecoder decoder, const QByteArray &bytes)
{
    if (!decoder.isValid())
        return std::nullopt;
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

// Western code pages often decode as GBK without error: "°C" becomes one rare character. Real Chinese
// text is mostly GB2312, where both bytes of a character are above 0xA0.
bool looksLikeGbk(const QByteArray &bytes)
{
    int common = 0;
    int rare = 0;
    for (qsizetype i = 0; i + 1 < bytes.size(); ++i) {
        if (static_cast<quint8>(bytes[i]) >= 0x80)
            ++(static_cast<quint8>(bytes[++i]) > 0xA0 ? common : rare);
    }
    return common > 4 * rare;
}

// UTF-8 with one damaged byte would often decode as GBK, into nonsense.
bool isMostlyUtf8(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    const qsizetype damaged = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; }) > 3 * damaged;
}

qsizetype firstLineNotUtf8(const QByteArray &bytes)
{
    const QByteArrayList lines = bytes.split('\n');
    const auto bad = std::ranges::find_if(lines, [](const QByteArray &line) { return !line.isValidUtf8(); });
    return bad == lines.end() ? 1 : bad - lines.begin() + 1;
}

} // namespace

std::optional<QString> decodeText(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return decodeStrictly(QStringDecoder(*marked), bytes);
    // Our formats start with an ASCII character, which in UTF-16 has one zero byte.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return decodeStrictly(
            QStringDecoder(bytes[0] == 0 ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE), bytes);
    if (auto utf8 = decodeStrictly(QStringDecoder(QStringDecoder::Utf8), bytes))
        return utf8;
    if (!looksLikeGbk(bytes) || isMostlyUtf8(bytes))
        return std::nullopt;
    // A Qt without ICU has no GB18030, but on Chinese Windows that is the system's code page.
    QStringDecoder gbk("GB18030");
    return decodeStrictly(gbk.isValid() ? std::move(gbk) : QStringDecoder(QStringDecoder::System), bytes);
}

void openToRead(QFile &file, const QString &path)
{
    const QString shown = QDir::toNativeSeparators(path);
    const QFileInfo info(path);
    if (!info.exists())
        throw InputError(Text::tr("%1: there is no such file.").arg(shown));
    if (!info.isFile())
        throw InputError(Text::tr("%1: this is a folder or a device, not a file.").arg(shown));
    file.setFileName(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Text::tr("%1: cannot read the file (%2).").arg(shown, file.errorString()));
}

QByteArray readFile(const QString &path, int limitMiB)
{
    QFile file;
    openToRead(file, path);
    if (file.size() > qint64{limitMiB} * 1024 * 1024)
        throw InputError(Text::tr("%1: the file is larger than the limit of %2 MiB.")
                             .arg(QDir::toNativeSeparators(path), limitMiB));
    return file.readAll();
}

QString readTextFile(const QString &path, int limitMiB)
{
    const QByteArray bytes = readFile(path, limitMiB);
    std::optional<QString> text = decodeText(bytes);
    if (!text) {
        throw InputError(
            Text::tr("%1, line %2: the text is not UTF-8, UTF-16 or GBK. Save the file as UTF-8.")
                .arg(QDir::toNativeSeparators(path), firstLineNotUtf8(bytes)));
    }
    while (text->startsWith(QChar::ByteOrderMark))
        text->remove(0, 1);
    return *text;
}

void openToSave(QSaveFile &file)
{
    QFile existing(file.fileName());
    if (QFileInfo(existing).isFile() && existing.open(QIODevice::ReadOnly) &&
        existing.read(32).replace(';', ',').contains("time,utc_offset,elapsed_s,"))
        throw InputError(Text::tr("%1 is a log, and is not replaced. Choose another name.")
                             .arg(QDir::toNativeSeparators(file.fileName())));
    if (!file.open(QIODevice::WriteOnly))
        failToSave(file);
}

void saveFile(const QString &path, const QByteArray &content)
{
    QSaveFile file(path);
    openToSave(file);
    if (file.write(content) != content.size() || !file.commit())
        failToSave(file);
}

void failToSave(const QSaveFile &file)
{
    throw InputError(Text::tr("%1: cannot save the file (%2).")
                         .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()));
}

QString userDataPath(const QString &name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/meterdesk/" + name;
}

QString unusedSibling(const QString &path)
{
    int number = 1;
    while (QFileInfo::exists(numberedSibling(path, number)))
        ++number;
    return numberedSibling(path, number);
}

QString numberedSibling(const QString &path, int number)
{
    return number == 1 ? path : withNamePart(path, QString::number(number));
}

QString withNamePart(const QString &path, const QString &part)
{
    const QString suffix = QFileInfo(path).suffix();
    const qsizetype stem = path.size() - (suffix.isEmpty() ? 0 : suffix.size() + 1);
    return path.left(stem) + '-' + part + path.mid(stem);
}

} // namespace md
