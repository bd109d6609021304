// A plan's review as Compare shows it: the moves to mark, and what to say of each.
#pragma once

#include "app/render/boards/object_style.h"
#include "core/analysis/plan_review.h"

#include <QCoreApplication>

namespace poppush {

class ShownReview {
    Q_DECLARE_TR_FUNCTIONS(ShownReview)

public:
    /// Spare moves are marked only once it is clear that some proofs will not come.
    ShownReview(PlanReview review, bool isFinal);

    [[nodiscard]] const PlanReview& review() const { return review_; }
    [[nodiscard]] bool isFinal() const { return isFinal_; }
    /// Counted from 0, in order.
    [[nodiscard]] const std::vector<int>& marked() const { return marked_; }
    /// Null if that move is only spare, or not marked at all.
    [[nodiscard]] const CostlyMove* costly(int index) const;

    /// Of a marked move: "Move 7 costs 2: it buries C, which is needed next. Stack 2 → 4 keeps to a shortest
    /// plan."
    [[nodiscard]] QString remark(int index, const ObjectStyles& styles) const;
    /// "5 costly moves" or "20 spare moves". Empty if none is marked.
    [[nodiscard]] QString standing() const;
    /// With the tally of its moves.
    [[nodiscard]] QString summary() const;

private:
    PlanReview review_;
    bool isFinal_;
    std::vector<int> marked_;
};

} // namespace poppush
