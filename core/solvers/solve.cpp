#include <poppush/solve.h>

#include "core/heuristics/heuristic.h"
#include "core/solvers/catalogue.h"

#include <poppush/inspect.h>

#include <new>

namespace poppush {
namespace {

void requireOption(bool holds, const std::string& message) {
    if (!holds) {
        throw InputError(message);
    }
}

SolveResult infeasible(std::string reason, const ProgressCallback& onProgress) {
    SolveResult result;
    result.status = Status::Infeasible;
    result.reason = std::move(reason);
    if (onProgress) {
        onProgress({});
    }
    return result;
}

} // namespace

std::string_view statusId(Status status) {
    switch (status) {
    case Status::Solved: return "solved";
    case Status::Infeasible: return "infeasible";
    case Status::TimeLimit: return "time-limit";
    case Status::MemoryLimit: return "memory-limit";
    case Status::Failed: return "failed";
    case Status::Cancelled: break;
    }
    return "cancelled";
}

void validate(const SolveOptions& options) {
    findSolver(options.solver);
    findHeuristic(options.heuristic);
    requireOption(options.solver != ownId || (options.ownSolver && options.ownSolver->solve),
                  "no solver of your own is given");
    requireOption(options.heuristic != ownId || (options.ownHeuristic && options.ownHeuristic->start),
                  "no heuristic of your own is given");
    requireOption(options.weight >= 1 && options.weight <= maxWeight,
                  "the weight must be from 1 to " + std::to_string(static_cast<int>(maxWeight)));
    requireOption(options.timeLimitSeconds > 0, "the time limit must be more than 0 seconds");
    requireOption(options.memoryLimitMegabytes >= 1, "the memory limit must be at least 1 MB");
    requireOption(options.threads >= 0 && options.threads <= maxThreads,
                  "the number of threads must be from 1 to " + std::to_string(maxThreads) +
                      ", or 0 for every core");
}

SolveResult solve(const Instance& instance, const SolveOptions& options, std::stop_token stop,
                  const ProgressCallback& onProgress) {
    validate(options);
    validate(instance);
    return solveUnder(Rules(instance), instance, options, std::move(stop), onProgress);
}

SolveResult solveUnder(Rules rules, const Instance& instance, const SolveOptions& options,
                       std::stop_token stop, const ProgressCallback& onProgress) {
    const Solver& solver = findSolver(options, rules);
    if (Feasibility feasibility = checkFeasibility(instance); !feasibility.feasible) {
        return infeasible(std::move(feasibility.reason), onProgress);
    }

    Run run(instance, std::move(rules), options, std::move(stop), onProgress);
    try {
        run.raiseLowerBound(lowerBound(run.problem()));
        solver.solve(run);
    } catch (const Interruption& interruption) {
        return run.finish(interruption.cause, interruption.reason);
    } catch (const OwnCodeError& error) {
        return run.finish(Status::Failed, error.what());
    } catch (const std::bad_alloc&) {
        return run.finish(Status::MemoryLimit);
    }
    return run.finish(std::nullopt);
}

} // namespace poppush
