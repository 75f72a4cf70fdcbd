#include "app/cli/commands.h"
#include "core/base/application.h"

#include <QCoreApplication>

namespace md::cli {
namespace {

QString usageOf(const Command &command)
{
    QStringList lines;
    for (const QString &usage : command.usages)
        lines << "  " + ("meterdesk-cli " + command.name + ' ' + usage).trimmed();
    return lines.join('\n');
}

QString overview(const std::vector<Command> &commands)
{
    QStringList lines{Text::tr("Configure and monitor Modbus instruments.").str(), {}};
    for (const Command &command : commands)
        lines << usageOf(command) << "      " + command.summary.str();
    lines
        << QString()
        << Text::tr(
               "LINK is a serial port or tcp://HOST:PORT. DEVICE is a device id or the path of a profile file.")
               .str()
        << Text::tr("Each command lists its options with --help.").str() << QString()
        << describeOptions(Arguments::commonOptions());
    return lines.join('\n');
}

std::vector<Option> optionsOf(const Command &command)
{
    std::vector<Option> options = command.options;
    for (const auto &more :
         {command.usesLink ? linkOptions() : std::vector<Option>(), Arguments::commonOptions()})
        options.insert(options.end(), more.begin(), more.end());
    return options;
}

// The command is the first word; only the common options may come before it.
QString takeCommandName(QStringList &arguments)
{
    for (qsizetype i = 0; i < arguments.size(); i += arguments[i] == "--lang" ? 2 : 1) {
        if (!arguments[i].startsWith('-'))
            return arguments.takeAt(i);
    }
    return {};
}

ExitStatus run(QStringList words)
{
    setCurrentLanguage(systemLanguage());
    setCurrentLanguage(Arguments::languageOf(words).value_or(currentLanguage()));
    const std::vector commands{devicesCommand(), describeCommand(), readCommand(),     writeCommand(),
                               zeroCommand(),    logCommand(),      simulateCommand(), scanCommand(),
                               backupCommand(),  diffCommand(),     restoreCommand(),  importCommand(),
                               journalCommand(), eventsCommand()};
    if (words.contains("--version")) {
        print("meterdesk-cli " + QCoreApplication::applicationVersion());
        return ExitStatus::Done;
    }
    const bool wantsHelp = words.contains("--help") || words.contains("-h");
    const QString name = takeCommandName(words);
    if (name.isEmpty()) {
        (wantsHelp ? print : report)(overview(commands));
        return wantsHelp ? ExitStatus::Done : ExitStatus::BadInput;
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end())
        throw InputError(Text::tr("There is no command “%1”. See --help.").arg(name));
    if (wantsHelp) {
        print(command->summary.str() + "\n\n" + usageOf(*command) + "\n\n" +
              describeOptions(optionsOf(*command)));
        return ExitStatus::Done;
    }

    const Arguments arguments(words, optionsOf(*command));
    if (arguments.words().size() < command->leastWords || arguments.words().size() > command->mostWords)
        throw InputError(Text::tr("Usage:\n%1").arg(usageOf(*command)));
    const DeviceRegistry registry = DeviceRegistry::standard();
    for (const Text &problem : registry.problems())
        report(problem.str());
    return command->run(registry, arguments);
}

} // namespace
} // namespace md::cli

int main(int argc, char *argv[])
{
    md::prepareProcess();
    const QCoreApplication application(argc, argv);
    try {
        return static_cast<int>(md::cli::run(QCoreApplication::arguments().mid(1)));
    } catch (const md::InputError &error) {
        md::cli::report(error.message().str());
        return static_cast<int>(md::cli::ExitStatus::BadInput);
    }
}
