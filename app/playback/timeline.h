// A plan prepared for watching. Checkpoints along it make any step quick to reach, however long it is.
#pragma once

#include "app/drawing/object_style.h"
#include "app/drawing/scene.h"

#include <poppush/plan.h>

namespace poppush {

class Timeline {
public:
    struct Step {
        Move move;
        ObjectId object = 0;
        bool settles = false; ///< The object lands where the goal wants it, on settled objects only.
    };

    /// The plan must be legal. With no plan, the timeline holds just the start.
    explicit Timeline(Instance instance = {}, const Plan& plan = {}, std::vector<Phase> phases = {});

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const ObjectStyles& styles() const { return styles_; }
    [[nodiscard]] int length() const { return static_cast<int>(steps_.size()); }
    [[nodiscard]] const Step& step(int index) const { return steps_[index]; }
    /// Null if the plan has no phases.
    [[nodiscard]] const Phase* phaseOf(int index) const;

    [[nodiscard]] Arrangement arrangementAfter(int moves) const;
    /// `position` counts moves made: 2.5 is halfway through the third.
    [[nodiscard]] Scene sceneAt(double position) const;

private:
    Instance instance_;
    ObjectStyles styles_;
    std::vector<Phase> phases_;
    std::vector<Step> steps_;
    int checkpointSpacing_;
    std::vector<Arrangement> checkpoints_;
};

} // namespace poppush
