#include "core/analysis/plan_history.h"

#include "core/model/random_source.h"
#include "core/model/rules.h"

#include <numeric>
#include <string_view>
#include <unordered_map>

namespace poppush {
namespace {

/// One object's part in a fingerprint.
Fingerprint markOf(ObjectId object, Position position) {
    const Fingerprint stack = static_cast<Fingerprint>(object) * maxStacks + position.stack;
    return splitMix((stack * maxDepth + position.height + 1) * splitMixStep);
}

} // namespace

PlanHistory historyOf(const Instance& instance, const Plan& plan) {
    const std::vector<ObjectId> copies = firstCopies(instance);
    const Rules rules(instance);
    std::vector<Position> places = positionsOf(instance.start);
    Arrangement arrangement = instance.start;
    std::vector<int> settledIn = rules.settledCounts(arrangement);
    int settled = std::reduce(settledIn.begin(), settledIn.end());
    Fingerprint fingerprint = 0;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        fingerprint ^= markOf(copies[object], places[object]);
    }

    PlanHistory history{{fingerprint}, {settled}, std::vector<std::vector<int>>(instance.names.size())};
    for (int index = 0; index < std::ssize(plan); ++index) {
        const Position to{plan[index].to, static_cast<int>(arrangement[plan[index].to].size())};
        const ObjectId object = rules.apply(arrangement, plan[index]);
        const Position from = places[object];
        places[object] = to;
        const SettledChange change = rules.updateSettled(settledIn, arrangement, plan[index]);
        settled += (change.settles ? 1 : 0) - (change.unsettles ? 1 : 0);
        fingerprint ^= markOf(copies[object], from) ^ markOf(copies[object], to);
        history.arrangements.push_back(fingerprint);
        history.settled.push_back(settled);
        history.movesOf[object].push_back(index);
    }
    return history;
}

} // namespace poppush
