// The pages, their tabs, and the menus that follow the page in front.
#pragma once

#include "app/widgets/page.h"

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
    /// One for each page, which brings it to the front.
    [[nodiscard]] const QList<QAction*>& switchActions() const { return switchActions_; }

    void add(Page* page, const QString& title, const QKeySequence& keys);
    /// `windowActions` end the View menu of every page.
    void addMenusTo(QMenuBar* menuBar, const QList<QAction*>& windowActions);
    void stopWork();

private:
    void followPage();

    QTabBar* tabs_;
    QMenu* solveMenu_;
    QMenu* playMenu_;
    QMenu* viewMenu_;
    QList<QAction*> switchActions_;
    QList<QAction*> windowActions_;
};

} // namespace poppush
