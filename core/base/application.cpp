#include "core/base/application.h"

#include <QCoreApplication>
#include <QLoggingCategory>

namespace md {

void prepareProcess()
{
    QCoreApplication::setOrganizationName("meterdesk");
    QCoreApplication::setApplicationName("meterdesk");
    QCoreApplication::setApplicationVersion(METERDESK_VERSION);
    // Link threads need nothing from GLib, and Qt's own event loop makes fewer system calls per request.
    qputenv("QT_NO_THREADED_GLIB", "1");
    // Everything Qt's clients would warn about is judged and reported by Link, in the user's language.
    QLoggingCategory::setFilterRules("qt.modbus*=false");
}

} // namespace md
