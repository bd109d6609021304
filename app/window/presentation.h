// The page in front as a full-screen slide, worked by that page's keys.
#pragma once

#include <QImage>
#include <QTimer>
#include <QWidget>

namespace poppush {

class PageTabs;

class Presentation : public QWidget {
    Q_OBJECT

public:
    /// Fills the screen that the pages are on, and deletes itself when it is left.
    /// Besides the page's own actions, those of the window in `shared` work there.
    static void begin(PageTabs& pages, const QList<QAction*>& shared);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Presentation(PageTabs& pages, QList<QAction*> shared);

    void adoptActions();
    void triggerActionOf(Qt::Key key);
    void refresh();
    void paintFrame(QPainter& painter, const QRectF& bounds) const;

    PageTabs& pages_;
    QList<QAction*> shared_;
    QImage frame_;
    QTimer frameTimer_;
    int stillFrames_ = 0;
    bool showsKeys_ = false;
};

} // namespace poppush
