#include "app/gui/common/language.h"

#include <QCoreApplication>
#include <QFontMetrics>
#include <QLibraryInfo>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

namespace md::gui {
namespace {

/// Qt's own words in Chinese, and its standard buttons in both languages.
class QtWords final : public QTranslator
{
public:
    QString translate(const char *context, const char *source, const char *disambiguation,
                      int count) const override
    {
        QString chinese = QTranslator::translate(context, source, disambiguation, count);
        if (currentLanguage() == Language::Chinese || chinese.isEmpty())
            return chinese;
        return qstrcmp(context, "QPlatformTheme") == 0 ? Text(QString(source).remove('&'), chinese).str()
                                                       : QString();
    }
};

} // namespace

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
        lacksFont = language != Language::English && !hasChineseFont();
        setCurrentLanguage(lacksFont ? Language::English : language);
        QCoreApplication::removeTranslator(&m_qtWords);
        if (currentLanguage() != Language::English &&
            m_qtWords.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
            QCoreApplication::installTranslator(&m_qtWords);
        emit switched();
    }

    bool lacksFont = false;

signals:
    void switched();

private:
    QtWords m_qtWords;
};

bool hasChineseFont()
{
    return QFontMetrics(QFont()).inFont(u'表');
}

Text languageProblem()
{
    return LanguageSwitch::instance().lacksFont
               ? Text::verbatim(
                     "No Chinese font is installed, so MeterDesk stays in English. Install one, such as "
                     "fonts-noto-cjk or fonts-wqy-microhei, and start it again.")
               : Text();
}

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
