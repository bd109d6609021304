#include "core/analysis/distance_bounds.h"

#include <algorithm>

namespace poppush {

MoveBounds lossBetween(MoveBounds before, MoveBounds after, int made) {
    return {std::max(0, made + after.least - before.most),
            std::min(2 * made, made + after.most - before.least)};
}

bool DistanceBounds::Known::inherit(const Known& neighbour, Move move) {
    bool isNew = neighbour.lowerBound - 1 > lowerBound;
    lowerBound = std::max(lowerBound, neighbour.lowerBound - 1);
    if (const auto& theirs = neighbour.route) {
        const int length = theirs->length() + (theirs->beginsWith(move) ? -1 : 1);
        if (!route || length < route->length()) {
            route = theirs->after(move);
            isNew = true;
        }
    }
    return isNew;
}

MoveBounds DistanceBounds::Path::costOf(int index) const {
    return lossBetween(nodes[index]->second.movesLeft(), nodes[index + 1]->second.movesLeft(), 1);
}

bool DistanceBounds::Path::propagate() {
    const auto length = static_cast<int>(moves.size());
    // One sweep each way is enough unless the path crosses itself.
    for (bool wasAnyNew = false;; wasAnyNew = true) {
        bool isNew = false;
        for (int index = 0; index < length; ++index) {
            isNew |= nodes[index + 1]->second.inherit(nodes[index]->second, moves[index]);
        }
        for (int index = length - 1; index >= 0; --index) {
            isNew |=
                nodes[index]->second.inherit(nodes[index + 1]->second, {moves[index].to, moves[index].from});
        }
        if (!isNew) {
            return wasAnyNew;
        }
    }
}

DistanceBounds::DistanceBounds(Instance instance) : instance_(std::move(instance)), rules_(instance_) {
    rules_.require({Property::ReversibleMoves}, "the cost of a move");
}

Instance DistanceBounds::instanceFrom(const Arrangement& arrangement) const {
    Instance rest = instance_;
    rest.start = arrangement;
    return rest;
}

DistanceBounds::Node& DistanceBounds::findOrAdd(const Arrangement& arrangement) {
    const auto [place, isNew] = known_.try_emplace(arrangement);
    if (isNew && rules_.isGoal(arrangement)) {
        place->second.route.emplace();
    } else if (isNew) {
        place->second.lowerBound = 1;
    }
    return *place;
}

void DistanceBounds::extend(Path& path, Move move) {
    Arrangement next = path.nodes.back()->first;
    rules_.apply(next, move);
    path.moves.push_back(move);
    path.nodes.push_back(&findOrAdd(next));
}

void DistanceBounds::learn(const Arrangement& from, int lowerBound, const Plan& plan) {
    Known& known = findOrAdd(from).second;
    known.lowerBound = std::max(known.lowerBound, lowerBound);
    const bool isShorter = !plan.empty() && (!known.route || std::ssize(plan) < known.route->length());
    if (isShorter && replay(instanceFrom(from), plan).reachesGoal) {
        known.route.emplace(plan);
    }
}

} // namespace poppush
