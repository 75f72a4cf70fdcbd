#include "core/workspace/pin.h"

#include <QPasswordDigestor>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <array>

namespace md {
namespace {

// OWASP's figure for this function.
constexpr int currentRounds = 210'000;
constexpr quint64 hashBytes = 32;

// At most seven digits of rounds, so that an edited file cannot hang the program.
QRegularExpressionMatch parse(const QString &stored)
{
    static const QRegularExpression form(
        R"(\Apbkdf2-sha512\$([1-9][0-9]{0,6})\$([0-9a-f]{32})\$[0-9a-f]{64}\z)");
    return form.match(stored);
}

QString digest(const QString &typed, int rounds, const QByteArray &salt)
{
    const QByteArray hash = QPasswordDigestor::deriveKeyPbkdf2(
        QCryptographicHash::Sha512, plainForm(typed).toUtf8(), salt, rounds, hashBytes);
    return QString("pbkdf2-sha512$%1$%2$%3").arg(QString::number(rounds), salt.toHex(), hash.toHex());
}

} // namespace

QString hashPin(const QString &typed)
{
    static const QRegularExpression digits(R"(\A[0-9]{4,12}\z)");
    if (!digits.match(plainForm(typed)).hasMatch())
        throw InputError(Text::tr("A PIN has 4 to 12 digits."));
    std::array<char, 16> salt{};
    for (char &byte : salt)
        byte = static_cast<char>(QRandomGenerator::system()->generate());
    return digest(typed, currentRounds, QByteArray(salt.data(), salt.size()));
}

bool isPinHash(const QString &stored)
{
    return parse(stored).hasMatch();
}

bool matchesPin(const QString &stored, const QString &typed)
{
    const QRegularExpressionMatch parts = parse(stored);
    return parts.hasMatch() && digest(typed, parts.captured(1).toInt(),
                                      QByteArray::fromHex(parts.captured(2).toLatin1())) == stored;
}

} // namespace md
