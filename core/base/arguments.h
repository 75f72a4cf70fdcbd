#pragma once

#include "core/base/names.h"
#include "core/base/text.h"

#include <QMap>

#include <vector>

namespace md {

struct Option {
    QString name;
    QString valueName; ///< Empty for a switch.
    Text help;
};

/// A command line, with errors in the user's language, which QCommandLineParser does not give.
/// Everything throws InputError.
class MD_EXPORT Arguments
{
public:
    /// --help, --version and --lang, which work everywhere.
    static std::vector<Option> commonOptions();
    /// The language that --lang asks for, wherever it stands.
    static std::optional<Language> languageOf(const QStringList &arguments);

    Arguments(QStringList arguments, const std::vector<Option> &options);

    const QStringList &words() const { return m_words; }
    bool has(const QString &name) const { return m_values.contains(name); }
    /// The last, if the option was repeated.
    QString value(const QString &name) const { return has(name) ? values(name).constLast() : QString(); }
    QStringList values(const QString &name) const { return m_values.value(name); }
    std::optional<int> integer(const QString &name, int min, int max) const;

    template <class E, std::size_t N>
    std::optional<E> oneOf(const QString &name, const Names<E, N> &names) const
    {
        const std::optional<E> chosen = fromName(names, value(name));
        if (has(name) && !chosen)
            throw InputError(
                Text::tr("--%1 takes one of %2, not “%3”.").arg(name, allNames(names), value(name)));
        return chosen;
    }

private:
    QStringList m_words;
    QMap<QString, QStringList> m_values;
};

/// The options as --help lists them.
MD_EXPORT QString describeOptions(const std::vector<Option> &options);

} // namespace md
