#include "core/analysis/distance_bounds.h"

#include "core/model/problem.h"

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

std::size_t objectsIn(const Arrangement& arrangement) {
    return std::transform_reduce(arrangement.begin(), arrangement.end(), std::size_t{0}, std::plus(),
                                 [](const Stack& stack) { return stack.size(); });
}

} // namespace

MoveBounds lossBetween(MoveBounds before, MoveBounds after, int made) {
    constexpr int unbounded = MoveBounds::unbounded;
    if (before.isDeadEnd()) {
        return {0, 0};
    }
    if (after.isDeadEnd()) {
        return {before.isBounded() ? unbounded : 0, unbounded};
    }
    return {std::max(0, made + after.least - before.most),
            after.isBounded() ? made + after.most - before.least : unbounded};
}

bool DistanceBounds::Known::inheritFromParent(const Known& parent, Move move) {
    const int bound = parent.lowerBound - (parent.movesLeft().isDeadEnd() ? 0 : 1);
    const bool isHigher = bound > lowerBound;
    const bool isShorter =
        parent.route && parent.route->beginsWith(move) && parent.route->length() - 1 < movesLeft().most;
    lowerBound = std::max(lowerBound, bound);
    if (isShorter) {
        route = parent.route->rest();
    }
    return isHigher || isShorter;
}

bool DistanceBounds::Known::inheritFromChild(const Known& child, Move move) {
    const bool isShorter = child.route && child.route->length() + 1 < movesLeft().most;
    if (isShorter) {
        route = child.route->ledBy(move);
    }
    return isShorter;
}

MoveBounds DistanceBounds::Path::costOf(int index) const {
    MoveBounds cost = lossBetween(nodes[index]->second.movesLeft(), nodes[index + 1]->second.movesLeft(), 1);
    cost.most = canTakeBack[index] ? std::min(2, cost.most) : cost.most;
    return cost;
}

Fault DistanceBounds::Path::faultOf(int index, const Rules& rules) const {
    const auto& [before, known] = *nodes[index];
    // A move that let someone leave was worth making, whatever follows.
    const bool mayBlameBoth = index > 0 && objectsIn(nodes[index - 1]->first) == objectsIn(before);
    return findFault(rules, before, moves[index], known.route->firstIfAny(),
                     mayBlameBoth ? std::optional(moves[index - 1]) : std::nullopt);
}

std::optional<int> DistanceBounds::Path::firstDeadEnd() const {
    const auto found =
        std::ranges::find_if(nodes, [](const Node* node) { return node->second.movesLeft().isDeadEnd(); });
    return found == nodes.end() ? std::nullopt : std::optional(static_cast<int>(found - nodes.begin()));
}

void DistanceBounds::Path::dropLastMove() {
    nodes.pop_back();
    moves.pop_back();
    canTakeBack.pop_back();
}

bool DistanceBounds::Path::propagate() {
    const auto length = static_cast<int>(moves.size());
    // One sweep each way is enough unless the path crosses itself.
    for (bool wasAnyNew = false;; wasAnyNew = true) {
        bool isNew = false;
        for (int index = 0; index < length; ++index) {
            const Known& before = nodes[index]->second;
            Known& after = nodes[index + 1]->second;
            isNew |= after.inheritFromParent(before, moves[index]);
            isNew |=
                canTakeBack[index] && after.inheritFromChild(before, {moves[index].to, moves[index].from});
        }
        for (int index = length - 1; index >= 0; --index) {
            Known& before = nodes[index]->second;
            const Known& after = nodes[index + 1]->second;
            isNew |=
                canTakeBack[index] && before.inheritFromParent(after, {moves[index].to, moves[index].from});
            isNew |= before.inheritFromChild(after, moves[index]);
        }
        if (!isNew) {
            return wasAnyNew;
        }
    }
}

DistanceBounds::DistanceBounds(Instance instance) : instance_(std::move(instance)), rules_(instance_) {}

DistanceBounds::Node& DistanceBounds::findOrAdd(const Arrangement& arrangement) {
    const auto [place, isNew] = known_.try_emplace(arrangement);
    if (isNew && rules_.isGoal(arrangement)) {
        place->second.route.emplace();
    } else if (isNew) {
        const bool isStuck =
            !rules_.offers({Property::ReversibleMoves}) && rules_.legalMoves(arrangement).empty();
        place->second.lowerBound = isStuck ? MoveBounds::unbounded : 1;
    }
    return *place;
}

void DistanceBounds::extend(Path& path, Move move) {
    Arrangement next = path.nodes.back()->first;
    rules_.apply(next, move);
    path.canTakeBack.push_back(objectsIn(next) == objectsIn(path.nodes.back()->first) &&
                               !rules_.whyIllegal(next, {move.to, move.from}));
    path.moves.push_back(move);
    path.nodes.push_back(&findOrAdd(next));
}

void DistanceBounds::learn(const Arrangement& from, int lowerBound, const Plan& plan) {
    Known& known = findOrAdd(from).second;
    known.lowerBound = std::max(known.lowerBound, lowerBound);
    const bool isShorter = !plan.empty() && (!known.route || std::ssize(plan) < known.route->length());
    if (isShorter && replay(restartedAt(instance_, from), plan).reachesGoal) {
        known.route.emplace(plan);
    }
}

void DistanceBounds::learn(const Arrangement& from, const SolveResult& result) {
    learn(from, result.status == Status::Infeasible ? MoveBounds::unbounded : result.lowerBound, result.plan);
}

} // namespace poppush
