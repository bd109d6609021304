// The catalogue's solvers and heuristics, as the window and the exports name them.
#pragma once

#include <poppush/solve.h>

#include <QString>

namespace poppush {

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// The solver must be in the catalogue.
const SolverInfo& solverOf(const SolveOptions& options);

/// Short enough to stand over a small board, such as "A* · CBH · weight 2". It names all that the solver
/// takes, so two settings are the same if their labels are.
QString labelOf(const SolveOptions& options);

} // namespace poppush
