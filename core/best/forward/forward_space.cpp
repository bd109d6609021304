#include "core/best/forward/forward_space.h"

#include "core/best/forward/colour_bound.h"
#include "core/best/table/table_bound.h"
#include "core/heuristics/heuristic.h"

#include <algorithm>

namespace poppush {
namespace {

std::function<int(const Board&)> strongestBoundFor(const Problem& problem) {
    if (TableBound::canHandle(problem)) {
        return TableBound(problem);
    }
    if (isColourSort(problem)) {
        return ColourBound(problem);
    }
    const bool knowsDeadlocks = problem.rules.offers(findHeuristic("deadlock").needs);
    return [evaluate = knowsDeadlocks ? deadlock : cbh, target = Target(problem, problem.goal)](
               const Board& board) { return evaluate(board, target, {}).moves; };
}

bool areInterchangeable(const Rules& rules, int one, int other) {
    if (rules.capacity(one) != rules.capacity(other) || rules.isOpen(one) != rules.isOpen(other)) {
        return false;
    }
    return !traitsOf(rules.match()).fixesStacks ||
           (rules.orderMatters() ? std::ranges::equal(rules.wanted(one), rules.wanted(other))
                                 : std::ranges::is_permutation(rules.wanted(one), rules.wanted(other)));
}

} // namespace

ForwardSpace::ForwardSpace(const Problem& problem)
    : rules_(problem.rules), packing_(problem), bound_(strongestBoundFor(problem)),
      previousAlike_(rules_.stackCount()), order_(rules_.stackCount()),
      neverSplitsColour_(rules_.match() == Match::Anywhere && rules_.rule() == Rule::Same &&
                         rules_.offers({Property::EqualDepths}) && isColourSort(problem)) {
    for (int stack = 0; stack < rules_.stackCount(); ++stack) {
        int& previous = previousAlike_[stack];
        for (previous = stack - 1; previous >= 0 && !areInterchangeable(rules_, previous, stack);) {
            --previous;
        }
    }
}

void ForwardSpace::pack(const Board& board, Word* state) {
    // An insertion sort, since a move leaves all but two stacks in order.
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        int place = stack;
        for (; previousAlike_[place] >= 0 &&
               std::ranges::lexicographical_compare(board.labels(stack),
                                                    board.labels(order_[previousAlike_[place]]));
             place = previousAlike_[place]) {
            order_[place] = order_[previousAlike_[place]];
        }
        order_[place] = stack;
    }
    std::fill_n(state, packing_.wordCount(), Word{0});
    for (int place = 0; place < board.stackCount(); ++place) {
        int slot = board.slotOf(place, 0);
        for (const Label label : board.labels(order_[place])) {
            packing_.toggle(state, slot++, label);
        }
    }
}

Board ForwardSpace::ordered(Board board) {
    std::vector<Word> state(packing_.wordCount());
    pack(board, state.data());
    packing_.unpack(state.data(), board);
    return board;
}

void ForwardSpace::listMoves(const Board& board, std::vector<Move>& moves) const {
    const auto repeatsPrevious = [&](int stack) {
        return previousAlike_[stack] >= 0 &&
               std::ranges::equal(board.labels(stack), board.labels(previousAlike_[stack]));
    };
    moves.clear();
    for (int from = 0; from < board.stackCount(); ++from) {
        if (!rules_.canLift(board, from) || repeatsPrevious(from)) {
            continue;
        }
        // A colour fits in one tube, so one pure tube of it can do all that two can.
        const bool avoidsEmpty =
            neverSplitsColour_ &&
            std::ranges::count(board.labels(from), board.top(from)) == board.height(from);
        for (int to = 0; to < board.stackCount(); ++to) {
            if (rules_.canDrop(board, {from, to}) && (!avoidsEmpty || board.height(to) > 0) &&
                (previousAlike_[to] == from || !repeatsPrevious(to))) {
                moves.push_back({from, to});
            }
        }
    }
}

/// Under a rule, the bound sees no dead end coming. Few runs that obey the rule leave the most room to move.
int ForwardSpace::rank(const Board& board, int leastMoves) const {
    if (rules_.rule() != Rule::Same && rules_.rule() != Rule::Smaller) {
        return leastMoves;
    }
    int runs = 0;
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = 0; height < board.height(stack); ++height) {
            runs +=
                height == 0 || !rules_.mayLieOn(board.at(stack, height), board.at(stack, height - 1)) ? 1 : 0;
        }
    }
    return leastMoves + 2 * runs;
}

} // namespace poppush
