#pragma once

#include "core/plugin/deviceregistry.h"

#include <deque>

namespace md {

struct Reading {
    ParamIndex parameter = 0;
    Value value;
};

/// One reading of some parameters of one device. It works out in stages what has to be fetched: first the
/// settings that decide whether a value applies, then the values, then whatever a derived value asks for.
class MD_EXPORT ReadPass final : private Inputs
{
public:
    ReadPass(const DeviceType &type, const std::vector<ParamIndex> &wanted);

    /// Whether a read fetches the decimals of other values, and so should go before theirs.
    bool goesFirst(const Block &read) const;

    /// Settles every value that it can and returns the blocks that the rest need, sorted. Empty when done.
    const std::vector<Block> &evaluate();
    const std::vector<Block> &missing() const { return m_missing; }

    void store(const Block &read, Words words);
    void fail(const Block &read, const Value &why, const Text &problem);
    /// Gives up on everything that has not been fetched.
    void abandon(const Value &why, const Text &problem);

    /// A parameter straight from its registers, if they were fetched.
    std::optional<Value> peek(const Parameter &parameter) const;
    std::vector<Reading> takeReadings() { return std::move(m_readings); }
    /// The first thing that went wrong, with what to try.
    const Text &problem() const { return m_problem; }

private:
    struct Fetched {
        Block block;
        Words words;
        std::optional<Value> failure;
    };

    std::optional<Value> get(const Parameter &parameter) override;
    std::optional<Value> settle(const Parameter &parameter);
    std::optional<Value> getScaled(const Parameter &parameter);
    std::optional<Value> fetchAgain(const Block &block);
    static Value valueIn(const Fetched &fetched, const Parameter &parameter);

    const Profile *m_profile;
    const DeviceLogic *m_logic;
    std::vector<Reading> m_readings;
    std::vector<Fetched> m_fetched;
    std::vector<Block> m_missing;
    std::optional<Value> m_abandoned;
    std::vector<Block> m_first;
    Text m_problem;
};

/// Whichever of `wanted` one block of registers gives, with the help of some settings that are known.
MD_EXPORT std::vector<Reading> readingsIn(const DeviceType &type, std::vector<ParamIndex> wanted,
                                          const Block &block, const Words &words,
                                          const std::vector<Reading> &settings);

/// Unknown parameters are NotRead. It refers to `readings`.
MD_EXPORT ValueLookup lookupIn(const std::vector<Reading> &readings);

} // namespace md
