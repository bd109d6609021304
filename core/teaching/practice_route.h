// A plan that is cheap to copy, to follow and to extend at the front. The arrangements that a student visits
// lie next to one another, so their best plans share all but their first few moves.
#pragma once

#include <poppush/plan.h>

#include <memory>

namespace poppush {

class PracticeRoute {
public:
    explicit PracticeRoute(Plan plan = {}) : shared_(std::make_shared<const Plan>(std::move(plan))) {}

    [[nodiscard]] int length() const { return static_cast<int>(lead_.size() + shared_->size()) - made_; }
    /// The route must not be empty.
    [[nodiscard]] Move first() const { return lead_.empty() ? (*shared_)[made_] : lead_.back(); }
    [[nodiscard]] bool beginsWith(Move move) const { return length() > 0 && first() == move; }

    [[nodiscard]] Plan plan() const {
        Plan whole(lead_.rbegin(), lead_.rend());
        whole.insert(whole.end(), shared_->begin() + made_, shared_->end());
        return whole;
    }

    /// The route from where `move` leads: the rest of this one, or back and then all of it.
    [[nodiscard]] PracticeRoute after(Move move) const {
        PracticeRoute next = *this;
        if (!beginsWith(move)) {
            next.lead_.push_back({move.to, move.from});
        } else if (lead_.empty()) {
            ++next.made_;
        } else {
            next.lead_.pop_back();
        }
        return next;
    }

private:
    Plan lead_; ///< Comes before the shared moves, last first.
    std::shared_ptr<const Plan> shared_;
    int made_ = 0;
};

} // namespace poppush
