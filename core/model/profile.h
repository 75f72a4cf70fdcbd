#pragma once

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
};

/// Gives the latest value of a parameter.
using ValueLookup = std::function<Value(ParamIndex)>;

/// Everything that data can say about one kind of device. Immutable once loaded, so threads share it.
struct MD_EXPORT Profile {
    QString id;
    Text name;
    Text description;
    std::vector<Group> groups;
    std::vector<Parameter> parameters;
    std::vector<Tile> tiles;

    LineFormat line;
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

    bool accepts(int function) const;
    bool isBroadcast(int unit) const;

    /// What the overview needs on every poll.
    std::vector<ParamIndex> liveParameters() const;
    /// What a tile shows, given the device's current settings.
    ParamIndex shownOn(const Tile &tile, const ValueLookup &valueOf) const;
    /// The settings on which that depends.
    std::vector<ParamIndex> decidingSettings() const;
    /// What is logged by default: the main parameters that apply, and whatever the tiles show.
    std::vector<ParamIndex> mainMeasurements(const ValueLookup &valueOf) const;
};

} // namespace md
