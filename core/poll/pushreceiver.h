#pragma once

#include "core/poll/devicereader.h"

#include <deque>
#include <set>

namespace md {

/// The frames that a unit may push and that its plugin can read, for Link::setPushShapes().
MD_EXPORT std::set<Shape> pushShapesOf(const Profile &profile, int unit);

/// Turns one device's pushed frames into readings. A frame does not say what it holds; only the device's
/// settings do, and anyone may change those. So frames wait for the next poll, and a reading counts only if
/// the settings read before its frame and those read after it make the same of it.
class MD_EXPORT PushReceiver
{
public:
    /// While frames come, the settings are read at least this often.
    static constexpr Milliseconds confirmationPeriod = 500ms;

    struct Release {
        std::vector<std::pair<Timestamp, std::vector<Reading>>> frames;
        Text notice;
    };

    explicit PushReceiver(DeviceType type) : m_type(std::move(type)) {}

    void receive(const Frame &frame, const Timestamp &time);
    /// Whether frames are coming that are, or may be, of use.
    bool isActive(TimePoint now) const;
    /// No frame older than this is still to be released.
    TimePoint pendingFrom(TimePoint now) const;

    /// What a poll has to read so that frames can be understood; nothing if that was done a moment ago.
    std::vector<ParamIndex> contextFor(const std::vector<ParamIndex> &polled, TimePoint now) const;
    /// `polled` without what the frames supply.
    std::vector<ParamIndex> notSupplied(std::vector<ParamIndex> polled, TimePoint now) const;

    /// Call it after every poll, successful or not.
    Release confirm(const PassResult &poll, const std::vector<ParamIndex> &polled, const LinkSettings &link,
                    TimePoint now);

private:
    struct Pushed {
        Frame frame;
        Timestamp time;
    };
    struct Context {
        TimePoint from;
        TimePoint to;
        std::vector<Reading> settings;
        PushPlan plan;
    };

    std::vector<Reading> decode(const Frame &frame, const Context &context,
                                const std::vector<ParamIndex> &polled) const;
    std::vector<Reading> decodeBetween(const Pushed &pushed, const std::vector<ParamIndex> &polled) const;
    Text learnWhatIsSupplied(const std::vector<ParamIndex> &polled, TimePoint now);

    DeviceType m_type;
    std::deque<Pushed> m_waiting;
    std::deque<Context> m_contexts;
    std::map<qsizetype, Pushed> m_newestBySize;
    std::map<ParamIndex, qsizetype> m_suppliedBy; // The size of the frames that carry it.
    bool m_ofNoUse = false;
    bool m_saidAmbiguous = false;
    qint64 m_leftOut = 0;
};

} // namespace md
