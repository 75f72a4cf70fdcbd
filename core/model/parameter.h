#pragma once

#include "core/model/block.h"
#include "core/model/lineformat.h"
#include "core/model/priority.h"
#include "core/model/value.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace md {

/// A parameter's position in its profile.
using ParamIndex = int;

enum class DataType {
    Bool,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float32,
    Float64,
    Bcd16,
    Bcd32,
    Text
};
enum class ByteOrder { ABCD, CDAB, BADC, DCBA };
enum class Access { Read, ReadWrite, Write };

enum class Role {
    Measurement, ///< Changes by itself.
    Info,        ///< Read-only and constant.
    Setting,
    State,   ///< How the device is being run, as opposed to how it is set up.
    Line,    ///< Changes how the device is reached.
    Command, ///< Write-only.
};

enum class Polling { Always, OnConnect, OnDemand };

/// How the manual numbers things.
enum class Numbering {
    Wire,
    Plc,    ///< 40001 is holding register 0.
    Vendor, ///< The addresses belong to a plugin's own protocol.
};

inline constexpr Names<Polling, 3> pollingNames{
    {{Polling::Always, "always"}, {Polling::OnConnect, "on-connect"}, {Polling::OnDemand, "on-demand"}}};
inline constexpr Names<Numbering, 3> numberingNames{
    {{Numbering::Wire, "wire"}, {Numbering::Plc, "plc"}, {Numbering::Vendor, "vendor"}}};
inline constexpr Names<DataType, 13> dataTypeNames{{{DataType::Bool, "bool"},
                                                    {DataType::Int16, "int16"},
                                                    {DataType::UInt16, "uint16"},
                                                    {DataType::Int32, "int32"},
                                                    {DataType::UInt32, "uint32"},
                                                    {DataType::Int64, "int64"},
                                                    {DataType::UInt64, "uint64"},
                                                    {DataType::Float32, "float32"},
                                                    {DataType::Float64, "float64"},
                                                    {DataType::Bcd16, "bcd16"},
                                                    {DataType::Bcd16, "bcd"},
                                                    {DataType::Bcd32, "bcd32"},
                                                    {DataType::Text, "text"}}};
inline constexpr Names<ByteOrder, 4> byteOrderNames{{{ByteOrder::ABCD, "ABCD"},
                                                     {ByteOrder::CDAB, "CDAB"},
                                                     {ByteOrder::BADC, "BADC"},
                                                     {ByteOrder::DCBA, "DCBA"}}};
inline constexpr Names<Access, 3> accessNames{
    {{Access::Read, "r"}, {Access::ReadWrite, "rw"}, {Access::Write, "w"}}};
inline constexpr Names<Role, 6> roleNames{{{Role::Measurement, "measurement"},
                                           {Role::Info, "info"},
                                           {Role::Setting, "setting"},
                                           {Role::State, "state"},
                                           {Role::Line, "line"},
                                           {Role::Command, "command"}}};

/// Text has a length of its own.
inline int registersOf(DataType type)
{
    switch (type) {
    case DataType::Int32:
    case DataType::UInt32:
    case DataType::Float32:
    case DataType::Bcd32: return 2;
    case DataType::Int64:
    case DataType::UInt64:
    case DataType::Float64: return 4;
    default: return 1;
    }
}

/// Part of a value that shares its register with others.
struct BitField {
    int lowest = 0;
    int width = 1;
};

/// What choosing an enum code does to the way the device is reached.
struct LineChange {
    std::optional<int> baud;
    std::optional<Parity> parity;
    std::optional<int> stopBits;
    std::optional<Framing> framing;
};

struct Choice {
    qint64 code = 0;
    Text label;
    bool offered = true; ///< False for a code that is shown when read but never written.
    Text unconfirmed;
    LineChange line;
};

/// A raw pattern that stands for a state and not for a number.
struct Sentinel {
    quint64 bits = 0;
    Quality quality = Quality::OverRange;
};

/// A test of another parameter's code.
struct Condition {
    struct Range {
        qint64 first;
        qint64 last;
    };

    ParamIndex parameter = 0;
    std::vector<Range> ranges;
    bool negated = false;

    bool holdsFor(qint64 code) const
    {
        return negated !=
               std::ranges::any_of(ranges, [&](Range r) { return r.first <= code && code <= r.last; });
    }
};

/// While the condition holds, the parameter has this quality whatever its register says.
struct QualityRule {
    Condition when;
    Quality quality = Quality::NotApplicable;
};

struct ConditionalUnit {
    Condition when;
    QString unit;
};

/// Marks an offset that is added to a reading, and can cancel a small one.
struct Zeroing {
    ParamIndex reading = 0;
    Decimal below;
};

struct Parameter {
    ParamIndex index = 0;
    QString id;
    Text name;
    Text help;
    int group = 0;

    /// For one of a repeated set: its number and title, and the id and name that the set shares.
    std::optional<int> channel;
    Text channelTitle;
    QString familyId;
    Text familyName;
    QString lastChannelOption; ///< The device option that says how many of the set are fitted.
    bool fitted = true;

    /// Empty (count 0) for a value that the device's plugin derives from others.
    Block block;
    DataType type = DataType::UInt16;
    ByteOrder order = ByteOrder::ABCD;
    std::optional<BitField> bits;
    QString digitPattern; ///< Shows BCD as text: "20##-##".
    Numbering numbering = Numbering::Wire;

    Decimal scale = Decimal::fromInteger(1);
    Decimal offset;
    QString unit;
    /// Until tailoring.h has applied these two, the numbers here are counts and the unit is empty.
    std::optional<ParamIndex> decimalsFrom;
    std::optional<ConditionalUnit> conditionalUnit;
    std::optional<Decimal> min;
    std::optional<Decimal> max;
    Value defaultValue;
    std::vector<Choice> choices;
    std::vector<Sentinel> sentinels;
    std::vector<QualityRule> qualityRules;

    Access access = Access::Read;
    Role role = Role::Measurement;
    Polling polling = Polling::OnDemand;
    std::optional<Condition> writableWhen;
    std::optional<Zeroing> zeroes;
    std::optional<Priority> alarm; ///< It is one of the device's own alarms, and on when not 0 or empty.
    bool main = false;             ///< Logged unless the user chooses otherwise.
    bool calibration = false;      ///< True of this one device, and so not cloned unasked.
    int restoreOrder = 0;          ///< A restore writes lower numbers first.
    bool locked = false;           ///< Written inside the profile's unlock sequence.
    bool setsUnitAddress = false;
    std::optional<Transport> linePort; ///< The port that a line setting applies to, if only one.
    Text hazard;                       ///< What a write does to the plant; empty if nothing.
    Text unconfirmed;                  ///< Why this is a best reading of the manual; empty if it is certain.

    bool isDerived() const { return block.count == 0; }
    bool isReadable() const { return access != Access::Write; }
    bool isWritable() const { return access != Access::Read; }
    bool isHazardous() const { return !hazard.isEmpty(); }
    bool isText() const { return type == DataType::Text || !digitPattern.isEmpty(); }
    bool isFloat() const { return type == DataType::Float32 || type == DataType::Float64; }

    const Choice *choice(qint64 code) const
    {
        const auto found = std::ranges::find(choices, code, &Choice::code);
        return found == choices.end() ? nullptr : &*found;
    }
};

} // namespace md
