#include "app/gui/common/language.h"
#include "app/gui/station/supervisor.h"
#include "app/gui/trend/reviewwindow.h"
#include "app/gui/window/mainwindow.h"
#include "core/base/application.h"
#include "core/base/arguments.h"
#include "core/base/interruption.h"

#include <QApplication>
#include <QFileInfo>
#include <QLoggingCategory>

#include <cstdio>

namespace md::gui {
namespace {

Q_LOGGING_CATEGORY(logStartup, "meterdesk.startup", QtWarningMsg)

constexpr int badUsage = 2;

std::vector<Option> options()
{
    std::vector<Option> all = Arguments::commonOptions();
    all.insert(all.begin(), {{"demo", {}, Text::tr("Run on simulated devices")},
                             {"operator", {}, Text::tr("Open in operator mode")},
                             {"restart-on-crash", {}, Text::tr("Start again after a crash")}});
    return all;
}

// --help and --version need no display.
bool answerWithoutWindow(const QStringList &words)
{
    const bool version = words.contains("--version");
    if (!version && !words.contains("--help") && !words.contains("-h"))
        return false;
    setCurrentLanguage(Arguments::languageOf(words).value_or(systemLanguage()));
    const QString help =
        Text::tr("Usage:\n%1").arg("  meterdesk [WORKSPACE | LOG.csv...] [OPTION...]").str() + "\n\n" +
        describeOptions(options());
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

int reviewLogs(const QStringList &paths)
{
    (new ReviewWindow(paths, nullptr))->show();
    onInterruption(qApp, [] { QApplication::closeAllWindows(); });
    return QApplication::exec();
}

int runWindow(const Arguments &arguments)
{
    const DeviceRegistry registry = DeviceRegistry::standard();
    MainWindow window(registry);
    Session &session = window.session();
    logFirstValue(session);
    if (arguments.has("demo"))
        window.openDemo();
    else
        window.openWorkspace(arguments.words().value(0, WorkspaceFile::lastUsed()));
    if (arguments.has("operator"))
        session.authority().startLocked();
    if (session.isOperator() && !session.authority().hasPin() && !session.devices().empty())
        session.raise(Event::Severity::Warning, {},
                      Text::tr("This workspace has no PIN, so anyone can leave operator mode."));
    window.show();
    onInterruption(&window, [] { QApplication::exit(0); });
    return QApplication::exec();
}

int run(int argc, char **argv)
{
    QStringList early;
    for (int i = 1; i < argc; ++i)
        early << QString::fromLocal8Bit(argv[i]);
    if (answerWithoutWindow(early))
        return 0;
    if (early.contains("--restart-on-crash")) {
        const QCoreApplication application(argc, argv);
        QStringList others = QCoreApplication::arguments().mid(1);
        others.removeAll("--restart-on-crash");
        return runUntilItEndsCleanly(others);
    }
    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("meterdesk");
    const QStringList words = QApplication::arguments().mid(1);
    showLanguage(Arguments::languageOf(words).value_or(preferredLanguage()));
    if (const Text problem = languageProblem(); !problem.isEmpty())
        qWarning().noquote() << problem.str();
    const Arguments arguments(words, options());
    const QStringList &files = arguments.words();
    const auto isLog = [](const QString &path) {
        return QStringList{"csv", "txt"}.contains(QFileInfo(path).suffix().toLower());
    };
    const bool logs = !files.isEmpty() && std::ranges::all_of(files, isLog);
    if ((logs ? 1 : files.size()) + (arguments.has("demo") ? 1 : 0) > 1)
        throw InputError(Text::tr("Give one workspace, or logs, or --demo."));
    return logs ? reviewLogs(files) : runWindow(arguments);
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
