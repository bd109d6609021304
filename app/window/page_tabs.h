// The pages, their tabs, and the menus that follow the page in front.
#pragma once

#include "app/drawing/page.h"

#include <QStackedWidget>

class QMenu;
class QMenuBar;
class QTabBar;

namespace poppush {

class PageTabs : public QStackedWidget {
    Q_OBJECT

public:
    explicit PageTabs(QWidget* parent = nullptr);

    /// For the tool bar to adopt.
    [[nodiscard]] QTabBar* tabBar() const { return tabs_; }
    [[nodiscard]] Page& current() const { return *static_cast<Page*>(currentWidget()); }

    void add(Page* page, const QString& title, const QKeySequence& keys);
    void addMenusTo(QMenuBar* menuBar);
    void stopWork();

private:
    void followPage();

    QTabBar* tabs_;
    QMenu* solveMenu_;
    QMenu* playMenu_;
    QMenu* viewMenu_;
    QList<QAction*> switchActions_;
    QAction* separator_;
};

} // namespace poppush
