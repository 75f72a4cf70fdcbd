#include <QObject>

#include <cstdlib>

/// A plugin for another version of the interface, whose code must never run.
class FuturePlugin : public QObject
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.meterdesk.DevicePlugin/999")

public:
    FuturePlugin() { std::abort(); }
};

#include "futureplugin.moc"
