#pragma once

#include "core/poll/devicereader.h"

#include <list>

namespace md {

/// A link that a job such as a scan or a restore has to itself.
class Workbench
{
public:
    /// Gives the reader that already knows a device, or null.
    using Lender = std::function<DeviceReader *(const DeviceType &, int unit)>;

    explicit Workbench(Link &link, Lender lender = {}) : m_link(link), m_lender(std::move(lender)) {}

    Link &link() const { return m_link; }
    /// It lasts as long as the workbench.
    DeviceReader &reader(const DeviceType &type, int unit)
    {
        DeviceReader *known = m_lender ? m_lender(type, unit) : nullptr;
        return known ? *known : m_own.emplace_back(m_link, type, unit);
    }

private:
    Link &m_link;
    Lender m_lender;
    std::list<DeviceReader> m_own;
};

using Job = std::function<Task<>(Workbench &)>;

} // namespace md
