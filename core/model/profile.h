#pragma once

#include "core/base/clock.h"
#include "core/model/parameter.h"

#include <QHash>

#include <functional>
#include <map>

namespace md {

struct Group {
    QString id;
    Text name;
};

struct RegisterWrite {
    int address = 0;
    quint16 value = 0;
};

/// What is sent around a write to a locked parameter.
struct UnlockSequence {
    std::vector<RegisterWrite> before;
    std::vector<RegisterWrite> after;
};

/// Frames shaped like FC03 replies, which the device sends unasked while any of the switches is on.
struct PushedFrames {
    std::vector<int> registerCounts;
    std::vector<ParamIndex> switches;
    std::vector<ParamIndex> settings; ///< With the switches, they say what a frame holds.
};

/// One large value on the overview. It shows the first alternative whose condition holds.
struct Tile {
    struct Alternative {
        ParamIndex parameter = 0;
        std::optional<Condition> when;
    };

    Text title;
    std::vector<Alternative> alternatives;
    std::optional<ParamIndex> caption;
    std::optional<int> channel;
};

/// A special view that the window knows by name.
struct View {
    QString name;
    std::optional<int> group; ///< The parameters that it shows, for a view that takes any.
};

/// Something about one device that only its user knows.
struct DeviceOption {
    QString id;
    Text name;
    Text help;
    std::vector<Group> choices; ///< If there are none, it is a number.
    int min = 0;
    int max = 0;
    int value = 0; ///< The number, or the position of the choice.

    QString spelled() const { return choices.empty() ? QString::number(value) : choices[value].id; }
};

/// A state that a device should not be left in unawares.
struct Reminder {
    Condition when;
    Text text;
};

/// How to recognise the device: the parameter's number is `is`, or its text starts with it.
struct Identity {
    ParamIndex parameter = 0;
    QString is;
};

/// Gives the latest value of a parameter.
using ValueLookup = std::function<Value(ParamIndex)>;

/// False while the value is unknown.
inline bool holds(const Condition &condition, const ValueLookup &valueOf)
{
    const std::optional<qint64> code = valueOf(condition.parameter).code();
    return code && condition.holdsFor(*code);
}

/// Everything that data can say about one kind of device. Immutable once loaded, so threads share it.
struct MD_EXPORT Profile {
    QString id;
    Text name;
    Text description;
    std::vector<Group> groups;
    std::vector<Parameter> parameters;
    std::vector<Tile> tiles;
    std::vector<View> views;
    std::vector<DeviceOption> options;
    std::vector<Reminder> reminders;
    std::optional<Identity> identity;

    LineFormat line;
    Milliseconds pause{};
    Numbering numbering = Numbering::Wire;
    bool silentErrors = false; ///< It sends no exception replies.
    int defaultUnit = 1;
    std::vector<int> broadcastUnits; ///< Besides 0.
    std::vector<int> functions;      ///< Empty if the device takes all the usual ones.
    int largestRead = mostRegistersPerRead;
    int largestGap = mostRegistersPerRead; ///< Undescribed registers that one read may span.
    std::vector<Block> fixedReads;         ///< If any, the only reads that the device answers.
    std::map<int, Text> exceptionTexts;
    UnlockSequence unlock;
    PushedFrames pushed;

    QHash<QString, ParamIndex> indexById;

    const Parameter &operator[](ParamIndex index) const { return parameters[index]; }
    const Parameter *find(const QString &parameterId) const;
    /// Throws InputError, with the nearest ids, if there is no such parameter.
    const Parameter &require(const QString &parameterId) const;
    std::vector<ParamIndex> select(const std::function<bool(const Parameter &)> &wanted) const;

    const DeviceOption *option(const QString &optionId) const;
    /// Such a device needs a link to itself.
    bool hasOwnProtocol() const { return numbering == Numbering::Vendor; }
    /// The reminders that apply; empty if none does.
    Text remindersFor(const ValueLookup &valueOf) const;
    bool accepts(int function) const;
    bool isBroadcast(int unit) const;

    /// What the overview needs on every poll.
    std::vector<ParamIndex> liveParameters() const;
    /// What a tile shows, given the device's current settings.
    ParamIndex shownOn(const Tile &tile, const ValueLookup &valueOf) const;
    /// The settings on which that, or any unit, depends.
    std::vector<ParamIndex> decidingSettings() const;
    /// What is logged by default: the main parameters that apply, and whatever the tiles show.
    std::vector<ParamIndex> mainMeasurements(const ValueLookup &valueOf) const;
};

} // namespace md
