#pragma once

#include "core/link/traffic.h"
#include "core/model/profile.h"

#include <deque>
#include <mutex>

namespace md {

/// A frame with what is needed to explain it. That is done only for the few that someone looks at.
struct MD_EXPORT TrafficRecord {
    TrafficEntry entry;
    QString link;
    std::shared_ptr<const Profile> profile; ///< Of the unit being asked; may be null.

    QString time() const;
    /// "TX", "RX", or nothing for a timeout.
    QString direction() const;
    QString hex() const;
    QString latency() const;
    /// What was asked or answered, by parameter name, or why the bytes were rejected.
    Text meaning() const;
    /// All of it on one line.
    QString toLine() const;
};

/// The newest frames of all links, until they are collected.
class TrafficLog
{
public:
    static constexpr std::size_t capacity = 10'000;

    void add(TrafficRecord record)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_records.size() == capacity)
            m_records.pop_front();
        m_records.push_back(std::move(record));
    }

    std::deque<TrafficRecord> collect()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_records, {});
    }

private:
    std::mutex m_mutex;
    std::deque<TrafficRecord> m_records;
};

} // namespace md
