#include "app/gui/common/languagebar.h"

#include "app/gui/common/buttons.h"

#include <QBoxLayout>

namespace md::gui {

QWidget *makeLanguageBar()
{
    const bool legible = hasChineseFont();
    const std::vector<std::pair<Language, QString>> choices{{Language::English, "English"},
                                                            {Language::Chinese, legible ? "中文" : "Chinese"},
                                                            {Language::Both, legible ? "中文 + EN" : "Both"}};
    auto *bar = new QWidget;
    auto *layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (const auto &choice : choices) {
        const Language language = choice.first;
        QPushButton *button = makeButton("language." + languageCode(language), Text::verbatim(choice.second),
                                         [language] { chooseLanguage(language); });
        button->setCheckable(true);
        inEachLanguage(button, [button, language] { button->setChecked(currentLanguage() == language); });
        layout->addWidget(button);
    }
    return bar;
}

} // namespace md::gui
