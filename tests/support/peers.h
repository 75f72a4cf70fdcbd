#pragma once

#include "core/simulator/pseudoterminal.h"

#include <QProcess>

#include <atomic>
#include <modbus.h>
#include <mutex>
#include <thread>

namespace md::test {

/// A device that is libmodbus's work and not ours: unit 1, with every register, all 0 at first.
class LibmodbusServer
{
public:
    enum class Line { Tcp, Pty };

    explicit LibmodbusServer(Line line);
    ~LibmodbusServer();
    Q_DISABLE_COPY_MOVE(LibmodbusServer)

    const QString &address() const { return m_address; }
    /// Sets holding and input registers alike.
    void set(int address, std::initializer_list<quint16> words);
    void setAnswering(bool answering) { m_answering = answering; }
    quint16 holding(int address);
    /// "ADDR=VALUE" in hexadecimal, for each FC06 in order.
    QStringList singleWrites();

private:
    void serve();

    std::unique_ptr<PseudoTerminal> m_terminal;
    modbus_t *m_context = nullptr;
    modbus_mapping_t *m_mapping;
    int m_listener = -1;
    QString m_address;
    std::mutex m_mutex;
    QStringList m_singleWrites;
    std::atomic<bool> m_answering = true;
    std::atomic<bool> m_stopping = false;
    std::thread m_thread;
};

/// A program that prints where to connect and then serves until destroyed.
class ServerProcess
{
public:
    ServerProcess(const QString &program, const QStringList &arguments);
    /// meterdesk-cli simulate
    explicit ServerProcess(const QString &arguments);
    ~ServerProcess();
    Q_DISABLE_COPY_MOVE(ServerProcess)

    const QString &address() const { return m_address; }

private:
    QProcess m_process;
    QString m_address;
};

struct Finished {
    int status = -1;
    QString out;
    QString err;
};

QString programPath(const QString &name);
/// Keeps the event loop turning meanwhile. The arguments are split as a shell would.
Finished runProgram(const QString &program, const QString &arguments);
inline Finished cli(const QString &arguments)
{
    return runProgram(programPath("meterdesk-cli"), arguments);
}

/// The cells of each line of a log that has no quoted commas, header first.
QList<QStringList> rowsOf(const QString &path);

} // namespace md::test
