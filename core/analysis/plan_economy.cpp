#include "core/analysis/plan_economy.h"

#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {
namespace {

/// By object. One of a cycle must move twice too, but no plan is bound to choose the one that is blamed.
std::vector<bool> mustMoveTwice(const Instance& instance) {
    const Problem problem(instance);
    std::vector<Share> bySlot(problem.start.slotCount());
    const Heuristic& sharpest = findHeuristic("deadlock");
    (problem.rules.offers(sharpest.needs) ? sharpest.evaluate : cbh)(problem.start,
                                                                     Target(problem, problem.goal), bySlot);
    std::vector<int> alike(problem.labelCount + 1);
    for (ObjectId object = 0; object < problem.objectCount; ++object) {
        ++alike[problem.rules.labelOf(object)];
    }
    std::vector<bool> forced;
    for (const Position position : positionsAmong(openingOf(instance), problem.objectCount)) {
        // The second move that is charged to a copy might be made by another.
        const bool isItsOwn =
            position.stack >= 0 && (problem.rules.offers({Property::OneGoalState}) ||
                                    alike[problem.start.at(position.stack, position.height)] == 1);
        const Cause cause =
            isItsOwn ? bySlot[problem.start.slotOf(position.stack, position.height)].cause : Cause::Settled;
        forced.push_back(cause == Cause::InGoalStack || cause == Cause::Tight ||
                         cause == Cause::OverItsSupport);
    }
    return forced;
}

/// A plan that takes in one move after another, and joins each with its object's last one where it can.
class JoinedMoves {
public:
    struct Entry {
        Move move;
        ObjectId object = 0;
        int previous = -1; ///< The object's move before this one.
        bool isSpared = false;
    };

    explicit JoinedMoves(const Instance& instance)
        : lastOf_(instance.names.size(), -1), touches_(instance.start.size()) {}

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

    /// No later move is joined with any so far.
    void seal() { sealed_ = static_cast<int>(entries_.size()); }

    void add(Move move, ObjectId object) {
        int& last = lastOf_[object];
        // While nothing has touched the stack that it came from, the object could have waited there.
        while (last >= sealed_ && move.from != move.to && lastTouchOf(entries_[last].move.from) == last) {
            entries_[last].isSpared = true;
            move.from = entries_[last].move.from;
            last = entries_[last].previous;
        }
        const bool staysPut = move.from == move.to;
        const bool goesAtOnce = !staysPut && last >= sealed_ && lastTouchOf(move.to) < last;
        entries_.push_back({move, object, last, staysPut || goesAtOnce});
        if (goesAtOnce) {
            entries_[last].move.to = move.to;
            touches_[move.to].push_back(last);
        } else if (!staysPut) {
            last = static_cast<int>(entries_.size()) - 1;
            touches_[move.from].push_back(last);
            touches_[move.to].push_back(last);
        }
    }

private:
    /// -1 if there is none. Drops those that have been spared or redirected since.
    int lastTouchOf(int stack) {
        for (std::vector<int>& touches = touches_[stack]; !touches.empty(); touches.pop_back()) {
            const Entry& entry = entries_[touches.back()];
            if (!entry.isSpared && (entry.move.from == stack || entry.move.to == stack)) {
                return touches.back();
            }
        }
        return -1;
    }

    std::vector<Entry> entries_;
    std::vector<int> lastOf_;
    std::vector<std::vector<int>> touches_;
    int sealed_ = 0;
};

} // namespace

MoveTally tallyMoves(const Instance& instance, const Plan& plan) {
    const Rules rules(instance);
    Arrangement arrangement = openingOf(instance);
    std::vector<int> movesOf(instance.names.size());
    for (const Move move : plan) {
        ++movesOf[rules.apply(arrangement, move)];
    }
    const std::vector<bool> forced = mustMoveTwice(instance);
    const std::vector<int> settled = rules.settledCounts(arrangement);
    const std::vector<Position> ends = positionsAmong(arrangement, instance.objectCount());
    MoveTally tally;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        const bool endsWell = ends[object].stack < 0 || ends[object].height < settled[ends[object].stack];
        const int placements = movesOf[object] > 0 && endsWell ? 1 : 0;
        tally.finalPlacements += placements;
        tally.forcedSeconds += forced[object] && movesOf[object] > placements ? 1 : 0;
    }
    tally.others = static_cast<int>(plan.size()) - tally.finalPlacements - tally.forcedSeconds;
    return tally;
}

std::int64_t craneTravel(const Plan& plan) {
    std::int64_t travel = 0;
    int over = 0;
    for (const Move move : plan) {
        travel += std::abs(move.from - over) + std::abs(move.to - move.from);
        over = move.to;
    }
    return travel;
}

Shortcut findShortcut(const Instance& instance, const Plan& plan) {
    const Rules rules(instance);
    Arrangement arrangement = openingOf(instance);
    JoinedMoves joined(instance);
    for (const Move move : plan) {
        joined.add(move, Rules::carry(arrangement, move));
        if (rules.hasExits() && !rules.letLeave(arrangement).empty()) {
            joined.seal();
        }
    }
    Shortcut shortcut;
    for (int index = 0; index < std::ssize(plan); ++index) {
        if (const JoinedMoves::Entry& entry = joined.entries()[index]; entry.isSpared) {
            shortcut.spared.push_back({index, entry.object});
        } else {
            shortcut.plan.push_back(entry.move);
        }
    }
    if (const Replay check = replay(instance, shortcut.plan);
        check.legalMoves != std::ssize(shortcut.plan) || check.end != arrangement) {
        if (rules.offers({Property::FreeStacking, Property::ReversibleMoves})) {
            throw std::logic_error("joining moves made a bad plan");
        }
        return {{}, plan};
    }
    return shortcut;
}

} // namespace poppush
