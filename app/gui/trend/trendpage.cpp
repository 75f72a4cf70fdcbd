#include "app/gui/trend/trendpage.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/rememberedlayout.h"
#include "app/gui/trend/livetrend.h"
#include "app/gui/trend/trendview.h"

#include <QLineEdit>
#include <QSplitter>

namespace md::gui {

TrendPage::TrendPage(Session &session) : m_session(session)
{
    const auto onTrend = [&session] { return session.trendChannels(); };
    m_channels =
        new ChannelPicker(session, {isReadableNumber, onTrend, [&session](Channel channel, bool ticked) {
                                        session.setOnTrend(channel, ticked);
                                    }});
    auto *view = new TrendView(liveTrend(session, onTrend));
    view->addTool(makeButton("addNote", Text::tr("Note…"), [this] { addNote(); }));
    QSplitter *splitter = makeRememberedSplitter("trendChannels", Qt::Horizontal, {m_channels, view},
                                                 {35 * fontMetrics().horizontalAdvance('0'), 700});
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    (new QVBoxLayout(this))->addWidget(splitter);
    connect(&session, &Session::trendChanged, m_channels, &ChannelPicker::refresh);
    connect(&session, &Session::trendChanged, view, &TrendView::curvesChanged);
    const auto showAxes = [&session, view] { view->chart().setRanges(session.axes()); };
    showAxes();
    connect(&session, &Session::trendChanged, view, showAxes);
    connect(view, &TrendView::rangesEdited, &session, &Session::setAxes);
}

void TrendPage::addNote()
{
    auto *dialog = new FormDialog(this, Text::tr("Add a note"));
    QLineEdit *text = makeLineEdit(Text::tr("What is happening now?"));
    nameField(text, "note", Text::tr("Note"));
    text->setMaxLength(500);
    text->setMinimumWidth(60 * fontMetrics().horizontalAdvance('0'));
    dialog->body()->addWidget(text);
    if (!m_session.recording())
        dialog->say(Tone::Warning,
                    Text::tr("Nothing is being recorded, so the note stays only on this trend."));
    // Its time is when the button was pressed, however long the typing takes.
    dialog->setCommit([this, text, time = Clock::system().epochMs()] {
        if (!text->text().simplified().isEmpty())
            m_session.addNote(text->text().simplified(), time);
    });
    dialog->open();
}

} // namespace md::gui
