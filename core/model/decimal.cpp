#include "core/model/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>

namespace md {
namespace {

// Past a double's range, and small enough that aligning two numbers stays cheap.
constexpr int largestExponent = 400;
// Beyond this many zeros a number is written with an exponent.
constexpr int mostPaddingZeros = 20;

template <class Number>
std::string_view toChars(std::array<char, 40> &buffer, Number number)
{
    const char *end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr;
    return {buffer.data(), static_cast<std::size_t>(end - buffer.data())};
}

template <class Float>
Decimal fromShortest(Float number)
{
    // Scientific, because the fixed form of a large float spells out digits that it does not hold.
    std::array<char, 40> buffer{};
    const char *end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::scientific)
            .ptr;
    return Decimal::parse({buffer.data(), static_cast<std::size_t>(end - buffer.data())}).value_or(Decimal());
}

std::weak_ordering compareMagnitudes(const std::string &a, const std::string &b)
{
    return a.size() != b.size() ? a.size() <=> b.size() : a.compare(b) <=> 0;
}

// `larger` plus or minus `smaller`.
std::string combine(std::string larger, const std::string &smaller, int sign)
{
    larger.insert(0, 1, '0');
    int carry = 0;
    for (std::size_t i = 1; i <= larger.size(); ++i) {
        char &digit = larger[larger.size() - i];
        const int other = i <= smaller.size() ? smaller[smaller.size() - i] - '0' : 0;
        const int sum = digit - '0' + sign * other + carry;
        carry = (sum + 10) / 10 - 1;
        digit = static_cast<char>('0' + (sum + 10) % 10);
    }
    return larger;
}

bool takeSign(std::string_view &text)
{
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

bool allDigits(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

} // namespace

Decimal::Decimal(bool negative, std::string digits, int exponent)
    : m_digits(std::move(digits)), m_exponent(exponent)
{
    if (m_digits.front() == '0')
        m_digits.erase(0, std::min(m_digits.find_first_not_of('0'), m_digits.size() - 1));
    m_negative = negative && !isZero();
}

Decimal Decimal::fromInteger(qint64 number)
{
    const auto bits = static_cast<quint64>(number);
    Decimal result = fromUnsigned(number < 0 ? 0 - bits : bits);
    result.m_negative = number < 0;
    return result;
}

Decimal Decimal::fromUnsigned(quint64 number)
{
    std::array<char, 40> buffer{};
    return {false, std::string(toChars(buffer, number)), 0};
}

Decimal Decimal::fromFloat(float number)
{
    return fromShortest(number);
}

Decimal Decimal::fromDouble(double number)
{
    return fromShortest(number);
}

Decimal Decimal::rounded(double number, int decimals)
{
    return parse(QByteArray::number(number, 'f', decimals).toStdString()).value_or(fromDouble(number));
}

std::optional<Decimal> Decimal::parse(std::string_view text)
{
    if (text.size() > largestExponent)
        return std::nullopt;
    const bool negative = takeSign(text);
    int exponent = 0;
    if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
        std::string_view power = text.substr(mark + 1);
        const bool small = takeSign(power);
        if (!allDigits(power) || power.size() > 3)
            return std::nullopt;
        std::from_chars(power.data(), power.data() + power.size(), exponent);
        exponent = small ? -exponent : exponent;
        text = text.substr(0, mark);
    }
    std::string digits(text);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<int>(digits.size() - point);
    }
    if (!allDigits(digits) || std::abs(exponent) > largestExponent)
        return std::nullopt;
    return Decimal(negative, std::move(digits), exponent);
}

Decimal Decimal::operator*(const Decimal &other) const
{
    const bool negative = m_negative != other.m_negative;
    const int exponent = m_exponent + other.m_exponent;
    if (other.m_digits == "1")
        return {negative, m_digits, exponent};

    std::string product(m_digits.size() + other.m_digits.size(), '0');
    for (std::size_t i = m_digits.size(); i-- > 0;) {
        int carry = 0;
        for (std::size_t j = other.m_digits.size(); j-- > 0;) {
            const int sum =
                (m_digits[i] - '0') * (other.m_digits[j] - '0') + (product[i + j + 1] - '0') + carry;
            product[i + j + 1] = static_cast<char>('0' + sum % 10);
            carry = sum / 10;
        }
        product[i] = static_cast<char>('0' + carry);
    }
    return {negative, std::move(product), exponent};
}

Decimal Decimal::operator+(const Decimal &other) const
{
    const int exponent = std::min(m_exponent, other.m_exponent);
    const std::string mine = digitsAt(exponent);
    const std::string theirs = other.digitsAt(exponent);
    const int sign = m_negative == other.m_negative ? 1 : -1;
    if (std::is_lt(compareMagnitudes(mine, theirs)))
        return {other.m_negative, combine(theirs, mine, sign), exponent};
    return {m_negative, combine(mine, theirs, sign), exponent};
}

Decimal Decimal::operator-() const
{
    return {!m_negative, m_digits, m_exponent};
}

std::weak_ordering Decimal::operator<=>(const Decimal &other) const
{
    if (m_negative != other.m_negative)
        return m_negative ? std::weak_ordering::less : std::weak_ordering::greater;
    const int exponent = std::min(m_exponent, other.m_exponent);
    const std::string mine = digitsAt(exponent);
    const std::string theirs = other.digitsAt(exponent);
    return m_negative ? compareMagnitudes(theirs, mine) : compareMagnitudes(mine, theirs);
}

std::string Decimal::digitsAt(int exponent) const
{
    return isZero() ? m_digits : m_digits + std::string(m_exponent - exponent, '0');
}

double Decimal::toDouble() const
{
    return toLatin1().toDouble();
}

std::optional<qint64> Decimal::toInteger() const
{
    std::string whole = digitsAt(std::min(m_exponent, 0));
    for (int dropped = 0; dropped < -m_exponent && whole != "0"; ++dropped) {
        if (whole.back() != '0')
            return std::nullopt;
        whole.pop_back();
    }
    if (m_negative)
        whole.insert(0, 1, '-');
    qint64 number = 0;
    if (std::from_chars(whole.data(), whole.data() + whole.size(), number).ec != std::errc())
        return std::nullopt;
    return number;
}

void Decimal::appendTo(QByteArray &out, char decimalMark) const
{
    const QByteArrayView digits(m_digits.data(), static_cast<qsizetype>(m_digits.size()));
    const qsizetype beforePoint = digits.size() + m_exponent;
    if (m_negative)
        out += '-';
    if (m_exponent > mostPaddingZeros || beforePoint < -mostPaddingZeros) {
        out += digits.front();
        if (digits.size() > 1)
            out.append(decimalMark).append(digits.sliced(1));
        out.append('e').append(QByteArray::number(beforePoint - 1));
    } else if (m_exponent >= 0) {
        out.append(digits).append(isZero() ? 0 : m_exponent, '0');
    } else if (beforePoint > 0) {
        out.append(digits.first(beforePoint)).append(decimalMark).append(digits.sliced(beforePoint));
    } else {
        out.append('0').append(decimalMark).append(-beforePoint, '0').append(digits);
    }
}

QByteArray Decimal::toLatin1() const
{
    QByteArray out;
    appendTo(out);
    return out;
}

} // namespace md
