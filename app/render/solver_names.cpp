#include "app/render/solver_names.h"

#include <poppush/inspect.h>

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace poppush {
namespace {

/// "CBH" for "Column based (CBH)".
QString shortName(std::string_view name) {
    const QString whole = toQString(name);
    return whole.endsWith(')') ? whole.chopped(1).section('(', -1) : whole;
}

} // namespace

const SolverInfo& solverOf(const SolveOptions& options) {
    return *std::ranges::find(solvers(), options.solver, &SolverInfo::id);
}

QString labelOf(const SolveOptions& options) {
    const SolverInfo& solver = solverOf(options);
    QStringList parts{shortName(solver.name)};
    if (solver.takesHeuristic) {
        parts << shortName(std::ranges::find(heuristics(), options.heuristic, &HeuristicInfo::id)->name);
    }
    if (solver.takesWeight && options.weight > 1) {
        parts << QCoreApplication::translate("Settings", "weight %1").arg(QLocale().toString(options.weight));
    }
    return parts.join(" · ");
}

} // namespace poppush
