#include "app/cli/supervised_solve.h"

#include "app/cli/console.h"
#include "app/cli/terminal.h"

namespace poppush {
namespace {

std::string describe(const Progress& progress) {
    const Statistics& statistics = progress.statistics;
    return decimal(statistics.seconds, 1) + " s, at least " + std::to_string(progress.lowerBound) +
           " moves, " +
           (progress.bestLength ? "best " + std::to_string(*progress.bestLength) : "no plan yet") + ", " +
           std::to_string(statistics.expanded) + " expanded, " +
           std::to_string(statistics.memoryBytes >> 20) + " MB";
}

} // namespace

SolveResult solveSupervised(const Instance& instance, const SolveOptions& options) {
    Supervisor supervisor;
    return solve(instance, options, supervisor.token(),
                 [&](const Progress& progress) { supervisor.attend([&] { return describe(progress); }); });
}

} // namespace poppush
