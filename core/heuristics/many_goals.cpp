#include "core/heuristics/many_goals.h"

#include "core/model/settling.h"

#include <numeric>
#include <utility>

namespace poppush {
namespace {

/// Adds up the moves, and writes the shares if they are wanted.
class Bill {
public:
    Bill(const Board& board, Shares shares) : board_(board), shares_(shares) {}

    [[nodiscard]] int total() const { return total_; }
    /// Null in a search, which wants no reasons.
    [[nodiscard]] Share* shareOf(int stack, int height) const {
        return shares_.empty() ? nullptr : &shares_[board_.slotOf(stack, height)];
    }
    /// One more move for that object.
    void charge(int stack, int height, Cause cause) {
        ++total_;
        if (Share* share = shareOf(stack, height)) {
            ++share->moves;
            share->cause = cause;
        }
    }

private:
    const Board& board_;
    Shares shares_;
    int total_ = 0;
};

/// For the matches that fix stacks. Each label needs some departures and some arrivals. One move makes one of
/// each, but never both in the same stack.
class Traffic {
public:
    Traffic(const Board& board, const Rules& rules)
        : board_(board), rules_(rules), kept_(board.stackCount()), flows_(rules.labelCount() + 1),
          here_(flows_.size()) {
        std::vector<int> spare = rules.spareCopies();
        for (int stack = 0; stack < board.stackCount(); ++stack) {
            kept_[stack] = fittingCount(rules, board, stack, spare, here_);
            // Each stack is judged alone: which copies stay is not known.
            for (const Label label : board.labels(stack).first(kept_[stack])) {
                spare[label] = rules.spareCopies()[label];
            }
            count(stack);
        }
    }

    void chargeTo(Bill& bill) {
        for (Flow& flow : flows_) {
            flow.returns = flow.busiest - std::max(flow.arrivals, flow.departures);
            flow.arrivals -= flow.departures;
        }
        for (int stack = board_.stackCount() - 1; stack >= 0; --stack) {
            for (int height = board_.height(stack) - 1; height >= kept_[stack]; --height) {
                const Label label = board_.at(stack, height);
                bill.charge(stack, height, rules_.isFreeLabel(label) ? Cause::InTheWay : Cause::Direct);
                if (Flow& flow = flows_[label]; flow.busiestStack == stack && flow.returns-- > 0) {
                    bill.charge(stack, height, Cause::InGoalStack);
                }
            }
            chargeExtras(stack, bill);
        }
    }

private:
    struct Flow {
        int departures = 0;
        int arrivals = 0;
        int busiest = 0; ///< The most departures and arrivals of one stack.
        int busiestStack = -1;
        int returns = 0; ///< Second moves that are yet to be charged.
    };

    /// Leaves in `here_`, by label, how many more the goal wants in the stack than can stay.
    void countMissing(int stack) {
        for (const Label label : rules_.wanted(stack)) {
            ++here_[label];
        }
        for (const Label label : board_.labels(stack).first(kept_[stack])) {
            --here_[label];
        }
    }

    void clearHere(int stack) {
        for (const std::span<const Label> labels : {rules_.wanted(stack), board_.labels(stack)}) {
            for (const Label label : labels) {
                here_[label] = 0;
            }
        }
    }

    void count(int stack) {
        countMissing(stack);
        for (const Label label : rules_.wanted(stack)) {
            flows_[label].arrivals += std::max(0, std::exchange(here_[label], 0));
        }
        clearHere(stack);
        countMissing(stack);
        for (const Label label : board_.labels(stack).subspan(kept_[stack])) {
            Flow& flow = flows_[label];
            ++flow.departures;
            here_[label] = std::max(0, here_[label]) + 1;
            if (here_[label] > flow.busiest) {
                flow.busiest = here_[label];
                flow.busiestStack = stack;
            }
        }
        clearHere(stack);
    }

    /// Arrivals that the departures do not cover come from copies that an open stack has to spare.
    void chargeExtras(int stack, Bill& bill) {
        countMissing(stack);
        for (int height = kept_[stack] - 1; height >= 0; --height) {
            const Label label = board_.at(stack, height);
            if (here_[label]++ < 0 && flows_[label].arrivals-- > 0) {
                bill.charge(stack, height, Cause::NeededElsewhere);
            }
        }
        clearHere(stack);
    }

    const Board& board_;
    const Rules& rules_;
    std::vector<int> kept_;
    std::vector<Flow> flows_;
    std::vector<int> here_;
};

/// The stack that has been granted a tower which begins with these labels, or -1.
int holderOf(std::span<const Label> labels, const Rules& rules, const std::vector<TowerClaim>& claims) {
    const auto holder = std::ranges::find_if(claims, [&](const TowerClaim& claim) {
        return claim.tower >= 0 && rules.wanted(claim.tower).size() >= labels.size() &&
               std::ranges::equal(rules.wanted(claim.tower).first(labels.size()), labels);
    });
    return holder == claims.end() ? -1 : holder->stack;
}

/// An object above one that its tower has under it cannot go straight there. That is sure only without
/// copies.
void chargeTowers(const Board& board, const Rules& rules, Bill& bill) {
    const std::vector<TowerClaim> claims = claimTowers(rules, board, false);
    std::vector<int> copies(rules.labelCount() + 1);
    std::vector<Position> places(copies.size());
    for (int tower = 0; tower < rules.stackCount(); ++tower) {
        for (int height = 0; height < std::ssize(rules.wanted(tower)); ++height) {
            ++copies[rules.wanted(tower)[height]];
            places[rules.wanted(tower)[height]] = {tower, height};
        }
    }
    std::vector<int> lowestSeen(rules.stackCount());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        std::ranges::fill(lowestSeen, maxDepth);

        for (int height = 0; height < board.height(stack); ++height) {
            const Label label = board.at(stack, height);
            const Position place = places[label];
            const bool coversSupport = copies[label] == 1 && lowestSeen[place.stack] < place.height;
            if (copies[label] == 1) {
                lowestSeen[place.stack] = std::min(lowestSeen[place.stack], place.height);
            }
            if (height >= claims[stack].count) {
                Share* share = bill.shareOf(stack, height);
                if (share != nullptr) {
                    share->rival = holderOf(board.labels(stack).first(height + 1), rules, claims);
                }
                bill.charge(stack, height,
                            share != nullptr && share->rival >= 0 ? Cause::TowerTaken : Cause::Direct);
                if (coversSupport) {
                    bill.charge(stack, height, Cause::OverItsSupport);
                }
            }
        }
    }
}

/// Where the misplaced objects of some number or more lack slots, stacks must be cleared down to that number.
void chargeGivingWay(const Board& board, const Rules& rules, const std::vector<int>& ordered, Bill& bill) {
    std::vector<int> balance(rules.labelCount() + 1);
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (const Label label : board.labels(stack).subspan(ordered[stack])) {
            ++balance[label];
        }
        const int takesUpTo = ordered[stack] == 0 ? rules.labelCount() : board.at(stack, ordered[stack] - 1);
        balance[takesUpTo] -= rules.capacity(stack) - ordered[stack];
    }
    std::partial_sum(balance.rbegin(), balance.rend(), balance.rbegin());
    const auto worst = std::ranges::max_element(balance);
    const auto number = static_cast<Label>(worst - balance.begin());
    std::vector<std::pair<int, int>> costs;
    for (int stack = 0; stack < board.stackCount() && *worst > 0; ++stack) {
        const auto smaller = std::ranges::count_if(board.labels(stack).first(ordered[stack]),
                                                   [&](Label label) { return label < number; });
        if (smaller > 0) {
            costs.emplace_back(static_cast<int>(smaller), stack);
        }
    }
    std::ranges::sort(costs);
    int shortfall = *worst;
    for (const auto& [cost, stack] : costs) {
        for (int height = ordered[stack] - cost; height < ordered[stack] && shortfall > 0; ++height) {
            bill.charge(stack, height, Cause::GivesWay);
            if (Share* share = bill.shareOf(stack, height)) {
                share->number = number;
            }
        }
        shortfall -= rules.largestCapacity();
    }
}

void chargeUnsorted(const Board& board, const Rules& rules, Bill& bill) {
    const std::vector<int> ordered = rules.settledCounts(board);
    const auto misplacedIn = [&](int stack) { return board.height(stack) - ordered[stack]; };
    int cheapest = 0;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        cheapest = misplacedIn(stack) < misplacedIn(cheapest) ? stack : cheapest;
        for (int height = ordered[stack]; height < board.height(stack); ++height) {
            bill.charge(stack, height, Cause::OverSmaller);
        }
    }
    for (int height = ordered[cheapest]; height < board.height(cheapest); ++height) {
        bill.charge(cheapest, height, Cause::NoSortedStack);
    }
    chargeGivingWay(board, rules, ordered, bill);
}

void chargeBlockers(const Board& board, const Rules& rules, Bill& bill) {
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        int soonest = rules.labelCount() + 1;
        for (int height = 0; height < board.height(stack); ++height) {
            const int turn = rules.turnOf(board.at(stack, height));
            if (turn > soonest) {
                bill.charge(stack, height, Cause::Blocks);
            }
            soonest = std::min(soonest, turn);
        }
    }
}

} // namespace

int cbhForManyGoals(const Board& board, const Rules& rules, Shares shares) {
    Bill bill(board, shares);
    switch (rules.match()) {
    case Match::Exact:
    case Match::ByStack: Traffic(board, rules).chargeTo(bill); break;
    case Match::Anywhere: chargeTowers(board, rules, bill); break;
    case Match::Sorted: chargeUnsorted(board, rules, bill); break;
    case Match::Retrieve: chargeBlockers(board, rules, bill); break;
    }
    return bill.total();
}

} // namespace poppush
