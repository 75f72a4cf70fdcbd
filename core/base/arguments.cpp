#include "core/base/arguments.h"

#include <algorithm>

namespace md {

std::vector<Option> Arguments::commonOptions()
{
    return {{"lang", "en|zh|both", Text::tr("Language")},
            {"help", {}, Text::tr("Show this help")},
            {"version", {}, Text::tr("Show the version")}};
}

std::optional<Language> Arguments::languageOf(const QStringList &arguments)
{
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i] != "--lang" && !arguments[i].startsWith("--lang="))
            continue;
        const QString code = arguments[i] == "--lang" ? arguments.value(i + 1) : arguments[i].section('=', 1);
        if (const std::optional<Language> language = languageFromCode(code))
            return language;
        throw InputError(Text::tr("--%1 takes one of %2, not “%3”.").arg("lang", "en, zh, both", code));
    }
    return std::nullopt;
}

Arguments::Arguments(QStringList arguments, const std::vector<Option> &options)
{
    while (!arguments.isEmpty()) {
        const QString argument = arguments.takeFirst();
        if (argument == "--") {
            m_words += arguments;
            return;
        }
        if (!argument.startsWith('-')) {
            m_words << argument;
            continue;
        }
        const QString spelled = argument == "-h" ? "--help" : argument.section('=', 0, 0);
        const auto option =
            std::ranges::find_if(options, [&](const Option &known) { return "--" + known.name == spelled; });
        if (option == options.end())
            throw InputError(Text::tr("There is no option %1 here. See --help.").arg(spelled));
        const bool joined = argument.contains('=');
        if (option->valueName.isEmpty() && joined)
            throw InputError(Text::tr("%1 takes no value.").arg(spelled));
        if (!option->valueName.isEmpty() && !joined &&
            (arguments.isEmpty() || arguments.first().startsWith("--")))
            throw InputError(Text::tr("%1 needs a value: %2.").arg(spelled, option->valueName));
        m_values[option->name] << (option->valueName.isEmpty() || joined ? argument.section('=', 1)
                                                                         : arguments.takeFirst());
    }
}

std::optional<int> Arguments::integer(const QString &name, int min, int max) const
{
    if (!has(name))
        return std::nullopt;
    bool valid = false;
    const int number = value(name).toInt(&valid);
    if (!valid || number < min || number > max)
        throw InputError(
            Text::tr("--%1 takes a whole number from %2 to %3, not “%4”.").arg(name, min, max, value(name)));
    return number;
}

QString describeOptions(const std::vector<Option> &options)
{
    QStringList lines;
    for (const Option &option : options)
        lines << ("  --" + option.name + ' ' + option.valueName).leftJustified(28) + option.help.str();
    return lines.join('\n');
}

} // namespace md
