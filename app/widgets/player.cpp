#include "app/widgets/player.h"

#include "app/widgets/appearance.h"

#include <algorithm>
#include <cmath>

namespace poppush {
namespace {

constexpr double secondsPerMove = 1.4;

} // namespace

Player::Player(QObject* parent) : QObject(parent) {
    frameTimer_.setTimerType(Qt::PreciseTimer);
    frameTimer_.setInterval(16);
    connect(&frameTimer_, &QTimer::timeout, this, &Player::advance);
}

int Player::moveNumber() const {
    return static_cast<int>(std::ceil(position_));
}

void Player::setLength(int length, std::function<double(int)> durationOf) {
    length_ = length;
    durationOf_ = std::move(durationOf);
    position_ = 0;
    pause();
    emit positionChanged();
}

void Player::setSpeedIndex(int index) {
    speedIndex_ = std::clamp(index, 0, static_cast<int>(speeds.size()) - 1);
    emit stateChanged();
}

void Player::play() {
    if (position_ >= length_) {
        seek(0);
    }
    runTo(length_, length_ > 0);
}

void Player::pause() {
    frameTimer_.stop();
    playing_ = false;
    emit stateChanged();
}

void Player::seek(double position) {
    pause();
    position_ = std::clamp<double>(position, 0, length_);
    emit positionChanged();
}

double Player::restingPosition() const {
    return frameTimer_.isActive() && !playing_ ? target_ : position_;
}

void Player::stepForward() {
    seek(restingPosition());
    runTo(std::min(length_, static_cast<int>(position_) + 1), false);
}

void Player::stepBack() {
    seek(restingPosition());
    runTo(std::max(0, moveNumber() - 1), false);
}

void Player::showMove(int index) {
    position_ = std::nextafter(index, index + 1); // Just begun, so that it is the current move at once.
    runTo(index + 1, false);
    emit positionChanged();
}

void Player::runTo(int target, bool playing) {
    if (!playing && Appearance::shared().reducesMotion()) {
        seek(target);
        return;
    }
    clock_ = position_;
    target_ = target;
    playing_ = playing;
    sinceFrame_.start();
    frameTimer_.start();
    emit stateChanged();
}

void Player::advance() {
    const double seconds = static_cast<double>(sinceFrame_.restart()) / 1000;
    const int move = target_ > clock_ ? static_cast<int>(clock_) : static_cast<int>(std::ceil(clock_)) - 1;
    const double duration = durationOf_ && move >= 0 ? durationOf_(move) : 1;
    const double reach = seconds * speeds[speedIndex_] / (secondsPerMove * duration);
    if (std::abs(target_ - clock_) <= reach) {
        seek(target_);
        return;
    }
    clock_ += std::copysign(reach, target_ - clock_);
    const double shown = Appearance::shared().reducesMotion() ? std::ceil(clock_) : clock_;
    if (std::exchange(position_, shown) != shown) {
        emit positionChanged();
    }
}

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
