#include "app/widgets/stage_canvas.h"

#include "app/render/fitted_name.h"
#include "app/widgets/accessible_board.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/keyboard_focus.h"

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
      viewport_(new BoardViewport(this, BoardLayout::Headroom::ForGripper, stageMargins)),
      accessible_(new AccessibleBoard(this, [this] { return seen(); })) {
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
    fitGrid();
    accessible_->changed();
}

void StageCanvas::setView(SceneView view) {
    const double zoom = viewport_->zoom();
    look_.view = view;
    fitGrid();
    if (zoom > 1) { // The other view goes on where this one was looking.
        viewport_->zoomBy(zoom / viewport_->zoom(), rect().center());
        viewport_->panBy(frame().picture().interest().center() - viewport_->clearArea().center());
    }
}

void StageCanvas::setOverlay(std::shared_ptr<const SceneOverlay> overlay) {
    look_.overlay = std::move(overlay);
    setMouseTracking(look_.overlay != nullptr);
    update();
}

void StageCanvas::fitGrid() {
    const BoardShape shape = viewShape(look_.view, timeline_->shape());
    viewport_->setBoardSize(shape.stacks, shape.depth);
    viewport_->showAs(shape);
}

bool StageCanvas::playsFasterThan(double speed) const {
    return player_.isPlaying() && Player::speeds[player_.speedIndex()] > speed;
}

double StageCanvas::position() const {
    const double position = std::min<double>(player_.position(), timeline_->length());
    if (Appearance::shared().reducesMotion()) { // Also where a seek has ended in the middle of a move.
        return std::max(0.0, std::ceil(position - 1e-9));
    }
    return playsFasterThan(fastestAnimated) ? std::floor(position) : position;
}

Scene StageCanvas::scene() const {
    Scene scene = timeline_->sceneAt(position());
    if (playsFasterThan(fastestAnimated)) {
        scene.gripperStack = 0;
    }
    return scene;
}

PlanFrame StageCanvas::frame() const {
    return {*timeline_, scene(), look_.view, viewport_->layout(), screenTheme(), showsPhases_};
}

SeenBoard StageCanvas::seen() const {
    return {&timeline_->instance(), scene().arrangement,
            [this, shown = std::shared_ptr<PlanFrame>()](Position slot) mutable {
                if (!shown) { // Most questions need no picture, and one may need every rectangle.
                    shown = std::make_shared<PlanFrame>(*timeline_, scene(), look_.view, viewport_->layout(),
                                                        screenTheme(), false);
                }
                return shown->picture().place(slot);
            }};
}

void StageCanvas::followPlayer() {
    update();
    accessible_->changed();
    if (playsFasterThan(fastestFollowed)) {
        return;
    }
    const double moves = std::abs(position() - std::exchange(followedPosition_, position()));
    if (moves == 0 || position() == 0) { // At the start nothing has moved yet.
        return;
    }
    const QRectF interest = frame().picture().interest();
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

QString StageCanvas::toolTipAt(QPointF point) const {
    const PlanFrame shown = frame();
    const std::optional<ObjectId> object = shown.picture().objectAt(point);
    if (!object) {
        return {};
    }
    QString text = look_.overlay ? look_.overlay->describe(shown.scene(), *object) : QString();
    if (text.isEmpty()) {
        text = timeline_->styles()[*object].name;
        if (const StackRole set = shown.roles().setOf(*object); set != StackRole::None) {
            text = (set == StackRole::Left ? tr("%1 belongs to the left half")
                                           : tr("%1 belongs to the right half"))
                       .arg(isolatedName(text));
        }
    }
    return plainToolTip(text);
}

/// An overlay's words name other objects, so they stand beside the board, where they hide none.
void StageCanvas::showToolTip(QPoint pointer) {
    const QPoint corner = look_.overlay ? QPoint(width(), pointer.y()) : pointer;
    QToolTip::showText(mapToGlobal(corner), toolTipAt(pointer), this);
}

// An overlay's words are the point of pointing, so they come without the usual wait.
bool StageCanvas::event(QEvent* event) {
    if (timeline_->instance().stackCount() == 0) {
        return QWidget::event(event);
    }
    if (event->type() == QEvent::ToolTip) {
        showToolTip(static_cast<QHelpEvent*>(event)->pos());
        return true;
    }
    if (event->type() == QEvent::MouseMove && look_.overlay) {
        showToolTip(static_cast<QMouseEvent*>(event)->pos());
    }
    return QWidget::event(event);
}

void StageCanvas::paintEvent(QPaintEvent* /*event*/) {
    if (timeline_->instance().stackCount() > 0) {
        QPainter painter(this);
        frame().paint(painter, look_.overlay.get());
    }
    paintFocusRing(this);
}

} // namespace poppush
