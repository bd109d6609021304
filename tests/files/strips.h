// A small planner for STRIPS with types and one action. It knows PDDL, and nothing of stacks.
// It throws std::runtime_error for a name that is illegal, repeated, undeclared or of the wrong type.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace poppush::testing {

class StripsTask {
public:
    using Fact = std::vector<std::string>;
    using State = std::set<Fact>;
    using Binding = std::map<std::string, std::string>;

    struct Step {
        Binding binding;
        State after;
    };

    StripsTask(const std::string& domain, const std::string& problem);

    [[nodiscard]] const State& start() const { return start_; }
    [[nodiscard]] bool isGoal(const State& state) const;
    /// Every ground action that applies.
    [[nodiscard]] std::vector<Step> steps(const State& state) const;
    [[nodiscard]] std::optional<int> shortestLength() const;

private:
    void requireWellTyped(const Fact& fact) const;

    std::map<std::string, std::string> typeOf_; ///< Of objects and the action's parameters.
    std::map<std::string, std::vector<std::string>> predicates_;
    std::vector<Fact> preconditions_;
    std::vector<Fact> adds_;
    std::vector<Fact> deletes_;
    State start_;
    State goal_;
};

} // namespace poppush::testing
