#include "app/gui/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

namespace md::gui {

class LanguageSwitch : public QObject
{
    Q_OBJECT

public:
    static LanguageSwitch &instance()
    {
        static QPointer<LanguageSwitch> only;
        if (!only) {
            only = new LanguageSwitch;
            only->setParent(QCoreApplication::instance());
        }
        return *only;
    }

    void show(Language language)
    {
        setCurrentLanguage(language);
        QCoreApplication::removeTranslator(&m_qtChinese);
        if (language == Language::Chinese &&
            m_qtChinese.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
            QCoreApplication::installTranslator(&m_qtChinese);
        emit switched();
    }

signals:
    void switched();

private:
    QTranslator m_qtChinese;
};

Language preferredLanguage()
{
    return languageFromCode(QSettings().value("language").toString()).value_or(systemLanguage());
}

void showLanguage(Language language)
{
    LanguageSwitch::instance().show(language);
}

void chooseLanguage(Language language)
{
    QSettings().setValue("language", languageCode(language));
    showLanguage(language);
}

void inEachLanguage(QObject *context, const std::function<void()> &apply)
{
    apply();
    QObject::connect(&LanguageSwitch::instance(), &LanguageSwitch::switched, context, apply);
}

} // namespace md::gui

#include "language.moc"
