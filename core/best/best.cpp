#include "core/best/best.h"

#include "core/best/method.h"
#include "core/best/quick_plan.h"

#include <algorithm>

namespace poppush {
namespace {

struct Entrant {
    std::unique_ptr<Method> method;
    double workPerShare = 0;
};

/// Returns false if the method ran out of memory.
bool giveTurn(Entrant& entrant) {
    try {
        const double share = entrant.method->share();
        entrant.workPerShare += static_cast<double>(entrant.method->takeTurn() + 1) / share;
        return true;
    } catch (const Interruption& interruption) {
        if (interruption.cause != Status::MemoryLimit) {
            throw;
        }
        return false;
    }
}

} // namespace

void best(Run& run) {
    run.offerPlan(quickPlan(run.instance()));
    if (run.isProven()) {
        return;
    }

    const Problem problem(run.instance());
    Workers workers(run.options().threads);
    std::vector<Entrant> entrants;
    for (std::unique_ptr<Method>& method : methodsFor(problem, workers, run)) {
        if (const double share = method->share(); share > 0) {
            const double wait = static_cast<double>(method->firstTurnWork()) / share;
            entrants.push_back({std::move(method), wait});
        }
    }
    bool ranOutOfMemory = false;
    while (!run.isProven()) {
        run.checkpoint();
        std::erase_if(entrants, [](const Entrant& entrant) { return entrant.method->share() == 0; });
        if (ranOutOfMemory &&
            std::ranges::none_of(entrants, [](const Entrant& entrant) { return entrant.method->grows(); })) {
            throw Interruption{Status::MemoryLimit};
        }
        if (entrants.empty()) {
            return;
        }
        // A method that runs out of memory leaves, and the others go on in the room that it frees.
        const auto next = std::ranges::min_element(entrants, {}, &Entrant::workPerShare);
        if (!giveTurn(*next)) {
            ranOutOfMemory = ranOutOfMemory || next->method->grows();
            entrants.erase(next);
        }
    }
}

} // namespace poppush
