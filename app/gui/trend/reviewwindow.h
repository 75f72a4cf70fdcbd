#pragma once

#include "app/gui/trend/trenddata.h"
#include "core/review/review.h"

#include <QWidget>

class QHBoxLayout;
class QListWidget;

namespace md::gui {

class TrendView;
class WorkBar;

/// One log or a rotated set in a trend of its own, with no device. It deletes itself when closed.
class ReviewWindow : public QWidget
{
public:
    ReviewWindow(const QStringList &paths, QWidget *parent);
    ~ReviewWindow() override;
    Q_DISABLE_COPY_MOVE(ReviewWindow)

private:
    void open(const QStringList &paths, std::optional<DateOrder> order);
    void offer(const QString &name, const Text &text, const QStringList &paths,
               std::optional<DateOrder> order);
    void showReview(const std::shared_ptr<Review> &review);
    QListWidget *makeChannelList();
    QListWidget *makeNoteList();
    TrendData trend();

    std::shared_ptr<Review> m_review;
    CurveColours m_colours;
    WorkBar *m_work;
    QHBoxLayout *m_offers;
    QWidget *m_content = nullptr;
    QListWidget *m_channels = nullptr;
    TrendView *m_view = nullptr;
};

} // namespace md::gui
