#include "core/best/pours/stack_order.h"

#include "core/model/random_source.h"

#include <numeric>

namespace poppush {
namespace {

/// For stacks a and b, how many more objects go from a to b than from b to a.
std::vector<std::vector<int>> netFlows(const Board& start, const Board& goal) {
    const int stacks = goal.stackCount();
    std::vector<int> goalStacks(goal.slotCount() + 1);
    for (int stack = 0; stack < stacks; ++stack) {
        for (int height = 0; height < goal.height(stack); ++height) {
            goalStacks[goal.at(stack, height)] = stack;
        }
    }
    std::vector flows(stacks, std::vector<int>(stacks));
    for (int stack = 0; stack < stacks; ++stack) {
        for (int height = 0; height < start.height(stack); ++height) {
            const int target = goalStacks[start.at(stack, height)];
            ++flows[stack][target];
            --flows[target][stack];
        }
    }
    return flows;
}

} // namespace

std::vector<int> stackOrder(const Board& start, const Board& goal, std::uint64_t seed) {
    const auto flows = netFlows(start, goal);
    std::vector<int> order(flows.size());
    std::iota(order.begin(), order.end(), 0);
    RandomSource(seed).shuffle(order);
    constexpr int sweeps = 6;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (const int stack : std::vector(order)) {
            std::erase(order, stack);
            int gain = 0;
            int bestGain = 0;
            int bestPlace = 0;
            for (int place = 0; place < std::ssize(order); ++place) {
                gain += flows[stack][order[place]];
                if (gain > bestGain) {
                    bestGain = gain;
                    bestPlace = place + 1;
                }
            }
            order.insert(order.begin() + bestPlace, stack);
        }
    }
    return order;
}

Board inOrder(const Board& board, const std::vector<int>& order) {
    Board ordered(board.stackCount(), board.slotsPerStack());
    for (int stack = 0; stack < board.stackCount(); ++stack) {
        for (int height = 0; height < board.height(order[stack]); ++height) {
            ordered.push(stack, board.at(order[stack], height));
        }
    }
    return ordered;
}

} // namespace poppush
