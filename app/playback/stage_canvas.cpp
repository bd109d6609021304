#include "app/playback/stage_canvas.h"

#include "app/drawing/card.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace poppush {
namespace {

/// Past this speed a move lasts a frame or two, and the gripper would only flicker.
constexpr double fastestAnimated = 16;
/// Past this speed the view would lurch from stack to stack, so it holds still.
constexpr double fastestFollowed = 4;
/// In moves. A longer step of the player is a jump, and the view jumps with it.
constexpr double longestGlide = 0.5;
/// The share of a move in which the view makes up most of its lag.
constexpr double lagInMoves = 0.08;

} // namespace

StageCanvas::StageCanvas(const Player& player, QWidget* parent)
    : QWidget(parent), player_(player), timeline_(std::make_shared<Timeline>()),
      viewport_(new BoardViewport(this, BoardLayout::Headroom::ForGripper, {8, 6, 8, 8})) {
    setAccessibleName(tr("Stage"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(140);
    viewport_->setReadOnly(true);
    connect(viewport_, &BoardViewport::pannedByHand, this, [this] { isLookingAway_ = true; });
    connect(&player, &Player::positionChanged, this, &StageCanvas::followPlayer);
    connect(&player, &Player::stateChanged, this, [this] {
        isLookingAway_ = false;
        followPlayer();
    });
}

void StageCanvas::setTimeline(std::shared_ptr<const Timeline> timeline) {
    timeline_ = std::move(timeline);
    viewport_->setBoardSize(timeline_->instance().stackCount(), timeline_->instance().depth);
}

bool StageCanvas::playsFasterThan(double speed) const {
    return player_.isPlaying() && Player::speeds[player_.speedIndex()] > speed;
}

Scene StageCanvas::scene() const {
    if (!playsFasterThan(fastestAnimated)) {
        return timeline_->sceneAt(player_.position());
    }
    Scene scene = timeline_->sceneAt(std::floor(player_.position()));
    scene.gripperStack = 0;
    return scene;
}

void StageCanvas::followPlayer() {
    update();
    if (playsFasterThan(fastestFollowed)) {
        return;
    }
    const double moves = std::abs(player_.position() - std::exchange(followedPosition_, player_.position()));
    if (moves == 0 || player_.position() == 0) { // At the start nothing has moved yet.
        return;
    }
    const QRectF interest = pointOfInterest(viewport_->layout(), scene());
    const QPointF place = viewport_->layout().toGrid(interest.center());
    if (!viewport_->isFitted() && !isLookingAway_) {
        glideTo(interest, moves);
    }
    lastInterest_ = place;
}

/// The view rests while the object is near its middle, and is drawn along ever harder towards its edge.
/// An object in view is never let out. One that is out of view is caught up with, not jumped to.
void StageCanvas::glideTo(const QRectF& interest, double moves) {
    const QRectF area = viewport_->clearArea();
    const bool wasInView = area.contains(viewport_->layout().fromGrid(lastInterest_));
    const QRectF middle =
        area.adjusted(area.width() / 4, area.height() / 4, -area.width() / 4, -area.height() / 4);
    const double share = moves > longestGlide ? 1 : 1 - std::exp(-moves / lagInMoves);
    QPointF distance = panToShow(middle, interest) * share;
    if (wasInView) {
        distance += panToShow(area.translated(distance), interest);
    }
    viewport_->panBy(distance);
}

bool StageCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || timeline_->instance().stackCount() == 0) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<ObjectId> object = objectAt(viewport_->layout(), scene(), help->pos());
    QToolTip::showText(help->globalPos(),
                       object ? plainToolTip(timeline_->styles()[*object].name) : QString(), this);
    return true;
}

void StageCanvas::paintEvent(QPaintEvent* /*event*/) {
    if (timeline_->instance().stackCount() > 0) {
        QPainter painter(this);
        paintScene(painter, viewport_->layout(), scene(), timeline_->styles(), screenTheme());
    }
}

} // namespace poppush
