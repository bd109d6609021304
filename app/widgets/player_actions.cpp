#include "app/widgets/player_actions.h"

namespace poppush {

PlayerActions::PlayerActions(Player& player)
    : toStart(makeAction(tr("Jump to Start"), {Qt::Key_Home})),
      stepBack(makeAction(tr("Step Back"), {Qt::Key_Left})),
      playPause(makeAction(tr("Play or Pause"), {Qt::Key_Space})),
      stepForward(makeAction(tr("Step Forward"), {Qt::Key_Right})),
      toEnd(makeAction(tr("Jump to End"), {Qt::Key_End})), slower(makeAction(tr("Slower"), {Qt::Key_Minus})),
      faster(makeAction(tr("Faster"), {Qt::Key_Plus, Qt::Key_Equal})) {
    connect(toStart, &QAction::triggered, &player, [&player] { player.seek(0); });
    connect(stepBack, &QAction::triggered, &player, &Player::stepBack);
    connect(playPause, &QAction::triggered, &player,
            [&player] { player.isPlaying() ? player.pause() : player.play(); });
    connect(stepForward, &QAction::triggered, &player, &Player::stepForward);
    connect(toEnd, &QAction::triggered, &player, [&player] { player.seek(player.length()); });
    connect(slower, &QAction::triggered, &player,
            [&player] { player.setSpeedIndex(player.speedIndex() - 1); });
    connect(faster, &QAction::triggered, &player,
            [&player] { player.setSpeedIndex(player.speedIndex() + 1); });
    connect(&player, &Player::stateChanged, this, [this, &player] { follow(player); });
    follow(player);
}

QList<QAction*> PlayerActions::all() const {
    return {playPause, stepBack, stepForward, toStart, toEnd, slower, faster};
}

QAction* PlayerActions::makeAction(const QString& text, const QList<QKeySequence>& keys) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    action->setToolTip(tr("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
    return action;
}

void PlayerActions::follow(const Player& player) {
    for (QAction* action : {toStart, stepBack, playPause, stepForward, toEnd}) {
        action->setEnabled(player.length() > 0);
    }
}

} // namespace poppush
