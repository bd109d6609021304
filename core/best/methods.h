// The methods that take turns in the `best` solver.
#pragma once

#include "core/runtime/run.h"
#include "core/runtime/workers.h"

#include <memory>

namespace poppush {

class Method {
public:
    /// One that works out its share as it goes gives none.
    explicit Method(double share = 0) : share_(share) {}
    virtual ~Method() = default;

    /// Does a piece of work, and returns how much, in counted microseconds.
    virtual std::int64_t takeTurn() = 0;
    /// Its claim on the work beside the other methods. At 0 it has no more to give.
    [[nodiscard]] virtual double share() const { return share_; }
    /// What its first turn costs. That turn is put off until its share of the work so far covers the cost, so
    /// that an easy instance never pays it.
    [[nodiscard]] virtual std::int64_t firstTurnWork() const { return 0; }
    /// Whether it needs ever more memory.
    [[nodiscard]] virtual bool grows() const { return true; }

private:
    double share_;
};

struct MethodKind {
    std::string_view name;
    Properties needs;
    bool needsPlan; ///< It can begin only when the run has one.
    /// Both arguments must outlive the method.
    std::unique_ptr<Method> (*start)(Workers&, Run&);
    bool (*takesSize)(const Problem&) = [](const Problem&) { return true; };
};

template <class Kind>
std::unique_ptr<Method> startMethod(Workers& workers, Run& run) {
    return std::make_unique<Kind>(workers, run);
}

/// The methods that need a goal with one place for each name, as far as they apply.
std::vector<MethodKind> fixedGoalMethodsFor(const Problem& problem);

/// All that apply to the problem's rules and size.
std::vector<MethodKind> methodsFor(const Problem& problem);

} // namespace poppush
