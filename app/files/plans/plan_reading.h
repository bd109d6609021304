// What a plan's text may leave open, and so has to be guessed or asked.
#pragma once

#include <poppush/instance.h>

#include <optional>

namespace poppush {

enum class PlanForm { Moves, Arrangements };
enum class StackOrder { BottomFirst, TopFirst };
enum class PlanDirection { StartFirst, GoalFirst };

/// From a caller, what is set is decided and the rest is guessed. In a result, what is set was used, and the
/// rest does not apply to that text.
struct PlanReading {
    std::optional<PlanForm> form{};
    std::optional<int> firstStack{}; ///< 0 or 1.
    std::optional<StackOrder> stackOrder{};
    std::optional<PlanDirection> direction{};

    bool operator==(const PlanReading&) const = default;
};

/// Two readings give different plans, and both reach the goal. what() names the command line's option.
class AmbiguousPlan : public InputError {
public:
    /// They differ in the first member that both have set.
    AmbiguousPlan(const PlanReading& one, const PlanReading& other);

    [[nodiscard]] const PlanReading& one() const { return one_; }
    [[nodiscard]] const PlanReading& other() const { return other_; }

    /// Whether a choice tells the two apart.
    static bool canBeAsked(const PlanReading& one, const PlanReading& other);

private:
    PlanReading one_;
    PlanReading other_;
};

} // namespace poppush
