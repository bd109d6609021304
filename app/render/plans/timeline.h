// A plan prepared for watching. Checkpoints along it make any step quick to reach, however long it is.
#pragma once

#include "app/files/text/progress_sink.h"
#include "app/render/boards/object_style.h"
#include "app/render/boards/scene.h"
#include "app/render/boards/stack_roles.h"
#include "core/constructive/phased_plan.h"
#include "core/model/rules.h"

#include <poppush/plan.h>

namespace poppush {

class Timeline {
public:
    struct Step {
        Move move;
        ObjectId object = 0;
        bool settles = false;   ///< The object lands where the goal wants it, on settled objects only.
        bool unsettles = false; ///< It was settled before.
        int nextOfObject = -1;  ///< The object's next move, if it has one.
        int nextAtSource = -1;  ///< The next move from or to the stack that it leaves, if there is one.
    };

    /// The plan must be legal. With no plan, the timeline holds just the start. Any thread may make one.
    explicit Timeline(Instance instance = {}, const Plan& plan = {}, std::vector<Phase> phases = {},
                      const ProgressSink& onProgress = {});

    /// The goal as a picture, with no gripper and no marks of what is settled.
    static Timeline ofGoal(Instance instance);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] const ObjectStyles& styles() const { return styles_; }
    [[nodiscard]] int length() const { return static_cast<int>(steps_.size()); }
    [[nodiscard]] const Step& step(int index) const { return steps_[index]; }
    [[nodiscard]] Plan plan() const;
    [[nodiscard]] int settledAtStart() const { return settledAtStart_; }
    [[nodiscard]] int settledAtEnd() const { return settledAtEnd_; }
    [[nodiscard]] bool reachesGoal() const { return settledAtEnd_ == instance_.objectCount(); }

    [[nodiscard]] const std::vector<Phase>& phases() const { return phases_; }
    [[nodiscard]] bool hasPhases() const { return !phases_.empty() && length() > 0; }
    /// Null if the plan has no phases.
    [[nodiscard]] const Phase* phaseOf(int index) const;
    /// Of that move's phase. Null unless the plan is Poly-D's or Poly-LSR's own.
    [[nodiscard]] const PhaseOutline* outlineOf(int index) const;
    /// In that move's phase. They refer to the timeline.
    [[nodiscard]] StackRoles rolesIn(int index) const;
    /// The nearest position at which a phase begins or ends, or else that end of the plan.
    [[nodiscard]] int phaseBorderBefore(double position) const;
    [[nodiscard]] int phaseBorderAfter(double position) const;

    [[nodiscard]] Arrangement arrangementAfter(int moves) const;
    /// `position` counts moves made: 2.5 is halfway through the third.
    [[nodiscard]] Scene sceneAt(double position) const;

private:
    void linkSteps();

    Instance instance_;
    Rules rules_;
    ObjectStyles styles_;
    std::vector<Phase> phases_;
    std::vector<PhaseOutline> outlines_; ///< One for each phase, or none.
    std::vector<int> aimStacks_;
    std::vector<Step> steps_;
    int settledAtStart_ = 0;
    int settledAtEnd_ = 0;
    bool isGoalPicture_ = false;
    int checkpointSpacing_;
    std::vector<Arrangement> checkpoints_;
};

} // namespace poppush
