#include "tests/core/every_kind.h"

#include "core/model/kinds.h"
#include "core/model/random_source.h"

#include <poppush/random.h>

#include <algorithm>
#include <deque>

namespace poppush::testing {

Instance smallInstance(Match match, Rule rule, std::uint64_t seed, int mostObjects) {
    RandomSource random(splitMix(seed));
    const int stacks = 2 + (1 + random.below(5)) / 2;
    RandomKind kind{match, rule == Rule::Blockers || random.below(2) == 0 ? rule : Rule::Free};
    kind.depths.assign(stacks, 2 + random.below(3));
    if (random.below(2) == 0) {
        std::ranges::generate(kind.depths, [&] { return 1 + random.below(4); });
    }
    const int slots = std::reduce(kind.depths.begin(), kind.depths.end());
    // One draw a statement, since compilers differ in the order within one.
    const int wanted = mostObjects - random.below(3);
    const int objects = std::clamp(std::min(wanted, slots - 1 - random.below(3)), 1, slots);
    kind.copies = random.below(2) == 0 ? 1 : 1 + random.below(3);
    kind.copies += rule == Rule::Same ? random.below(2) : 0;
    if (random.below(2) == 0 && (traitsOf(match).fixesStacks || match == Match::Retrieve)) {
        kind.freeObjects = 1 + random.below(objects);
        kind.copies = match == Match::Retrieve ? 1 : kind.copies;
    }
    Instance instance = randomInstanceOf(kind, stacks, 1, objects, seed);
    instance.rule = rule;
    if (traitsOf(match).fixesStacks && random.below(3) == 0) {
        NamedInstance named = namedInstanceOf(instance);
        named.open.push_back(random.below(stacks));
        return instanceFrom(named);
    }
    return instance;
}

Instance smallInstance(std::uint64_t seed, int mostObjects) {
    const Match match = allMatches[seed % allMatches.size()].match;
    const Rule rule = allRules[seed / allMatches.size() % allRules.size()].rule;
    return smallInstance(match, rule == Rule::Blockers && match != Match::Retrieve ? Rule::Free : rule, seed,
                         mostObjects);
}

MovesLeft movesLeftOf(const Instance& instance) {
    MovesLeft movesLeft{{openingOf(instance), std::nullopt}};
    using State = MovesLeft::value_type*;
    std::map<State, std::vector<State>> parents;
    std::deque<State> solved;
    for (std::deque<State> waiting{&*movesLeft.begin()}; !waiting.empty(); waiting.pop_front()) {
        State state = waiting.front();
        if (isGoal(instance, state->first)) {
            state->second = 0;
            solved.push_back(state);
        }
        for (int from = 0; from < instance.stackCount(); ++from) {
            for (int to = 0; to < instance.stackCount(); ++to) {
                if (from == to || state->first[from].empty() ||
                    whyIllegalIn(instance, state->first, {from, to})) {
                    continue;
                }
                Arrangement after = state->first;
                applyMoveIn(instance, after, {from, to});
                const auto [child, isNew] = movesLeft.try_emplace(std::move(after));
                parents[&*child].push_back(state);
                if (isNew) {
                    waiting.push_back(&*child);
                }
            }
        }
    }
    for (; !solved.empty(); solved.pop_front()) {
        for (State parent : parents[solved.front()]) {
            if (!parent->second) {
                parent->second = *solved.front()->second + 1;
                solved.push_back(parent);
            }
        }
    }
    return movesLeft;
}

std::string describeKind(const Instance& instance) {
    std::string text =
        std::string(traitsOf(instance.match).id).append(" ").append(traitsOf(instance.rule).id);
    const auto addStack = [&](const Stack& stack) {
        text += " [";
        for (const ObjectId object : stack) {
            text.append(instance.names[object]).append(" ");
        }
        text += "]";
    };
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        text.append("; depth ").append(std::to_string(instance.depthOf(stack)));
        addStack(instance.start[stack]);
        addStack(instance.goal[stack]);
        text += std::ranges::count(instance.open, stack) > 0 ? " open" : "";
    }
    if (instance.exit) {
        text += "; exit";
        addStack(*instance.exit);
    }
    return text;
}

} // namespace poppush::testing
