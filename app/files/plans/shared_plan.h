// A plan's moves, held once however many documents, undo steps and threads keep them. A plan can have
// millions, so copying it, comparing it with a copy and asking again whether it reaches the goal must cost
// next to nothing.
#pragma once

#include <poppush/plan.h>

#include <memory>

namespace poppush {

class SharedPlan {
public:
    SharedPlan(Plan moves = {});
    SharedPlan(std::initializer_list<Move> moves) : SharedPlan(Plan(moves)) {}
    // Declared so that moving copies too, and leaves no plan without its moves.
    SharedPlan(const SharedPlan&) = default;
    SharedPlan& operator=(const SharedPlan&) = default;
    ~SharedPlan() = default;

    [[nodiscard]] const Plan& moves() const;
    operator const Plan&() const { return moves(); }
    [[nodiscard]] std::size_t size() const { return moves().size(); }
    [[nodiscard]] bool empty() const { return moves().empty(); }

    /// By replay. All copies of a long plan share its last answers, so a worker can ask ahead for the window.
    [[nodiscard]] bool reachesGoal(const Instance& instance) const;

    bool operator==(const SharedPlan& other) const {
        return shared_ == other.shared_ || moves() == other.moves();
    }

private:
    struct Shared;

    std::shared_ptr<Shared> shared_;
};

} // namespace poppush
