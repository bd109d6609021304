#include "core/analysis/move_reasons.h"

#include <algorithm>
#include <span>

namespace poppush {
namespace {

/// An object that would be settled on top of the stack.
std::optional<ObjectId> awaitedOn(const Rules& rules, const Arrangement& arrangement, int stack,
                                  int settledCount) {
    const Position slot{stack, static_cast<int>(arrangement[stack].size())};
    for (int source = 0; source < std::ssize(arrangement); ++source) {
        for (const ObjectId object : arrangement[source]) {
            if (source != stack && rules.settlesAt(object, slot, settledCount)) {
                return object;
            }
        }
    }
    return std::nullopt;
}

bool landsSettled(const Rules& rules, Arrangement arrangement, Move move) {
    Rules::carry(arrangement, move);
    return rules.settledCounts(arrangement)[move.to] == Rules::heightOf(arrangement, move.to);
}

/// Where no goal is drawn: the first in turn of those that the move would put its object over, out of order.
std::optional<ObjectId> coveredOutOfOrder(const Rules& rules, const Arrangement& before, Move move) {
    const auto turnOf = [&rules](ObjectId object) { return rules.turnOf(rules.labelOf(object)); };
    const auto first = std::ranges::min_element(before[move.to], {}, turnOf);
    const bool isOutOfOrder = !traitsOf(rules.match()).hasGoal && first != before[move.to].end() &&
                              turnOf(*first) < turnOf(before[move.from].back());
    return isOutOfOrder ? std::optional(*first) : std::nullopt;
}

/// Whether the goal has a place for it that no copy could take.
bool hasOwnPlace(const Rules& rules, ObjectId object) {
    int alike = 0;
    for (ObjectId other = 0; other < rules.objectCount(); ++other) {
        alike += rules.labelOf(other) == rules.labelOf(object) ? 1 : 0;
    }
    return alike == 1 && rules.goalOf(object).stack >= 0;
}

/// For a move that settles nothing.
Fault faultOfLanding(const Rules& rules, const Arrangement& before, int settledCount, Fault fault,
                     bool movesAgain) {
    using enum Fault::Kind;
    const auto blaming = [&fault](Fault::Kind kind, ObjectId other) {
        return Fault{kind, fault.object, other, fault.move, fault.better, fault.match};
    };
    if ((rules.rule() == Rule::Smaller || rules.rule() == Rule::Same) && before[fault.move.to].empty() &&
        fault.better->to != fault.move.to && std::ranges::count_if(before, &Stack::empty) == 1) {
        return blaming(TakesLastEmpty, -1);
    }
    const ObjectId needed = before[fault.better->from].back();
    if (fault.better->from == fault.move.to) {
        return blaming(Buries, needed);
    }
    const bool placesAreKnown = rules.offers({Property::OnePlaceEach});
    if (const std::optional<ObjectId> awaited =
            placesAreKnown ? awaitedOn(rules, before, fault.move.to, settledCount) : std::nullopt) {
        return blaming(BlocksPlace, *awaited);
    }
    const auto unsettled = std::span(before[fault.move.to]).subspan(settledCount);
    const Position goal = rules.goalOf(fault.object);
    const auto support = std::ranges::find_if(unsettled, [&](ObjectId other) {
        return rules.orderMatters() && rules.goalOf(other).stack == goal.stack &&
               rules.goalOf(other).height < goal.height && hasOwnPlace(rules, other) &&
               hasOwnPlace(rules, fault.object);
    });
    if (support != unsettled.end()) {
        return blaming(CoversSupport, *support);
    }
    if (movesAgain) {
        return blaming(MovesAgain, -1);
    }
    if (fault.better->to == fault.move.to) {
        return blaming(TakesSlot, needed);
    }
    // Elsewhere an unsettled object may yet get away without a move.
    if (!unsettled.empty() && (placesAreKnown || rules.match() == Match::Sorted)) {
        return blaming(CoversUnsettled, unsettled.back());
    }
    return needed == fault.object ? blaming(WrongStack, -1) : blaming(WrongObject, needed);
}

std::optional<Aim> firstToLeave(const Rules& rules, const Arrangement& from, const Plan& plan) {
    Arrangement arrangement = from;
    for (int index = 0; index < std::ssize(plan); ++index) {
        Rules::carry(arrangement, plan[index]);
        if (const std::vector<Departure> gone = rules.letLeave(arrangement); !gone.empty()) {
            const int stack = gone.front().from.stack;
            return Aim{gone.front().object, stack, index + 1,
                       plan.front().from == stack ? Aim::Step::Uncovers : Aim::Step::MakesRoom, true};
        }
    }
    return std::nullopt;
}

} // namespace

Fault findFault(const Rules& rules, const Arrangement& before, Move move, std::optional<Move> better,
                std::optional<Move> previous) {
    using enum Fault::Kind;
    const std::vector<int> settled = rules.settledCounts(before);
    Fault fault{.object = before[move.from].back(), .move = move, .better = better, .match = rules.match()};
    const bool betterCarriesIt = better && better->from == move.from;
    const bool movesAgain = previous && previous->to == move.from;
    if (movesAgain && previous->from == move.to) {
        fault.kind = TakesBack;
    } else if (!better || settled[move.from] == std::ssize(before[move.from])) {
        fault.kind = Unsettles;
    } else if (landsSettled(rules, before, move)) {
        fault.kind = betterCarriesIt && landsSettled(rules, before, *better) ? WorseFit : SettlesEarly;
    } else if (const std::optional<ObjectId> sooner = coveredOutOfOrder(rules, before, move);
               sooner && !coveredOutOfOrder(rules, before, *better)) {
        fault.kind = CoversSooner;
        fault.other = *sooner;
    } else if (betterCarriesIt && landsSettled(rules, before, *better)) {
        fault.kind = MissesPlace;
    } else {
        return faultOfLanding(rules, before, settled[move.to], fault, movesAgain);
    }
    return fault;
}

std::optional<Aim> findAim(const Rules& rules, const Arrangement& from, const Plan& plan) {
    using enum Aim::Step;
    if (rules.hasExits()) {
        return firstToLeave(rules, from, plan);
    }
    Arrangement arrangement = from;
    std::vector<int> settled = rules.settledCounts(from);
    for (int index = 0; index < std::ssize(plan); ++index) {
        const ObjectId object = rules.apply(arrangement, plan[index]);
        if (!rules.updateSettled(settled, arrangement, plan[index]).settles) {
            continue;
        }
        Aim aim{object, plan[index].to, index + 1, MakesRoom};
        const Stack& source = from[plan.front().from];
        if (source.back() == object) {
            aim.step = index == 0 ? Settles : SetsAside;
        } else if (std::ranges::count(source, object) > 0) {
            aim.step = Uncovers;
        } else if (plan.front().from == aim.stack) {
            aim.step = Clears;
        }
        return aim;
    }
    return std::nullopt;
}

} // namespace poppush
