#include "core/model/rules.h"

#include <functional>

namespace poppush {
namespace {

const char* wordsFor(Property property) {
    switch (property) {
    case Property::OneGoalState: return "a goal that is one arrangement";
    case Property::ReversibleMoves: return "moves that can be taken back";
    case Property::EqualDepths: return "stacks of equal depth";
    case Property::OnePlaceEach: return "a goal that gives each name one place";
    case Property::FreeStacking: break;
    }
    return "the freedom to put any object on any other";
}

template <class Stacks>
std::vector<Move> legalMovesOn(const Rules& rules, const Stacks& stacks, int stackCount) {
    std::vector<Move> moves;
    for (int from = 0; from < stackCount; ++from) {
        if (!rules.canLift(stacks, from)) {
            continue;
        }
        for (int to = 0; to < stackCount; ++to) {
            if (rules.canDrop(stacks, {from, to})) {
                moves.push_back({from, to});
            }
        }
    }
    return moves;
}

bool obeysRule(const Rules& rules, const Arrangement& arrangement) {
    return std::ranges::all_of(arrangement, [&](const Stack& stack) {
        return std::ranges::adjacent_find(stack, [&](ObjectId lower, ObjectId upper) {
                   return !rules.mayLieOn(rules.labelOf(upper), rules.labelOf(lower));
               }) == stack.end();
    });
}

} // namespace

Rules::Rules(const Instance& instance)
    : match_(instance.match), rule_(instance.rule), orderMatters_(orderMatters(instance.match)),
      largestCapacity_(instance.depth), freeSlots_(instance.freeSlots()),
      capacities_(instance.depths.empty() ? std::vector(instance.stackCount(), instance.depth)
                                          : instance.depths),
      labels_(labelsOf(instance)), goals_(positionsAmong(instance.goal, instance.objectCount())),
      isOpen_(instance.stackCount()), spare_(labels_.empty() ? 1 : std::ranges::max(labels_) + 1) {
    readGoal(instance);
    if (rule_ == Rule::Smaller) {
        const std::vector<Label> ranks = ranksOf(instance);
        sizes_.resize(spare_.size());
        for (ObjectId object = 0; object < objectCount(); ++object) {
            sizes_[labels_[object]] = ranks[object];
        }
    }
    findProperties(instance);
}

void Rules::readGoal(const Instance& instance) {
    wanted_.reserve(labels_.size());
    firstWanted_.reserve(instance.goal.size() + 1);
    firstWanted_.push_back(0);
    for (const Stack& stack : instance.goal) {
        for (const ObjectId object : stack) {
            wanted_.push_back(labels_[object]);
        }
        firstWanted_.push_back(static_cast<int>(wanted_.size()));
    }
    for (const int stack : instance.open) {
        isOpen_[stack] = true;
    }
    if (traitsOf(match_).hasGoal) {
        lastWantedLabel_ = wanted_.empty() ? 0 : std::ranges::max(wanted_);
        for (ObjectId object = 0; object < objectCount(); ++object) {
            spare_[labels_[object]] += goals_[object].stack < 0 ? 1 : 0;
        }
        return;
    }
    lastWantedLabel_ = instance.exit ? static_cast<int>(instance.exit->size()) : labelCount();
    if (hasExits()) {
        leavers_ = labels_;
        std::erase_if(leavers_, [this](Label label) { return label > lastWantedLabel_; });
        std::ranges::sort(leavers_);
    }
}

void Rules::findProperties(const Instance& instance) {
    bool oneGoalState = traitsOf(match_).fixesStacks && std::ssize(wanted_) == objectCount();
    int places = orderMatters_ ? objectCount() : 0;
    for (int stack = 0; stack < stackCount() && oneGoalState && !orderMatters_; ++stack) {
        oneGoalState = std::ranges::adjacent_find(wanted(stack), std::not_equal_to{}) == wanted(stack).end();
        places += wanted(stack).empty() ? 0 : 1;
    }
    // Discs that all stand on larger ones stay so, and each can go back to where it stood.
    const bool reversible =
        !hasExits() && (rule_ == Rule::Free || (rule_ == Rule::Smaller && obeysRule(*this, instance.start) &&
                                                (!oneGoalState || obeysRule(*this, instance.goal))));
    const bool equalDepths = std::ranges::count(capacities_, largestCapacity_) == stackCount();
    for (const auto& [property, holds] :
         {std::pair{Property::OneGoalState, oneGoalState}, std::pair{Property::ReversibleMoves, reversible},
          std::pair{Property::EqualDepths, equalDepths},
          std::pair{Property::FreeStacking, rule_ == Rule::Free},
          std::pair{Property::OnePlaceEach, oneGoalState && places == labelCount()}}) {
        if (!holds) {
            offered_.remove(property);
        }
    }
}

template <class Stacks>
Label Rules::nextOut(const Stacks& stacks) const {
    int gone = objectCount();
    for (int stack = 0; stack < stackCount(); ++stack) {
        gone -= heightOf(stacks, stack);
    }
    return gone < std::ssize(leavers_) ? leavers_[gone] : Label{0};
}

template <class Stacks>
bool Rules::holdsNextOut(const Stacks& stacks, int stack) const {
    const Label next = nextOut(stacks);
    for (int height = 0; height < heightOf(stacks, stack); ++height) {
        if (labelAt(stacks, stack, height) == next) {
            return true;
        }
    }
    return false;
}

template Label Rules::nextOut(const Arrangement&) const;
template Label Rules::nextOut(const Board&) const;
template bool Rules::holdsNextOut(const Arrangement&, int) const;
template bool Rules::holdsNextOut(const Board&, int) const;

template <class Stacks, class Leave>
void Rules::forEachLeaver(Stacks& stacks, Leave leave) const {
    Label next = nextOut(stacks);
    for (int stack = 0; stack < stackCount() && next != 0; ++stack) {
        if (heightOf(stacks, stack) != 0 && topOf(stacks, stack) == next) {
            leave(stack);
            next = nextOut(stacks);
            stack = -1;
        }
    }
}

std::vector<Departure> Rules::letLeave(Arrangement& arrangement) const {
    std::vector<Departure> departures;
    forEachLeaver(arrangement, [&](int stack) {
        departures.push_back({arrangement[stack].back(), {stack, heightOf(arrangement, stack) - 1}});
        arrangement[stack].pop_back();
    });
    return departures;
}

void Rules::letLeave(Board& board) const {
    forEachLeaver(board, [&](int stack) { board.pop(stack); });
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
        return arrangement[move.from].empty() ? Violation::SourceEmpty : Violation::NotBlocking;
    }
    if (!hasRoom(arrangement, move.to)) {
        return Violation::TargetFull;
    }
    if (!canDrop(arrangement, move)) {
        return rule_ == Rule::Smaller ? Violation::NotSmaller : Violation::NotSame;
    }
    return std::nullopt;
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
