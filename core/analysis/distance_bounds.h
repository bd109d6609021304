// What is proven of the moves left from each arrangement along some paths, for practice and for reviews.
//
// A move's cost is how much longer it makes the best possible finish: 1 + moves left after - moves left
// before. A move that can be taken back costs 0, 1 or 2. Any other can cost more, or lead to a dead end.
// Bounds are kept by arrangement, never by move number, so an answer that comes late cannot land on the wrong
// move, and paths that cross share what they know. No move gains more than one, which carries bounds along
// and often spares a search.
#pragma once

#include "core/analysis/move_reasons.h"

#include <poppush/solve.h>

#include <map>
#include <memory>

namespace poppush {

/// A plan that is cheap to copy, to follow and to extend at the front. The arrangements along a path
/// lie next to one another, so their best plans share all but their first few moves.
class SharedRoute {
public:
    explicit SharedRoute(Plan plan = {}) : shared_(std::make_shared<const Plan>(std::move(plan))) {}

    [[nodiscard]] int length() const { return static_cast<int>(lead_.size() + shared_->size()) - made_; }
    /// The route must not be empty.
    [[nodiscard]] Move first() const { return lead_.empty() ? (*shared_)[made_] : lead_.back(); }
    [[nodiscard]] std::optional<Move> firstIfAny() const {
        return length() > 0 ? std::optional(first()) : std::nullopt;
    }
    [[nodiscard]] bool beginsWith(Move move) const { return length() > 0 && first() == move; }

    [[nodiscard]] Plan plan() const {
        Plan whole(lead_.rbegin(), lead_.rend());
        whole.insert(whole.end(), shared_->begin() + made_, shared_->end());
        return whole;
    }

    /// Without its first move.
    [[nodiscard]] SharedRoute rest() const {
        SharedRoute next = *this;
        if (lead_.empty()) {
            ++next.made_;
        } else {
            next.lead_.pop_back();
        }
        return next;
    }

    [[nodiscard]] SharedRoute ledBy(Move move) const {
        SharedRoute longer = *this;
        longer.lead_.push_back(move);
        return longer;
    }

private:
    Plan lead_; ///< Comes before the shared moves, last first.
    std::shared_ptr<const Plan> shared_;
    int made_ = 0;
};

/// Proven bounds on a number of moves.
struct MoveBounds {
    static constexpr int unbounded = 1 << 29;

    int least = 0;
    int most = unbounded;

    [[nodiscard]] bool isExact() const { return least == most; }
    [[nodiscard]] bool isBounded() const { return most < unbounded; }
    /// Of the moves left: no plan exists from there. Of a cost: there was one before, and is none after.
    [[nodiscard]] bool isDeadEnd() const { return least >= unbounded; }
    bool operator==(const MoveBounds&) const = default;
};

/// The bounds on `made` + after - before: what so many moves have lost together. At a dead end,
/// nothing is left to lose.
MoveBounds lossBetween(MoveBounds before, MoveBounds after, int made);

class DistanceBounds {
public:
    struct Known {
        int lowerBound = 0;               ///< MoveBounds::unbounded at a dead end.
        std::optional<SharedRoute> route; ///< The shortest way to the goal found so far.
        int effortSpent = 0;              ///< For the owner, so that it does not repeat a search.

        [[nodiscard]] MoveBounds movesLeft() const {
            return {lowerBound, route ? route->length() : MoveBounds::unbounded};
        }
        /// From the arrangement that `move` leaves to come here. Both return whether anything was new.
        bool inheritFromParent(const Known& parent, Move move);
        /// From the one that `move` leads to.
        bool inheritFromChild(const Known& child, Move move);
    };
    /// An arrangement and what is known of it. It stays in place as long as the bounds live.
    using Node = std::pair<const Arrangement, Known>;

    struct Path {
        std::vector<Node*> nodes; ///< One more than there are moves.
        Plan moves;
        std::vector<bool> canTakeBack{}; ///< For each move.

        /// `index` counts from 0.
        [[nodiscard]] MoveBounds costOf(int index) const;
        /// The move must be proven to cost something.
        [[nodiscard]] Fault faultOf(int index, const Rules& rules) const;
        /// The first node that is proven to be one.
        [[nodiscard]] std::optional<int> firstDeadEnd() const;
        void dropLastMove();
        /// Carries bounds and routes from neighbour to neighbour. Returns whether anything was new.
        bool propagate();
    };

    /// The instance must be valid.
    explicit DistanceBounds(Instance instance);
    DistanceBounds(const DistanceBounds&) = delete;
    DistanceBounds& operator=(const DistanceBounds&) = delete;

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Rules& rules() const { return rules_; }

    Node& opening() { return findOrAdd(openingOf(instance_)); }
    Node& findOrAdd(const Arrangement& arrangement);
    /// The move must be legal.
    void extend(Path& path, Move move);
    /// `lowerBound` must be proven. A plan that fails its replay is ignored.
    void learn(const Arrangement& from, int lowerBound, const Plan& plan);
    void learn(const Arrangement& from, const SolveResult& result);

private:
    Instance instance_;
    Rules rules_;
    std::map<Arrangement, Known> known_;
};

} // namespace poppush
