// The searches with a frontier, written from the rule in resources/docs/methods.md alone: lists, maps and
// whole arrangements, and of the real searches' code only the heuristics.
#pragma once

#include "core/heuristics/heuristic.h"

#include <poppush/solve.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace poppush::testing {

class PlainSearch {
public:
    struct Waiting {
        int number;
        int g;
        int h;
        int f;

        bool operator==(const Waiting&) const = default;
    };

    struct Child {
        Move move;
        int number;
        char fate; ///< New, Duplicate or Better.

        bool operator==(const Child&) const = default;
    };

    struct Step {
        int side; ///< 0 is the start's.
        int number;
        std::vector<Child> children;
        std::array<std::vector<Waiting>, 2> frontiers;

        bool operator==(const Step&) const = default;
    };

    PlainSearch(const Instance& instance, const SolveOptions& options)
        : instance_(instance), problem_(instance), options_(options), greedy_(options.solver == "greedy"),
          informed_(greedy_ || options.solver == "astar" || options.solver == "bhpa"),
          twoEnded_(options.solver == "bhpa" || options.solver == "bi-bfs") {
        for (const int side : {0, 1}) {
            const Arrangement& root = side == 0 ? instance.start : instance.goal;
            nodes_[side].push_back({root, 0, -1, -1});
            numbers_[side][keyOf(root)] = 0;
            if (side == 0 || twoEnded_) {
                enqueue(side, 0);
            }
        }
        if (isGoal(instance, instance.start)) {
            bestLength = 0;
        }
    }

    /// Nothing when the search is over.
    std::optional<Step> next() {
        while (!isOver()) {
            if (informed_ || layerLeft_ == 0) {
                side_ = twoEnded_ && frontiers_[1].size() < frontiers_[0].size() ? 1 : 0;
                layerLeft_ = frontiers_[side_].size();
            }
            --layerLeft_;
            const Waiting first = frontiers_[side_].front();
            frontiers_[side_].erase(frontiers_[side_].begin());
            if (first.g == nodes_[side_][first.number].g) {
                std::vector<Child> children = expand(first.number);
                return Step{side_, first.number, std::move(children), frontiers_};
            }
        }
        return std::nullopt;
    }

    std::optional<int> bestLength;

private:
    struct Node {
        Arrangement arrangement;
        int g;
        int parent;
        int lastStack;
    };

    [[nodiscard]] Arrangement keyOf(Arrangement arrangement) const {
        if (instance_.match == Match::ByStack) {
            const std::vector<Position> goals = positionsOf(instance_.goal);
            for (Stack& stack : arrangement) {
                std::ranges::transform(stack, stack.begin(), [&](int object) { return goals[object].stack; });
            }
        }
        return arrangement;
    }

    [[nodiscard]] bool isOver() const {
        const auto ends = [this](const std::vector<Waiting>& frontier) {
            return frontier.empty() ||
                   (bestLength && (!informed_ || greedy_ || *bestLength <= frontier.front().f));
        };
        return ends(frontiers_[0]) || (twoEnded_ && ends(frontiers_[1]));
    }

    void enqueue(int side, int number) {
        const Node& node = nodes_[side][number];
        const Target target(problem_, side == 0 ? problem_.goal : problem_.start);
        const HeuristicFunction evaluate = findHeuristic(options_.heuristic).evaluate;
        const int h = informed_ ? evaluate(problem_.boardOf(node.arrangement), target, {}).moves : 0;
        const Waiting entry{number, node.g, h,
                            greedy_ ? h : node.g + static_cast<int>(std::floor(options_.weight * h))};
        const auto place = std::ranges::find_if(frontiers_[side], [&](const Waiting& other) {
            return greedy_ ? std::pair(entry.h, entry.g) <= std::pair(other.h, other.g)
                           : informed_ && std::pair(entry.f, entry.h) <= std::pair(other.f, other.h);
        });
        frontiers_[side].insert(place, entry);
    }

    [[nodiscard]] int movesTo(int side, int number) const {
        return number == 0 ? 0 : 1 + movesTo(side, nodes_[side][number].parent);
    }

    std::vector<Child> expand(int number) {
        const Node parent = nodes_[side_][number];
        std::vector<Child> children;
        for (int from = 0; from < instance_.stackCount(); ++from) {
            for (int to = 0; to < instance_.stackCount(); ++to) {
                if (from != parent.lastStack &&
                    !whyIllegal(parent.arrangement, instance_.depth, {from, to})) {
                    Node child{parent.arrangement, parent.g + 1, number, to};
                    applyMove(child.arrangement, {from, to});
                    children.push_back(reach(child, {from, to}));
                }
            }
        }
        return children;
    }

    Child reach(const Node& child, Move move) {
        const Arrangement key = keyOf(child.arrangement);
        const auto [known, isNew] = numbers_[side_].emplace(key, static_cast<int>(nodes_[side_].size()));
        const int number = known->second;
        if (isNew) {
            nodes_[side_].push_back(child);
        } else if (greedy_ || nodes_[side_][number].g <= child.g) {
            return {move, number, 'D'};
        }
        nodes_[side_][number] = child;
        const int other = 1 - side_;
        if (const auto twin = numbers_[other].find(key); twin != numbers_[other].end()) {
            if (!bestLength || child.g + nodes_[other][twin->second].g < *bestLength) {
                bestLength = movesTo(side_, number) + movesTo(other, twin->second);
            }
        }
        enqueue(side_, number);
        return {move, number, isNew ? 'N' : 'B'};
    }

    Instance instance_;
    Problem problem_;
    SolveOptions options_;
    bool greedy_;
    bool informed_;
    bool twoEnded_;
    std::array<std::vector<Node>, 2> nodes_;
    std::array<std::map<Arrangement, int>, 2> numbers_;
    std::array<std::vector<Waiting>, 2> frontiers_;
    int side_ = 0;
    std::size_t layerLeft_ = 0;
};

} // namespace poppush::testing
