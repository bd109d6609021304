#include "app/pages/practice/practice_picture.h"

#include "app/render/boards/board_forms.h"
#include "app/render/boards/board_painter.h"
#include "app/render/boards/goal_card.h"

#include <QPainterPath>

#include <cmath>

namespace poppush {
namespace {

/// The top object for `above` 0, and the slot on it for 1.
QRectF topRect(const BoardLayout& layout, const Arrangement& stacks, int stack, int above = 0) {
    return layout.objectRect({stack, static_cast<int>(stacks[stack].size()) - 1 + above});
}

/// Across and down, but straight there from within the stack.
QPainterPath wayDown(const BoardLayout& layout, QPointF from, QPointF slot) {
    QPainterPath path(from);
    if (std::abs(from.x() - slot.x()) > layout.pitch() / 2) {
        path.lineTo(slot.x(), from.y());
    }
    path.lineTo(slot);
    return path;
}

void paintHint(BoardPainter& board, const BoardLayout& layout, const Arrangement& stacks, Move hint,
               const ObjectStyles& styles, const Theme& theme) {
    const QRectF from = bodyIn(topRect(layout, stacks, hint.from), styles, stacks[hint.from].back());
    const QRectF to = bodyIn(topRect(layout, stacks, hint.to, 1), styles, stacks[hint.from].back());
    QPainterPath path({from.center().x(), from.top()});
    path.lineTo(holdingPoint(layout, hint.from));
    path.lineTo(holdingPoint(layout, hint.to));
    path.lineTo(to.center().x(), to.top());
    board.route(path);
    board.gap(to, theme.accent);
    board.outline(from.adjusted(-2, -2, 2, 2), theme.accent);
}

/// One after another, while the gripper waits.
void paintLeaving(QPainter& painter, const BoardLayout& layout, const PracticePicture& picture, Scene scene,
                  const Theme& theme) {
    const Timeline& timeline = *picture.timeline;
    const std::span<const Departure> departures = timeline.departuresAfter(scene.movesMade);
    double progress = picture.leaving * static_cast<double>(departures.size());
    for (const Departure& departure : departures) {
        if (progress < 1) {
            scene.leavers.push_back({departure.object, departure.from, std::max(0.0, progress)});
        }
        progress -= 1;
    }
    if (!scene.leavers.empty()) {
        scene.nextTurn = timeline.styles()[scene.leavers.front().object].turn;
    }
    scene.gripperStack = picture.gripperStack;
    paintScene(painter, layout, scene, timeline.styles(), theme);
}

} // namespace

QPointF holdingPoint(const BoardLayout& layout, int stack) {
    return {layout.stackRect(stack).center().x(), layout.carryY()};
}

void paintPractice(QPainter& painter, const BoardLayout& layout, const PracticePicture& picture,
                   const Theme& theme) {
    const Timeline& timeline = *picture.timeline;
    const Scene scene = timeline.sceneAt(picture.position);
    if (picture.isPlayback) {
        paintScene(painter, layout, scene, timeline.styles(), theme);
        return;
    }

    const bool isLanding = !picture.source && picture.landing < 1;
    if (!picture.source && !isLanding && picture.leaving < 1) {
        paintLeaving(painter, layout, picture, scene, theme);
        return;
    }
    Arrangement stacks = scene.arrangement;
    if (isLanding) { // No one leaves before the object has landed.
        stacks = timeline.arrangementAfter(scene.movesMade - 1);
        Rules::carry(stacks, timeline.step(scene.movesMade - 1).move);
    }
    const std::optional<int> aloft = isLanding ? scene.gripperStack : picture.source;
    Arrangement resting = stacks;
    std::vector<int> settled = scene.settledCounts;
    if (aloft) {
        resting[*aloft].pop_back();
        settled[*aloft] = std::min(settled[*aloft], static_cast<int>(resting[*aloft].size()));
    }
    BoardPainter board(painter, layout, timeline.styles(), theme);
    board.stacks();
    board.objects(resting, settled);
    if (picture.hint) {
        paintHint(board, layout, stacks, *picture.hint, timeline.styles(), theme);
    } else if (picture.aim && !aloft) {
        const Position slot = positionsAmong(stacks, timeline.instance().objectCount())[*picture.aim];
        board.outline(bodyIn(layout.objectRect(slot), timeline.styles(), *picture.aim).adjusted(-2, -2, 2, 2),
                      theme.accent);
    }

    QPointF gripper = holdingPoint(layout, picture.gripperStack);
    if (isLanding) {
        const QPointF centre =
            wayDown(layout, layout.fromGrid(picture.droppedAt), topRect(layout, stacks, *aloft).center())
                .pointAtPercent(picture.landing);
        board.object(stacks[*aloft].back(), layout.objectRectAround(centre));
        gripper.setX(centre.x());
    } else if (aloft) {
        if (picture.gripperStack == *aloft ||
            timeline.rules().canDrop(stacks, {*aloft, picture.gripperStack})) {
            board.gap(bodyIn(topRect(layout, resting, picture.gripperStack, 1), timeline.styles(),
                             stacks[*aloft].back()),
                      theme.mutedText);
        }
        if (picture.draggedTo) {
            gripper = layout.fromGrid(*picture.draggedTo);
        }
        board.object(stacks[*aloft].back(), layout.objectRectAround(gripper));
    }
    board.gripper(gripper, picture.source.has_value());
}

void paintPracticeGoal(QPainter& painter, const BoardLayout& layout, const Timeline& timeline,
                       double position, const Theme& theme) {
    const Instance& instance = timeline.instance();
    if (traitsOf(instance.match).hasGoal) {
        BoardPainter(painter, layout, timeline.styles(), theme).goal(instance.goal);
    } else {
        paintGoalCard(painter, layout.view(), instance, timeline.styles(), theme,
                      timeline.goneAfter(static_cast<int>(position)));
    }
}

} // namespace poppush
