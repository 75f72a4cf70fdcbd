#include "app/gui/station/stationview.h"

#include "app/gui/alarms/alarmbanner.h"
#include "app/gui/alarms/alarmpanel.h"
#include "app/gui/alarms/eventhistory.h"
#include "app/gui/common/buttons.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/languagebar.h"
#include "app/gui/station/operatorsettings.h"
#include "app/gui/station/tileboard.h"
#include "app/gui/station/touch.h"
#include "app/gui/trend/livetrend.h"
#include "app/gui/trend/trendview.h"
#include "app/gui/window/statusstrip.h"

#include <QButtonGroup>
#include <QLineEdit>
#include <QStackedWidget>

namespace md::gui {
namespace {

// Left open, it would hide values and keep alarms from being acknowledged.
void openOverTiles(FormDialog *dialog, QLineEdit *field)
{
    auto *idle = new QTimer(dialog);
    idle->setObjectName("idle");
    idle->callOnTimeout(dialog, &QDialog::reject);
    QObject::connect(field, &QLineEdit::textChanged, idle, qOverload<>(&QTimer::start));
    idle->start(1min);
    dialog->open();
    suitToTouch(dialog);
    field->setFocus();
}

} // namespace

StationView::StationView(Session &session, AlarmSound &sound, std::function<void()> leave)
    : m_session(session), m_leave(std::move(leave)), m_pages(new QStackedWidget),
      m_pageButtons(new QButtonGroup(this)), m_navigation(new QHBoxLayout),
      m_clock((new PlainLabel)->emphasised(1.2)), m_who(makeButton("who", {}, [this] { askName(); }))
{
    setObjectName("station");
    auto *layout = new QVBoxLayout(this);
    auto *heading = new QHBoxLayout;
    layout->setContentsMargins(4, 0, 4, 0);
    layout->addLayout(heading);
    heading->addWidget(m_clock, 1);
    heading->addWidget(m_who);
    heading->addWidget(makeLanguageBar());
    heading->addWidget(makeButton("leave", session.isOperator() ? Text::tr("Unlock…") : Text::tr("Leave"),
                                  [this] { askToLeave(); }));
    m_who->setHidden(!session.isOperator());
    layout->addWidget(new AlarmBanner(session.alarms(), sound, AlarmBanner::WhenQuiet::Shown));
    layout->addWidget(m_pages, 1);
    layout->addLayout(m_navigation);
    auto *status = new StatusStrip(session, Tone::Normal);
    status->setSizeGripEnabled(false);
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    layout->addWidget(status);

    const StationSetup setup = session.station();
    addPage("showValues", Text::tr("Values"), new TileBoard(session, setup.tiles));
    addPage("showAlarms", Text::tr("Alarms"), new AlarmPanel(session));
    if (!setup.tiles.empty()) {
        auto *trend = new TrendView(liveTrend(session, [tiles = setup.tiles] { return tiles; }),
                                    TrendView::Tools::ForLooking);
        trend->chart().setRanges(session.axes());
        addPage("showTrend", Text::tr("Trend"), trend);
    }
    addPage("showHistory", Text::tr("History"), new EventHistory(session));
    if (!setup.operatorWrites.empty())
        addPage("showSettings", Text::tr("Settings"), new OperatorSettings(session));
    connect(m_pageButtons, &QButtonGroup::idClicked, this, [this](int page) {
        m_pages->setCurrentIndex(page);
        m_pages->currentWidget()->setFocus();
    });
    m_pageButtons->button(0)->setChecked(true);
    // No page may push the window beyond the screen.
    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    suitToTouch(this);

    // The seconds show that the screen is alive.
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &StationView::refresh);
    timer->start(250ms);
    inEachLanguage(this, [this] { refresh(); });
}

void StationView::addPage(const QString &name, const Text &title, QWidget *page)
{
    QPushButton *button = makeButton(name, title, [] {});
    button->setCheckable(true);
    button->setShortcut(QKeySequence(Qt::Key_F1 + m_pages->count()));
    // Setting the text drops the shortcut.
    inEachLanguage(button, [button, keys = button->shortcut()] { button->setShortcut(keys); });
    m_pageButtons->addButton(button, m_pages->addWidget(page));
    m_navigation->addWidget(button, 1);
}

void StationView::refresh()
{
    constexpr int longestName = 16;
    m_clock->setText(QDateTime::currentDateTime().toString("yyyy-MM-dd  HH:mm:ss"));
    const QString &name = m_session.authority().actor().name;
    m_who->setText(name.isEmpty() ? Text::tr("Sign in…").str() : name.left(longestName).replace('&', "&&"));
}

void StationView::askName()
{
    auto *dialog = new FormDialog(this, Text::tr("Operator"));
    auto *name = new QLineEdit(m_session.authority().actor().name);
    nameField(name, "operatorName", Text::tr("Operator"));
    name->setMaxLength(40);
    name->selectAll();
    dialog->body()->addWidget(
        captioned(new PlainLabel, Text::tr("Your name or number is kept with what you do.")));
    dialog->body()->addWidget(name);
    dialog->body()->addWidget(makeKeypad(false));
    dialog->setCommit([this, name] {
        m_session.authority().setOperatorName(name->text());
        refresh();
    });
    openOverTiles(dialog, name);
}

void StationView::askToLeave()
{
    const auto unlockAndLeave = [this](const QString &pin) {
        m_session.authority().unlock(pin);
        QTimer::singleShot(0, window(), m_leave);
    };
    if (!m_session.isOperator() || !m_session.authority().hasPin()) {
        unlockAndLeave({});
        return;
    }
    auto *dialog = new FormDialog(this, Text::tr("Unlock the station"));
    QLineEdit *pin = makeLineEdit(Text::tr("PIN"));
    nameField(pin, "pin", Text::tr("PIN"));
    pin->setEchoMode(QLineEdit::Password);
    dialog->body()->addWidget(pin);
    dialog->body()->addWidget(makeKeypad(false));
    dialog->setCommit([pin, unlockAndLeave] {
        const QString typed = pin->text();
        pin->clear();
        pin->setFocus();
        unlockAndLeave(typed);
    });
    openOverTiles(dialog, pin);
}

} // namespace md::gui
