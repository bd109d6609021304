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
      shape_(boardShapeOf(instance_)), phases_(std::move(phases)),
      checkpointSpacing_(std::max(256, instance_.objectCount())) {
    Arrangement arrangement = instance_.start;
    std::vector<int> settled = rules_.settledCounts(arrangement);
    letLeave(arrangement, settled);
    settledAtStart_ = std::reduce(settled.begin(), settled.end(), goneAfter(0));
    checkpoints_.push_back(arrangement);
    steps_.reserve(plan.size());
    for (const Move move : plan) {
        const ObjectId object = Rules::carry(arrangement, move);
        const SettledChange change = rules_.updateSettled(settled, arrangement, move);
        steps_.push_back({move, object, change.settles, change.unsettles});
        shape_.include({move.to, Rules::heightOf(arrangement, move.to) - 1});
        letLeave(arrangement, settled);
        if (length() % checkpointSpacing_ == 0) {
            checkpoints_.push_back(arrangement);
            reportShare(onProgress, 0.6 * length() / static_cast<double>(plan.size()));
        }
    }
    settledAtEnd_ = std::reduce(settled.begin(), settled.end(), goneAfter(length()));
    linkSteps();
    reportShare(onProgress, 0.7);
    if (!rules_.offers(allProperties)) {
        return; // No construction takes it.
    }
    if (std::optional<PhasedPlan> built = recogniseConstruction(instance_, plan, phases_)) {
        outlines_ = std::move(built->outlines);
        aimStacks_ = std::move(built->aimStacks);
    }
}

void Timeline::letLeave(Arrangement& arrangement, std::vector<int>& settled) {
    if (!rules_.hasExits()) {
        return;
    }
    for (const Departure& departure : rules_.letLeave(arrangement)) {
        departures_.push_back(departure);
        departureMoves_.push_back(length());
        settled[departure.from.stack] = std::min(settled[departure.from.stack], departure.from.height);
    }
}

void Timeline::linkSteps() {
    std::vector<int> nextOfObject(instance_.objectCount(), -1);
    std::vector<int> nextAtStack(instance_.stackCount(), -1);
    for (int index = length() - 1; index >= 0; --index) {
        Step& step = steps_[index];
        step.nextOfObject = std::exchange(nextOfObject[step.object], index);
        // Where copies compete for a place, only the end tells that this one has it.
        step.settles = step.settles || (step.nextOfObject < 0 && reachesGoal());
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
    Timeline goal(std::move(instance));
    goal.isGoalPicture_ = true;
    return goal;
}

int Timeline::goneAfter(int moves) const {
    return static_cast<int>(std::ranges::upper_bound(departureMoves_, moves) - departureMoves_.begin());
}

std::span<const Departure> Timeline::departuresAfter(int moves) const {
    return {departures_.data() + goneAfter(moves - 1), departures_.data() + goneAfter(moves)};
}

std::optional<std::pair<Departure, int>> Timeline::departureBeyond(int moves) const {
    const int gone = goneAfter(moves);
    return gone < std::ssize(departures_) ? std::optional(std::pair(departures_[gone], departureMoves_[gone]))
                                          : std::nullopt;
}

double Timeline::leavingTimeAfter(int moves) const {
    const auto count = static_cast<double>(departuresAfter(moves).size());
    return count == 0 ? 0 : std::min(0.4 + 0.3 * count, 3.0);
}

double Timeline::durationOf(int index) const {
    return (index == 0 ? leavingTimeAfter(0) : 0) + 1 + leavingTimeAfter(index + 1);
}

Scene Timeline::goalScene() const {
    return {.arrangement = instance_.goal,
            .settledCounts = std::vector<int>(instance_.goal.size()),
            .move = {},
            .hasGripper = false,
            .isGoal = true};
}

Scene Timeline::sceneAfter(int moves, double leaving) const {
    Scene scene;
    scene.arrangement = arrangementAfter(moves);
    scene.settledCounts = rules_.settledCounts(scene.arrangement);
    scene.gripperStack = moves > 0 ? steps_[moves - 1].move.to : 0;
    scene.movesMade = moves;

    // Each sets off while the one before it is still on its way.
    constexpr double headStart = 0.43;
    const std::span<const Departure> departures =
        leaving < 1 ? departuresAfter(moves) : std::span<const Departure>();
    double progress = leaving * (1 + headStart * (static_cast<double>(departures.size()) - 1));
    for (const Departure& departure : departures) {
        if (progress < 1) {
            scene.leavers.push_back({departure.object, departure.from, std::max(0.0, progress)});
        }
        progress -= headStart;
    }
    scene.nextTurn = scene.leavers.empty() ? styles_.nextTurnIn(scene.arrangement)
                                           : styles_[scene.leavers.front().object].turn;
    return scene;
}

Scene Timeline::sceneAt(double position) const {
    if (isGoalPicture_) {
        return goalScene();
    }
    const auto made = static_cast<int>(position);
    if (position == made) {
        return sceneAfter(made, made == 0 ? 0 : 1);
    }
    const double opening = made == 0 ? leavingTimeAfter(0) : 0;
    const double time = (position - made) * durationOf(made) - opening;
    if (time <= 0) {
        return sceneAfter(0, 1 + time / opening);
    }
    if (time >= 1) {
        return sceneAfter(made + 1, (time - 1) / leavingTimeAfter(made + 1));
    }
    Scene scene = sceneAfter(made);
    scene.move = steps_[made].move;
    scene.progress = time;
    return scene;
}

} // namespace poppush
