#pragma once

#include "core/base/export.h"

#include <QList>
#include <QString>

#include <exception>
#include <optional>
#include <type_traits>

namespace md {

enum class Language {
    English,
    Chinese,
    Both, ///< Side by side, for mixed crews.
};

MD_EXPORT Language currentLanguage();
MD_EXPORT void setCurrentLanguage(Language language);
MD_EXPORT Language systemLanguage();
MD_EXPORT QString languageCode(Language language);
MD_EXPORT std::optional<Language> languageFromCode(const QString &code);

/// Words in both languages. Messages travel as Text and pick a language only when shown, so one that
/// was raised before the user switched language still reads properly afterwards.
class MD_EXPORT Text
{
public:
    Text() = default;
    Text(QString english, QString chinese) : m_english(std::move(english)), m_chinese(std::move(chinese)) {}

    /// Looks the source up in translations/meterdesk_zh_CN.ts.
    static Text tr(const char *source, const char *disambiguation = nullptr);
    /// The same in both languages: a path, an id or a user's own words.
    static Text verbatim(const QString &words) { return {words, words}; }
    /// A user's name for something. Either language stands in for the other if that is left empty.
    static Text either(const QString &english, const QString &chinese);
    /// "a, b, c", with each language's own comma.
    static Text list(const QList<Text> &items);

    /// Fills %1, %2… in one pass, so that a % in a user's words stays as typed.
    template <class... Args>
    [[nodiscard]] Text arg(const Args &...args) const
    {
        return {m_english.arg(spell(args, Language::English)...),
                m_chinese.arg(spell(args, Language::Chinese)...)};
    }
    /// This sentence followed by another; either may be empty.
    [[nodiscard]] Text then(const Text &next) const;

    QString in(Language language) const;
    QString str() const { return in(currentLanguage()); }
    bool isEmpty() const { return m_english.isEmpty() && m_chinese.isEmpty(); }
    bool operator==(const Text &) const = default;

private:
    template <class T>
    static QString spell(const T &value, Language language)
    {
        if constexpr (std::is_same_v<T, Text>)
            return value.in(language);
        else if constexpr (std::is_integral_v<T>)
            return QString::number(value);
        else
            return QString(value);
    }

    QString m_english;
    QString m_chinese;
};

/// What was typed, with the full-width digits, 。 and － of a Chinese input method and the true minus sign
/// of a manual made plain.
MD_EXPORT QString plainForm(const QString &typed);

/// Thrown for anything a user typed or saved that cannot be used. Catch it before the event loop.
class MD_EXPORT InputError : public std::exception
{
public:
    explicit InputError(Text message);
    const Text &message() const { return m_message; }
    const char *what() const noexcept override { return m_english.constData(); }

private:
    Text m_message;
    QByteArray m_english;
};

} // namespace md
