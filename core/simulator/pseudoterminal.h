#pragma once

#include "core/base/export.h"

#include <QIODevice>

namespace md {

/// The far end of a made-up serial port, which other programs open by its path. POSIX only.
class MD_EXPORT PseudoTerminal final : public QIODevice
{
public:
    /// Throws InputError where there are none.
    PseudoTerminal();
    ~PseudoTerminal() override;

    const QString &path() const { return m_path; }
    /// The rate that the other end has set, which otherwise has no effect; 0 if it is not a standard one.
    int baud() const;
    int handle() const { return m_master; }
    bool isSequential() const override { return true; }

protected:
    qint64 readData(char *data, qint64 size) override;
    qint64 writeData(const char *data, qint64 size) override;

private:
    QString m_path;
    int m_master = -1;
    int m_slave = -1;
};

} // namespace md
