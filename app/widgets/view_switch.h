// The row of words at the head of the stage: "Stacks Shelf Pebbles", and after a bar any other switches.
#pragma once

#include "app/render/boards/scene.h"

#include <QWidget>

class QActionGroup;

namespace poppush {

class ViewSwitch : public QWidget {
    Q_OBJECT

public:
    explicit ViewSwitch(QWidget* parent = nullptr);

    /// One for each view, and one that goes to the next.
    [[nodiscard]] QList<QAction*> viewActions() const;
    /// Goes to the view of the last run. Call it once chosen() is connected.
    void rememberView(const QString& page = "solve");
    void addSwitch(QAction* action);

signals:
    void chosen(poppush::SceneView view);

private:
    QActionGroup* views_;
    QAction* nextView_;
    bool hasBar_ = false;
};

} // namespace poppush
