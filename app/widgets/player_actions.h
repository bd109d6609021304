// The player's commands with their keys, shared by the menu and the buttons.
#pragma once

#include "app/widgets/player.h"

#include <QAction>

namespace poppush {

class PlayerActions : public QObject {
    Q_OBJECT

public:
    explicit PlayerActions(Player& player);

    QAction* const toStart;
    QAction* const stepBack;
    QAction* const playPause;
    QAction* const stepForward;
    QAction* const toEnd;
    QAction* const slower;
    QAction* const faster;

    [[nodiscard]] QList<QAction*> all() const;

private:
    QAction* makeAction(const QString& text, const QList<QKeySequence>& keys);
    void follow(const Player& player);
};

} // namespace poppush
