#include "tests/support/peers.h"

#include "tests/support/suite.h"

#include <QSocketNotifier>

#include <csignal>
#include <netinet/in.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace md::test {
namespace {

constexpr int addressCount = 0x10000;
constexpr int patienceMs = 60'000;

bool becomesReadable(int handle)
{
    pollfd wanted{handle, POLLIN, 0};
    return poll(&wanted, 1, 20) > 0;
}

} // namespace

LibmodbusServer::LibmodbusServer(Line line)
    : m_mapping(modbus_mapping_new(addressCount, addressCount, addressCount, addressCount))
{
    if (line == Line::Pty) {
        m_terminal = std::make_unique<PseudoTerminal>();
        m_terminal->findChild<QSocketNotifier *>()->setEnabled(false);
        m_context = modbus_new_rtu("unused", 9600, 'N', 8, 1);
        modbus_set_slave(m_context, 1);
        modbus_set_socket(m_context, m_terminal->handle());
        m_address = m_terminal->path();
    } else {
        m_context = modbus_new_tcp("127.0.0.1", 0);
        m_listener = modbus_tcp_listen(m_context, 1);
        sockaddr_in bound{};
        socklen_t size = sizeof bound;
        getsockname(m_listener, reinterpret_cast<sockaddr *>(&bound), &size);
        m_address = "tcp://127.0.0.1:" + QString::number(ntohs(bound.sin_port));
    }
    m_thread = std::thread([this] { serve(); });
}

LibmodbusServer::~LibmodbusServer()
{
    m_stopping = true;
    m_thread.join();
    if (!m_terminal) {
        modbus_close(m_context);
        close(m_listener);
    }
    modbus_free(m_context);
    modbus_mapping_free(m_mapping);
}

void LibmodbusServer::serve()
{
    std::array<quint8, MODBUS_MAX_ADU_LENGTH> request{};
    while (!m_stopping) {
        if (modbus_get_socket(m_context) < 0) {
            if (becomesReadable(m_listener))
                modbus_tcp_accept(m_context, &m_listener);
            continue;
        }
        const int size =
            becomesReadable(modbus_get_socket(m_context)) ? modbus_receive(m_context, request.data()) : 0;
        if (size < 0 && !m_terminal)
            modbus_close(m_context);
        if (size <= 0)
            continue;
        const std::scoped_lock lock(m_mutex);
        if (const quint8 *pdu = &request[modbus_get_header_length(m_context)];
            pdu[0] == MODBUS_FC_WRITE_SINGLE_REGISTER)
            m_singleWrites << QString::asprintf("%02X%02X=%02X%02X", pdu[1], pdu[2], pdu[3], pdu[4]);
        if (m_answering)
            modbus_reply(m_context, request.data(), size, m_mapping);
    }
}

void LibmodbusServer::set(int address, std::initializer_list<quint16> words)
{
    const std::scoped_lock lock(m_mutex);
    std::ranges::copy(words, m_mapping->tab_registers + address);
    std::ranges::copy(words, m_mapping->tab_input_registers + address);
}

quint16 LibmodbusServer::holding(int address)
{
    const std::scoped_lock lock(m_mutex);
    return m_mapping->tab_registers[address];
}

QStringList LibmodbusServer::singleWrites()
{
    const std::scoped_lock lock(m_mutex);
    return m_singleWrites;
}

ServerProcess::ServerProcess(const QString &program, const QStringList &arguments)
{
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    // If a test crashes, a server that lived on would keep CTest waiting for its output.
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
    m_process.start(program, arguments);
    while (!m_process.canReadLine()) {
        if (!m_process.waitForReadyRead(patienceMs))
            qFatal("%s did not start", qPrintable(program));
    }
    m_address = QString::fromUtf8(m_process.readLine()).trimmed();
}

ServerProcess::ServerProcess(const QString &arguments)
    : ServerProcess(programPath("meterdesk-cli"), QProcess::splitCommand("simulate " + arguments))
{
}

ServerProcess::~ServerProcess()
{
    m_process.terminate();
    m_process.waitForFinished();
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + '/' + name;
}

Finished runProgram(const QString &program, const QString &arguments)
{
    QProcess process;
    process.start(program, QProcess::splitCommand(arguments));
    const bool ended = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, patienceMs);
    const bool normally = ended && process.error() == QProcess::UnknownError;
    return {normally ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QList<QStringList> rowsOf(const QString &path)
{
    QList<QStringList> rows;
    for (const QString &line : QString::fromUtf8(contentOf(path).mid(3)).split("\r\n", Qt::SkipEmptyParts))
        rows << line.split(',');
    return rows;
}

} // namespace md::test
