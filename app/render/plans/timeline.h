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

    /// Its only scene is goalScene().
    static Timeline ofGoal(Instance instance);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] const ObjectStyles& styles() const { return styles_; }
    /// With room for the start, the goal and every step.
    [[nodiscard]] const BoardShape& shape() const { return shape_; }
    [[nodiscard]] int length() const { return static_cast<int>(steps_.size()); }
    [[nodiscard]] const Step& step(int index) const { return steps_[index]; }
    [[nodiscard]] Plan plan() const;
    /// Those that have left count as settled.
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

    /// Who leaves once so many moves are made, in order. With 0, those who need no move.
    [[nodiscard]] std::span<const Departure> departuresAfter(int moves) const;
    /// How many have left by then.
    [[nodiscard]] int goneAfter(int moves) const;
    /// The first to leave later than that, and the moves made by then.
    [[nodiscard]] std::optional<std::pair<Departure, int>> departureBeyond(int moves) const;
    /// How long the move takes to watch: 1, and more if objects leave with it.
    [[nodiscard]] double durationOf(int index) const;

    /// Without those who have left, also at 0 moves.
    [[nodiscard]] Arrangement arrangementAfter(int moves) const;
    /// `position` counts moves made: 2.5 is halfway through the third.
    /// Objects leave in the last part of a move's time, and before the first move in the first part of its
    /// time.
    [[nodiscard]] Scene sceneAt(double position) const;
    /// The goal as a picture, with no gripper and no marks of what is settled.
    [[nodiscard]] Scene goalScene() const;

private:
    void linkSteps();
    void letLeave(Arrangement& arrangement, std::vector<int>& settled);
    [[nodiscard]] double leavingTimeAfter(int moves) const;
    /// Between moves. `leaving` runs from 0 to 1, when all who leave then are out of sight.
    [[nodiscard]] Scene sceneAfter(int moves, double leaving = 1) const;

    Instance instance_;
    Rules rules_;
    ObjectStyles styles_;
    BoardShape shape_;
    std::vector<Phase> phases_;
    std::vector<PhaseOutline> outlines_; ///< One for each phase, or none.
    std::vector<int> aimStacks_;
    std::vector<Step> steps_;
    std::vector<Departure> departures_;
    std::vector<int> departureMoves_; ///< For each, the moves made by then.
    int settledAtStart_ = 0;
    int settledAtEnd_ = 0;
    bool isGoalPicture_ = false;
    int checkpointSpacing_;
    std::vector<Arrangement> checkpoints_;
};

} // namespace poppush
