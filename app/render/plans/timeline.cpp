#include "app/render/plans/timeline.h"

#include "core/constructive/recognition.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace poppush {

// A checkpoint for each objectCount() moves keeps them no larger than the plan, and replaying from one
// no slower than copying it.
Timeline::Timeline(Instance instance, const Plan& plan, std::vector<Phase> phases,
                   const ProgressSink& onProgress)
    : instance_(std::move(instance)), rules_(instance_), styles_(objectStyles(instance_, Theme())),
      phases_(std::move(phases)), checkpointSpacing_(std::max(256, instance_.objectCount())) {
    Arrangement arrangement = instance_.start;
    std::vector<int> settled = rules_.settledCounts(arrangement);
    settledAtStart_ = std::reduce(settled.begin(), settled.end());
    checkpoints_.push_back(arrangement);
    steps_.reserve(plan.size());
    for (const Move move : plan) {
        const ObjectId object = rules_.apply(arrangement, move);
        const SettledChange change = rules_.updateSettled(settled, arrangement, move);
        steps_.push_back({move, object, change.settles, change.unsettles});
        if (length() % checkpointSpacing_ == 0) {
            checkpoints_.push_back(arrangement);
            reportShare(onProgress, 0.6 * length() / static_cast<double>(plan.size()));
        }
    }
    settledAtEnd_ = std::reduce(settled.begin(), settled.end());
    linkSteps();
    reportShare(onProgress, 0.7);
    if (std::optional<PhasedPlan> built = recogniseConstruction(instance_, plan, phases_)) {
        outlines_ = std::move(built->outlines);
        aimStacks_ = std::move(built->aimStacks);
    }
}

void Timeline::linkSteps() {
    std::vector<int> nextOfObject(instance_.objectCount(), -1);
    std::vector<int> nextAtStack(instance_.stackCount(), -1);
    for (int index = length() - 1; index >= 0; --index) {
        Step& step = steps_[index];
        step.nextOfObject = std::exchange(nextOfObject[step.object], index);
        step.nextAtSource = std::exchange(nextAtStack[step.move.from], index);
        nextAtStack[step.move.to] = index;
    }
}

Plan Timeline::plan() const {
    Plan moves(steps_.size());
    std::ranges::transform(steps_, moves.begin(), &Step::move);
    return moves;
}

const Phase* Timeline::phaseOf(int index) const {
    const auto next = std::ranges::upper_bound(phases_, index, {}, &Phase::firstMove);
    return next == phases_.begin() ? nullptr : &*std::prev(next);
}

const PhaseOutline* Timeline::outlineOf(int index) const {
    return outlines_.empty() ? nullptr : &outlines_[phaseOf(index) - phases_.data()];
}

StackRoles Timeline::rolesIn(int index) const {
    const PhaseOutline* outline = outlineOf(index);
    if (outline == nullptr) {
        return {};
    }
    StackRoles roles{std::vector(instance_.stackCount(), StackRole::None), {}};
    for (const int stack : outline->left) {
        roles.stacks[stack] = StackRole::Left;
    }
    for (const int stack : outline->right) {
        roles.stacks[stack] = StackRole::Right;
    }
    if (!outline->left.empty()) {
        roles.aimStacks = aimStacks_;
    }
    if (outline->buffer >= 0) {
        roles.stacks[outline->buffer] = StackRole::Buffer;
    }
    if (outline->stack >= 0) {
        roles.stacks[outline->stack] = outline->buffer >= 0 ? StackRole::Sorting : StackRole::Building;
    }
    return roles;
}

int Timeline::phaseBorderBefore(double position) const {
    const auto next = std::ranges::lower_bound(phases_, position, std::less<>(), &Phase::firstMove);
    return next == phases_.begin() ? 0 : std::prev(next)->firstMove;
}

int Timeline::phaseBorderAfter(double position) const {
    const auto next = std::ranges::upper_bound(phases_, position, std::less<>(), &Phase::firstMove);
    return next == phases_.end() ? length() : next->firstMove;
}

Arrangement Timeline::arrangementAfter(int moves) const {
    const int checkpoint = moves / checkpointSpacing_;
    Arrangement arrangement = checkpoints_[checkpoint];
    for (int index = checkpoint * checkpointSpacing_; index < moves; ++index) {
        rules_.apply(arrangement, steps_[index].move);
    }
    return arrangement;
}

Timeline Timeline::ofGoal(Instance instance) {
    instance.start = instance.goal;
    Timeline goal(std::move(instance));
    goal.isGoalPicture_ = true;
    return goal;
}

Scene Timeline::sceneAt(double position) const {
    const auto made = static_cast<int>(position);
    Scene scene;
    scene.arrangement = arrangementAfter(made);
    scene.settledCounts =
        isGoalPicture_ ? std::vector<int>(scene.arrangement.size()) : rules_.settledCounts(scene.arrangement);
    scene.gripperStack = made > 0 ? steps_[made - 1].move.to : 0;
    scene.movesMade = made;
    scene.hasGripper = !isGoalPicture_;
    scene.progress = position - made;
    if (scene.progress > 0) {
        scene.move = steps_[made].move;
    }
    return scene;
}

} // namespace poppush
