#include "core/best/best.h"

#include "core/best/methods.h"
#include "core/best/quick_plan.h"
#include "core/search/breadth_first.h"

#include <algorithm>

namespace poppush {
namespace {

struct ScheduledMethod {
    std::unique_ptr<Method> method;
    double workPerShare = 0; ///< The method with the least has the next turn.
};

/// Takes those that can begin by now out of `waiting`.
void startMethods(std::vector<MethodKind>& waiting, std::vector<ScheduledMethod>& schedule, Workers& workers,
                  Run& run) {
    for (auto kind = waiting.begin(); kind != waiting.end();) {
        if (kind->needsPlan && !run.hasPlan()) {
            ++kind;
            continue;
        }
        std::unique_ptr<Method> method = kind->start(workers, run);
        if (const double share = method->share(); share > 0) {
            const double wait = static_cast<double>(method->firstTurnWork()) / share;
            schedule.push_back({std::move(method), wait});
        }
        kind = waiting.erase(kind);
    }
}

/// Returns false if the method ran out of memory.
bool giveTurn(ScheduledMethod& scheduled) {
    try {
        const double share = scheduled.method->share();
        scheduled.workPerShare += static_cast<double>(scheduled.method->takeTurn() + 1) / share;
        return true;
    } catch (const Interruption& interruption) {
        if (interruption.cause != Status::MemoryLimit) {
            throw;
        }
        return false;
    }
}

/// Until the plan is proven, or no method has more to give.
void takeTurns(Run& run) {
    Workers workers(run.options().threads);
    std::vector<MethodKind> waiting = methodsFor(run.problem());
    std::vector<ScheduledMethod> schedule;
    startMethods(waiting, schedule, workers, run);
    bool ranOutOfMemory = false;
    while (!run.isProven()) {
        run.checkpoint();
        std::erase_if(schedule,
                      [](const ScheduledMethod& scheduled) { return scheduled.method->share() == 0; });
        if (ranOutOfMemory && std::ranges::none_of(schedule, [](const ScheduledMethod& scheduled) {
                return scheduled.method->grows();
            })) {
            throw Interruption{Status::MemoryLimit};
        }
        if (schedule.empty()) {
            return;
        }
        // A method that runs out of memory leaves, and the others go on in the room that it frees.
        const auto next = std::ranges::min_element(schedule, {}, &ScheduledMethod::workPerShare);
        if (!giveTurn(*next)) {
            ranOutOfMemory = ranOutOfMemory || next->method->grows();
            schedule.erase(next);
        }
        startMethods(waiting, schedule, workers, run);
    }
}

} // namespace

void best(Run& run) {
    if (run.rules().offers(quickPlanNeeds)) {
        run.offerPlan(quickPlan(run.instance()));
    } else if (run.rules().isGoal(run.instance().start)) {
        run.offerPlan({});
    }
    if (!run.isProven()) {
        takeTurns(run);
    }
    if (!run.hasPlan() && !run.isProven()) {
        breadthFirst(run);
    }
}

} // namespace poppush
