// One reading of a text, to be weighed against the others.
#pragma once

#include "app/files/plans/plan_file.h"

#include <optional>

namespace poppush::finding {

/// Stands for a move that the text does not tell. It is illegal, so no plan holds with it.
inline constexpr Move untoldMove{0, 0};

struct Candidate {
    PlanFile file;
    bool isValid = false;
    int evidence = 0;       ///< How much of the text bears the reading out: about two for each good move.
    bool isCertain = false; ///< The text is a plan in this form, right or wrong, and no chance likeness.
    bool isRough = false;   ///< The text leaves open which empty stack a move takes.
    int firstLine = 0;
    int lastLine = 0;
};

/// Keeps the best of the readings that it is offered, and the first of equals.
class BestCandidate {
public:
    /// Throws AmbiguousPlan for a second plan that reaches the goal.
    void offer(Candidate candidate) {
        if (isValid() && candidate.isValid && candidate.file.plan != best_->file.plan && !candidate.isRough &&
            !best_->isRough && AmbiguousPlan::canBeAsked(best_->file.reading, candidate.file.reading)) {
            throw AmbiguousPlan(best_->file.reading, candidate.file.reading);
        }
        if (!best_ || (!isValid() && (candidate.isValid || candidate.evidence > best_->evidence))) {
            best_ = std::move(candidate);
        }
    }

    [[nodiscard]] bool isValid() const { return best_ && best_->isValid; }
    [[nodiscard]] int evidence() const { return best_ ? best_->evidence : 0; }
    std::optional<Candidate> take() { return std::move(best_); }

private:
    std::optional<Candidate> best_;
};

/// The one that is decided, or else both.
template <class Choice>
std::vector<Choice> choicesOf(const std::optional<Choice>& decided, Choice usual, Choice other) {
    return decided ? std::vector{*decided} : std::vector{usual, other};
}

} // namespace poppush::finding
