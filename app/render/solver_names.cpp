#include "app/render/solver_names.h"

#include "core/heuristics/heuristic.h"
#include "core/solvers/catalogue.h"

#include <QCoreApplication>
#include <QLocale>

namespace poppush {
namespace {

/// "CBH" for "Column based (CBH)".
QString shortName(std::string_view name) {
    const QString whole = toQString(name);
    return whole.endsWith(')') ? whole.chopped(1).section('(', -1) : whole;
}

} // namespace

const SolverInfo& solverOf(const SolveOptions& options) {
    return findSolver(options.solver).info;
}

QString labelOf(const SolveOptions& options) {
    const SolverInfo& solver = solverOf(options);
    QStringList parts{options.solver == ownId && options.ownSolver ? toQString(options.ownSolver->name)
                                                                   : shortName(solver.name)};
    if (solver.takesHeuristic) {
        parts << (options.heuristic == ownId && options.ownHeuristic
                      ? toQString(options.ownHeuristic->name)
                      : shortName(findHeuristic(options.heuristic).info.name));
    }
    if (solver.takesWeight && options.weight > 1) {
        parts << QCoreApplication::translate("Settings", "weight %1").arg(QLocale().toString(options.weight));
    }
    return parts.join(" · ");
}

} // namespace poppush
