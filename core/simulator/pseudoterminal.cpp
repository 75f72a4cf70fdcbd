#include "core/simulator/pseudoterminal.h"

#include "core/base/text.h"

#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <cstdlib>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace md {

#ifdef Q_OS_UNIX

PseudoTerminal::PseudoTerminal() : m_master(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
{
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
        throw InputError(Text::tr("No pseudo-terminal is available. Use a TCP address."));
    m_path = QString::fromLocal8Bit(ptsname(m_master));
    // Held open, or the master would report a hang-up whenever no client is there.
    m_slave = ::open(m_path.toLocal8Bit().constData(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    tcgetattr(m_slave, &settings);
    cfmakeraw(&settings);
    tcsetattr(m_slave, TCSANOW, &settings);
    open(QIODevice::ReadWrite | QIODevice::Unbuffered);
    connect(new QSocketNotifier(m_master, QSocketNotifier::Read, this), &QSocketNotifier::activated, this,
            &QIODevice::readyRead);
}

PseudoTerminal::~PseudoTerminal()
{
    delete findChild<QSocketNotifier *>();
    ::close(m_slave);
    ::close(m_master);
}

int PseudoTerminal::baud() const
{
    termios settings{};
    tcgetattr(m_slave, &settings);
    for (const auto &[code, rate] : {std::pair<speed_t, int>{B1200, 1200},
                                     {B2400, 2400},
                                     {B4800, 4800},
                                     {B9600, 9600},
                                     {B19200, 19'200},
                                     {B38400, 38'400},
                                     {B57600, 57'600},
                                     {B115200, 115'200}}) {
        if (cfgetospeed(&settings) == code)
            return rate;
    }
    return 0;
}

qint64 PseudoTerminal::readData(char *data, qint64 size)
{
    return std::max<qint64>(0, ::read(m_master, data, size));
}

qint64 PseudoTerminal::writeData(const char *data, qint64 size)
{
    return ::write(m_master, data, size);
}

#else

PseudoTerminal::PseudoTerminal()
{
    throw InputError(Text::tr("No pseudo-terminal is available. Use a TCP address."));
}

PseudoTerminal::~PseudoTerminal() = default;

int PseudoTerminal::baud() const
{
    return 0;
}

qint64 PseudoTerminal::readData(char * /*data*/, qint64 /*size*/)
{
    return -1;
}

qint64 PseudoTerminal::writeData(const char * /*data*/, qint64 /*size*/)
{
    return -1;
}

#endif

} // namespace md
