#pragma once

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/model/decimal.h"

#include <variant>

namespace md {

enum class Quality : quint8 {
    Good,
    // The device answered, but with no number.
    OverRange,
    UnderRange,
    SensorFault,
    NotApplicable,
    Held,
    // It did not.
    Timeout,
    Exception,
    BadFrame,
    Disconnected,
    NotRead,
    Missing, ///< In an export from a trend, which does not keep the reason.
};

inline constexpr Names<Quality, 12> qualityNames{{{Quality::Good, "good"},
                                                  {Quality::OverRange, "over-range"},
                                                  {Quality::UnderRange, "under-range"},
                                                  {Quality::SensorFault, "sensor-fault"},
                                                  {Quality::NotApplicable, "not-applicable"},
                                                  {Quality::Held, "held"},
                                                  {Quality::Timeout, "timeout"},
                                                  {Quality::Exception, "exception"},
                                                  {Quality::BadFrame, "bad-frame"},
                                                  {Quality::Disconnected, "disconnected"},
                                                  {Quality::NotRead, "not-read"},
                                                  {Quality::Missing, "missing"}}};

inline bool deviceAnswered(Quality quality)
{
    return quality <= Quality::Held;
}

MD_EXPORT Text qualityLabel(Quality quality);

/// What a parameter holds, or why nothing is known. Only a good value has content, so no caller can
/// show a number that was not read.
class MD_EXPORT Value
{
public:
    Value() = default;
    explicit Value(Decimal number) : m_content(std::move(number)), m_quality(Quality::Good) {}
    explicit Value(bool bit) : m_content(bit), m_quality(Quality::Good) {}
    explicit Value(QString text) : m_content(std::move(text)), m_quality(Quality::Good) {}
    explicit Value(const char *) = delete; // It would become a bool.
    static Value missing(Quality why, quint8 exceptionCode = 0);

    Quality quality() const { return m_quality; }
    bool isGood() const { return m_quality == Quality::Good; }
    quint8 exceptionCode() const { return m_exceptionCode; }

    const Decimal *number() const { return std::get_if<Decimal>(&m_content); }
    const bool *bit() const { return std::get_if<bool>(&m_content); }
    const QString *text() const { return std::get_if<QString>(&m_content); }
    /// An enum's code, a whole number, or a bit as 0 or 1.
    std::optional<qint64> code() const;
    /// For charts: NaN where there is no number.
    double plotted() const;

    /// The registers behind the value as they came, first one highest, where they fit in 64 bits.
    std::optional<quint64> raw() const { return m_raw; }
    void setRaw(quint64 registers) { m_raw = registers; }

    bool operator==(const Value &other) const
    {
        return m_quality == other.m_quality && m_content == other.m_content;
    }

private:
    std::variant<std::monostate, Decimal, bool, QString> m_content;
    std::optional<quint64> m_raw;
    Quality m_quality = Quality::NotRead;
    quint8 m_exceptionCode = 0;
};

} // namespace md
