#include "app/gui/trend/reviewwindow.h"

#include "app/gui/common/buttons.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/common/languagebar.h"
#include "app/gui/common/workbar.h"
#include "app/gui/trend/trendview.h"
#include "core/record/lognames.h"

#include <QFileInfo>
#include <QListWidget>
#include <QShortcut>
#include <QSplitter>

namespace md::gui {
namespace {

constexpr int mostTickedAtFirst = 8;
constexpr qsizetype mostRemarks = 4;

} // namespace

ReviewWindow::ReviewWindow(const QStringList &paths, QWidget *parent)
    : QWidget(parent, Qt::Window), m_work(new WorkBar), m_offers(new QHBoxLayout)
{
    setObjectName("review");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowIcon(iconOf(Symbol::Application));
    setWindowTitle(QFileInfo(paths.first()).fileName() + " — MeterDesk");
    resizeInCharacters(this, {170, 42});
    auto *top = new QHBoxLayout;
    top->addWidget(m_work, 1);
    top->addLayout(m_offers);
    top->addWidget(makeLanguageBar(), 0, Qt::AlignTop | Qt::AlignRight);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addStretch();
    connect(new QShortcut(QKeySequence::Close, this), &QShortcut::activated, this, &QWidget::close);
    open(paths, {});
}

// The trend points into the review.
ReviewWindow::~ReviewWindow()
{
    delete m_content;
}

void ReviewWindow::open(const QStringList &paths, std::optional<DateOrder> order)
{
    for (int i = 0; i < m_offers->count(); ++i)
        m_offers->itemAt(i)->widget()->deleteLater();
    m_work->run(Text::tr("Reading the log…"), [this, paths, order](Progress &progress) -> Background::Finish {
        try {
            std::optional<Review> read = openReview(paths, progress, order);
            if (!read)
                return {};
            const QStringList set = paths.size() == 1 ? rotatedSetOf(paths.first()) : QStringList();
            return [this, set, order, review = std::make_shared<Review>(std::move(*read))] {
                showReview(review);
                if (set.size() > 1)
                    offer("openSet", Text::tr("Open all %1 files of this log").arg(set.size()), set, order);
            };
        } catch (const AmbiguousDates &error) {
            return [this, paths, question = error.message()] {
                m_work->say(Tone::Warning, question);
                offer("dayFirst", Text::tr("Day first"), paths, DateOrder::DayFirst);
                offer("monthFirst", Text::tr("Month first"), paths, DateOrder::MonthFirst);
            };
        }
    });
}

void ReviewWindow::offer(const QString &name, const Text &text, const QStringList &paths,
                         std::optional<DateOrder> order)
{
    m_offers->addWidget(makeButton(name, text, [this, paths, order] { open(paths, order); }));
}

void ReviewWindow::showReview(const std::shared_ptr<Review> &review)
{
    delete m_content;
    m_review = review;
    const auto spell = [&](qint64 time) { return review->timeline.spell(time).chopped(4); };
    Text summary =
        Text::tr("From %1 to %2. Rows: %3. Files: %4.")
            .arg(spell(review->span.from), spell(review->span.to), review->rowCount, review->paths.size());
    for (const Text &remark : review->remarks.mid(0, mostRemarks))
        summary = summary.then(remark);
    if (review->remarks.size() > mostRemarks)
        summary = summary.then(Text::tr("Further remarks: %1.").arg(review->remarks.size() - mostRemarks));
    m_work->say(review->remarks.isEmpty() ? Tone::Good : Tone::Warning, summary);

    auto *lists = new QSplitter(Qt::Vertical);
    lists->addWidget(m_channels = makeChannelList());
    if (!review->notes.empty())
        lists->addWidget(makeNoteList());
    auto *splitter = new QSplitter;
    splitter->addWidget(lists);
    splitter->addWidget(m_view = new TrendView([this] { return trend(); }));
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({38 * fontMetrics().horizontalAdvance('0'), 900});
    connect(m_channels, &QListWidget::itemChanged, m_view, &TrendView::curvesChanged);
    static_cast<QBoxLayout *>(layout())->insertWidget(1, m_content = splitter, 1);
    // Focus stays only on what is already shown.
    m_content->show();
    m_view->setFocus();
}

QListWidget *ReviewWindow::makeChannelList()
{
    auto *list = new QListWidget;
    nameField(list, "channels", Text::tr("Channels"));
    int ticked = 0;
    for (std::size_t i = 0; i < m_review->columns.size(); ++i) {
        auto *item = new QListWidgetItem(m_review->columns[i].heading(), list);
        const bool drawable = !m_review->histories[i].isEmpty();
        item->setCheckState(drawable && ticked++ < mostTickedAtFirst ? Qt::Checked : Qt::Unchecked);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEnabled, drawable));
    }
    return list;
}

QListWidget *ReviewWindow::makeNoteList()
{
    auto *list = new QListWidget;
    nameField(list, "notes", Text::tr("Notes"));
    list->setUniformItemSizes(true);
    list->setAlternatingRowColors(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setTextElideMode(Qt::ElideMiddle);
    inEachLanguage(list, [this, list] {
        list->clear();
        for (const Note &note : m_review->notes) {
            const Timeline &timeline = m_review->timeline;
            (new QListWidgetItem(
                 timeline.spell(timeline.timeOf(note.epochMs)).chopped(4) + '\n' + note.text.str(), list))
                ->setToolTip(plainTip(note.text.str()));
        }
    });
    const auto showNote = [this, list](const QListWidgetItem *item) {
        const qint64 time = m_review->timeline.timeOf(m_review->notes[list->row(item)].epochMs);
        const qint64 half = m_view->chart().look().span.length() / 2;
        m_view->chart().showSpan({time - half, time + half});
    };
    connect(list, &QListWidget::itemClicked, this, showNote);
    connect(list, &QListWidget::itemActivated, this, showNote);
    return list;
}

TrendData ReviewWindow::trend()
{
    TrendData shown{{}, &m_review->timeline, &m_review->index, m_review->notes, m_review->span};
    for (int i = 0; i < m_channels->count(); ++i) {
        const LogColumn &column = m_review->columns[i];
        if (m_channels->item(i)->checkState() == Qt::Checked)
            shown.curves.push_back({.column = column,
                                    .name = Text::verbatim(column.name),
                                    .history = &m_review->histories[i],
                                    .headingInLog = column.heading()});
    }
    m_colours.assign(shown.curves);
    return shown;
}

} // namespace md::gui
