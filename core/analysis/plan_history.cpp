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
    Arrangement arrangement = instance.start;
    auto gone = static_cast<int>(rules.letLeave(arrangement).size());
    std::vector<int> settledIn = rules.settledCounts(arrangement);
    int settled = std::reduce(settledIn.begin(), settledIn.end(), gone);
    Fingerprint fingerprint = 0;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        for (int height = 0; height < Rules::heightOf(arrangement, stack); ++height) {
            fingerprint ^= markOf(copies[arrangement[stack][height]], {stack, height});
        }
    }

    PlanHistory history{{fingerprint}, {settled}, std::vector<std::vector<int>>(instance.names.size())};
    for (int index = 0; index < std::ssize(plan); ++index) {
        const Move move = plan[index];
        const Position to{move.to, Rules::heightOf(arrangement, move.to)};
        const ObjectId object = Rules::carry(arrangement, move);
        const Position from{move.from, Rules::heightOf(arrangement, move.from)};
        fingerprint ^= markOf(copies[object], from) ^ markOf(copies[object], to);
        for (const Departure& departure :
             rules.hasExits() ? rules.letLeave(arrangement) : std::vector<Departure>()) {
            fingerprint ^= markOf(copies[departure.object], departure.from);
            ++gone;
        }
        const SettledChange change = rules.updateSettled(settledIn, arrangement, move);
        // Where copies compete for a place, a move can also settle or unsettle others.
        settled = rules.offers({Property::OnePlaceEach})
                      ? settled + (change.settles ? 1 : 0) - (change.unsettles ? 1 : 0)
                      : std::reduce(settledIn.begin(), settledIn.end(), gone);
        history.arrangements.push_back(fingerprint);
        history.settled.push_back(settled);
        history.movesOf[object].push_back(index);
    }
    return history;
}

} // namespace poppush
