#pragma once

#include "core/simulator/simulatedline.h"

#include <QObject>

class QIODevice;

namespace md {

/// Serves a simulation on a TCP port, a serial port or a new pseudo-terminal.
class MD_EXPORT Simulator : public QObject
{
public:
    /// The port name that asks for a pseudo-terminal.
    static constexpr const char *pseudoTerminal = "pty";

    explicit Simulator(Simulation simulation);
    ~Simulator() override;

    /// Starts serving at the simulation's link; TCP port 0 takes any free one. Returns how a client reaches
    /// it. Throws InputError.
    LinkSettings listen();
    Simulation &simulation() { return m_simulation; }

private:
    void listenOnNetwork();
    void listenOnSerialPort();
    void serve(QIODevice *device);

    Simulation m_simulation;
};

} // namespace md
