#include "core/constructive/digging.h"

#include "core/constructive/tower_assignment.h"
#include "core/model/random_source.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

/// An object is *fixed* once it is where it will end. Above the frozen layers the other stacks always have
/// room for all that a stack holds, which is all that the steps below rely on.
class Digger {
public:
    Digger(const Problem& problem, const std::vector<int>& towers, std::uint64_t seed)
        : rules_(problem.rules), board_(problem.start), spare_(rules_.spareCopies()), sites_(towers.size()),
          order_(towers.size()), isSought_(spare_.size()), random_(seed), noise_(seed == 0 ? 1 : 4) {
        std::iota(order_.begin(), order_.end(), 0);
        if (seed != 0) {
            random_.shuffle(order_);
        }
        for (const int stack : order_) {
            const std::span<const Label> wanted = rules_.wanted(towers[stack]);
            Site& site = sites_[stack];
            site.missing.assign(wanted.rbegin(), wanted.rend());
            if (!rules_.orderMatters()) {
                std::ranges::sort(site.missing);
            }
            site.extraRoom =
                rules_.isOpen(stack) ? rules_.capacity(stack) - static_cast<int>(wanted.size()) : 0;
        }
    }

    std::optional<Plan> build() {
        for (const int stack : order_) {
            fixUpTo(stack, frozenCount(rules_, stack));
            if (sites_[stack].fixed < frozenCount(rules_, stack)) {
                return std::nullopt;
            }
        }
        for (const int stack : order_) {
            fixUpTo(stack, board_.height(stack));
        }
        for (int stack = nextSite(); stack >= 0; stack = nextSite()) {
            finish(stack);
        }
        // Only free objects are left, and each settles on any open stack that has room.
        for (const int stack : order_) {
            while (looseIn(stack) > 0) {
                const auto open = std::ranges::find_if(order_, [&](int to) { return settles(stack, to); });
                if (open == order_.end()) {
                    return std::nullopt;
                }
                carryAndFix({stack, *open});
            }
        }
        return std::move(plan_);
    }

private:
    struct Site {
        std::vector<Label> missing; ///< The next one last, or sorted if the order does not matter.
        int extraRoom = 0;
        int fixed = 0;
        int sought = 0; ///< Its loose objects that the stack in hand wants.
    };

    [[nodiscard]] int looseIn(int stack) const { return board_.height(stack) - sites_[stack].fixed; }

    [[nodiscard]] bool wantsNext(const Site& site, Label label) const {
        return rules_.orderMatters() ? !site.missing.empty() && site.missing.back() == label
                                     : std::ranges::binary_search(site.missing, label);
    }
    [[nodiscard]] bool takesAsExtra(const Site& site, Label label) const {
        return site.extraRoom > 0 && spare_[label] > 0 && (site.missing.empty() || !rules_.orderMatters());
    }
    [[nodiscard]] bool settles(int from, int to) const {
        return looseIn(to) == 0 &&
               (wantsNext(sites_[to], board_.top(from)) || takesAsExtra(sites_[to], board_.top(from)));
    }

    void fixUpTo(int stack, int height) {
        for (Site& site = sites_[stack]; site.fixed < height; ++site.fixed) {
            const Label label = board_.at(stack, site.fixed);
            if (wantsNext(site, label)) {
                site.missing.erase(rules_.orderMatters() ? site.missing.end() - 1
                                                         : std::ranges::lower_bound(site.missing, label));
            } else if (takesAsExtra(site, label)) {
                --site.extraRoom;
                --spare_[label];
            } else {
                return;
            }
            site.sought -= isSought_[label];
        }
    }

    void carry(Move move) {
        sites_[move.from].sought -= isSought_[board_.top(move.from)];
        sites_[move.to].sought += isSought_[board_.top(move.from)];
        board_.apply(move);
        // Two moves of one object in a row are one move, or none.
        if (!plan_.empty() && plan_.back().to == move.from) {
            move.from = plan_.back().from;
            plan_.pop_back();
        }
        if (move.from != move.to) {
            plan_.push_back(move);
        }
    }
    void carryAndFix(Move move) {
        carry(move);
        fixUpTo(move.to, board_.height(move.to));
    }

    /// The unfinished stack that is quickest to clear, or -1.
    int nextSite() {
        int best = -1;
        int leastCost = 0;
        for (const int stack : order_) {
            const int cost = looseIn(stack) + random_.below(noise_);
            if (!sites_[stack].missing.empty() && (best < 0 || cost < leastCost)) {
                best = stack;
                leastCost = cost;
            }
        }
        return best;
    }

    void finish(int target) {
        std::ranges::fill(isSought_, 0);
        for (const Label label : sites_[target].missing) {
            isSought_[label] = 1;
        }
        for (const int stack : order_) {
            sites_[stack].sought = 0;
            for (const Label label : board_.labels(stack).subspan(sites_[stack].fixed)) {
                sites_[stack].sought += isSought_[label];
            }
        }
        while (looseIn(target) > 0) {
            carryAndFix({target, waitingPlace(target, target)});
        }
        while (!sites_[target].missing.empty()) {
            fetch(nearestFor(target), target);
        }
    }

    [[nodiscard]] Position nearestFor(int target) const {
        for (int above = 0;; ++above) {
            for (const int stack : order_) {
                const int height = board_.height(stack) - 1 - above;
                if (height >= sites_[stack].fixed && isSought_[board_.at(stack, height)] != 0 &&
                    wantsNext(sites_[target], board_.at(stack, height))) {
                    return {stack, height};
                }
            }
        }
    }

    /// For the top of `from`: where it settles, or else is least in the way.
    [[nodiscard]] int waitingPlace(int from, int target) const {
        int best = -1;
        int leastHarm = 0;
        for (const int to : order_) {
            if (to == from || to == target || !rules_.hasRoom(board_, to)) {
                continue;
            }
            if (settles(from, to)) {
                return to;
            }
            const Site& site = sites_[to];
            const int harm = 4 * site.sought + (site.missing.empty() ? 0 : looseIn(to) == 0 ? 2 : 1);
            if (best < 0 || harm < leastHarm) {
                best = to;
                leastHarm = harm;
            }
        }
        return best;
    }

    void fetch(Position place, int target) {
        const int source = place.stack;
        const auto above = [&] { return board_.height(source) - 1 - place.height; };
        int room = rules_.freeSlots() - rules_.room(board_, source) - rules_.room(board_, target);
        const int slotsToKeep = room >= above() ? 0 : 1;
        for (; above() > 0 && room > slotsToKeep; --room) {
            carryAndFix({source, waitingPlace(source, target)});
        }
        if (above() == 0) {
            carryAndFix({source, target});
            return;
        }
        // The rest waits on the target while the object steps aside. If all other stacks are full, one lends
        // its top slot.
        const bool borrows = room == 0;
        const int aside = *std::ranges::find_if(order_, [&](int stack) {
            return stack != source && stack != target && (borrows || rules_.hasRoom(board_, stack));
        });
        if (borrows) {
            carry({aside, target});
        }
        while (above() > 0) {
            carry({source, target});
        }
        carry({source, aside});
        while (looseIn(target) > 0) {
            carry({target, source});
        }
        carryAndFix({aside, target});
        if (borrows) {
            carry({source, aside});
        }
        fixUpTo(source, board_.height(source));
    }

    const Rules& rules_;
    Board board_;
    std::vector<int> spare_;
    std::vector<Site> sites_;
    std::vector<int> order_;    ///< Of the stacks. It breaks ties.
    std::vector<int> isSought_; ///< By label.
    RandomSource random_;
    int noise_;
    Plan plan_;
};

} // namespace

bool canDig(const Problem& problem) {
    const Rules& rules = problem.rules;
    return traitsOf(rules.match()).hasGoal && rules.offers({Property::FreeStacking}) &&
           rules.stackCount() >= 3;
}

std::optional<Plan> dugPlan(const Problem& problem, std::uint64_t seed) {
    if (problem.rules.match() == Match::Anywhere) {
        const std::optional<std::vector<int>> towers = assignTowers(problem, seed);
        return towers ? Digger(problem, *towers, seed).build() : std::nullopt;
    }
    std::vector<int> towers(problem.rules.stackCount());
    std::iota(towers.begin(), towers.end(), 0);
    return Digger(problem, towers, seed).build();
}

} // namespace poppush
