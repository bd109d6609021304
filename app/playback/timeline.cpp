#include "app/playback/timeline.h"

#include <algorithm>

namespace poppush {

// A checkpoint for each objectCount() moves keeps them no larger than the plan, and replaying from one
// no slower than copying it.
Timeline::Timeline(Instance instance, const Plan& plan, std::vector<Phase> phases)
    : instance_(std::move(instance)), styles_(objectStyles(instance_, screenTheme())),
      phases_(std::move(phases)), checkpointSpacing_(std::max(256, instance_.objectCount())) {
    const std::vector<Position> goals = positionsOf(instance_.goal);
    Arrangement arrangement = instance_.start;
    std::vector<int> settled = settledCounts(instance_, arrangement);
    checkpoints_.push_back(arrangement);
    steps_.reserve(plan.size());
    for (const Move move : plan) {
        const auto height = static_cast<int>(arrangement[move.to].size());
        const ObjectId object = applyMove(arrangement, move);
        const bool settles = settled[move.to] == height && goals[object].stack == move.to &&
                             (instance_.match == Match::ByStack || goals[object].height == height);
        settled[move.from] = std::min(settled[move.from], static_cast<int>(arrangement[move.from].size()));
        settled[move.to] += settles ? 1 : 0;
        steps_.push_back({move, object, settles});
        if (length() % checkpointSpacing_ == 0) {
            checkpoints_.push_back(arrangement);
        }
    }
}

const Phase* Timeline::phaseOf(int index) const {
    const auto next = std::ranges::upper_bound(phases_, index, {}, &Phase::firstMove);
    return next == phases_.begin() ? nullptr : &*std::prev(next);
}

Arrangement Timeline::arrangementAfter(int moves) const {
    const int checkpoint = moves / checkpointSpacing_;
    Arrangement arrangement = checkpoints_[checkpoint];
    for (int index = checkpoint * checkpointSpacing_; index < moves; ++index) {
        applyMove(arrangement, steps_[index].move);
    }
    return arrangement;
}

Scene Timeline::sceneAt(double position) const {
    const auto made = static_cast<int>(position);
    Scene scene;
    scene.arrangement = arrangementAfter(made);
    scene.settledCounts = settledCounts(instance_, scene.arrangement);
    scene.gripperStack = made > 0 ? steps_[made - 1].move.to : 0;
    scene.progress = position - made;
    if (scene.progress > 0) {
        scene.move = steps_[made].move;
    }
    return scene;
}

} // namespace poppush
