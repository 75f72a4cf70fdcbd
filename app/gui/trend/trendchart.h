#pragma once

#include "app/gui/common/background.h"
#include "app/gui/trend/trendpainter.h"

#include <QTimer>
#include <QWidget>

namespace md::gui {

/// A trend that is panned and zoomed by wheel, drag and keys. Where memory no longer holds the detail, it
/// reads the log again.
class TrendChart : public QWidget
{
    Q_OBJECT

public:
    explicit TrendChart(TrendSource source);

    const TrendLook &look() const { return m_look; }
    const TrendPicture &picture() const { return m_picture; }
    /// What is drawn: the source's data, with any detail that came back from the log.
    TrendData shownData() const;
    bool isFollowing() const { return m_following; }

    /// Shows the newest samples, and goes on doing so. A log is shown whole.
    void follow();
    void showLength(qint64 milliseconds);
    void showSpan(Span span);
    void setPaneLayout(PaneLayout layout);
    void setRanges(AxisRanges ranges);
    void setCursors(std::optional<std::array<qint64, 2>> cursors);
    /// Between the cursors, or else what is in view.
    Span selectedSpan() const;

signals:
    void viewChanged();
    void cursorsChanged();
    void failed(const md::Text &problem);

protected:
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Detail {
        Span span;
        QStringList headings;
        std::vector<History> histories;
    };

    qint64 timeAt(double x) const;
    std::optional<std::size_t> cursorAt(double x) const;
    void placeCursor(std::size_t cursor, qint64 time);
    void zoom(double factor, qint64 about);
    void pan(double widths);
    void loadDetail();

    TrendSource m_source;
    TrendLook m_look;
    TrendPicture m_picture;
    bool m_following = false;
    std::optional<QPointF> m_pointer;
    std::optional<std::size_t> m_draggedCursor;
    qint64 m_draggedTime = 0;
    std::shared_ptr<Detail> m_detail = std::make_shared<Detail>();
    Detail m_requested;
    QTimer m_detailTimer;
    Background m_loading;
};

} // namespace md::gui
