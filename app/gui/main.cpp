#include "app/gui/common/language.h"
#include "app/gui/window/mainwindow.h"
#include "core/base/application.h"
#include "core/base/arguments.h"
#include "core/base/interruption.h"

#include <QApplication>
#include <QLoggingCategory>

#include <cstdio>

namespace md::gui {
namespace {

Q_LOGGING_CATEGORY(logStartup, "meterdesk.startup", QtWarningMsg)

constexpr int badUsage = 2;

std::vector<Option> options()
{
    std::vector<Option> all = Arguments::commonOptions();
    all.insert(all.begin(), {"demo", {}, Text::tr("Run on simulated devices")});
    return all;
}

// --help and --version need no display.
bool answerWithoutWindow(int argc, char **argv)
{
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    const bool version = words.contains("--version");
    if (!version && !words.contains("--help") && !words.contains("-h"))
        return false;
    setCurrentLanguage(Arguments::languageOf(words).value_or(systemLanguage()));
    const QString help = Text::tr("Usage:\n%1").arg("  meterdesk [WORKSPACE] [--demo] [--lang en|zh]").str() +
                         "\n\n" + describeOptions(options());
    std::puts((version ? "meterdesk " + QCoreApplication::applicationVersion() : help).toUtf8().constData());
    return true;
}

void logFirstValue(Session &session)
{
    auto *once = new QObject(&session);
    QObject::connect(&session, &Session::valuesChanged, once, [&session, once](DeviceId id) {
        if (session.device(id).status.state != DeviceState::Answering)
            return;
        qCInfo(logStartup) << "first live value";
        session.disconnect(once);
    });
}

int run(int argc, char **argv)
{
    if (answerWithoutWindow(argc, argv))
        return 0;
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments().mid(1);
    showLanguage(Arguments::languageOf(words).value_or(preferredLanguage()));
    const Arguments arguments(words, options());
    if (arguments.words().size() + (arguments.has("demo") ? 1 : 0) > 1)
        throw InputError(Text::tr("Give one workspace, or --demo."));

    const DeviceRegistry registry = DeviceRegistry::standard();
    MainWindow window(registry);
    logFirstValue(window.session());
    if (arguments.has("demo"))
        window.openDemo();
    else
        window.openWorkspace(arguments.words().value(0, WorkspaceFile::lastUsed()));
    window.show();
    onInterruption(&window, [] { QApplication::exit(0); });
    return QApplication::exec();
}

} // namespace
} // namespace md::gui

int main(int argc, char *argv[])
{
    md::prepareProcess();
    try {
        return md::gui::run(argc, argv);
    } catch (const md::InputError &error) {
        std::fprintf(stderr, "%s\n", error.message().str().toUtf8().constData());
        return md::gui::badUsage;
    }
}
