// The row over the pages: their tabs, the instance's title, and the commonest commands.
#pragma once

#include <QToolBar>

class QLabel;

namespace poppush {

class TopBar : public QToolBar {
    Q_OBJECT

public:
    explicit TopBar(QWidget* tabs);

    /// In a narrow window, those that are `spare` leave their room to the title.
    void addCommands(const QList<QAction*>& commands, const QList<QAction*>& spare);
    void setTitle(const QString& title, const QString& notes);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLabel* title_;
    QList<QAction*> spareButtons_;
};

} // namespace poppush
