#pragma once

#include "core/model/value.h"

#include <memory>
#include <span>

namespace md {

/// An expression over values, such as "pt100({ch1.resistance}) - {Room/temperature}". See docs/derived.md.
class MD_EXPORT Formula
{
public:
    static constexpr qsizetype longest = 2000;

    /// Throws InputError, naming the place.
    explicit Formula(const QString &expression);
    ~Formula();
    Q_DISABLE_COPY_MOVE(Formula)

    /// What stands in its braces, each once.
    const QStringList &inputs() const { return m_inputs; }
    /// One value for each input. If any is missing, so is the result, for the same reason. Averages and rates
    /// remember earlier calls, whose times in seconds must not decrease.
    Value evaluate(std::span<const Value> values, double seconds, int decimals);

private:
    struct Engine;

    QStringList m_inputs;
    std::unique_ptr<Engine> m_engine;
};

} // namespace md
