#include "core/best/best.h"

#include "core/best/forward/forward_methods.h"
#include "core/best/quick_plan.h"
#include "core/best/schedule.h"
#include "core/best/table/table_method.h"
#include "core/constructive/digging.h"
#include "core/constructive/hanoi.h"

#include <algorithm>

namespace poppush {
namespace {

bool fitsDepths(const Problem& problem, const Plan& plan) {
    Board board = problem.start;
    for (const Move move : plan) {
        if (!problem.rules.hasRoom(board, move.to)) {
            return false;
        }
        board.apply(move);
    }
    return true;
}

void offerHanoi(Run& run) {
    // A plan is held a few times over, and replaying a longer one would overrun a time limit.
    constexpr std::int64_t copies = 4;
    const std::int64_t mostMoves = std::min<std::int64_t>(
        1 << 22, run.memory().available() / copies / static_cast<std::int64_t>(sizeof(Move)));
    HanoiAnswer answer = solveHanoi(run.problem(), mostMoves);
    run.raiseLowerBound(static_cast<int>(std::min<std::int64_t>(answer.lowerBound, Run::noPlan / 4)));
    if (answer.lowerBound > mostMoves) {
        throw Interruption{Status::MemoryLimit};
    }
    if (answer.plan && fitsDepths(run.problem(), *answer.plan)) {
        run.offerPlan(std::move(*answer.plan));
    }
}

void offerFirstPlan(Run& run) {
    const Problem& problem = run.problem();
    if (run.rules().offers(quickPlanNeeds)) {
        run.offerPlan(quickPlan(run.instance()));
    } else if (run.rules().isGoal(problem.start)) {
        run.offerPlan({});
    } else if (isHanoi(problem)) {
        offerHanoi(run);
    } else if (canDig(problem)) {
        if (isBlocksWorld(problem)) {
            offerTablePlan(run);
        }
        if (run.hasPlan()) {
            return;
        }
        if (std::optional<Plan> plan = dugPlan(problem)) {
            run.offerPlan(std::move(*plan));
        } else {
            run.markExhausted();
        }
    }
}

} // namespace

void best(Run& run) {
    offerFirstPlan(run);
    if (run.isProven()) {
        return;
    }
    Workers workers(run.options().threads);
    for (const auto kindsFor : {methodsFor, lastResortsFor}) {
        for (Schedule schedule(kindsFor(run.problem()), workers, run); schedule.takeTurn();) {
        }
    }
}

} // namespace poppush
