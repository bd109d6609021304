// The list of heuristics. A new one is a function and an entry here.
#include "core/heuristics/heuristic.h"
#include "core/model/find_by_id.h"

#include <algorithm>
#include <array>

namespace poppush {
namespace {

constexpr std::array catalogue{
    Heuristic{
        {"dbh1", "Depth based, maximum (DBH1)", "The moves that the hardest single object needs.", true},
        dbh1},
    Heuristic{{"dbhn", "Depth based, sum (DBHn)",
               "Adds up what each object needs alone, and so can overestimate.", false},
              dbhn},
    Heuristic{{"cbh", "Column based (CBH)",
               "One move for each unsettled object, or two if it cannot go straight to its place.", true},
              cbh},
    Heuristic{{"cbh+dbh1", "CBH and DBH1", "The larger of CBH and DBH1.", true}, cbhWithDbh1},
    Heuristic{{"deadlock", "Deadlock",
               "CBH, and one more move for each knot of objects that wait for one another.", true},
              deadlock},
};

} // namespace

std::span<const HeuristicInfo> heuristics() {
    static const std::vector<HeuristicInfo> infos = infosOf(catalogue);
    return infos;
}

const Heuristic& findHeuristic(std::string_view id) {
    return findById(catalogue, id, "heuristic");
}

Estimate estimate(const Instance& instance, const Arrangement& arrangement, std::string_view heuristic) {
    const Problem problem(instance);
    const Board board = problem.boardOf(arrangement);
    std::vector<Share> bySlot(board.slotCount());
    const HeuristicValue value =
        findHeuristic(heuristic).evaluate(board, Target(problem, problem.goal), bySlot);

    Estimate result{value.moves, {}, value.isMaximum};
    for (const Position position : positionsOf(arrangement)) {
        result.shares.push_back(bySlot[board.slotOf(position.stack, position.height)].moves);
    }
    return result;
}

int lowerBound(const Instance& instance) {
    const Problem problem(instance);
    const Target toGoal(problem, problem.goal);
    const Target toStart(problem, problem.start);
    int bound = 0;
    for (const Heuristic& heuristic : catalogue) {
        if (heuristic.info.admissible) {
            bound = std::max({bound, heuristic.evaluate(problem.start, toGoal, {}).moves,
                              heuristic.evaluate(problem.goal, toStart, {}).moves});
        }
    }
    return bound;
}

} // namespace poppush
