#include "core/model/rules.h"

#include <numeric>

namespace poppush {
namespace {

struct MatchTraits {
    bool orderMatters;
    bool namesMayRepeat;
    Properties offered;
};

/// All that the rules know of a match. It has no default, so that the compiler asks about a new one.
MatchTraits traitsOf(Match match) {
    switch (match) {
    case Match::Exact: return {.orderMatters = true, .namesMayRepeat = false, .offered = allProperties};
    case Match::ByStack: return {.orderMatters = false, .namesMayRepeat = true, .offered = allProperties};
    }
    throw InputError("there is no such match");
}

const char* wordsFor(Property property) {
    switch (property) {
    case Property::OneGoalState: return "a goal that is one arrangement";
    case Property::ReversibleMoves: return "moves that can be taken back";
    case Property::EqualDepths: return "stacks of equal depth";
    case Property::FreeStacking: break;
    }
    return "the freedom to put any object on any other";
}

template <class Stacks>
std::vector<Move> legalMovesOn(const Rules& rules, const Stacks& stacks, int stackCount) {
    std::vector<Move> moves;
    for (int from = 0; from < stackCount; ++from) {
        for (int to = 0; to < stackCount && rules.canLift(stacks, from); ++to) {
            if (rules.canDrop(stacks, {from, to})) {
                moves.push_back({from, to});
            }
        }
    }
    return moves;
}

} // namespace

Rules::Rules(const Instance& instance)
    : depth_(instance.depth), freeSlots_(instance.freeSlots()), orderMatters_(orderMatters(instance.match)),
      offered_(traitsOf(instance.match).offered), goals_(positionsOf(instance.goal)) {}

bool Rules::orderMatters(Match match) {
    return traitsOf(match).orderMatters;
}

bool Rules::namesMayRepeat(Match match) {
    return traitsOf(match).namesMayRepeat;
}

std::vector<Move> Rules::legalMoves(const Arrangement& arrangement) const {
    return legalMovesOn(*this, arrangement, static_cast<int>(arrangement.size()));
}

std::vector<Move> Rules::legalMoves(const Board& board) const {
    return legalMovesOn(*this, board, board.stackCount());
}

std::optional<Violation> Rules::whyIllegal(const Arrangement& arrangement, Move move) const {
    for (const int stack : {move.from, move.to}) {
        if (stack < 0 || stack >= std::ssize(arrangement)) {
            return Violation::NoSuchStack;
        }
    }
    if (move.from == move.to) {
        return Violation::SameStack;
    }
    if (!canLift(arrangement, move.from)) {
        return Violation::SourceEmpty;
    }
    return canDrop(arrangement, move) ? std::nullopt : std::optional(Violation::TargetFull);
}

std::vector<int> Rules::settledCounts(const Arrangement& arrangement) const {
    std::vector<int> counts(arrangement.size());
    for (int stack = 0; stack < std::ssize(arrangement); ++stack) {
        int& count = counts[stack];
        while (count < heightOf(arrangement, stack) && fits(arrangement[stack][count], {stack, count})) {
            ++count;
        }
    }
    return counts;
}

bool Rules::isGoal(const Arrangement& arrangement) const {
    const std::vector<int> counts = settledCounts(arrangement);
    return std::reduce(counts.begin(), counts.end()) == std::ssize(goals_);
}

void Rules::require(Properties needs, std::string_view user) const {
    if (const std::optional<Property> missing = needs.firstNotIn(offered_)) {
        throw InputError(std::string(user) + " needs " + wordsFor(*missing) +
                         ", which this instance does not have");
    }
}

Rules Rules::without(Property property) const {
    Rules rules = *this;
    rules.offered_.remove(property);
    return rules;
}

} // namespace poppush
