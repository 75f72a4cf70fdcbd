#include "core/base/text.h"

#include <QLocale>
#include <QTranslator>

#include <atomic>

namespace md {
namespace {

std::atomic<Language> activeLanguage{Language::English};

const QTranslator &chineseTranslator()
{
    static const QTranslator *const translator = [] {
        // Never deleted: any thread may ask first, and may ask during shutdown.
        auto *loaded = new QTranslator;
        if (!loaded->load(":/translations/meterdesk_zh_CN.qm"))
            qWarning("The Chinese translation is missing from this build");
        return loaded;
    }();
    return *translator;
}

} // namespace

Language currentLanguage()
{
    return activeLanguage;
}

void setCurrentLanguage(Language language)
{
    activeLanguage = language;
}

Language systemLanguage()
{
    const QStringList preferred = QLocale::system().uiLanguages();
    return preferred.value(0).startsWith("zh") ? Language::Chinese : Language::English;
}

QString languageCode(Language language)
{
    if (language == Language::Both)
        return "both";
    return language == Language::Chinese ? "zh" : "en";
}

std::optional<Language> languageFromCode(const QString &code)
{
    const QString language = QString(code).replace('-', '_').section('_', 0, 0).toLower();
    if (language == "en")
        return Language::English;
    if (language == "zh")
        return Language::Chinese;
    if (language == "both")
        return Language::Both;
    return std::nullopt;
}

Text Text::tr(const char *source, const char *disambiguation)
{
    const QString english = QString::fromUtf8(source);
    const QString chinese = chineseTranslator().translate("md::Text", source, disambiguation);
    return {english, chinese.isEmpty() ? english : chinese};
}

Text Text::either(const QString &english, const QString &chinese)
{
    return {english.isEmpty() ? chinese : english, chinese.isEmpty() ? english : chinese};
}

QString Text::in(Language language) const
{
    if (language == Language::Both && m_english != m_chinese)
        return m_chinese + (m_chinese.endsWith(u'。') ? " " : " / ") + m_english;
    return language == Language::Chinese ? m_chinese : m_english;
}

Text Text::list(const QList<Text> &items)
{
    QStringList english;
    QStringList chinese;
    for (const Text &item : items) {
        english << item.m_english;
        chinese << item.m_chinese;
    }
    return {english.join(", "), chinese.join("、")};
}

Text Text::then(const Text &next) const
{
    if (isEmpty() || next.isEmpty())
        return isEmpty() ? next : *this;
    return {m_english + ' ' + next.m_english, m_chinese + next.m_chinese};
}

QString plainForm(const QString &typed)
{
    return typed.normalized(QString::NormalizationForm_KC).replace(u'。', '.').replace(u'−', '-').trimmed();
}

InputError::InputError(Text message)
    : m_message(std::move(message)), m_english(m_message.in(Language::English).toUtf8())
{
}

} // namespace md
