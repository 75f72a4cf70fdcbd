#pragma once

#include "core/base/export.h"

#include <QByteArray>
#include <QString>

#include <compare>
#include <optional>
#include <string>

namespace md {

/// An exact decimal number that remembers its resolution: 250 × 0.1 is "25.0", and no count of a 64-bit
/// register is lost. A double can do neither.
class MD_EXPORT Decimal
{
public:
    Decimal() = default;
    static Decimal fromInteger(qint64 number);
    static Decimal fromUnsigned(quint64 number);
    /// The shortest digits that give the same float back. The number must be finite.
    static Decimal fromFloat(float number);
    static Decimal fromDouble(double number);
    /// To this many decimals. The number must be finite.
    static Decimal rounded(double number, int decimals);
    /// Accepts "-12.5", "+.5" and "1e-3", and nothing else.
    static std::optional<Decimal> parse(std::string_view text);

    Decimal operator*(const Decimal &other) const;
    Decimal operator+(const Decimal &other) const;
    Decimal operator-() const;
    Decimal operator-(const Decimal &other) const { return *this + -other; }
    Decimal abs() const { return m_negative ? -*this : *this; }

    /// Compares by value: 25 equals 25.0.
    std::weak_ordering operator<=>(const Decimal &other) const;
    bool operator==(const Decimal &other) const { return std::is_eq(*this <=> other); }

    bool isZero() const { return m_digits == "0"; }
    bool isNegative() const { return m_negative; }
    double toDouble() const;
    /// Empty unless the number is whole and fits.
    std::optional<qint64> toInteger() const;

    void appendTo(QByteArray &out, char decimalMark = '.') const;
    QByteArray toLatin1() const;
    QString toString() const { return QString::fromLatin1(toLatin1()); }

private:
    Decimal(bool negative, std::string digits, int exponent);
    std::string digitsAt(int exponent) const;

    std::string m_digits = "0"; // No leading zeros; trailing ones carry the resolution.
    int m_exponent = 0;
    bool m_negative = false;
};

} // namespace md
