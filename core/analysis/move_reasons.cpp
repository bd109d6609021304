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

/// For a move that settles nothing.
Fault faultOfLanding(const Rules& rules, const Arrangement& before, int settledCount, Fault fault,
                     bool movesAgain) {
    using enum Fault::Kind;
    const auto blaming = [&fault](Fault::Kind kind, ObjectId other) {
        return Fault{kind, fault.object, other, fault.move, fault.better};
    };
    const ObjectId needed = before[fault.better->from].back();
    if (fault.better->from == fault.move.to) {
        return blaming(Buries, needed);
    }
    if (const std::optional<ObjectId> awaited = awaitedOn(rules, before, fault.move.to, settledCount)) {
        return blaming(BlocksPlace, *awaited);
    }
    const auto unsettled = std::span(before[fault.move.to]).subspan(settledCount);
    const Position goal = rules.goalOf(fault.object);
    const auto support = std::ranges::find_if(unsettled, [&](ObjectId other) {
        return rules.orderMatters() && rules.goalOf(other).stack == goal.stack &&
               rules.goalOf(other).height < goal.height;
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
    if (!unsettled.empty()) {
        return blaming(CoversUnsettled, unsettled.back());
    }
    return needed == fault.object ? blaming(WrongStack, -1) : blaming(WrongObject, needed);
}

} // namespace

Fault findFault(const Rules& rules, const Arrangement& before, Move move, std::optional<Move> better,
                std::optional<Move> previous) {
    using enum Fault::Kind;
    const std::vector<int> settled = rules.settledCounts(before);
    Fault fault{.object = before[move.from].back(), .move = move, .better = better};
    const auto settlesOn = [&](int stack) {
        return rules.settlesAt(fault.object, {stack, static_cast<int>(before[stack].size())}, settled[stack]);
    };
    const bool movesAgain = previous && previous->to == move.from;
    if (movesAgain && previous->from == move.to) {
        fault.kind = TakesBack;
    } else if (!better || settled[move.from] == std::ssize(before[move.from])) {
        fault.kind = Unsettles;
    } else if (settlesOn(move.to)) {
        fault.kind = SettlesEarly;
    } else if (better->from == move.from && settlesOn(better->to)) {
        fault.kind = MissesPlace;
    } else {
        return faultOfLanding(rules, before, settled[move.to], fault, movesAgain);
    }
    return fault;
}

std::optional<Aim> findAim(const Rules& rules, const Arrangement& from, const Plan& plan) {
    using enum Aim::Step;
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
